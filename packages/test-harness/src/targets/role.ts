const tagRoles: Partial<Record<string, string>> = {
  article: 'article',
  aside: 'complementary',
  button: 'button',
  details: 'group',
  dialog: 'dialog',
  fieldset: 'group',
  figure: 'figure',
  form: 'form',
  h1: 'heading',
  h2: 'heading',
  h3: 'heading',
  h4: 'heading',
  h5: 'heading',
  h6: 'heading',
  hr: 'separator',
  img: 'img',
  li: 'listitem',
  main: 'main',
  menu: 'list',
  meter: 'meter',
  nav: 'navigation',
  ol: 'list',
  optgroup: 'group',
  option: 'option',
  output: 'status',
  progress: 'progressbar',
  search: 'search',
  summary: 'button',
  table: 'table',
  td: 'cell',
  textarea: 'textbox',
  tr: 'row',
  ul: 'list',
};

const inputRoles: Partial<Record<string, string>> = {
  button: 'button',
  checkbox: 'checkbox',
  color: 'button',
  file: 'button',
  image: 'button',
  number: 'spinbutton',
  radio: 'radio',
  range: 'slider',
  reset: 'button',
  search: 'searchbox',
  submit: 'button',
};

/** An element's ARIA role, given or implied, or null if it has none. */
export function roleOf(element: Element): string | null {
  const given = element.role?.trim().split(/\s+/)[0];
  if (given) return given === 'none' || given === 'presentation' ? null : given;

  if (element instanceof HTMLInputElement) {
    return inputRoles[element.type] ?? (element.list ? 'combobox' : 'textbox');
  }
  if (element instanceof HTMLSelectElement) {
    return element.multiple || element.size > 1 ? 'listbox' : 'combobox';
  }
  if (element instanceof HTMLElement && /^(true|plaintext-only)$/.test(element.contentEditable)) {
    return 'textbox';
  }
  switch (element.localName) {
    case 'a':
      return element.hasAttribute('href') ? 'link' : null;
    case 'section':
      return element.matches('[aria-label], [aria-labelledby]') ? 'region' : null;
    case 'th':
      return element.matches('[scope=row]') ? 'rowheader' : 'columnheader';
    default:
      return tagRoles[element.localName] ?? null;
  }
}
