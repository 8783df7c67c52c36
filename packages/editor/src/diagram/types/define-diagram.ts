import { messageOf } from 'mortise/core';
import type { EditorOptions } from '../../base/editor.js';
import { checkDefinition, refuse } from './check-definition.js';
import type { DiagramDefinition, DefinedTypes } from './definition.js';
import { Diagram } from './diagram.js';
import { fieldsOf } from './fields.js';
import { createImage, createKind } from './image-snips.js';
import { ObjectType, type Declaration, type Schema } from './object-type.js';

/**
 * Declares the types of a diagram's nodes and arcs, and gives the class of its editor.
 *
 * @example
 * class Plan extends defineDiagram({
 *   nodes: { task: { attributes: { name: { type: 'text', isRequired: true } } } },
 *   arcs: { precedes: { pairs: [{ from: 'task', to: 'task' }], allowsLoops: false } },
 * }) {}
 */
export function defineDiagram<const Nodes, const Arcs, const Pairs>(
  definition: DiagramDefinition<Nodes, Arcs, Pairs>,
): new (options?: EditorOptions) => Diagram<DefinedTypes<Nodes, Arcs, Pairs>> {
  checkDefinition(definition);
  const schema = createSchema(definition as unknown as Untyped);
  return class extends Diagram<DefinedTypes<Nodes, Arcs, Pairs>> {
    constructor(options: EditorOptions = {}) {
      super(options, schema);
    }
  };
}

type Declarations = Readonly<Record<string, Declaration>>;
type Untyped = { readonly name?: string } & Readonly<Record<'nodes' | 'arcs', Declarations>>;

function createSchema({ name: prefix = 'diagram', ...declarations }: Untyped): Schema {
  const nodeNames = Object.keys(declarations.nodes);
  const typesOf = (role: 'node' | 'arc'): Map<string, ObjectType> => {
    const types = Object.entries(declarations[`${role}s`]).map(([name, declared]) => {
      const options = { name, role, declared, nodeNames };
      const type = new ObjectType({ ...options, createKind: (own) => createKind(prefix, own) });
      checkLook(type, `${role}s.${name}`);
      return [name, type] as const;
    });
    return new Map(types);
  };
  const [nodes, arcs] = [typesOf('node'), typesOf('arc')];
  return { name: prefix, nodes, arcs, fields: [...nodes.values(), ...arcs.values()].map(fieldsOf) };
}

/** The kinds themselves know what a look may hold, so one image is made to try it. */
function checkLook(type: ObjectType, path: string): void {
  const Base = Object.getPrototypeOf(type.kind) as ObjectType['kind'];
  const known = Object.keys(Base.defaults).filter((name) => !/label$/i.test(name));
  const odd = Object.keys(type.declared.look ?? {}).find((name) => !known.includes(name));
  if (odd !== undefined)
    refuse(`${path}.look`, `has "${odd}", which is not among ${known.join(', ')}`);
  try {
    createImage(type).measure();
  } catch (error) {
    refuse(path, `cannot be shown: ${messageOf(error).replace(/\.$/, '')}`);
  }
}
