import type { Command, CommandTable, Json } from 'mortise/core';
import { FILL_STYLES } from '../../painting/hatching.js';
import { checkLook } from '../../snips/data-checks.js';
import { chosenName, hasSelection } from '../model/commands/command-parts.js';
import type { Pasteboard } from '../model/pasteboard.js';
import { restyle, richValueOf } from './enriching.js';
import { FigureShapes } from './figure-shapes.js';
import { FigureSnip } from './figure-snip.js';
import { CHOICES } from './lettering.js';

/** Whether a property passes a test in any selected snip that has it, or else in new snips. */
function some(board: Pasteboard, name: string, test: (value: Json) => boolean): boolean {
  if (!hasSelection(board))
    return (
      name !== 'shape' && test(board.tools.style.get(name) ?? FigureSnip.defaults[name] ?? null)
    );
  for (const snip of board.content.selection) {
    const value = richValueOf(board, snip, name);
    if (value !== undefined && test(value)) return true;
  }
  return false;
}

function isEverywhere(board: Pasteboard, name: string, value: Json): boolean {
  return some(board, name, () => true) && !some(board, name, (own) => own !== value);
}

/** What new snips take over from the selection. One bold heading must not make all others bold. */
const LASTING = ['fillStyle', 'family'];

function set(board: Pasteboard, name: string, value: Json): boolean {
  const snips = board.selection.filter((snip) => richValueOf(board, snip, name) !== undefined);
  const isDone = restyle(
    board,
    snips.map((snip) => [snip, { [name]: value }]),
  );
  if (isDone && (LASTING.includes(name) || !hasSelection(board)))
    board.tools.style.set(name, value);
  board.announceUpdate();
  return isDone;
}

function choosing(
  label: string,
  name: string,
  check: (argument: string, board: Pasteboard) => void,
): Command<Pasteboard> {
  return {
    label,
    isEnabled: (board) => !board.isLocked && some(board, name, () => true),
    isChecked: (board, argument) => argument !== undefined && isEverywhere(board, name, argument),
    run(board, argument = '') {
      check(argument, board);
      return set(board, name, argument);
    },
  };
}

function toggling(label: string, name: string): Command<Pasteboard> {
  return {
    label,
    isEnabled: (board) => !board.isLocked && some(board, name, () => true),
    isChecked: (board) => isEverywhere(board, name, true),
    run: (board) => set(board, name, !isEverywhere(board, name, true)),
  };
}

function among(choices: Iterable<string>): (argument: string) => void {
  return (argument) => chosenName(choices, argument);
}

/** The commands that change the shape, the fill and the lettering of the selection, or of new snips. */
export function figureCommands(): CommandTable<Pasteboard> {
  return {
    'set-shape': choosing('Shape', 'shape', (name, { app }) =>
      chosenName(app.get(FigureShapes).all.keys(), name),
    ),
    'set-fill-style': choosing('Fill Style', 'fillStyle', among(FILL_STYLES)),
    'set-label-color': choosing('Label Colour', 'labelColor', (color) => checkLook({ color })),
    'set-label-family': choosing('Font', 'family', among(CHOICES.family)),
    'set-label-align': choosing('Align Text', 'align', among(CHOICES.align)),
    'set-label-vertical-align': choosing(
      'Place Text',
      'verticalAlign',
      among(CHOICES.verticalAlign),
    ),
    'toggle-label-bold': toggling('Bold', 'isBold'),
    'toggle-label-italic': toggling('Italic', 'isItalic'),
  };
}
