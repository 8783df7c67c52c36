import { defineFormat, type Rect, type Snip, type SnipData, type SnipKind } from 'mortise/editor';
import { Machine } from './machine.js';
import { State, Transition } from './snips.js';

/** Each item may also have any of its kind's data, which the kind checks. */
interface MachineFile {
  states: (Partial<Rect> & { id: string; isInitial?: boolean })[];
  transitions?: { from: string; to: string }[];
}

const withoutDefaults = ({ data }: Snip, { defaults }: SnipKind): SnipData =>
  Object.fromEntries(Object.entries(data).filter(([name, value]) => value !== defaults[name]));

/** Machines as JSON that other programs can read and write. */
export const machineFormat = defineFormat({
  name: 'example:state-machine',
  label: 'State machine',
  extensions: ['fsm', 'json'],
  editor: Machine,
  isDefault: true,
  async read(machine, { text }) {
    const { states, transitions = [] } = JSON.parse(text) as MachineFile;
    if (!Array.isArray(states)) throw new Error('It has no list of states.');
    if (states.filter(({ isInitial }) => isInitial).length > 1)
      throw new Error('It has more than one initial state.');
    for (const { id, x, y, width, height, ...data } of states)
      machine.insert(new State({ ...data, id, anchors: [] }), { x, y, width, height });
    for (const { from: start, to: end, ...data } of transitions) {
      const [from, to] = [machine.findSnip(start), machine.findSnip(end)];
      if (!from || !to) throw new Error(`There is no state "${from ? end : start}".`);
      machine.linkAs(Transition, { from, to }, data);
    }
    if (states.every(({ x }) => x === undefined)) await machine.layOut({ snips: machine.states });
  },
  write(machine) {
    const states = machine.states.map((state) => ({
      id: state.id,
      ...withoutDefaults(state, State),
      ...machine.getBounds(state),
    }));
    const edges = machine.snips.filter((snip) => snip instanceof Transition);
    const transitions = edges.map((edge) => {
      const [from, to] = edge.anchors;
      return { from, to, ...withoutDefaults(edge, Transition), bend: edge.data.bend };
    });
    return `${JSON.stringify({ states, transitions }, null, 2)}\n`;
  },
  // A drawing from another application may hold more.
  findLoss: ({ snips }) =>
    !snips.every((snip) => snip instanceof State || snip instanceof Transition) &&
    'Only states and transitions are saved.',
});
