import ts from 'typescript';
import { browsersWithout, partsOf } from './support.js';

const interfaces = ['api', 'javascript.builtins', 'javascript.builtins.Intl'].flatMap((group) =>
  partsOf(group).map((name) => `${group}.${name}`),
);

/** @type {Set<string> | undefined} */
let doubtful;

/**
 * Whether some browser lacks something of this name. It spares the type checker most names.
 * @param {string} name
 */
export function isDoubtful(name) {
  doubtful ??= new Set(
    interfaces
      .flatMap((path) => [path, ...partsOf(path).map((member) => `${path}.${member}`)])
      .filter((path) => browsersWithout(path).length > 0)
      .map((path) => path.replace(/^.*\.|_static$/g, '')),
  );
  return doubtful.has(name);
}

/**
 * Where MDN may file a global, best first.
 * @param {string} name
 */
export function pathsOfGlobal(name) {
  return [`javascript.builtins.${name}`, `api.${name}`, `api.Window.${name}`];
}

/**
 * Where MDN may file a member of a type, best first. There is nowhere for a member of our own, nor
 * for one that the type makes optional, since the compiler then demands a test for it.
 * @param {ts.Program} program
 * @param {ts.Type} type
 * @param {string} name
 * @returns {string[]}
 */
export function pathsOfMember(program, type, name) {
  if (type.isUnion()) return type.types.flatMap((each) => pathsOfMember(program, each, name));
  const apparent = program.getTypeChecker().getApparentType(type);
  const member = apparent.getProperty(name);
  if (!member || member.flags & ts.SymbolFlags.Optional) return [];
  const declared = (member.declarations ?? []).filter((each) =>
    program.isSourceFileDefaultLibrary(each.getSourceFile()),
  );
  if (declared.length === 0) return [];
  if (declared.some(isGlobal)) return pathsOfGlobal(name);
  // TypeScript declares some members on mixins, which MDN files under the classes that have them.
  const owners = [...declared.map(ownerOf), ...lineage(apparent)].map(nameAtMdn);
  return owners.flatMap((owner) => [
    `javascript.builtins.${owner}.${name}`,
    `javascript.builtins.Intl.${owner}.${name}`,
    `api.${owner}.${name}`,
    `api.${owner}.${name}_static`,
    `api.${owner}.${name.replace(/^on/, '')}_event`,
    ...(owner === 'Window' ? pathsOfGlobal(name) : []),
  ]);
}

/**
 * Where MDN may file an event of a type, best first.
 * @param {ts.Type} type
 * @param {string} name
 */
export function pathsOfEvent(type, name) {
  return lineage(type).map((owner) => `api.${owner}.${name}_event`);
}

/** @param {ts.Declaration} declaration */
function isGlobal(declaration) {
  const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  return ts.isSourceFile(statement.parent);
}

/**
 * The interface, namespace or variable in which a member is declared.
 * @param {ts.Declaration} declaration
 */
function ownerOf({ parent }) {
  const owner = ts.findAncestor(
    parent,
    (node) =>
      ts.isInterfaceDeclaration(node) ||
      ts.isModuleDeclaration(node) ||
      ts.isVariableDeclaration(node),
  );
  return owner?.name.getText() ?? '';
}

/**
 * The names of a type and of all that it extends.
 * @param {ts.Type} type
 * @returns {string[]}
 */
function lineage(type) {
  if (type.isUnionOrIntersection()) return type.types.flatMap(lineage);
  const { target = type } = /** @type {Partial<ts.TypeReference>} */ (type);
  return [type.getSymbol()?.name ?? '', ...(target.getBaseTypes() ?? []).flatMap(lineage)];
}

/** @param {string} name */
function nameAtMdn(name) {
  return name.replace(/^Readonly|Constructor$/g, '').replace(/^IteratorObject$/, 'Iterator');
}
