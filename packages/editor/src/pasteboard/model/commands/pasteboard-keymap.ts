import { Keymap, type ServiceKey } from 'mortise/core';

/** The keys that every pasteboard of an application shares. */
export const PasteboardKeymap: ServiceKey<Keymap> = {
  create(app) {
    const standard = {
      Escape: 'ring-bell',
      Backspace: 'delete-selection',
      Delete: 'delete-selection',
      F2: 'edit-snip',
      'Mod-Enter': 'edit-snip',
      Enter: 'edit-snip',
      'Mod-d': 'duplicate',
      Tab: 'select-next-snip',
      'Shift-Tab': 'select-previous-snip',
      '.': 'focus-next-snip',
      ',': 'focus-previous-snip',
      'Shift-Enter': 'toggle-snip-selection',
      'Mod-]': 'bring-forward',
      'Mod-[': 'send-backward',
      'Mod-Shift-]': 'bring-to-front',
      'Mod-Shift-[': 'send-to-back',
      'Mod-=': 'zoom-in',
      'Mod-+': 'zoom-in',
      'Mod--': 'zoom-out',
      'Mod-0': 'zoom-to-actual-size',
      '1': 'zoom-to-fit',
      '2': 'zoom-to-selection',
    };
    const emacs = {
      'Ctrl-g': 'ring-bell',
      'Ctrl-w': 'cut',
      'Ctrl-x x': 'cut',
      'Alt-w': 'copy',
      'Ctrl-y': 'paste',
    };
    const keymap = new Keymap({ app, schemes: { standard, emacs } });
    const byModifiers = {
      '': 'nudge',
      'Shift-': 'nudge-far',
      'Mod-': 'stretch',
      'Alt-': 'select-nearest-snip',
      'Alt-Shift-': 'extend-to-nearest-snip',
    };
    for (const [modifiers, command] of Object.entries(byModifiers)) {
      for (const arrow of ['Down', 'Up', 'Right', 'Left']) {
        keymap.bind(`${modifiers}Arrow${arrow}`, command, {
          argument: arrow.toLowerCase(),
          scheme: 'standard',
        });
      }
    }
    return keymap;
  },
};
