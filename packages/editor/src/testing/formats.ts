import { compose, Finder } from 'mortise/core';
import { defineFormat, Formats, ShapeSnip, StandardPasteboard } from 'mortise/editor';
import { EdgeSnip, Graph } from 'mortise/editor/graph';
import { testApp } from './set-up.js';

export class Machine extends compose(StandardPasteboard, Graph) {}

export const statesOf = (board) => board.snips.filter((snip) => !(snip instanceof EdgeSnip));

/** A machine as the text of its file, such as `a b;a>b`. */
export function describeMachine(board) {
  const labelOf = (id) => board.findSnip(id).data.label;
  const states = statesOf(board).map(({ data }) => data.label);
  const edges = board.getEdges().map(({ anchors }) => anchors.map(labelOf).join('>'));
  return `${states.join(' ')};${edges.join(' ')}`;
}

export function addState(board, label, data = {}) {
  const state = new ShapeSnip({ label, ...data });
  board.insert(state, { x: board.snipCount * 200, y: 0, width: 100, height: 50 });
  return state;
}

export function readMachine(board, { text }) {
  const [states, edges] = text.split(';').map((list) => list.match(/\S+/g) ?? []);
  const byName = new Map(states.map((name) => [name, addState(board, name)]));
  for (const edge of edges) board.link(...edge.split('>').map((name) => byName.get(name)));
}

/** A format for machines, which holds no colours. */
export const machineFormat = (overrides = {}) =>
  defineFormat({
    name: 'machine',
    label: 'Machine',
    extensions: ['fsm'],
    editor: Graph,
    read: readMachine,
    write: describeMachine,
    findLoss: (board) => statesOf(board).some(({ data }) => data.fill === RED) && 'Colours go.',
    ...overrides,
  });

export const RED = '#ff0000';

/** A test application with formats, whose finder answers from `paths` and notes its `requests`. */
export function appWith(...formats) {
  const context = testApp();
  for (const format of formats) context.app.get(Formats).add(format);
  const [paths, requests] = [[], []];
  const putFile = async (request) => {
    requests.push(request);
    return paths.shift() ?? null;
  };
  context.app.provide(Finder, { putFile });
  const open = async (path, content, Class = Machine) => {
    await context.write(path, content);
    const editor = new Class({ app: context.app });
    await editor.loadFile(path);
    return editor;
  };
  const messages = () => context.errors.map(({ message }) => message);
  return { ...context, paths, requests, open, messages };
}

/** Holds up whoever calls `pass` until `open`. `reached` resolves when somebody has. */
export function gate() {
  let open, arrive;
  const opened = new Promise((resolve) => (open = resolve));
  const reached = new Promise((resolve) => (arrive = resolve));
  const pass = () => {
    arrive();
    return opened;
  };
  return { open, reached, pass };
}
