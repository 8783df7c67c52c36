import { Keymap, Platform, type ServiceKey } from 'mortise/core';

/** The keys for searching, which texts and their find bars share. */
export const SearchKeymap: ServiceKey<Keymap> = {
  create(app) {
    const own: Record<string, string> =
      app.get(Platform) === 'mac'
        ? {
            'Meta-g': 'find-again',
            'Meta-Shift-g': 'find-previous',
            'Meta-Alt-f': 'find-string-replace',
          }
        : { 'Ctrl-h': 'find-string-replace' };
    return new Keymap({
      app,
      isStock: true,
      schemes: {
        standard: { 'Mod-f': 'find', F3: 'find-again', 'Shift-F3': 'find-previous', ...own },
        emacs: {
          'Ctrl-s': 'find-string',
          'Ctrl-r': 'find-string-reverse',
          'Alt-%': 'find-string-replace',
          'Ctrl-i': 'toggle-search-focus',
          'Ctrl-g': 'ring-bell',
        },
      },
    });
  },
};
