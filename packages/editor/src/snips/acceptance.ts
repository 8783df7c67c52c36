import type { Command, CommandTable } from 'mortise/core';
import type { Editor } from '../base/editor.js';
import type { SnipKind } from './snip.js';

/** The test of each editor that takes only some kinds of snip. */
export const kindTests = /* @__PURE__ */ new WeakMap<Editor, (kind: SnipKind) => boolean>();

/** Whether an editor takes new snips of a kind. What makes no known kind is always let through. */
export function accepts(editor: Editor, kind: SnipKind | undefined): boolean {
  return !kind || (kindTests.get(editor)?.(kind) ?? true);
}

/**
 * A command that is there only while `isOffered` says so. Menus, palettes and keys all pass over a
 * missing command, where they would show a disabled one for ever.
 */
export function offering<Target>(
  name: string,
  isOffered: () => boolean,
  command: Command<Target>,
): CommandTable<Target> {
  return {
    get [name]() {
      return isOffered() ? command : undefined;
    },
  } as CommandTable<Target>;
}
