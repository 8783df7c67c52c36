import { allows, defineMixin, type Command, type Mixin } from 'mortise/core';
import type { EditorOptions } from '../../base/editor.js';
import { inflate, type Rect } from '../../painting/geometry.js';
import { accepts, offering } from '../../snips/acceptance.js';
import { Kinds } from '../../snips/kinds.js';
import type { Snip } from '../../snips/snip.js';
import { insertAndSelect } from '../model/board-copies.js';
import { deleting, revising } from '../model/board-edits.js';
import { hasPlacedSelection } from '../model/commands/command-parts.js';
import { addFeature, isSelectionHeld } from '../model/features.js';
import { Pasteboard } from '../model/pasteboard.js';
import { byDepth } from '../model/placement.js';
import { createSnipTool } from '../model/tools/built-in-tools.js';
import { ContainerSnip } from './container-snip.js';
import { withHolding } from './holding.js';
import type { Holder } from './settler.js';

/** A snip that is put down on a container. */
export interface Containment {
  readonly container: Snip;
  readonly snip: Snip;
}

/** A pasteboard with containers. What is put down on one is moved, copied and deleted with it. */
export interface Containers {
  /** The container that a snip is in. */
  getContainer(snip: Snip): Snip | null;
  /** The snips that are directly in a container, from back to front. */
  getContents(container: Snip): Snip[];
  /** Hook: whether a snip can hold others. By default a `ContainerSnip` can. */
  isContainer(snip: Snip): boolean;
  /** Veto hook: whether a container takes a snip. One that it refuses only lies over it. */
  canContain(containment: Containment): boolean;
}

type Board = Pasteboard & Containers;

/** The room that a new frame leaves around the selection, and above it for its name. */
const [MARGIN, HEADER] = [20, 20];

function createFrame({ app }: Pasteboard): ContainerSnip {
  return new ContainerSnip({ label: app.translate`Frame` });
}

const frameSelection: Command<Board> = {
  label: 'Put in a Frame',
  isEnabled: (board) => !board.isLocked && hasPlacedSelection(board),
  run(board) {
    const { x, y, width, height } = inflate(board.content.selectionBounds as Rect, MARGIN);
    const snip = createFrame(board);
    const isDone = insertAndSelect(board, [
      { snip, x, y: y - HEADER, width, height: height + HEADER },
    ]);
    if (isDone) board.view?.editText(snip);
    return isDone;
  },
};

const removeFrame: Command<Board> = {
  label: 'Remove Frame',
  help: 'Delete the frame, and keep what is in it',
  isEnabled: (board) =>
    !isSelectionHeld(board) && board.selection.some((snip) => board.isContainer(snip)),
  run(board) {
    const index = board.content.rawIndex;
    const frames = new Set(board.selection.filter((snip) => board.isContainer(snip)));
    const freed = [...frames].flatMap((frame) => {
      const passed = new Set<Snip>();
      let outer: Snip | null = frame;
      for (; outer && frames.has(outer); outer = board.getContainer(outer)) {
        if (passed.has(outer)) break;
        passed.add(outer);
      }
      const traits = { container: outer && !frames.has(outer) ? outer.id : undefined };
      return board
        .getContents(frame)
        .flatMap((snip) => (frames.has(snip) ? [] : [[snip, { traits }] as const]));
    });
    const isDone = board.make([...revising(index, freed), ...deleting(index, frames)]);
    if (isDone) board.select(freed.map(([snip]) => snip));
    return isDone;
  },
};

/** `pasteboard:containers`: frames, and other snips that carry their contents. */
export const Containers: Mixin<Pasteboard, Containers> = defineMixin(
  { id: 'pasteboard:containers', requires: [Pasteboard] },
  (Base) =>
    class extends Base implements Containers {
      constructor(options?: EditorOptions) {
        super(options);
        this.app.get(Kinds).addSnipKind(ContainerSnip);
        const icon = 'M4.5 2v12M11.5 2v12M2 4.5h12M2 11.5h12';
        this.tools.add(
          'frame',
          createSnipTool({
            label: 'Frame',
            key: 'f',
            icon,
            snipKind: ContainerSnip,
            create: createFrame,
          }),
        );
        this.commands.add(
          offering('frame-selection', () => accepts(this, ContainerSnip), frameSelection),
        );
        const holder: Holder = {
          board: this,
          isContainer: (snip) => snip.anchors.length === 0 && this.isContainer(snip),
          canContain: (container, snip) =>
            allows(this as Containers, 'canContain', { container, snip }),
        };
        addFeature(this, {
          commands: { 'remove-frame': removeFrame },
          rules: {
            amend: (replacements) => withHolding(holder, replacements),
            carry: (snip) =>
              this.isContainer(snip) ? this.content.rawIndex.contents.of(snip.id) : [],
          },
        });
      }

      getContainer(snip: Snip): Snip | null {
        const container = this.findSnip(this.content.traitsOf(snip).container ?? '');
        return container && container !== snip && this.isContainer(container) ? container : null;
      }

      getContents(container: Snip): Snip[] {
        const index = this.content.rawIndex;
        const held = [...index.contents.of(container.id)].filter(
          (snip) => this.getContainer(snip) === container,
        );
        return held
          .map((snip) => index.get(snip))
          .sort(byDepth)
          .map(({ snip }) => snip);
      }

      isContainer(snip: Snip): boolean {
        return snip instanceof ContainerSnip;
      }

      canContain(_containment: Containment): boolean {
        return true;
      }
    },
);
