import { Keymap, type Command, type CommandTable, type ServiceKey } from 'mortise/core';
import type { Flag, StyleDelta } from '../../painting/style.js';
import type { TextEditor } from '../model/text-editor.js';
import { STANDARD } from './style-list.js';
import type { Styled } from './styled.js';

type Target = TextEditor & Styled;

/** The keys of the Format menu. */
export const StyleKeymap: ServiceKey<Keymap> = {
  create: (app) =>
    new Keymap({
      app,
      isStock: true,
      schemes: {
        standard: {
          'Mod-b': 'toggle-bold',
          'Mod-i': 'toggle-italic',
          'Mod-u': 'toggle-underline',
          'Mod-\\': 'clear-style',
        },
      },
    }),
};

function isEnabled(editor: Target): boolean {
  return !editor.isLocked && !editor.areStylesFixed;
}

function toggling(flag: Flag, label: string): Command<Target> {
  const isChecked = (editor: Target): boolean =>
    editor.getStyleRuns().every(({ style }) => style[flag]);
  return {
    label,
    isEnabled,
    isChecked,
    run: (editor) => editor.changeStyle({ [flag]: !isChecked(editor) }),
  };
}

/** A command whose argument is the value to set. */
function choosing(property: 'family' | 'color' | 'background'): Command<Target> {
  return {
    isEnabled,
    isChecked: (editor, value) =>
      editor.getStyleRuns().every(({ style }) => (style[property] ?? 'default') === value),
    run: (editor, value) => value !== undefined && editor.changeStyle({ [property]: value }),
  };
}

function changing(label: string, change: StyleDelta | string): Command<Target> {
  return { label, isEnabled, run: (editor) => editor.changeStyle(change) };
}

/** The commands of the Format menu. */
export function styleCommands(): CommandTable<Target> {
  return {
    'toggle-bold': toggling('bold', 'Bold'),
    'toggle-italic': toggling('italic', 'Italic'),
    'toggle-underline': toggling('underline', 'Underline'),
    'toggle-strike': toggling('strike', 'Strikethrough'),
    'increase-size': changing('Larger', { sizeAdd: 2 }),
    'decrease-size': changing('Smaller', { sizeAdd: -2 }),
    'clear-style': changing('Clear Formatting', STANDARD),
    'set-family': choosing('family'),
    'set-color': choosing('color'),
    'set-background': choosing('background'),
    'set-style': {
      isEnabled,
      isChecked: (editor, name) => editor.getStyleRuns().every((run) => run.name === name),
      run: (editor, name = STANDARD) => editor.changeStyle(name),
    },
  };
}
