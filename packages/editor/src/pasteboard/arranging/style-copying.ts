import { defineMixin, type CommandTable, type Mixin, type ServiceKey } from 'mortise/core';
import type { EditorOptions } from '../../base/editor.js';
import { kindOf, type Snip, type SnipData } from '../../snips/snip.js';
import { revising } from '../model/board-edits.js';
import { hasSelection } from '../model/commands/command-parts.js';
import { addFeature, isSelectionHeld } from '../model/features.js';
import { Pasteboard } from '../model/pasteboard.js';

/** A pasteboard on which the look of one snip can be given to others, of any kind. */
export interface StyleCopying {
  /** Hook: the properties of a snip's data that are its style. By default those that the built-in kinds use. */
  getStyleKeys(snip: Snip): readonly string[];
}

const STYLE_KEYS = [
  ...['fill', 'fillStyle', 'stroke', 'color', 'strokeWidth', 'isDashed'],
  ...['fontSize', 'family', 'isBold', 'isItalic', 'align', 'verticalAlign', 'labelColor'],
  ...['arrowheads', 'startHead', 'endHead', 'route'],
];

/** It goes from one drawing to another, and leaves the clipboard as it is. */
const CopiedStyle: ServiceKey<{ style: { data: SnipData; opacity?: number } | null }> = {
  create: () => ({ style: null }),
};

/** Two kinds may mean different things by one name. */
function suits(snip: Snip, some: SnipData): boolean {
  try {
    kindOf(snip).check({ ...snip.data, ...some });
    return true;
  } catch {
    return false;
  }
}

function entriesOf(board: StyleCopying, snip: Snip, data: SnipData): [string, SnipData[string]][] {
  const keys = board.getStyleKeys(snip);
  return Object.entries(data).filter(([name]) => keys.includes(name) && name in snip.data);
}

const commands: CommandTable<Pasteboard & StyleCopying> = {
  'copy-style': {
    label: 'Copy Style',
    isEnabled: hasSelection,
    run(board) {
      const snip = board.content.lastSelected as Snip;
      const data = Object.fromEntries(entriesOf(board, snip, snip.data));
      // A text's colour and a line's are one setting to the user.
      const color = data.stroke === 'none' ? undefined : (data.stroke ?? data.color);
      board.app.get(CopiedStyle).style = {
        data: { ...(color && { stroke: color, color }), ...data },
        opacity: board.content.traitsOf(snip).opacity,
      };
      board.announceUpdate();
    },
  },
  'paste-style': {
    label: 'Paste Style',
    isEnabled: (board) =>
      hasSelection(board) && !isSelectionHeld(board) && board.app.get(CopiedStyle).style !== null,
    run(board) {
      const { data = {}, opacity } = board.app.get(CopiedStyle).style ?? {};
      const changes = board.selection.map((snip) => {
        const taken = entriesOf(board, snip, data).filter(([name, value]) =>
          suits(snip, { [name]: value }),
        );
        return [snip, { data: Object.fromEntries(taken), traits: { opacity } }] as const;
      });
      return board.make(revising(board.content.rawIndex, changes));
    },
  },
};

/** `pasteboard:style-copying`: Copy Style and Paste Style. */
export const StyleCopying: Mixin<Pasteboard, StyleCopying> = defineMixin(
  { id: 'pasteboard:style-copying', requires: [Pasteboard] },
  (Base) =>
    class extends Base implements StyleCopying {
      constructor(options?: EditorOptions) {
        super(options);
        addFeature(this, {
          commands,
          keys: { 'Mod-Alt-c': 'copy-style', 'Mod-Alt-v': 'paste-style' },
        });
      }

      getStyleKeys(_snip: Snip): readonly string[] {
        return STYLE_KEYS;
      }
    },
);
