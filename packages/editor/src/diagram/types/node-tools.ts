import { iconOf } from '../../pasteboard/figures/figure-shape.js';
import { FigureShapes } from '../../pasteboard/figures/figure-shapes.js';
import type { Pasteboard } from '../../pasteboard/model/pasteboard.js';
import { createSnipTool } from '../../pasteboard/model/tools/built-in-tools.js';
import type { Tool } from '../../pasteboard/model/tools/tool.js';
import { OWNERSHIP } from '../../snips/ownership.js';
import { kindOf, type Snip } from '../../snips/snip.js';
import { createImage } from './image-snips.js';
import type { ObjectType } from './object-type.js';

const ICONS = {
  titled: 'M2 2.5h12v11H2zM2 6h12M4.5 8.5h7M4.5 11h7',
  container: 'M1.5 2.5h13v11h-13zM4.5 7h3.5v3.5H4.5z',
  plain: 'M2 3.5h12v9H2z',
};

/** The tool that makes nodes of a type. The user goes straight on to type the new one's label. */
export function nodeTool(board: Pasteboard, type: ObjectType): Tool {
  const { label, kind, declared } = type;
  const shape = board.app.get(FigureShapes).all.get(kind.defaults.shape as string);
  const look = declared.rows ? ICONS.titled : declared.accepts && ICONS.container;
  const icon = declared.icon ?? look ?? (shape ? iconOf(shape) : ICONS.plain);
  const create = (): Snip => {
    const snip = createImage(type);
    snip[OWNERSHIP].app = board.app;
    return snip;
  };
  const plain = createSnipTool({ label, key: declared.key, icon, snipKind: kind, create });
  const naming = (insert: () => unknown): boolean => {
    const before = board.focusedSnip;
    insert();
    const snip = board.focusedSnip;
    const isMade = snip !== null && snip !== before && kindOf(snip) === kind;
    if (isMade) board.runAfterEditSequence(() => board.view?.editText(snip));
    return isMade;
  };
  return {
    ...plain,
    apply: (_board, at) => naming(() => plain.apply?.(board, at)),
    begin(_board, start) {
      const gesture = plain.begin(board, start);
      return (
        gesture && {
          ...gesture,
          finish: (pointer) => naming(() => gesture.finish(pointer)),
          click: () => naming(() => gesture.click?.()),
        }
      );
    },
  };
}
