import { css, html, nothing, type CSSResult } from 'lit';
import type { Field, ServiceKey } from 'mortise/core';
import {
  exportPng,
  exportSvg,
  measurePng,
  type ExportOptions,
  type Pasteboard,
} from 'mortise/editor';
import type { Frame } from '../../base/frame.js';
import { download } from '../../documents/transfer/transfer.js';
import * as fieldBasics from '../../ui/dialogs/field-basics.js';
import { FieldControl } from '../../ui/dialogs/field-control.js';
import { ModalDialog, type DialogButton } from '../../ui/dialogs/modal-dialog.js';
import { copyPng, copySvg } from './picture-clipboard.js';
import { listPictured, nameOfPicture } from './pictured-board.js';

interface Choices {
  format: 'png' | 'svg';
  extent: 'selection' | 'all';
  scale: number;
  background: 'white' | 'dark' | 'transparent';
}

/** A picture is often exported several times, so the choices last as long as the application. */
const LastChoices: ServiceKey<Choices> = {
  create: () => ({ format: 'png', extent: 'selection', scale: 2, background: 'white' }),
};

const FIELDS: Readonly<Record<keyof Choices, Field>> = {
  extent: {
    type: 'choice',
    label: 'Show',
    choices: [
      { value: 'selection', label: 'The selection' },
      { value: 'all', label: 'The whole drawing' },
    ],
  },
  format: {
    type: 'choice',
    label: 'Format',
    choices: [
      { value: 'png', label: 'PNG picture' },
      { value: 'svg', label: 'SVG drawing' },
    ],
  },
  background: {
    type: 'choice',
    label: 'Background',
    choices: [
      { value: 'white', label: 'White' },
      { value: 'dark', label: 'Dark' },
      { value: 'transparent', label: 'Transparent' },
    ],
  },
  scale: {
    type: 'choice',
    label: 'Scale',
    choices: [
      { value: 1, label: '1×' },
      { value: 2, label: '2×' },
      { value: 3, label: '3×' },
      { value: 4, label: '4×' },
    ],
  },
};

/** The most pixels that the preview has along a side. */
const PREVIEW_SIDE = 900;

const styles = /* @__PURE__ */ css`
  dialog {
    --_width: 480px;
  }

  .preview {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    place-items: center;
    height: min(260px, 32dvh);
    padding: 10px;
    border-radius: 8px;
    background: var(--_hover);
  }

  canvas {
    max-width: 100%;
    max-height: 100%;
    background: repeating-conic-gradient(#fff 0 25%, #e4e6eb 0 50%) 0 0 / 16px 16px;
    box-shadow: 0 0 0 1px var(--_border);
  }

  #message {
    text-align: center;
  }

  select {
    width: 180px;
  }
`;

/** Saves or copies a picture of a pasteboard, and shows it beforehand. */
export class ExportDialog extends ModalDialog<true> {
  readonly #frame: Frame;
  readonly #board: Pasteboard;
  readonly #choices = this.app.get(LastChoices);
  readonly #controls: ReadonlyMap<keyof Choices, FieldControl>;
  readonly #canvas = document.createElement('canvas');
  /** Counts the previews, of which only the latest may be shown. */
  #previews = 0;

  constructor(frame: Frame, board: Pasteboard) {
    super({ app: frame.app });
    this.#frame = frame;
    this.#board = board;
    this.#choices.extent = 'selection';
    const names = Object.keys(FIELDS) as (keyof Choices)[];
    this.#controls = new Map(names.map((name) => [name, this.#createControl(name)]));
    Object.assign(this.#canvas, { role: 'img', ariaLabel: this.app.translate`Preview`, width: 0 });
    this.app.track(this.#preview());
  }

  override getStyles(): CSSResult[] {
    return [...super.getStyles(), FieldControl.getStyles(fieldBasics), styles];
  }

  protected getTitle(): string {
    return 'Export Picture';
  }

  protected getButtons(): DialogButton[] {
    const ending = (work: () => Promise<void>) => (): void => {
      this.app.track(work());
      this.finish(true);
    };
    return [
      { label: 'Export', role: 'default', press: ending(() => this.#save()) },
      { label: 'Copy', press: ending(() => this.#copy()) },
      { label: 'Cancel', role: 'cancel', press: () => this.finish(null) },
    ];
  }

  protected renderBody(): unknown {
    const { translate } = this.app;
    const isPng = this.#choices.format === 'png';
    const { width, height } = measurePng(this.#board, this.#options);
    const isShown = {
      extent: this.#board.selection.length > 0,
      scale: isPng,
      format: true,
      background: true,
    };
    return html`<div class="preview">${this.#canvas}</div>
      <p id="message" role="status">
        ${isPng ? translate`${width} × ${height} pixels` : translate`Sharp at any size`}
      </p>
      ${Array.from(this.#controls, ([name, control]) => (isShown[name] ? control.render() : nothing))}`;
  }

  get #options(): ExportOptions & { readonly scale: number } {
    const { extent, scale, background } = this.#choices;
    const snips = extent === 'all' ? undefined : listPictured(this.#board);
    return {
      snips,
      scale,
      isDark: background === 'dark',
      isTransparent: background === 'transparent',
    };
  }

  #createControl(name: keyof Choices): FieldControl {
    return new FieldControl(fieldBasics, {
      app: this.app,
      field: FIELDS[name],
      id: name,
      get: () => this.#choices[name],
      set: (answer) => {
        Reflect.set(this.#choices, name, answer);
        this.app.track(this.#preview());
        return true;
      },
      redraw: () => this.requestUpdate(),
    });
  }

  async #preview(): Promise<void> {
    const count = ++this.#previews;
    const options = { ...this.#options, scale: 2 };
    const { width, height, zoom } = measurePng(this.#board, options);
    const scale = zoom * Math.min(1, PREVIEW_SIDE / Math.max(width, height));
    const picture = await createImageBitmap(await exportPng(this.#board, { ...options, scale }));
    if (count === this.#previews) {
      Object.assign(this.#canvas, { width: picture.width, height: picture.height });
      this.#canvas.getContext('2d')?.drawImage(picture, 0, 0);
    }
    picture.close();
  }

  async #save(): Promise<void> {
    const { format } = this.#choices;
    const bytes =
      format === 'svg'
        ? new TextEncoder().encode(exportSvg(this.#board, this.#options))
        : new Uint8Array(await (await exportPng(this.#board, this.#options)).arrayBuffer());
    download(this.#frame, nameOfPicture(this.#board, format), bytes);
  }

  async #copy(): Promise<void> {
    if (this.#choices.format === 'svg')
      await copySvg(this.#frame, exportSvg(this.#board, this.#options));
    else await copyPng(this.#frame, exportPng(this.#board, this.#options));
  }
}
