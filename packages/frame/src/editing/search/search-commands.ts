import type { Command, CommandTable } from 'mortise/core';
import type { Editor, Searching } from 'mortise/editor';
import type { Frame } from '../../base/frame.js';
import type { FindBar } from './find-bar.js';
import type { Searchable } from './searchable.js';

type Target = Frame & Searchable;

const hasEditor = (frame: Target): boolean => frame.getEditorToSearch() !== null;

/** The commands that work a frame's find bar. */
export function searchCommands(bar: FindBar): CommandTable<Target> {
  const searchOrOpen = (direction: 'forward' | 'backward'): Command<Target> => ({
    isEnabled: hasEditor,
    run(frame) {
      bar.direction = direction;
      if (bar.focusedField) return frame.getEditorToSearch()?.find({ direction });
      frame.showSearch({ direction });
      return true;
    },
  });
  const replacing = (
    label: string,
    run: (text: Editor & Searching) => unknown,
  ): Command<Target> => ({
    label,
    isEnabled(frame) {
      const text = frame.getEditorToSearch();
      return (
        bar.isReplacing &&
        Boolean(text?.searchQuery && !text.isLocked && !text.searchStatus.problem)
      );
    },
    run(frame) {
      const text = frame.getEditorToSearch();
      return text !== null && run(text);
    },
  });
  return {
    find: { label: 'Find…', isEnabled: hasEditor, run: (frame) => frame.showSearch() },
    'find-string': searchOrOpen('forward'),
    'find-string-reverse': searchOrOpen('backward'),
    'find-string-replace': {
      label: 'Replace…',
      isEnabled: hasEditor,
      run: (frame) => frame.showSearch({ isReplacing: true }),
    },
    'hide-search': {
      label: 'Close Find Bar',
      isEnabled: (frame) => frame.isSearchShown,
      run: (frame) => frame.hideSearch(),
    },
    'ring-bell': {
      label: 'Cancel',
      run(frame) {
        const commands = frame.getActiveEditor()?.commands;
        return commands?.invoke('ring-bell') || frame.commands.run('hide-search');
      },
    },
    'toggle-search-focus': {
      isEnabled: hasEditor,
      run(frame) {
        if (!bar.focusedField) frame.showSearch();
        else if (bar.focusedField === 'find' && bar.isReplacing) bar.focusField('replace');
        else frame.focus();
      },
    },
    replace: replacing('Replace', (text) => text.replaceHit(bar.replacement)),
    'replace-and-find-again': replacing('Replace and Find Next', async (text) => {
      await text.replaceHit(bar.replacement);
      await text.find({ direction: bar.direction });
    }),
    'replace-all': replacing('Replace All', async (text) => {
      const count = await text.replaceAll(bar.replacement);
      bar.remark = {
        text: text.app.translate`Replaced ${count}`,
        query: bar.query,
        revision: text.revision,
      };
      bar.requestUpdate();
    }),
  };
}
