import { Keymap, type ServiceKey } from 'mortise/core';
import type { Edit } from '../../base/edit.js';
import type { Printout } from '../../base/printout.js';
import type { TextRange } from '../../base/text-range.js';
import { SNIP_ATTRIBUTE, snipRuns } from '../../boxes/model/snip-runs.js';
import { extensionSlot } from '../../text/model/extension-slot.js';
import type { TextChange } from '../../text/model/text-change.js';
import type { TextEditor } from '../../text/model/text-editor.js';
import { brokenLinkTests } from '../../text/styles/link-attribute.js';
import { Hyperlinks } from './hyperlinks.js';
import { describeSelectedLink, LINK_KEYS, linkCommands } from './link-commands.js';
import { hosts, type LinkHost } from './link-host.js';
import { renameCopies } from './link-targets.js';
import { SPAN_ATTRIBUTES } from '../../text/styles/span-attributes.js';
import { createSpanHost, tagsIn } from './span-host.js';
import { continuingSpans, isContinuing } from './span-typing.js';
import { spanView, underlined } from './span-view.js';

/** What links add to the hooks of a text. */
export interface SpanLinks {
  readonly keymap: Keymap;
  afterEdit(edit: Edit<TextChange>): void;
  describeState(): string[];
  underline(printout: Printout): Printout;
}

const LinkKeymap: ServiceKey<Keymap> = {
  create: (app) => new Keymap({ app, isStock: true, bindings: LINK_KEYS }),
};

/** Brings the links of a text to life, which so far only carries them. */
export function attachLinks(editor: TextEditor): SpanLinks {
  const show = extensionSlot(editor);
  const host = createSpanHost(editor, () => show(spanView(editor)));
  hosts.set(editor, host);
  brokenLinkTests.set(editor, (address) => Hyperlinks.of(editor).isPaintedBroken(address, editor));
  editor.addExtension(continuingSpans());
  editor.commands.add(linkCommands);
  host.repaint();
  return {
    keymap: editor.app.get(LinkKeymap),
    afterEdit({ change, origin }) {
      if (origin === 'user' || origin === 'program') followInsertion(editor, host, change);
    },
    describeState: () => describeSelectedLink(editor),
    underline: (printout) => underlined(editor, printout),
  };
}

function followInsertion(
  editor: TextEditor,
  host: LinkHost,
  { changes, paints }: TextChange,
): void {
  const targets = paints.filter(({ attribute }) => attribute === SPAN_ATTRIBUTES.target);
  if (!targets[0] && !paints.some(({ attribute }) => attribute.name === SNIP_ATTRIBUTE)) return;
  const ranges: TextRange[] = [];
  changes.iterChangedRanges((_oldFrom, _oldTo, from, to) => ranges.push({ from, to }));
  const boxes = ranges.flatMap((range) => snipRuns(editor.state, range));
  const { link, target } = tagsIn(editor, ranges);
  renameCopies(
    host,
    { link, target: targets.some(isContinuing) ? [] : target },
    boxes.flatMap(({ value }) => value.snip.editor ?? []),
  );
}
