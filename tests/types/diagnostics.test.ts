import { join } from 'node:path';
import ts from 'typescript';
import { beforeAll, expect, it } from 'vitest';

const PRELUDE = `
import type { Json } from 'mortise/core';
import { defineCapability, Pasteboard, ShapeSnip, Snip, SnipKinds } from 'mortise/editor';
import type { Painter, Point, Size, SnipData, SnipKind, SnipPlace } from 'mortise/editor';
import { EdgeSnip, type EdgeData } from 'mortise/editor/graph';
import { defineSnipFields } from 'mortise/frame';
import { definePreference, type Preference } from 'mortise/prefs';
declare const board: Pasteboard;
`;

/** A whole kind with its uses, so that an error would show wherever it spreads. */
const GAUGE = `
interface Reading { at: Point; note?: string }
interface GaugeData { level: number; unit: 'bar' | 'psi'; log: Reading[]; limit: number | null; pivot: Point }
class Gauge extends Snip<GaugeData> {
  static override readonly kind = 'test:gauge';
  static override readonly defaults = { level: 0.5, unit: 'bar', log: [], limit: null, pivot: { x: 0, y: 0 } } satisfies GaugeData;
  static override check(data: GaugeData): void { super.check(data); }
  static override migrate(data: SnipData): SnipData { return { ...this.defaults, ...data }; }
  measure(): Size { return { width: 100 * this.data.level, height: 16 }; }
  paint(painter: Painter, place: SnipPlace): void { painter.rectangle(place, {}); }
  override reshape({ x, y }: Point) { return { log: [...this.data.log.map(({ at }) => ({ at: { ...at } })), { at: { x, y } }] }; }
}
board.app.get(SnipKinds).add(Gauge);
const gauge = new Gauge({ unit: 'psi' });
board.insert(gauge);
board.select([gauge, gauge.copy()]);
gauge.update({ level: 1 });
const whole: GaugeData = gauge.data;
const saved: Json = gauge.data;
const kinds: SnipKind[] = [Gauge, ShapeSnip, EdgeSnip];
const levels: number[] = board.snips.filter((snip) => snip instanceof Gauge).map((snip) => snip.data.level);
`;

const SUBCLASSES = `
interface Guarded { guard: string; via: Point[] }
class Transition extends EdgeSnip<Guarded> {
  static override readonly kind = 'test:transition';
  static override readonly defaults = { ...EdgeSnip.defaults, guard: '', via: [] };
  override describe(): string { return this.data.label + this.data.guard; }
}
interface StateData { isFinal: boolean }
class State extends ShapeSnip<StateData> {
  static override readonly kind = 'test:state';
  static override readonly defaults = { ...ShapeSnip.defaults, isFinal: false } satisfies StateData;
  static override check(data: StateData): void { super.check(data); }
}
const edge: EdgeSnip = new Transition({ anchors: ['a', 'b'], guard: 'x', bend: 3 });
const shape: ShapeSnip = new State({ isFinal: true, label: 'End' });
board.insertAll([{ snip: new State() }, { snip: new Transition({ anchors: [] }) }]);
board.app.get(SnipKinds).add(Transition);
`;

const FIELDS = `${GAUGE}${SUBCLASSES}
defineSnipFields(Gauge, {
  level: { type: 'number', label: 'Level', findProblem: (level) => (level > 1 ? 'Too high' : null) },
  unit: { type: 'choice', label: 'Unit', choices: [{ value: 'bar', label: 'Bar' }] },
});
defineSnipFields(State, { isFinal: { type: 'switch', label: 'Final' }, fill: { type: 'color', label: 'Fill' } });
defineSnipFields(Transition, { guard: { type: 'text', label: 'Guard' } });
`;

const DIAGRAM = `
import { defineDiagram, type ArcOf, type NodeOf } from 'mortise/editor/diagram';
import { defineDiagramFrame } from 'mortise/frame';
class Plan extends defineDiagram({
  nodes: {
    task: {
      attributes: { name: { type: 'text', isRequired: true }, days: { type: 'number' }, size: { type: 'choice', choices: ['S', 'L'] } },
      caption: { edits: 'name', format: ({ name, days }) => name + days.toFixed() },
      look: { shape: 'ellipse', fill: ({ size }) => (size === 'L' ? 'red' : 'none') },
      findProblems: ({ days }, task) => [days > 9 && 'Too long', task.getOutgoing().length > 3 && 'Too busy'],
    },
    person: {
      attributes: { skills: { type: 'list', of: { type: { type: 'text' }, years: { type: 'number' } } } },
      rows: ({ skills }) => skills.map(({ type, years }) => [type, years.toFixed()]),
    },
    phase: { accepts: ['task'] },
  },
  arcs: {
    does: { attributes: { role: { type: 'text' } }, startCaption: 'role', pairs: [{ from: 'person', to: ['task', 'phase'], incoming: { max: 1 } }] },
    notes: { look: { endHead: 'none' } },
  },
}) {
  override isContainer(snip: Snip): boolean { return super.isContainer(snip); }
}
const { model } = new Plan();
const task: NodeOf<Plan, 'task'> | null = model.addNode('task', { size: 'L' });
const [from] = model.getNodes('person');
const arc: ArcOf<Plan> | null = task && model.addArc('does', { from, to: task }, { role: 'lead' });
from.update({ skills: [{ years: 2 }] });
const years: number[] = model.getArcs('does').map((each) => each.from.attributes.skills[0].years);
const days: number[] = model.getNodes().map((node) => (node.type === 'task' ? node.attributes.days : 0));
const sizes: ('S' | 'L')[] = from.getNeighbors('task').map((each) => each.attributes.size);
class PlanFrame extends defineDiagramFrame(Plan) {
  get tasks(): NodeOf<Plan, 'task'>[] { return this.editor.model.getNodes('task'); }
}
`;

