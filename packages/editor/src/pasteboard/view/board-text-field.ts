import { isComposing, Platform } from 'mortise/core';
import { lineColor } from '../../painting/colors.js';
import { isRightToLeft } from '../../painting/direction.js';
import type { Point } from '../../painting/geometry.js';
import {
  alignOf,
  LABEL_LINE,
  leftIn,
  topIn,
  wrapWidthOf,
  type TextPlace,
} from '../../painting/labels.js';
import { cssFont } from '../../painting/text-metrics.js';
import { LONGEST_LABEL } from '../../snips/data-checks.js';
import { findTextField, isBareText } from '../../snips/labelled.js';
import { textOf, type Snip } from '../../snips/snip.js';
import { insertAndSelect } from '../model/board-copies.js';
import { LABELLING } from '../model/pasteboard-view.js';
import type { BoardViewport } from './board-viewport.js';
import { transformOnto } from './posed-elements.js';

/** The field in which the user edits a snip's text. */
export class BoardTextField {
  readonly element: HTMLTextAreaElement = document.createElement('textarea');
  readonly #viewport: BoardViewport;
  /** Where a new snip goes, until it has text and is inserted. */
  #at: Point | null = null;
  #tool = '';
  #key = '';
  #isOneLine = false;
  #isComposing = false;

  constructor(viewport: BoardViewport) {
    this.#viewport = viewport;
    const { element } = this;
    Object.assign(element, { hidden: true, rows: 1, maxLength: LONGEST_LABEL, spellcheck: false });
    element.addEventListener('input', () => viewport.act(() => this.#commit()));
    element.addEventListener('keydown', (event) => this.#onKey(event));
    element.addEventListener('compositionstart', () => (this.#isComposing = true));
    element.addEventListener('compositionend', () => this.#endComposition());
    // A menu or a dialog leaves the field open, since it gives the focus back to it.
    viewport.listen('focus', () => this.close());
  }

  open(snip: Snip, at: Point | null, key: string | null = snip.textKey): void {
    const { element } = this;
    const { board, staging } = this.#viewport;
    const field = findTextField(snip, key);
    if (!field || board.isLocked) return;
    this.close();
    if (board.focusedSnip !== snip) board.select(snip.owner ? [snip] : []);
    board.activate();
    [staging.edited, this.#at] = [snip, snip.owner ? null : (at ?? { x: 0, y: 0 })];
    [staging.textKey, this.#key, this.#isOneLine] = [field.shownKey, field.key, field.isOneLine];
    this.#tool = board.tools.current;
    board.breakUndoRun();
    Object.assign(element, {
      hidden: false,
      value: textOf({ data: snip.data, textKey: field.key }),
      ariaLabel: board.app.translate(field.label),
    });
    this.#damage(snip);
    this.follow();
    element.focus({ preventScroll: true });
    element.select();
  }

  close(): void {
    const { board, staging, surface } = this.#viewport;
    const snip = staging.edited;
    if (!snip) return;
    staging.edited = null;
    this.#isComposing = false;
    if (this.element.matches(':focus')) surface.focus({ preventScroll: true });
    this.element.hidden = true;
    this.#damage(snip);
    const isEmpty = isBareText(snip) && snip.owner === board && textOf(snip).trim() === '';
    if (isEmpty) this.#viewport.act(() => board.delete([snip], LABELLING));
    board.breakUndoRun();
  }

  /** Keeps the field over its snip, and closes it if that has gone or the user has moved on. */
  follow(): void {
    const { board, staging, camera, theme } = this.#viewport;
    if (!staging.edited) return;
    // Restyling may have put a snip of a richer kind in its place.
    const snip = (staging.edited = board.findSnip(staging.edited.id) ?? staging.edited);
    const hasMovedOn =
      (board.focusedSnip ?? snip) !== snip ||
      board.activeEditor !== board ||
      !['select', this.#tool].includes(board.tools.current);
    if (hasMovedOn || board.isLocked || (!this.#at && snip.owner !== board)) return this.close();
    const place = this.#at ? { ...this.#at, ...snip.measure() } : staging.placeOf(snip);
    const { textKey } = staging;
    const own = snip.locateText?.({ ...place, textKey });
    const text: TextPlace = own ?? { ...place, size: 14 };
    const { element } = this;
    // What a hook has made of a draft waits, since a new value would end the composition.
    if (!this.#isComposing) this.#show(textOf({ data: snip.data, textKey: this.#key }));
    element.className = own ? '' : 'boxed';
    const width = wrapWidthOf(text);
    Object.assign(element.style, {
      width: `${width}px`,
      height: '0',
      font: cssFont(text),
      lineHeight: LABEL_LINE,
      color: lineColor(text.color ?? 'default', theme) ?? '',
      textAlign: alignOf(text),
    });
    const height = element.scrollHeight;
    const corner = {
      x: leftIn(text, width, isRightToLeft(element.value)),
      y: topIn(text, height),
    };
    Object.assign(element.style, {
      height: `${height}px`,
      transform: transformOnto(camera, place, { text, corner }),
    });
  }

  /** The caret keeps its distance from the end, so that a refused key does not move it. */
  #show(text: string): void {
    const { element } = this;
    if (element.value === text) return;
    const caret = Math.max(0, text.length - (element.value.length - element.selectionEnd));
    element.value = text;
    element.setSelectionRange(caret, caret);
  }

  #commit(): void {
    const { board, staging } = this.#viewport;
    const snip = staging.edited;
    if (!snip) return;
    const at = this.#at;
    snip.update({ [this.#key]: this.element.value }, LABELLING);
    if (at) {
      this.#at = null;
      if (!insertAndSelect(board, [{ snip, ...at }], LABELLING)) return this.close();
    }
    this.follow();
  }

  /** Firefox sends the result's `input` after the end, so the field must be read before it is set. */
  #endComposition(): void {
    this.#isComposing = false;
    this.#viewport.act(() => this.#commit());
  }

  #onKey(event: KeyboardEvent): void {
    const { board, staging } = this.#viewport;
    // The field keeps every key but those for bold and italic, which it has no use for.
    const isStyling = (event.ctrlKey || event.metaKey) && /^[bi]$/.test(event.key);
    const isMacMotion = event.ctrlKey && board.app.get(Platform) === 'mac';
    if (isStyling && !isMacMotion && staging.edited?.owner && board.handleKey(event))
      return event.preventDefault();
    const isDone =
      event.key === 'Escape' ||
      event.key === 'Tab' ||
      // WebKitGTK has no name for Tab while Shift is down.
      event.code === 'Tab' ||
      (event.key === 'Enter' && (event.ctrlKey || event.metaKey || this.#isOneLine));
    if (!isDone || isComposing(event)) return;
    event.preventDefault();
    this.close();
  }

  #damage(snip: Snip): void {
    const viewport = this.#viewport;
    if (snip.owner === viewport.board) viewport.damage(viewport.board.content.extentOf(snip));
    viewport.requestFrame();
  }
}
