import { Keymap, Platform, type ServiceKey } from 'mortise/core';
import { selectingName } from './motions.js';

type Bindings = Record<string, string>;

/** Adds, for each motion, its keys with Shift, which select. */
export function withShift(motions: Bindings): Bindings {
  const selecting = Object.entries(motions).map(([keys, name]): [string, string] => [
    `Shift-${keys}`,
    selectingName(name),
  ]);
  return { ...Object.fromEntries(selecting), ...motions };
}

function commonKeys(): Bindings {
  return {
    ...withShift({
      ArrowLeft: 'left-character',
      ArrowRight: 'right-character',
      ArrowUp: 'previous-line',
      ArrowDown: 'next-line',
      PageUp: 'previous-page',
      PageDown: 'next-page',
      Home: 'beginning-of-row',
      End: 'end-of-row',
      'Mod-Home': 'beginning-of-file',
      'Mod-End': 'end-of-file',
    }),
    'Shift-Enter': 'insert-return',
    Enter: 'insert-return',
    Tab: 'insert-tab',
    'Shift-Tab': 'indent-less',
    'Shift-Backspace': 'delete-previous-character',
    Backspace: 'delete-previous-character',
    Delete: 'delete-next-character',
    Insert: 'toggle-overwrite',
    Escape: 'ring-bell',
    'Ctrl-g': 'goto-line',
  };
}

function pcKeys(): Bindings {
  return {
    ...withShift({ 'Ctrl-ArrowLeft': 'left-word', 'Ctrl-ArrowRight': 'right-word' }),
    'Ctrl-Backspace': 'delete-previous-word',
    'Ctrl-Delete': 'delete-next-word',
  };
}

function macKeys(): Bindings {
  return {
    ...controlKeys(),
    ...withShift({
      'Alt-ArrowLeft': 'left-word',
      'Alt-ArrowRight': 'right-word',
      'Meta-ArrowLeft': 'beginning-of-row',
      'Meta-ArrowRight': 'end-of-row',
      'Meta-ArrowUp': 'beginning-of-file',
      'Meta-ArrowDown': 'end-of-file',
    }),
    'Alt-Backspace': 'delete-previous-word',
    'Alt-Delete': 'delete-next-word',
  };
}

/** The keys of Emacs that every text field on a Mac has too. */
function controlKeys(): Bindings {
  return {
    ...withShift({
      'Ctrl-b': 'backward-character',
      'Ctrl-f': 'forward-character',
      'Ctrl-p': 'previous-line',
      'Ctrl-n': 'next-line',
      'Ctrl-a': 'beginning-of-line',
      'Ctrl-e': 'end-of-line',
      'Ctrl-v': 'next-page',
    }),
    'Ctrl-h': 'delete-previous-character',
    'Ctrl-d': 'delete-next-character',
    'Ctrl-k': 'delete-to-end-of-line',
    'Ctrl-y': 'paste-clipboard',
    'Ctrl-o': 'open-line',
    'Ctrl-t': 'transpose-chars',
    'Ctrl-l': 'center-view-on-line',
  };
}

function emacsKeys(): Bindings {
  return {
    // Where browsers keep Ctrl-n, Ctrl-t and Ctrl-w, these stand in.
    ...withShift({ 'Ctrl-j': 'next-line' }),
    'Ctrl-x t': 'transpose-chars',
    'Ctrl-x x': 'cut-clipboard',
    ...controlKeys(),
    ...withShift({ 'Alt-b': 'backward-word', 'Alt-f': 'forward-word', 'Alt-v': 'previous-page' }),
    'Alt-<': 'beginning-of-file',
    'Alt->': 'end-of-file',
    'Ctrl-g': 'ring-bell',
    'Ctrl-x Ctrl-g': 'ring-bell',
    'Ctrl-Space': 'toggle-anchor',
    'Ctrl-w': 'cut-clipboard',
    'Alt-w': 'copy-clipboard',
    'Alt-y': 'paste-next',
    'Alt-d': 'kill-word',
    'Alt-Delete': 'backward-kill-word',
    'Alt-Backspace': 'backward-kill-word',
    'Alt-c': 'capitalize-word',
    'Alt-u': 'upcase-word',
    'Alt-l': 'downcase-word',
    'Alt-t': 'transpose-words',
    'Alt-Space': 'collapse-space',
    'Alt-\\': 'remove-space',
    'Ctrl-x Ctrl-o': 'collapse-newline',
    'Alt-g': 'goto-line',
    'Alt-p': 'goto-position',
    'Alt-o': 'toggle-overwrite',
    RightButton: 'copy-click-region',
    RightButtonDouble: 'cut-click-region',
    'Ctrl-RightButton': 'copy-clipboard',
    MiddleButton: 'paste-click-region',
  };
}

/** The keys that every text of an application shares: the PLT Framework's global keymap. */
export const TextKeymap: ServiceKey<Keymap> = {
  create(app) {
    const standard = { ...(app.get(Platform) === 'mac' ? macKeys() : pcKeys()), ...commonKeys() };
    return new Keymap({ app, isStock: true, schemes: { standard, emacs: emacsKeys() } });
  },
};
