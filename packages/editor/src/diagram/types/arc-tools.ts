import { Dialogs } from 'mortise/core';
import type { Graph, Link } from '../../pasteboard/graph/graph.js';
import { chainOf } from '../../pasteboard/graph/new-edges.js';
import { movableSelection } from '../../pasteboard/model/board-selection.js';
import type { Pasteboard } from '../../pasteboard/model/pasteboard.js';
import type { Gesture, Pointer, Preview, Tool } from '../../pasteboard/model/tools/tool.js';
import type { Linking } from './linking.js';
import { typeOf, type ObjectType, type Schema } from './object-type.js';

type Board = Pasteboard & Graph;

/** Adds a tool for each type of arc, and has the Arrow tool and its command ask and explain. */
export function addArcTools(board: Board, { arcs }: Schema, linking: Linking): void {
  const { tools, commands } = board;
  const arrow = explaining(board, tools.all.get('link') as Tool, linking);
  // It comes again after the nodes' tools.
  tools.remove('link');
  if (arcs.size > 0) tools.add('link', arrow);
  for (const { name, label, kind, declared } of arcs.values()) {
    const { icon = arrow.icon, key = arcs.size > 1 ? undefined : arrow.key } = declared;
    tools.add(`arc-${name}`, { ...arrow, label, icon, key, snipKind: kind });
  }
  commands.add({
    'link-selection': {
      label: 'Link',
      help: 'Draw an arrow from each selected item to the next',
      isEnabled: () => !board.isLocked && listLinks(board).length > 0,
      run: () => linkSelection(board, linking),
    },
  });
}

function explaining(board: Board, arrow: Tool, linking: Linking): Tool {
  return {
    ...arrow,
    apply() {
      const { revision } = board;
      if (listLinks(board).length === 0) linking.refuse('Select the nodes to link first.');
      else board.commands.invoke('link-selection');
      return board.revision !== revision;
    },
    begin(_board, start) {
      linking.refuse(null);
      const gesture = arrow.begin(board, start);
      return gesture && watching(board, gesture, linking);
    },
  };
}

/** A gesture asks for the kind whenever the pointer is over a node, which tells what it would do. */
function watching(board: Board, gesture: Gesture, linking: Linking): Gesture {
  const look = (pointer: Pointer): { shown: Preview; types: readonly ObjectType[] } => {
    let shown: Preview = {};
    const found = linking.overhear(() => (shown = gesture.preview(pointer)));
    linking.refuse(found?.refusal ?? null);
    return { shown, types: found?.types ?? [] };
  };
  return {
    ...gesture,
    preview: (pointer) => look(pointer).shown,
    finish(pointer) {
      const { types } = look(pointer);
      if (types.length < 2) {
        gesture.finish(pointer);
        return;
      }
      const finishAs = (type: ObjectType | undefined): void => {
        if (!type) return;
        linking.making(type, () => board.editSequence(() => gesture.finish(pointer)));
        board.tools.current = 'select';
      };
      board.runAfterEditSequence(() => board.app.track(ask(board, types).then(finishAs)));
    },
  };
}

function listLinks(board: Board): Link[] {
  return chainOf(movableSelection(board).filter((snip) => typeOf(snip)?.role === 'node'));
}

async function linkSelection(board: Board, linking: Linking): Promise<boolean> {
  const planned: [Link, ObjectType][] = [];
  for (const link of listLinks(board)) {
    const { types, refusal } = linking.find(link);
    linking.refuse(refusal);
    const type = types.length < 2 ? types[0] : await ask(board, types);
    if (!type) return false;
    planned.push([link, type]);
  }
  return board.editSequence(() => {
    const arcs = planned.flatMap(
      ([{ from, to }, type]) => linking.making(type, () => board.link(from, to)) ?? [],
    );
    if (arcs.length > 0) board.select(arcs);
    return arcs.length > 0;
  });
}

/** Gives nothing if the user cancels, or if the diagram has changed meanwhile. */
async function ask(board: Board, types: readonly ObjectType[]): Promise<ObjectType | undefined> {
  const { app, contentVersion } = board;
  const choices = types.map(({ name, label }, index) => ({
    id: name,
    label,
    role: index === 0 ? ('default' as const) : undefined,
  }));
  const name = await app.get(Dialogs).ask({ title: 'Which kind of link is this?', choices });
  return types.find((type) => type.name === name && board.contentVersion === contentVersion);
}
