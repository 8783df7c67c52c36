import { SystemClipboard, UserError, type Clipping, type CommandTable } from 'mortise/core';
import type { Editor } from '../../base/editor.js';
import { KillRing } from '../../snips/clipboard/kill-ring.js';
import { clipSlice, readClippedSlice } from '../../snips/clipboard/slice.js';
import { checkAddress } from '../../snips/link-address.js';
import { Snip } from '../../snips/snip.js';
import { linkAttribute } from '../../text/styles/link-attribute.js';
import { shortened } from '../badges/names.js';
import { Hyperlinks, type Hyperlink } from './hyperlinks.js';
import { hosts, type LinkEnd } from './link-host.js';

/** The keys of both kinds of editor. Each falls through while its command has nothing to do. */
export const LINK_KEYS = { 'Mod-Enter': 'follow-link', 'Mod-Alt-k': 'go-back-from-link' };

function listSelected(editor: Editor): readonly LinkEnd[] {
  return hosts.get(editor)?.listSelected() ?? [];
}

function listChangeable(editor: Editor): LinkEnd[] {
  const host = hosts.get(editor);
  return editor.isLocked ? [] : listSelected(editor).filter((end) => host?.isChangeable(end));
}

const isChangeable = (editor: Editor): boolean => listChangeable(editor).length > 0;

/** The link of what is selected, if that is one thing. */
export function findSelectedLink(editor: Editor): Hyperlink | null {
  const [end, other] = listSelected(editor);
  return end && !other ? Hyperlinks.of(editor).get(end) : null;
}

/** Where that link leads, for the status line. */
export function describeSelectedLink(editor: Editor): string[] {
  const link = findSelectedLink(editor);
  return link ? [shortened(Hyperlinks.of(editor).describeAddress(link.address))] : [];
}

/** What Copy Link leads to. A caret stands for its line. */
function findCopiedTarget(editor: Editor): LinkEnd | null {
  const [end, other] = listSelected(editor);
  if (!end || other) return null;
  if (end instanceof Snip || end.from < end.to) return end;
  const { from, to } = end.editor.state.doc.lineAt(end.from);
  return from < to ? { editor: end.editor, from, to } : null;
}

/** The address of the first link in a clipping, or else its text. */
function addressIn(clipping: Clipping): string {
  const run = readClippedSlice(clipping)?.runs.find((it) => it.attribute === linkAttribute.name);
  const text = clipping.text.trim();
  if (!run && (text === '' || text.startsWith('#')))
    throw new UserError('There is no link on the clipboard.');
  return checkAddress(run ? run.value : text);
}

/** The commands of an editor that has links. */
export const linkCommands: CommandTable<Editor> = {
  'set-link': {
    isEnabled: isChangeable,
    run: (editor, address) =>
      Hyperlinks.of(editor).set(listChangeable(editor), checkAddress(address)),
  },
  'follow-link': {
    label: 'Follow Link',
    isEnabled: (editor) => findSelectedLink(editor) !== null,
    run(editor) {
      const link = findSelectedLink(editor);
      if (link) Hyperlinks.of(editor).follow(link);
    },
  },
  'go-back-from-link': {
    label: 'Go Back',
    help: 'Return to where the last link was followed from',
    isInherited: true,
    isEnabled: (editor) => Hyperlinks.of(editor).canGoBack,
    run: (editor) => Hyperlinks.of(editor).goBack(),
  },
  'remove-link': {
    label: 'Remove Link',
    isEnabled: (editor) => listChangeable(editor).some((end) => hosts.get(editor)?.findLink(end)),
    run: (editor) => Hyperlinks.of(editor).set(listChangeable(editor), null),
  },
  'copy-link': {
    label: 'Copy Link to This',
    help: 'Copy a link that leads to the selection, to paste elsewhere in this document',
    isEnabled: (editor) => !editor.isLocked && findCopiedTarget(editor) !== null,
    run(editor) {
      const [links, target] = [Hyperlinks.of(editor), findCopiedTarget(editor)];
      const value = target && links.getAddress(target);
      if (!target || !value) return false;
      // As linked text, so that a plain Paste takes it too.
      const text = links.describe(target) || editor.app.translate`Link`;
      const runs = [{ attribute: linkAttribute.name, from: 0, to: text.length, value }];
      editor.app.get(KillRing).markStale();
      return editor.app.get(SystemClipboard).write(clipSlice({ text, runs }));
    },
  },
  'paste-link': {
    label: 'Paste Link',
    help: 'Link the selection to the address or the link on the clipboard',
    isEnabled: isChangeable,
    async run(editor) {
      const address = addressIn(await editor.app.get(SystemClipboard).read());
      return Hyperlinks.of(editor).set(listChangeable(editor), address);
    },
  },
};
