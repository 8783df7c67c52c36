import { execFileSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import ts from 'typescript';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { listEntries } from '../../scripts/lib/entries.js';
import { root } from '../../scripts/lib/process.js';

const entries = listEntries();
let project;

/** A project outside the workspace, which sees the build output as a user's project does. */
beforeAll(() => {
  if (!existsSync(join(root, 'dist'))) throw new Error('Run `npm run build` before this test.');
  project = mkdtempSync(join(tmpdir(), 'mortise-consumer-'));
  mkdirSync(join(project, 'node_modules'));
  symlinkSync(root, join(project, 'node_modules/mortise'), 'junction');
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
});

afterAll(() => rmSync(project, { recursive: true, force: true }));

const options = {
  strict: true,
  noImplicitOverride: true,
  declaration: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  skipDefaultLibCheck: true,
  types: [],
};

/** The declarations that an earlier test has read and checked. They do not change. */
const libraries = new Map();
const host = ts.createCompilerHost(options);
const { getSourceFile } = host;
host.getSourceFile = (path, ...rest) => libraries.get(path) ?? getSourceFile(path, ...rest);

/** Compiles one file with declarations on, and returns the compiler's messages. */
function compile(name, source) {
  const file = join(project, `${name}.ts`);
  writeFileSync(file, source);
  const program = ts.createProgram([file], options, host);
  expect(program.getSourceFiles().some(({ fileName }) => /packages\/core/.test(fileName))).toBe(
    false,
  );
  const unchecked = program.getSourceFiles().filter(({ fileName }) => !libraries.has(fileName));
  const diagnostics = unchecked.flatMap((each) => ts.getPreEmitDiagnostics(program, each));
  for (const each of unchecked) {
    if (!each.fileName.includes(basename(project))) libraries.set(each.fileName, each);
  }
  return [...diagnostics, ...program.emit().diagnostics].map(({ messageText }) =>
    ts.flattenDiagnosticMessageText(messageText, '\n'),
  );
}

function run(source) {
  return execFileSync(process.execPath, ['--input-type=module', '-e', source], {
    cwd: project,
    encoding: 'utf8',
  }).trim();
}

describe('the built package', () => {
  it.each(entries)('has declarations and a source map for $name', ({ types, script }) => {
    expect(existsSync(types)).toBe(true);
    const map = JSON.parse(readFileSync(join(root, `${script}.map`), 'utf8'));
    expect(map.sourcesContent[0]).toContain('export');
  });

  it('imports in Node without registering an element', () => {
    const imports = entries.map(({ name }) => `await import('${name}');`);
    const guard = `const defined = []; globalThis.customElements = { define: (name) => defined.push(name), get() {} };`;
    expect(run(`${guard} ${imports.join('')} console.log(defined.length)`)).toBe('0');
  });
});

describe('the emitted declarations', () => {
  const numbers = Array.from({ length: 20 }, (_, index) => index + 1);
  const twentyMixins = `
    import { compose, defineMixin, type InstanceOf, type Mixin } from 'mortise/core';
    import { FileBacked, Keymapped, TextEditor, type TextPiece } from 'mortise/editor';
    export const M0 = FileBacked;
    ${numbers
      .map(
        (n) => `
      export interface M${n} { readonly value${n}: ${n}; hook${n}(word: string): string[] }
      export const M${n}: Mixin<TextEditor & InstanceOf<typeof M${n - 1}>, M${n}> = defineMixin(
        { id: 'm${n}', requires: [TextEditor, M${n - 1}] },
        (Base) => class extends Base implements M${n} {
          get value${n}(): ${n} { return ${n}; }
          hook${n}(word: string): string[] { return [${n > 1 ? `...this.hook${n - 1}(word), ` : ''}word]; }
          override canInsert({ text }: TextPiece): boolean { return text !== '${n}'; }
        },
      );`,
      )
      .join('')}
    export class Stack extends compose(TextEditor, Keymapped, M0, ${numbers.map((n) => `M${n}`)}) {
      override hook1(word: string): string[] { return super.hook1(word.toUpperCase()); }
      override afterInsert(piece: TextPiece): void { super.afterInsert(piece); }
      override async canSaveFile(): Promise<boolean> { return this.value20 === 20; }
    }`;

  it('keep the types and hooks of a stack of twenty mixins, through a second emit', () => {
    expect(compile('library', twentyMixins)).toEqual([]);
    rmSync(join(project, 'library.ts'));
    const user = `
      import { Keymapped, type Editor } from 'mortise/editor';
      import { M7, Stack } from './library.js';
      class Mine extends Stack { override hook20(word: string) { return super.hook20(word).slice(0, 2); } }
      const mine = new Mine({ text: 'a' });
      const exact: [1, 20, string | null] = [mine.value1, mine.value20, mine.path];
      const narrow = (editor: Editor) => (editor instanceof M7 ? editor.value7 : null);
      console.log(JSON.stringify([exact, mine.hook20('x'), mine.insert('13'), narrow(mine), mine instanceof Keymapped]));
      export function misuse(editor: Editor) {
        // @ts-expect-error The hook's parameter keeps its type.
        mine.hook9(9);
        // @ts-expect-error The constructor keeps its options.
        new Mine({ text: 1 });
        // @ts-expect-error Only instanceof makes it known.
        editor.value7;
      }`;
    expect(compile('user', user)).toEqual([]);
    expect(run(`await import('./user.js')`)).toBe('[[1,20,null],["X","x"],false,7,true]');
  });

  it("type a frame's editor by its createEditor", () => {
    const source = `
      import { compose } from 'mortise/core';
      import { StandardText } from 'mortise/editor';
      import { BasicFrame, EditorFrame, FileFrame, Frame, StandardMenus, StatusLine, TextFrame } from 'mortise/frame';
      export class Note extends StandardText { words = 0; }
      export class NoteFrame extends compose(Frame, BasicFrame, StandardMenus, StatusLine, EditorFrame, TextFrame, FileFrame) {
        override createEditor() { return new Note({ app: this.app }); }
        override canClose() { return this.editor.words > 0; }
        override getStatusItems() { return [...super.getStatusItems(), { text: this.editor.getText() }]; }
      }`;
    expect(compile('frame', source)).toEqual([]);
  });

  it("compile the manual's own kind of snip, which then paints", () => {
    const [, example] = /^(class Gauge.*?^\})/ms.exec(
      readFileSync(join(root, 'docs/guides/snips.md'), 'utf8'),
    );
    const source = `
      import { exportSvg, Pasteboard, Snip, SnipKinds, type Painter, type Size, type SnipPlace } from 'mortise/editor';
      const board = new Pasteboard();
      ${example}
      board.app.get(SnipKinds).add(Gauge);
      board.insert(new Gauge({ level: 0.25 }));
      console.log(exportSvg(board));`;
    expect(compile('gauge', source)).toEqual([]);
    expect(run(`await import('./gauge.js')`)).toContain('width="30" height="16" fill="#d9f3e1"');
  });

  it.each([
    [
      'compose(TextEditor, FileBacked, Keymapped)',
      /'this mixin needs a base class or an earlier mixin that supplies'.*MustComeAfter<.*Keymapped/s,
    ],
    ['FileBacked(TextEditor)', /missing the following properties from type 'Keymapped'/],
    ['compose(Date, Keymapped)', /MustComeAfter<Editor/],
  ])('refuse %s with a readable message', (expression, message) => {
    const messages = compile(
      'wrong',
      `
      import { compose } from 'mortise/core';
      import { FileBacked, Keymapped, TextEditor } from 'mortise/editor';
      ${expression};`,
    );
    expect(messages).toHaveLength(1);
    expect(messages[0]).toMatch(message);
    expect(messages[0].length).toBeLessThan(600);
  });
});
