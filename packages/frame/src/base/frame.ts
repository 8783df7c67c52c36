import { css, nothing, type CSSResult, type PropertyValues } from 'lit';
import {
  Application,
  Commands,
  Disposables,
  Emitter,
  Keyboard,
  Keymap,
  type KeyScope,
  type KeyPress,
  type Listenable,
} from 'mortise/core';
import { guardFocus, Keymapped, MortiseElement, type Editor } from 'mortise/editor';
import { isTextField } from '../ui/controls/focus.js';

/** What every frame is made from. */
export interface FrameOptions {
  /** Supplies the services. */
  readonly app: Application;
  /** For a frame with `EditorFrame`: the editor to show, which another frame may be showing too. */
  readonly editor?: Editor;
}

const styles = /* @__PURE__ */ css`
  :host {
    display: flex;
    flex-direction: column;
    height: 100%;
    min-height: 0;
    color: var(--_text);
    background: var(--_background);
    font: var(--_font);
    outline: none;
    contain: inline-size;
  }

  /* Not in WebKit, where what is redrawn inside a query container can lose its scroll position. */
  @supports not (-webkit-nbsp-mode: space) {
    :host {
      container-type: inline-size;
    }
  }
`;

/**
 * A window: an element with a label, commands and keys. Mixins give it everything else.
 * @csspart area - The content, with `BasicFrame`.
 * @csspart menu-bar - With `StandardMenus`.
 * @csspart menu - An open menu.
 * @csspart menu-item - An item of one.
 * @csspart toolbar - With `MainToolbar`.
 * @csspart file-name - With `FileNameControl`.
 * @csspart palette - With `ToolPalette`.
 * @csspart status-line - With `StatusLine`.
 */
export class Frame extends MortiseElement {
  static override readonly tagName: string = 'mortise-frame';

  /** Supplies the services. */
  readonly app: Application;
  /** What the user can do here. Names that the frame lacks go to its active editor. */
  readonly commands: Commands<this>;
  /** This frame's own bindings, which come before all shared ones. */
  readonly keymap: Keymap;
  /** What is released when the frame is disposed. */
  readonly disposables = new Disposables();
  /** The frame has been drawn again, so its label or modified mark may have changed. */
  readonly rendered: Listenable;
  readonly #rendered = new Emitter();
  #restoreFocus: (() => void) | null = null;

  constructor(options: FrameOptions) {
    super();
    const app: unknown = (options as FrameOptions | undefined)?.app;
    if (!(app instanceof Application)) {
      throw new TypeError(`A frame needs its application: new ${new.target.name}({ app }).`);
    }
    this.app = app;
    this.rendered = this.#rendered;
    this.keymap = new Keymap({ app });
    this.commands = new Commands({ app, target: this });
    this.commands.chain(() => this.getActiveEditor()?.commands ?? null);
    const surround = (event: KeyPress): void => app.get(Keyboard).surround(event, this.#ownScope());
    this.addEventListener('keydown', surround, { capture: true });
    this.addEventListener('keydown', (event) => this.#onKeyDown(event));
  }

  /** Hook: what the frame's tab and the page's title show. */
  getLabel(): string {
    return this.app.name;
  }

  /** Hook: whether the frame holds unsaved work. */
  hasUnsavedWork(): boolean {
    return false;
  }

  /** Hook: the editor that menus and the status line are about. */
  getActiveEditor(): Editor | null {
    return null;
  }

  /** Hook: the frame's shared keymaps, strongest first. */
  getKeymaps(): Keymap[] {
    return [];
  }

  /** Every keymap in force while the active editor has the focus, strongest first. */
  listLiveKeymaps(): Keymap[] {
    const editor = this.getActiveEditor();
    const editors = editor instanceof Keymapped ? [editor.keymap, ...editor.getKeymaps()] : [];
    return [...editors, this.keymap, ...this.getKeymaps()];
  }

  /** Runs the command that a key is bound to, wherever the focus is. Returns whether it did. */
  handleKey(press: KeyPress): boolean {
    const scope = { keymaps: this.listLiveKeymaps(), commands: this.commands };
    return this.app.get(Keyboard).dispatch(press, scope);
  }

  /** Hook: what the frame is for, as a Lit template or an element. */
  renderContent(): unknown {
    return nothing;
  }

  /** Hook: `launch` has shown this, the application's first frame. */
  onLaunch(): void | Promise<void> {}

  /** @internal Does what showing would, short of joining the page, so that a faulty plug-in is found out. */
  rehearse(): void {
    this.getLabel();
    this.getStyles();
    this.listLiveKeymaps();
    this.render();
  }

  /** Removes the frame and releases all that it registered, without asking the user. */
  dispose(): void {
    this.remove();
    this.disposables.dispose();
  }

  override getStyles(): CSSResult[] {
    return [...super.getStyles(), styles];
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // A click on the frame's own surface must leave the keys with it.
    this.tabIndex = -1;
    this.role ??= 'region';
  }

  override render(): unknown {
    return this.renderContent();
  }

  protected override update(changes: PropertyValues): void {
    // A control that has the focus can go, as a palette does when its pasteboard is undone.
    this.#restoreFocus = guardFocus(this.shadowRoot?.activeElement, () => this.focus());
    super.update(changes);
  }

  override updated(): void {
    this.ariaLabel = this.getLabel();
    this.#restoreFocus?.();
    this.#restoreFocus = null;
    this.#rendered.emit();
  }

  #ownScope(): KeyScope {
    return { keymaps: [this.keymap, ...this.getKeymaps()], commands: this.commands };
  }

  #onKeyDown(event: KeyboardEvent): void {
    const keyboard = this.app.get(Keyboard);
    if (event.defaultPrevented || keyboard.hasDispatched(event)) return;
    // Tab moves the focus even after an Escape that has started a sequence.
    if (event.key === 'Tab') keyboard.breakSequence();
    // A field keeps its own editing keys, and any other control keeps its plain ones.
    const isForEditor = !isTextField(event.composedPath()[0]) && keyboard.isShortcut(event);
    const isUsed = isForEditor
      ? this.handleKey(event)
      : keyboard.dispatch(event, { ...this.#ownScope(), isNarrow: true });
    if (isUsed) event.preventDefault();
  }
}