const SOUND = {
  'a typed diagram': `${DIAGRAM}
    // @ts-expect-error
    if (task) model.addArc('does', { from: task, to: task });
    // @ts-expect-error
    model.getNodes('tusk');`,
  'formats, typed by their editor': `
    import { defineFormat, TextEditor } from 'mortise/editor';
    import { Graph } from 'mortise/editor/graph';
    const common = { name: 'a', label: 'A', extensions: ['a'] };
    defineFormat({ ...common, editor: Graph, write: async (graph) => graph.getEdges().join() });
    defineFormat({ ...common, editor: [TextEditor, Pasteboard], write: (either) =>
      either instanceof TextEditor ? either.getText() : either.snips.join() });
    // @ts-expect-error
    defineFormat({ ...common, editor: TextEditor, write: (text) => text.snips.join() });
    // @ts-expect-error
    defineFormat({ ...common, editor: TextEditor, write: () => ({ not: 'bytes' }) });`,
  'fields for the inspector': FIELDS,
  'data as an interface': GAUGE,
  'a shape and an edge with data of their own': SUBCLASSES,
  'data that holds itself': `
    interface Topic { title: string; below: Topic[] }
    declare class Outline extends Snip<Topic> { measure(): Size; paint(): void }
    const widen = (snip: Snip<Topic>): Snip => snip;
    board.insert(new Outline({ below: [{ title: 'a', below: [] }] }));`,
  'definitions without validate': `
    const width: Preference<number> = definePreference({ name: 'w', default: 4 });
    const side: Preference<'left' | 'right'> = definePreference<'left' | 'right'>({
      name: 's', default: 'left', choices: [{ value: 'left', label: 'Left' }] });
    const inferred = defineCapability({ name: 'runs', default: false });
    const answer: typeof inferred.default = true;`,
  'what the first release took': `
    abstract class Generic<D extends SnipData> extends Snip<D> {
      static override readonly defaults: SnipData = {};
      static override migrate(data: SnipData): SnipData { return super.migrate(data, 1); }
      get all(): D { return this.data; }
      find(name: string): Json | undefined { return this.data[name] ?? this.data.label; }
      get plain(): Snip { return this; }
      pick<K extends keyof D>(name: K): D[K] { return this.data[name]; }
      override update(changes: Partial<D>): boolean { return super.update(changes); }
    }
    abstract class Bent<D extends SnipData> extends Snip<D> {
      override reshape(): Partial<D> { return {}; }
      override get data(): D { return super.data; }
    }
    type Loose = { tags: readonly string[]; pair: [number, string]; at: { x: number } | null; note?: string };
    abstract class Tagged extends Snip<Loose> {
      override reshape(): Partial<Loose> { return { tags: this.data.tags }; }
      get all(): Loose { return this.data; }
    }
    class Curved extends EdgeSnip {
      constructor(options: Partial<EdgeData> & { anchors: string[] }) { super(options); }
      override reshape(at: Point, place: SnipPlace): Partial<EdgeData> { return super.reshape(at, place, 0); }
    }
    const old: Preference<string> = { name: 'a', default: '', validate: (value) => typeof value === 'string' };
    const again: Preference<string> = definePreference(old);
    abstract class Named<D extends SnipData & { name: string; size: number }> extends Snip<D> {
      get shout(): string { return this.data.name.toUpperCase().repeat(this.data.size * 2); }
    }
    const widen = <D extends SnipData>(snip: Snip<D>): Snip => snip;
    const read = <D extends SnipData>(snip: Snip<D>): D => snip.data;
    type Either = { is: 'a'; count: number } | { is: 'b'; names: string[]; extra?: any };
    const size = ({ data }: Snip<Either>): number => data.is === 'a' ? data.count : data.extra.size + data.names.length;
    const bare = (snip: Snip, at: Point, place: SnipPlace): Partial<SnipData> | undefined => snip.reshape?.(at, place, 0);
    const usual = (kind: SnipKind): Json | undefined => kind.defaults.fill;
    class Dotted extends EdgeSnip {
      static override readonly defaults: SnipData = { ...EdgeSnip.defaults, isDashed: true };
      override get data(): EdgeData { return super.data; }
    }
    const edges: EdgeSnip[] = board.snips.filter((snip) => snip instanceof EdgeSnip);`,
};

