// The common paths of the accessible name computation. docs/guides/testing.md says why no library does it.
import { childrenOf, referencedBy } from '../dom/tree.js';
import { roleOf } from './role.js';

const namedByContent =
  /^(button|(grid)?cell|checkbox|(column|row)header|heading|link|menuitem\w*|option|radio|row|switch|tab|tooltip|treeitem)$/;

/** The name that a screen reader gives an element. */
export function nameOf(element: Element): string {
  const { ariaLabelledByElements }: Partial<Element> = element;
  const labels = ariaLabelledByElements ?? referencedBy(element, 'aria-labelledby');
  return (
    tidy(labels.map((label) => ownLabel(label) || contentOf(label)).join(' ')) ||
    tidy(ownLabel(element)) ||
    tidy(nativeLabel(element)) ||
    tidy(namedByContent.test(roleOf(element) ?? '') ? contentOf(element) : '') ||
    tidy(element.getAttribute('title') ?? '') ||
    tidy(element.getAttribute('placeholder') ?? element.ariaPlaceholder ?? '')
  );
}

function tidy(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}

function ownLabel(element: Element): string {
  return element.ariaLabel ?? element.getAttribute('alt') ?? '';
}

function nativeLabel(element: Element): string {
  if (element instanceof HTMLOptionElement || element instanceof HTMLOptGroupElement) {
    return element.label;
  }
  if (element instanceof HTMLInputElement && /^(button|submit|reset)$/.test(element.type)) {
    return element.value || ({ submit: 'Submit', reset: 'Reset' }[element.type] ?? '');
  }
  const labels = element.matches('fieldset, table, figure')
    ? element.querySelectorAll(':scope > :is(legend, caption, figcaption)')
    : ((element as Partial<HTMLInputElement>).labels ?? []);
  return [...labels].map((label) => contentOf(label, element)).join(' ');
}

function contentOf(element: Element, labelled?: Element): string {
  let text = '';
  for (const child of childrenOf(element)) {
    if (child instanceof Text) text += child.data;
    if (!(child instanceof Element) || child === labelled || child.ariaHidden === 'true') continue;
    // An item's name does not take in the items nested under it.
    if (child.role === 'menu' || (child.role === 'group' && element.role === 'treeitem')) continue;
    const { display, visibility } = getComputedStyle(child);
    if (display === 'none' || visibility !== getComputedStyle(element).visibility) continue;
    const gap = /^(inline|contents)$/.test(display) && child.localName !== 'br' ? '' : ' ';
    text += gap + (ownLabel(child) || contentOf(child, labelled)) + gap;
  }
  return text;
}
