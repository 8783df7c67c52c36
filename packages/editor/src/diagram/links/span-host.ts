import type { TextRange } from '../../base/text-range.js';
import { createId } from '../../snips/ownership.js';
import { Snip } from '../../snips/snip.js';
import { paintEffect, runsIn } from '../../text/model/attributes.js';
import type { TextChange } from '../../text/model/text-change.js';
import type { TextEditor } from '../../text/model/text-editor.js';
import { linkAttribute } from '../../text/styles/link-attribute.js';
import {
  perVersion,
  type LinkHost,
  type Tag,
  type Tagged,
  type Tags,
  type TextSpan,
} from './link-host.js';
import { indexTargets } from './link-targets.js';
import { SPAN_ATTRIBUTES } from '../../text/styles/span-attributes.js';

type Host = LinkHost<TextSpan>;

function tagged(editor: TextEditor, tag: Tag, range: TextRange): Tagged<TextSpan>[] {
  return runsIn(editor.state, SPAN_ATTRIBUTES[tag], range).map(({ from, to, value }) => ({
    end: { editor, from, to },
    value,
  }));
}

/** The tags that some ranges of a text have among their attributes. */
export function tagsIn(editor: TextEditor, ranges: readonly TextRange[]): Tags<TextSpan> {
  return {
    link: ranges.flatMap((range) => tagged(editor, 'link', range)),
    target: ranges.flatMap((range) => tagged(editor, 'target', range)),
  };
}

/** Keeps the links of a text in the attributes of its characters. */
export function createSpanHost(editor: TextEditor, repaint: () => void): Host {
  const readTags = perVersion(editor, () => tagsIn(editor, [{ from: 0, to: editor.length }]));
  const userEvent = (): string | undefined => (editor.commands.isRunning ? 'format' : undefined);
  const writeTags: Host['writeTags'] = (tag, changes) => {
    const effects = changes.flatMap(({ end: { from, to }, value }) => {
      editor.checkRange({ from, to });
      return from < to ? paintEffect.of({ attribute: SPAN_ATTRIBUTES[tag], from, to, value }) : [];
    });
    return editor.dispatch({ effects, userEvent: userEvent() });
  };
  const findLink: Host['findLink'] = ({ from, to }) => {
    const { link } = readTags();
    const within = link.find(({ end }) => end.from < Math.max(to, from + 1) && end.to > from);
    return within ?? (from === to ? link.find(({ end }) => end.to === from) : undefined);
  };
  return {
    editor,
    holds: (end): end is TextSpan => !(end instanceof Snip),
    readTags,
    writeTags,
    findLink,
    link(ends, value, label) {
      const [first] = ends;
      if (!first || ends.some(({ from, to }) => from < to))
        return writeTags(
          'link',
          ends.map((end) => ({ end, value })),
        );
      const text = label || value;
      const runs = [{ attribute: linkAttribute.name, from: 0, to: text.length, value }];
      const isDone = editor.insertSlice({ text, runs }, { range: first, userEvent: userEvent() });
      if (isDone) editor.setSelection(first.from + text.length);
      return isDone;
    },
    nameTarget({ from, to }) {
      editor.checkRange({ from, to });
      if (from === to) throw new RangeError('An empty span cannot be the target of a link.');
      for (const [name, end] of indexTargets(readTags().target))
        if (!(end instanceof Snip) && end.from === from && end.to === to) return name;
      const name = createId();
      const changes = tagged(editor, 'target', { from, to }).map(({ end, value }) => ({
        end,
        value: `${value} ${name}`,
      }));
      return writeTags('target', [{ end: { editor, from, to }, value: name }, ...changes])
        ? name
        : null;
    },
    listSelected: () =>
      editor.state.selection.ranges.map(({ from, to }) => {
        const span = { editor, from, to };
        return (from === to && findLink(span)?.end) || span;
      }),
    *listPickable(test) {
      let from = 0;
      for (const line of editor.state.doc.iterLines()) {
        if (/[^\s\uFFFC]/.test(line) && test(line)) yield { editor, from, to: from + line.length };
        from += line.length + 1;
      }
    },
    isChangeable: () => !editor.state.readOnly,
    listLoose: () => [],
    carry({ from, to }, change) {
      const { changes } = change as TextChange;
      const moved = (position: number): number =>
        changes.mapPos(Math.min(position, changes.length), 1);
      return {
        editor,
        from: moved(from),
        to: Math.max(moved(from), changes.mapPos(Math.min(to, changes.length))),
      };
    },
    select({ from, to }) {
      editor.activate();
      editor.setSelection(Math.min(from, editor.length), Math.min(to, editor.length));
      return true;
    },
    repaint,
  };
}
