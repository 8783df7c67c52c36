import type { TextRange } from '../../base/text-range.js';
import { embedRightToLeft, isRightToLeft } from '../../painting/direction.js';
import { inflate, type Rect, type Size } from '../../painting/geometry.js';
import { BASELINE, SMALLEST_TEXT } from '../../painting/labels.js';
import type { Font, Painter } from '../../painting/painter.js';
import type { Style } from '../../painting/style.js';
import { BOX_TEXT, piecesOf, textWidth } from '../../painting/text-metrics.js';
import type { Snip } from '../../snips/snip.js';
import { isCode } from '../../text/model/is-code.js';
import type { TextEditor } from '../../text/model/text-editor.js';
import { brokenLinkTests, linkAttribute } from '../../text/styles/link-attribute.js';
import { Styled } from '../../text/styles/styled.js';
import { sizeInText, snipRuns } from './snip-runs.js';

/** The space around a snip in a text. */
export const SNIP_MARGIN = 2;
/** No box has room for more of one line. */
const LONGEST_LINE = 20_000;

/** How some words look, with the address that they link to. */
type Look = Font & Style & { readonly link?: string };

type Piece = Size & ({ readonly text: string; readonly font: Look } | { readonly snip: Snip });

/** A text set in rows, as far as it fits. */
export interface TextLayout {
  readonly rows: readonly {
    readonly y: number;
    readonly height: number;
    readonly pieces: readonly Piece[];
    readonly isBackwards: boolean;
  }[];
  readonly height: number;
}

const layouts = new WeakMap<TextEditor, { version: number; room: Size; layout: TextLayout }>();

/** Sets a text in the room that a box has. */
export function layOutText(editor: TextEditor, room: Size): TextLayout {
  const last = layouts.get(editor);
  const isCurrent = last?.version === editor.contentVersion && last.room.width === room.width;
  if (isCurrent && last.room.height >= room.height) return last.layout;
  const layout = setRows(editor, room);
  layouts.set(editor, { version: editor.contentVersion, room, layout });
  return layout;
}

/** Paints a text as its canvas would show it. */
export function paintText(painter: Painter, editor: TextEditor, rect: Rect): void {
  if (BOX_TEXT.size * painter.zoom < SMALLEST_TEXT) return;
  painter.clip(rect, () => {
    for (const row of layOutText(editor, rect).rows) {
      if (row.y > rect.height) return;
      let ahead = BOX_TEXT.across;
      for (const piece of row.pieces) {
        const { width, height } = piece;
        const x = rect.x + (row.isBackwards ? rect.width - ahead - width : ahead);
        const place = { x, y: rect.y + row.y + (row.height - height) / 2, width, height };
        if ('snip' in piece) piece.snip.paint(painter, inflate(place, -SNIP_MARGIN));
        else {
          const text = row.isBackwards ? embedRightToLeft(piece.text) : piece.text;
          paintWords(painter, text, withLink(editor, piece.font), place);
        }
        ahead += width;
      }
    }
  });
}

/** A link can break while its own text, and so the layout, stays the same. */
function withLink(editor: TextEditor, look: Look): Look {
  if (look.link === undefined) return look;
  const isBroken = brokenLinkTests.get(editor)?.(look.link);
  return { ...look, underline: true, color: isBroken ? 'red' : 'accent' };
}

function paintWords(painter: Painter, text: string, font: Font & Style, place: Rect): void {
  const { x, width } = place;
  const baseline = place.y + place.height / 2 + font.size * BASELINE;
  if (font.background && font.background !== 'default')
    painter.rectangle(place, { fill: font.background });
  painter.text(text, { x, y: baseline }, font);
  const rule = (y: number): void =>
    painter.line(
      [
        { x, y },
        { x: x + width, y },
      ],
      { stroke: font.color ?? 'default' },
    );
  if (font.underline) rule(baseline + 2);
  if (font.strike) rule(baseline - font.size * 0.3);
}

function setRows(editor: TextEditor, room: Size): TextLayout {
  const { doc } = editor.state;
  const width = Math.max(BOX_TEXT.size, room.width - 2 * BOX_TEXT.across);
  const rows: TextLayout['rows'][number][] = [];
  let y = BOX_TEXT.down;
  let pieces: Piece[] = [];
  let x = 0;
  let isBackwards = false;
  const endRow = (): void => {
    const height = pieces.reduce(
      (most, piece) => Math.max(most, piece.height),
      BOX_TEXT.size * BOX_TEXT.line,
    );
    rows.push({ y, height, pieces, isBackwards });
    [y, x, pieces] = [y + height, 0, []];
  };
  for (let number = 1; number <= doc.lines && y < room.height; number++) {
    const { from, to, text } = doc.line(number);
    isBackwards = isRightToLeft(text.slice(0, LONGEST_LINE)) && !isCode(editor.state);
    for (const piece of piecesIn(editor, { from, to: Math.min(to, from + LONGEST_LINE) }, width)) {
      const inked = 'text' in piece ? textWidth(piece.text.trimEnd(), piece.font) : piece.width;
      if (x > 0 && x + inked > width) endRow();
      const last = pieces.at(-1);
      if (last && 'text' in last && 'text' in piece && last.font === piece.font) {
        pieces[pieces.length - 1] = {
          ...last,
          text: last.text + piece.text,
          width: last.width + piece.width,
        };
      } else pieces.push(piece);
      x += piece.width;
    }
    endRow();
  }
  return { rows, height: Math.min(room.height, Math.ceil(y + BOX_TEXT.down)) };
}

function* piecesIn(editor: TextEditor, line: TextRange, width: number): Generator<Piece> {
  let from = line.from;
  for (const run of snipRuns(editor.state, line)) {
    yield* spansIn(editor, { from, to: run.from }, width);
    const size = sizeInText(run.value, width - 2 * SNIP_MARGIN);
    yield {
      snip: run.value.snip,
      width: size.width + 2 * SNIP_MARGIN,
      height: size.height + 2 * SNIP_MARGIN,
    };
    from = run.to;
  }
  yield* spansIn(editor, { from, to: line.to }, width);
}

function* spansIn(editor: TextEditor, range: TextRange, width: number): Generator<Piece> {
  let { from } = range;
  for (const run of editor.getAttributeRuns(linkAttribute, range)) {
    yield* wordsIn(editor, { from, to: run.from }, width);
    yield* wordsIn(editor, run, width, run.value);
    from = run.to;
  }
  yield* wordsIn(editor, { from, to: range.to }, width);
}

function* wordsIn(
  editor: TextEditor,
  range: TextRange,
  width: number,
  link?: string,
): Generator<Piece> {
  const runs: (TextRange & { style: Style })[] =
    editor instanceof Styled ? editor.getStyleRuns(range) : [{ ...range, style: {} }];
  for (const { from, to, style } of runs) {
    const size = Math.max(1, BOX_TEXT.size * (style.sizeScale ?? 1) + (style.sizeAdd ?? 0));
    const font = { ...style, size, link };
    for (const text of piecesOf(editor.getText(from, to).replaceAll('\t', '    '), font, width)) {
      yield { text, font, width: textWidth(text, font), height: size * BOX_TEXT.line };
    }
  }
}
