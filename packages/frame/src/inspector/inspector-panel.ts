import { html, nothing, type CSSResult, type PropertyValues } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import {
  Disposables,
  isComposing,
  Keyboard,
  Keymap,
  type Application,
  type Removal,
} from 'mortise/core';
import {
  guardFocus,
  listSelectedSnips,
  MortiseElement,
  Pasteboard,
  type Editor,
  type Snip,
} from 'mortise/editor';
import { FrameGroup, type GroupedFrame } from '../base/frame-group.js';
import { controlStyles } from '../ui/controls/control-styles.js';
import { isTextField } from '../ui/controls/focus.js';
import * as fieldBasics from '../ui/dialogs/field-basics.js';
import { FieldControl } from '../ui/dialogs/field-control.js';
import { inspectorStyles } from './inspector-styles.js';
import { Inspector } from './inspector.js';
import { ListControl } from './list-control.js';
import { listProperties, type Property } from './properties.js';
import { PropertyControl } from './property-control.js';
import type { SnipFields } from './snip-fields.js';
import { hasLocked, listTraitProperties } from './trait-properties.js';

/** What the fields are about. */
interface Subject {
  readonly editor: Editor;
  readonly snips: readonly Snip[];
  /** With nothing selected, whether a tool is about to make a snip. */
  readonly isForNew: boolean;
  /** Whether a snip is locked, and only the way to unlock it is shown. */
  readonly isHeld: boolean;
  readonly descriptions: readonly SnipFields[];
}

/** Tells the undo steps of one control from those of any other. */
let controlCount = 0;

/** The fields of the snips that are selected in the active frame. */
export class InspectorPanel extends MortiseElement {
  static override readonly tagName: string = 'mortise-inspector';

  readonly #app: Application;
  /** A field's own undo would be one more edit of the document. */
  readonly #fieldKeys: Keymap;
  #subject: Subject | null = null;
  /** Tells whether the fields are still the same, though their descriptions are made anew. */
  #fieldIds = '';
  #controls = new Map<string, PropertyControl | ListControl>();
  #listening: Disposables | null = null;
  #stopFollowingHistory: Removal | undefined;