/** Each is sound code with one slip, and what its only error must say. */
const MISTAKES = {
  'a misspelt type in a pair': [
    DIAGRAM.replace('notes: { ', "notes: { pairs: [{ from: 'tusk', to: 'task' }], "),
    /^Type '"tusk"' is not assignable/,
  ],
  'a misspelt type in a container': [
    DIAGRAM.replace("accepts: ['task']", "accepts: ['tusk']"),
    /^Type '"tusk"' is not assignable/,
  ],
  'a misspelt option of an attribute': [
    DIAGRAM.replace('isRequired', 'required'),
    /^Type 'true' is not assignable to type 'never'/,
  ],
  'a label that edits no text': [
    DIAGRAM.replace("edits: 'name'", "edits: 'days'"),
    /Type '"days"' is not assignable to type '"name"'/,
  ],
  'a misspelt attribute in a look': [
    DIAGRAM.replace('({ size }) => (size', '({ sise }) => (sise'),
    /^Property 'sise' does not exist/,
  ],
  'a choice that an attribute cannot hold': [
    DIAGRAM.replace("{ size: 'L' }", "{ size: 'M' }"),
    /^Type '"M"' is not assignable/,
  ],
  'a date in the data': [
    GAUGE.replace('note?: string', 'note?: Date'),
    /property 'log'.*to type '"JSON: null, a boolean/s,
  ],
  'a function in the data': [
    GAUGE.replace('limit: number | null', 'limit: (() => void) | null'),
    /property 'limit'.*to type '"JSON: null, a boolean/s,
  ],
  'a misspelt property': [
    GAUGE.replace('this.data.level', 'this.data.levle'),
    /'levle' does not exist .*Did you mean 'level'/s,
  ],
  'a wrong type in an update': [
    GAUGE.replace('{ level: 1 }', "{ level: 'full' }"),
    /^Type 'string' is not assignable to type 'number'/,
  ],
  'an unknown property in an update': [
    GAUGE.replace('{ level: 1 }', '{ height: 1 }'),
    /'height' does not exist in type 'Partial<GaugeData>'/,
  ],
  'a missing default': [GAUGE.replace(', limit: null', ''), /Property 'limit' is missing/],
  'a wrong choice': [GAUGE.replace("unit: 'psi'", "unit: 'kg'"), /^Type '"kg"' is not assignable/],
  "a wrong type in an edge's own data": [
    SUBCLASSES.replace("guard: 'x'", 'guard: 1'),
    /^Type 'number' is not assignable to type 'string'/,
  ],
  'a misspelt property after instanceof': [
    'board.snips.map((snip) => snip instanceof EdgeSnip && snip.data.bent);',
    /^Property 'bent' does not exist/,
  ],
  'a field for a misspelt property': [
    FIELDS.replace('{ guard: { type', '{ gaurd: { type'),
    /'gaurd' does not exist/,
  ],
  'a field of the wrong type': [
    FIELDS.replace("type: 'switch'", "type: 'text'"),
    /^Type '"text"' is not assignable/,
  ],
  'a field with a choice that the data cannot hold': [
    FIELDS.replace("value: 'bar'", "value: 'kg'"),
    /^Type '"kg"' is not assignable/,
  ],
  'a choice of another type than the default': [
    "definePreference({ name: 'w', default: 4, choices: [{ value: 'wide', label: 'Wide' }] });",
    /^Type 'string' is not assignable to type 'number'/,
  ],
};

const errors = new Map();

// One program serves all, since reading the declarations is what takes the time.
beforeAll(() => {
  const cases = [
    ...Object.entries(SOUND),
    ...Object.entries(MISTAKES).map(([name, [code]]) => [name, code]),
  ];
  const pathOf = (index) => join(import.meta.dirname, `case-${index}.ts`).replaceAll('\\', '/');
  const files = new Map(cases.map(([, code], index) => [pathOf(index), PRELUDE + code]));
  const options = {
    strict: true,
    noImplicitOverride: true,
    skipLibCheck: true,
    types: [],
    customConditions: ['mortise-source'],
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2023,
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => files.get(path) ?? ts.sys.readFile(path);
  const program = ts.createProgram([...files.keys()], options, host);
  for (const [index, [name]] of cases.entries()) {
    const found = ts.getPreEmitDiagnostics(program, program.getSourceFile(pathOf(index)));
    errors.set(
      name,
      found.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n')),
    );
  }
});

it.each(Object.keys(SOUND))('compiles %s', (name) => {
  expect(errors.get(name)).toEqual([]);
});

it.each(Object.keys(MISTAKES))('gives one short error for %s', (name) => {
  expect(errors.get(name)).toEqual([expect.stringMatching(MISTAKES[name][1])]);
  expect(errors.get(name)[0].length).toBeLessThan(500);
});
