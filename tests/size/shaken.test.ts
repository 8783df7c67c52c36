import { execFileSync } from 'node:child_process';
import { build, defaultServerConditions } from 'vite';
import { expect, it } from 'vitest';
import { root } from '../../scripts/lib/process.js';

/** What a program prints once a bundler has dropped all that it does not use. */
async function runShaken(code) {
  const { output } = await build({
    configFile: false,
    root,
    logLevel: 'error',
    plugins: [
      {
        name: 'program',
        resolveId: (id) => (id === 'program' ? `${root}program.js` : null),
        load: (id) => (id.endsWith('/program.js') ? code : null),
      },
    ],
    ssr: {
      noExternal: true,
      resolve: { conditions: ['mortise-source', ...defaultServerConditions] },
    },
    build: {
      ssr: true,
      write: false,
      minify: true,
      rolldownOptions: { input: 'program', output: { codeSplitting: false } },
    },
  });
  const options = { input: output[0].code, encoding: 'utf8', stdio: 'pipe' };
  return execFileSync(process.execPath, ['--input-type=module'], options).trim();
}

// Each of these exports must bring the kinds of editor with it, whatever else is left out.
it.each([
  ['Pasteboard', 'const editor = new Pasteboard();'],
  ['StandardPasteboard', 'const editor = new StandardPasteboard();'],
  [
    'BoxEditors',
    "const editor = new Application({ name: 'A' }).get(BoxEditors).create('pasteboard');",
  ],
  [
    'TextEditor, Keymapped, Embedding',
    'const editor = new (compose(TextEditor, Keymapped, Embedding))();',
  ],
])('has boxes in a program that imports only %s', async (names, start) => {
  const printed = await runShaken(`
    import { Application, compose } from 'mortise/core';
    import { ${names} } from 'mortise/editor';
    ${start}
    editor.commands.run('insert-text-box');
    editor.commands.run('insert-pasteboard-box');
    console.log(editor.nested.map(({ label }) => label).join());
  `);
  expect(printed).toBe('Text box,Pasteboard box');
});

it('makes a box in a program that has no editor to hold it', async () => {
  const printed = await runShaken(`
    import { EditorSnip, TextEditor } from 'mortise/editor';
    console.log(new EditorSnip({ editor: new TextEditor({ text: 'words' }) }).describe());
  `);
  expect(printed).toBe('Text box: words');
});
