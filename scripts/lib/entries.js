import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { root } from './process.js';

/** The package's subpaths of code: what users import and its build output. */
export function listEntries() {
  /** @type {Record<string, string | Record<'types' | 'default', string>>} */
  const exports = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).exports;
  return Object.entries(exports).flatMap(([subpath, targets]) =>
    typeof targets === 'string'
      ? []
      : {
          name: `mortise${subpath.slice(1)}`,
          types: join(root, targets.types),
          script: targets.default.slice(2),
        },
  );
}

/** @type {ReturnType<typeof compileExports> | undefined} */
let compiled;

/** Every public export, as the built declarations had it at the first call. */
export function readExports() {
  return (compiled ??= compileExports());
}

function compileExports() {
  const entries = listEntries();
  const program = ts.createProgram(
    entries.map(({ types }) => types),
    { module: ts.ModuleKind.NodeNext, types: [] },
  );
  const checker = program.getTypeChecker();
  const exports = entries.flatMap((entry) => {
    const file = program.getSourceFile(entry.types);
    const module = file && checker.getSymbolAtLocation(file);
    if (!module) throw new Error(`${entry.name} has no declarations. Run \`npm run build\` first.`);
    return checker.getExportsOfModule(module).map((symbol) => ({
      entry,
      name: symbol.name,
      symbol: symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
    }));
  });
  return { checker, exports };
}
