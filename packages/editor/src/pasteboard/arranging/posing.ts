import { defineMixin, type CommandTable, type Mixin } from 'mortise/core';
import type { EditOptions } from '../../base/edit-path.js';
import type { EditorOptions } from '../../base/editor.js';
import { centerOf } from '../../painting/geometry.js';
import type { Pose } from '../../painting/pose.js';
import { hasOwnRect } from '../../snips/placing.js';
import type { Snip } from '../../snips/snip.js';
import { revising, type Revision } from '../model/board-edits.js';
import { selectedUnits } from '../model/board-selection.js';
import { chosen, hasPlacedSelection, hasSelection } from '../model/commands/command-parts.js';
import { addFeature, isSelectionHeld } from '../model/features.js';
import { Pasteboard } from '../model/pasteboard.js';
import { ANGLE_STEP, rotationGrips } from './rotate-gesture.js';
import { flipped, normalAngle, pivotOf, rotated } from './turns.js';

/** A pasteboard whose snips, of any kind, can be rotated, flipped and faded. Each edit returns `false` if refused. */
export interface Posing {
  /** How a snip lies in its bounds. */
  getPose(snip: Snip): Required<Pose>;
  /** Gives each snip a pose, or a part of one, where it is. What it carries turns with it. */
  setPose(snips: Iterable<Snip>, pose: Pose, options?: EditOptions): boolean;
  /** Turns snips clockwise, by degrees, about the middle of them all. */
  rotate(snips: Iterable<Snip>, degrees: number, options?: EditOptions): boolean;
  /** Mirrors snips about the middle of them all. Their labels stay readable. */
  flip(snips: Iterable<Snip>, direction: 'horizontally' | 'vertically'): boolean;
}

type Board = Pasteboard & Posing;

const AXES = { horizontally: 'x', vertically: 'y' } as const;

const canTurn = (board: Board): boolean => !isSelectionHeld(board) && hasPlacedSelection(board);

function numberIn(argument = ''): number {
  const value = argument.trim() === '' ? NaN : Number(argument);
  if (Number.isFinite(value)) return value;
  throw new RangeError(`The argument must be a number, not "${argument}".`);
}

const commands: CommandTable<Board> = {
  'rotate-selection': {
    label: 'Rotate',
    isEnabled: canTurn,
    run: (board, degrees = '90') =>
      board.rotate(board.selection, numberIn(degrees), { run: 'rotating' }),
  },
  'set-angle': {
    label: 'Set Upright',
    isEnabled: canTurn,
    run(board, argument = '0') {
      const angle = numberIn(argument);
      // A group turns as one, by the angle of its hindmost part.
      const changes = selectedUnits(board).flatMap((snips) => {
        const degrees = angle - board.getPose(snips.find(hasOwnRect) as Snip).angle;
        return [...rotated(board, snips, { pivot: pivotOf(board, snips), degrees })];
      });
      return board.make(revising(board.content.rawIndex, new Map(changes)));
    },
  },
  'flip-selection': {
    label: 'Flip',
    isEnabled: canTurn,
    run: (board, direction = 'horizontally') =>
      board.flip(board.selection, direction as keyof typeof AXES),
  },
  'set-opacity': {
    label: 'Opacity',
    isEnabled: (board) => !isSelectionHeld(board) && hasSelection(board),
    isChecked: (board, argument) =>
      hasSelection(board) &&
      board.selection.every((snip) => board.getPose(snip).opacity === Number(argument)),
    run: (board, opacity = '1') => board.setPose(board.selection, { opacity: numberIn(opacity) }),
  },
};

/** `pasteboard:posing`: rotation, flips and opacity. Any pasteboard shows them, and this one edits them. */
export const Posing: Mixin<Pasteboard, Posing> = defineMixin(
  { id: 'pasteboard:posing', requires: [Pasteboard] },
  (Base) =>
    class extends Base implements Posing {
      constructor(options?: EditorOptions) {
        super(options);
        addFeature(this, {
          commands,
          keys: {
            ']': ['rotate-selection', `${ANGLE_STEP}`],
            '[': ['rotate-selection', `${-ANGLE_STEP}`],
            'Shift-h': ['flip-selection', 'horizontally'],
            'Shift-v': ['flip-selection', 'vertically'],
          },
          rules: { listGrips: (zoom) => rotationGrips(this, zoom) },
        });
      }

      getPose(snip: Snip): Required<Pose> {
        const {
          angle = 0,
          flipX = false,
          flipY = false,
          opacity = 1,
        } = this.content.traitsOf(snip);
        return { angle, flipX, flipY, opacity };
      }

      setPose(snips: Iterable<Snip>, pose: Pose, options?: EditOptions): boolean {
        const changes = new Map<Snip, Revision>();
        const given = [...snips];
        for (const snip of pose.angle === undefined ? [] : given) {
          const degrees = normalAngle(pose.angle ?? 0) - this.getPose(snip).angle;
          const pivot = centerOf(this.getOwnBounds(snip));
          for (const [each, turned] of rotated(this, [snip], { pivot, degrees }))
            changes.set(each, turned);
        }
        for (const snip of given) {
          const own = this.getPose(snip);
          const {
            angle = own.angle,
            flipX = own.flipX,
            flipY = own.flipY,
            opacity = own.opacity,
          } = pose;
          const turn = hasOwnRect(snip) && { angle: normalAngle(angle), flipX, flipY };
          changes.set(snip, { traits: { ...turn, opacity } });
        }
        return this.make(revising(this.content.rawIndex, changes), options);
      }

      rotate(snips: Iterable<Snip>, degrees: number, options?: EditOptions): boolean {
        const all = [...snips];
        const changes = rotated(this, all, {
          pivot: pivotOf(this, all),
          degrees: normalAngle(degrees),
        });
        return this.make(revising(this.content.rawIndex, changes), options);
      }

      flip(snips: Iterable<Snip>, direction: 'horizontally' | 'vertically'): boolean {
        return this.make(
          revising(this.content.rawIndex, flipped(this, [...snips], chosen(AXES, direction))),
        );
      }
    },
);
