import { LitElement, type CSSResult } from 'lit';
import { theme } from './theme.js';

const sheetsByDocument = new WeakMap<Document, WeakMap<CSSResult, CSSStyleSheet>>();

/**
 * The base of canvases, frames and dialogs. A class is registered as a custom element when it is
 * first constructed, so importing has no effect and a composed class needs no tag of its own.
 * @cssprop --mortise-background - Behind the content.
 * @cssprop --mortise-chrome - Behind bars.
 * @cssprop --mortise-raised - Behind menus and dialogs.
 * @cssprop --mortise-text - Text.
 * @cssprop --mortise-muted - Secondary text.
 * @cssprop --mortise-border - Lines.
 * @cssprop --mortise-accent - Highlights.
 * @cssprop --mortise-on-accent - Text on a highlight.
 * @cssprop --mortise-selection - Behind selected text.
 * @cssprop --mortise-danger - Errors and destructive buttons.
 * @cssprop --mortise-font - The font of controls.
 * @cssprop --mortise-text-font - The font of text editors.
 */
export class MortiseElement extends LitElement {
  /** The tag to register under. A number is added if it is taken. */
  static readonly tagName: string = 'mortise-element';

  /** Registers the class now, for use in HTML or a template, and gives its tag. */
  static define(): string {
    return register(this);
  }

  constructor() {
    register(new.target);
    super();
  }

  /** Hook: the element's styles. A subclass or mixin adds its own after those of `super`. */
  getStyles(): CSSResult[] {
    return [theme];
  }

  /** Rebuilds the styles, because a constructed style sheet cannot move to another document. */
  adoptedCallback(): void {
    if (this.shadowRoot) this.#adoptStyles(this.shadowRoot);
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    if (this.shadowRoot) this.#adoptStyles(this.shadowRoot);
    return root;
  }

  #adoptStyles(root: ShadowRoot): void {
    const { elementStyles } = this.constructor as typeof LitElement;
    const styles = [...this.getStyles(), ...elementStyles.filter((style) => 'cssText' in style)];
    root.adoptedStyleSheets = styles.flatMap((style) => sheetFor(style, this.ownerDocument) ?? []);
  }
}

function register(element: typeof MortiseElement): string {
  if (typeof document === 'undefined') {
    throw new Error(`${element.name} needs a browser. Only editors and services run without one.`);
  }
  const known = customElements.getName(element);
  if (known !== null) return known;
  let name = element.tagName;
  for (let count = 2; customElements.get(name); count++) name = `${element.tagName}-${count}`;
  customElements.define(name, element);
  return name;
}

function sheetFor(style: CSSResult, owner: Document): CSSStyleSheet | null {
  if (!owner.defaultView) return null;
  const sheets = sheetsByDocument.get(owner) ?? new WeakMap<CSSResult, CSSStyleSheet>();
  sheetsByDocument.set(owner, sheets);
  let sheet = sheets.get(style);
  if (!sheet) {
    sheet = new owner.defaultView.CSSStyleSheet();
    sheet.replaceSync(style.cssText);
    sheets.set(style, sheet);
  }
  return sheet;
}