  constructor(options: { app: Application }) {
    super();
    const { app } = options;
    this.#app = app;
    this.#fieldKeys = new Keymap({
      app,
      schemes: { standard: { 'Mod-z': 'undo', 'Mod-Shift-z': 'redo', 'Mod-y': 'redo' } },
    });
    // Only a key that runs a command ends the gesture: not one that pastes, or moves by words.
    this.#fieldKeys.addGrab((_press, binding) => {
      if (binding) this.#settle();
      return false;
    });
    this.addEventListener('keydown', (event) => this.#onKeyDown(event));
  }

  override focus(): void {
    this.renderRoot
      .querySelector<HTMLElement>(':is(input, textarea, select, [tabindex="0"]):enabled')
      ?.focus();
  }

  override getStyles(): CSSResult[] {
    return [
      ...super.getStyles(),
      controlStyles,
      FieldControl.getStyles(fieldBasics),
      inspectorStyles,
    ];
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const listening = (this.#listening = new Disposables());
    const page = new AbortController();
    const options = { signal: page.signal, capture: true };
    listening.add(() => page.abort());
    listening.add(this.#app.get(FrameGroup).changed.listen(() => this.requestUpdate()));
    // Toolbars and menus leave the focus in a field, and what they save or close must have its value.
    const onPress = (press: Event): void => {
      if (!press.composedPath().includes(this)) this.#settle();
    };
    this.ownerDocument.addEventListener('pointerdown', onPress, options);
    this.ownerDocument.addEventListener('visibilitychange', () => this.#settle(), options);
    this.ownerDocument.defaultView?.addEventListener('beforeunload', () => this.#settle(), options);
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#listening?.dispose();
    this.requestUpdate();
  }

  override render(): unknown {
    const { translate } = this.#app;
    const subject = this.#subject;
    if (!subject?.snips[0] && this.#controls.size === 0)
      return html`<p>${translate`Select something to see its properties.`}</p>`;
    const { snips = [], editor } = subject ?? {};
    const title =
      snips.length > 1
        ? translate`${snips.length} items`
        : (snips[0]?.describe() ?? translate`New items`);
    return html`<p class="subject" id="subject" dir="auto">${title}</p>
      <fieldset aria-labelledby="subject" ?disabled=${editor?.isLocked}>
        ${repeat(
          this.#controls.values(),
          (control) => control,
          (control) => control.render(),
        )}
      </fieldset>
      ${this.#controls.size === 0 ? html`<p>${translate`There is nothing to change here.`}</p>` : nothing}`;
  }

  protected override update(changes: PropertyValues): void {
    const focused = this.shadowRoot?.activeElement;
    const restoreFocus = guardFocus(focused, () => this.#frame?.focus());
    this.#follow();
    super.update(changes);
    // A field that a lock has disabled keeps the focus, and takes no keys.
    if (focused?.matches(':disabled')) this.#frame?.focus();
    else restoreFocus();
  }

  get #frame(): GroupedFrame | null {
    return this.#app.get(FrameGroup).activeFrame;
  }

  #findSubject(): Subject | null {
    const frame = this.isConnected ? this.#frame : null;
    const editor = frame?.getActiveEditor();
    if (!editor || !(frame instanceof Inspector)) return null;
    const snips = listSelectedSnips(editor);
    const tool = editor instanceof Pasteboard && editor.tools.all.get(editor.tools.current);
    const isForNew = snips.length === 0 && tool !== false && tool?.apply !== undefined;
    const isHeld = hasLocked(editor, snips);
    return { editor, snips, isForNew, isHeld, descriptions: isHeld ? [] : frame.getSnipFields() };
  }

  #follow(): void {
    const [before, subject] = [this.#subject, this.#findSubject()];
    const isSameSelection =
      before?.editor === subject?.editor &&
      before?.isForNew === subject?.isForNew &&
      before?.isHeld === subject?.isHeld &&
      haveSameItems(before?.snips, subject?.snips);
    if (isSameSelection && haveSameItems(before?.descriptions, subject?.descriptions)) return;
    this.#subject = subject;
    const properties =
      subject && (subject.isForNew || subject.snips.length > 0)
        ? new Map([
            ...listProperties(subject.editor, subject.snips, subject.descriptions),
            ...listTraitProperties(subject.editor, subject.snips),
          ])
        : new Map<string, Property>();
    const fieldIds = [...properties.keys()].join();
    if (isSameSelection && fieldIds === this.#fieldIds) return;
    this.#fieldIds = fieldIds;
    this.#showProperties(properties);
    this.#stopFollowingHistory?.();
    this.#stopFollowingHistory = subject?.editor.edited.listen(({ origin }) => {
      if (origin !== 'undo' && origin !== 'redo') return;
      for (const control of this.#controls.values()) control.followHistory();
    });
  }

  /** A field that stays keeps its element, and so the focus. */
  #showProperties(properties: ReadonlyMap<string, Property>): void {
    const old = this.#controls;
    const redraw = (): void => this.requestUpdate();
    this.#controls = new Map();
    for (const [id, control] of old) if (!properties.has(id)) control.leave();
    for (const [id, property] of properties) {
      const kept = old.get(id);
      const Control = property.field.list ? ListControl : PropertyControl;
      kept?.turnTo(property);
      this.#controls.set(
        id,
        kept ?? new Control({ property, id: `field-${++controlCount}`, redraw }),
      );
    }
  }

  #settle(): void {
    for (const control of this.#controls.values()) control.settle();
  }

  #onKeyDown(event: KeyboardEvent): void {
    const frame = this.#frame;
    const keyboard = this.#app.get(Keyboard);
    const [target] = event.composedPath();
    if (!frame || event.defaultPrevented || isComposing(event)) return;
    if (event.key === 'Escape') {
      const dropped = [...this.#controls.values()].filter((control) => control.discard());
      if (dropped.length > 0) event.preventDefault();
    } else if (event.key === 'Enter' && (target as Element).localName === 'input') this.#settle();
    else if (isTextField(target) && keyboard.isShortcut(event)) {
      const keymaps = [frame.keymap, ...frame.getKeymaps(), this.#fieldKeys];
      if (keyboard.dispatch(event, { keymaps, commands: frame.commands, isNarrow: true }))
        event.preventDefault();
    }
  }
}

function haveSameItems(one: readonly unknown[] = [], other: readonly unknown[] = []): boolean {
  return one.length === other.length && one.every((item, index) => item === other[index]);
}
