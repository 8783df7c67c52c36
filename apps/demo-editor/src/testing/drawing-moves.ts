import type { Move, MoveContext } from 'mortise/test-harness/monkey';

const canvas = { role: 'application', index: 0 };

const TOOLS = ['r Enter', 'r', 'o', 'd', 't', 'a', 'a', 'l', 'p', 'f', 'v', 'Mod-a a Enter'];
const ARRANGING = [
  ...['Mod-a Mod-g', 'Mod-Shift-g', 'Tab', 'Tab Enter', 'Mod-Shift-l', 'Mod-d'],
  ...[']', '[', 'Shift-h', 'Shift-v', 'Mod-Alt-c', 'Mod-Alt-v', 'Mod-b', 'Mod-z', 'Mod-Shift-z'],
];

/** Few places, so that the monkey often hits what it has drawn. */
function spot({ random }: MoveContext): { x: number; y: number } {
  return { x: random.pick([20, 60, 110, 170, 240]), y: random.pick([110, 150, 200, 280]) };
}

/** What the monkey does in a drawing, at a multiple of the usual weights. */
export function drawingMoves(factor: number): Record<string, Move> {
  const move = (weight: number, choose: Move['choose']): Move => ({
    weight: weight * factor,
    choose: (context) => (context.see('application').length > 0 ? choose(context) : undefined),
  });
  return {
    chooseTool: move(3, ({ random }) => ({ name: 'keystroke', args: [random.pick(TOOLS)] })),
    arrange: move(3, ({ random }) => ({ name: 'keystroke', args: [random.pick(ARRANGING)] })),
    draw: move(4, (context) => ({
      name: 'drag',
      args: [canvas, { from: spot(context), to: spot(context) }],
    })),
    point: move(2, (context) => ({
      name: context.random.pick(['click', 'doubleClick']),
      args: [canvas, { at: spot(context) }],
    })),
  };
}
