import { css, type CSSResult } from 'lit';
import { UserError, type Removal } from 'mortise/core';
import { MortiseElement, type Printout } from 'mortise/editor';

/** Browsers lay out all pages at once, and hang on many more. */
const MOST_CHARACTERS = 5_000_000;

const PAGE_RULES = /* css */ `
  @media screen { [data-mortise-printout] { display: none !important; } }
  @media print {
    :root, body { height: auto !important; overflow: visible !important; color-scheme: light !important; }
    body > :not([data-mortise-printout]) { display: none !important; }
  }`;

const styles = /* @__PURE__ */ css`
  :host {
    --_text: #000;
    display: block;
    color: var(--_text);
    color-scheme: light;
    font: var(--_text-font);
    font-size: 10pt;
    font-variant-ligatures: none;
    tab-size: 4;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
    -webkit-print-color-adjust: exact;
    print-color-adjust: exact;
  }

  .picture,
  .box {
    display: inline-block;
    box-sizing: border-box;
    max-width: 100%;
    vertical-align: middle;
  }

  .box {
    padding: 4px 8px;
    border: 1px solid #999;
    border-radius: 6px;
  }

  .picture {
    direction: ltr;
    line-height: 0;
    break-inside: avoid;
  }
`;

/** Makes the page print as a printout and nothing else, until the result is called. */
export function showOnPaper(page: Document, printout: Printout): Removal {
  if (printout.text.length > MOST_CHARACTERS) {
    throw new UserError('A document of more than five million characters cannot be printed.');
  }
  const sheet = new PrintSheet();
  const rules = new (page.defaultView ?? window).CSSStyleSheet();
  rules.replaceSync(PAGE_RULES);
  sheet.toggleAttribute('data-mortise-printout');
  page.adoptedStyleSheets = [...page.adoptedStyleSheets, rules];
  page.body.append(sheet);
  fill(sheet.renderRoot.appendChild(document.createElement('div')), printout);
  return () => {
    sheet.remove();
    page.adoptedStyleSheets = page.adoptedStyleSheets.filter((other) => other !== rules);
  };
}

class PrintSheet extends MortiseElement {
  static override readonly tagName: string = 'mortise-print-sheet';

  override getStyles(): CSSResult[] {
    return [...super.getStyles(), styles];
  }
}

function fill(parent: HTMLElement, { text, runs, isCode }: Printout): void {
  parent.style.cssText = isCode ? 'direction: ltr' : 'unicode-bidi: plaintext';
  const items = new Map(runs.flatMap((run) => ('css' in run ? [] : [[run.from, run] as const])));
  const styled = runs.filter((run) => 'css' in run);
  const cuts = [...new Set([0, ...runs.flatMap(({ from, to }) => [from, to]), text.length])].sort(
    (a, b) => a - b,
  );
  let next = 0;
  for (const [index, from] of cuts.slice(0, -1).entries()) {
    while ((styled[next]?.to ?? Infinity) <= from) next++;
    const [style, item] = [styled[next], items.get(from)];
    const span = parent.appendChild(document.createElement('span'));
    if (!item) {
      if (style && style.from <= from) span.style.cssText = style.css;
      span.textContent = text.slice(from, cuts[index + 1]);
    } else if ('box' in item) fill(Object.assign(span, { className: 'box' }), item.box);
    else drawPicture(Object.assign(span, { className: 'picture' }), item.svg);
  }
}

/** Inline, because printing does not wait for an image; and in a root of its own, for its ids. */
function drawPicture(host: HTMLElement, svg: string): void {
  const picture = new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement;
  Object.assign(picture.style, { maxWidth: '100%', maxHeight: '96vh', height: 'auto' });
  host.attachShadow({ mode: 'open' }).append(picture);
}
