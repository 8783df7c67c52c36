import { Prec, type Extension } from '@codemirror/state';
import { Decoration, EditorView } from '@codemirror/view';
import { Platform } from 'mortise/core';
import type { Printout } from '../../base/printout.js';
import { runsIn } from '../../text/model/attributes.js';
import type { TextEditor } from '../../text/model/text-editor.js';
import { linkAttribute } from '../../text/styles/link-attribute.js';
import { Hyperlinks } from './hyperlinks.js';

const CLASS = 'mortise-link';

const theme = /* @__PURE__ */ EditorView.theme({
  '.mortise-link': {
    color: 'var(--_accent)',
    textDecoration: 'underline',
    textUnderlineOffset: '2px',
  },
  '.mortise-link.broken': { color: 'var(--_danger)', textDecorationStyle: 'dashed' },
});

/** Underlines a text's links. A plain click places the caret, so it is Mod with a click that follows one. */
export function spanView(editor: TextEditor): Extension {
  const findPressed = (event: MouseEvent): Element | null | undefined => {
    const isMod = editor.app.get(Platform) === 'mac' ? event.metaKey : event.ctrlKey;
    return isMod && event.button === 0
      ? (event.target as Partial<Element>).closest?.(`.${CLASS}`)
      : null;
  };
  const handlers = EditorView.domEventHandlers({
    mousedown: (event) => Boolean(findPressed(event)),
    click(event, view) {
      const element = findPressed(event);
      if (!element) return false;
      view.focus();
      const from = view.posAtDOM(element);
      editor.setSelection(from);
      return editor.commands.invoke('follow-link');
    },
  });
  const marks = EditorView.decorations.of(({ state, visibleRanges }) => {
    const runs = visibleRanges.flatMap((range) => runsIn(state, linkAttribute, range));
    return Decoration.set(
      runs.map(({ from, to, value }) => markFor(editor, value).range(from, to)),
    );
  });
  return [theme, marks, Prec.highest(handlers)];
}

function markFor(editor: TextEditor, address: string): Decoration {
  const links = Hyperlinks.of(editor);
  const isBroken = links.isPaintedBroken(address, editor);
  const attributes = { role: 'link', title: links.describeAddress(address) };
  return Decoration.mark({ class: isBroken ? `${CLASS} broken` : CLASS, attributes });
}

/** A text's printout with its links underlined. Runs of style must be in order, and must not overlap. */
export function underlined(editor: TextEditor, printout: Printout): Printout {
  const links = editor.getAttributeRuns(linkAttribute);
  if (links.length === 0) return printout;
  const styles = printout.runs.filter((run) => 'css' in run);
  const cuts = [...new Set([...styles, ...links].flatMap(({ from, to }) => [from, to]))];
  cuts.sort((a, b) => a - b);
  let [style, link] = [0, 0];
  const runs = cuts.slice(0, -1).map((from, index) => {
    while ((styles[style]?.to ?? Infinity) <= from) style++;
    while ((links[link]?.to ?? Infinity) <= from) link++;
    const own = (styles[style]?.from ?? Infinity) <= from ? styles[style]?.css : '';
    const more = (links[link]?.from ?? Infinity) <= from ? 'text-decoration: underline' : '';
    return { from, to: cuts[index + 1] ?? from, css: [own, more].filter(Boolean).join(';') };
  });
  return {
    ...printout,
    runs: [...printout.runs.filter((run) => !('css' in run)), ...runs],
  };
}
