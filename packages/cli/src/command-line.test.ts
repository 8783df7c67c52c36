import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join, win32 } from 'node:path';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { CommandError } from './base/command.js';
import { readInstallation } from './base/installation.js';
import { runCommandLine } from './command-line.js';
import { fillFolder } from './create/folder.js';
import { formatSource, parseSource } from './create/source.js';

const real = readInstallation();
const GIT_URL = 'git+https://example.com/mortise.git#v1';
let scratch, cwd, installation;

/** Lays Mortise out as npx does after installing `spec`. */
function installFrom(spec, place = 'node_modules/mortise') {
  const folder = join(scratch, 'npx', place);
  fs.cpSync(join(real.folder, 'templates'), join(folder, 'templates'), { recursive: true });
  const manifest = JSON.stringify({ dependencies: { mortise: spec } });
  fs.writeFileSync(join(scratch, 'npx/package.json'), manifest);
  installation = { ...real, folder };
}

beforeEach(() => {
  scratch = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'mortise-cli-')));
  cwd = join(scratch, 'my work');
  fs.mkdirSync(cwd);
  fs.writeFileSync(join(scratch, 'm 1.tgz'), '');
  installFrom(GIT_URL);
});
afterEach(() => {
  vi.unstubAllEnvs();
  fs.rmSync(scratch, { recursive: true });
});

async function mortise(...args) {
  const lines = [];
  await runCommandLine(args, { cwd, installation, print: (text) => lines.push(text) });
  return lines.join('\n');
}
const create = (...args) => mortise('create', '--no-install', ...args);
const read = (path) => fs.readFileSync(join(cwd, path), 'utf8');
const manifestOf = (folder) => JSON.parse(read(`${folder}/package.json`));

async function expectRefusal(running, message) {
  await expect(running).rejects.toThrow(CommandError);
  await expect(running).rejects.toThrow(message);
}

describe('mortise', () => {
  it('tells its version and its use', async () => {
    expect(await mortise('--version')).toBe(real.version);
    for (const args of [[], ['--help'], ['-h']]) {
      expect(await mortise(...args)).toMatch(/create <folder> +Writes/);
    }
    expect(await mortise('create', 'a', '--help')).toMatch('--template <text|diagram>');
    expect(fs.readdirSync(cwd)).toEqual([]);
  });

  it.each([
    [['make'], 'no command "make". The commands are: create'],
    [['--force'], 'no option --force'],
    [['create'], 'Name a folder'],
    [['create', ''], 'Name a folder'],
    [['create', 'my', 'editor'], 'in quotes'],
    [['create', 'a', '--tempate=text'], 'no option --tempate. The options are: --template'],
    [['create', 'a', '--constructor'], 'no option --constructor'],
    [['create', 'a', '-x'], 'no option -x'],
    [['create', 'a', '--template'], '--template needs a value'],
    [['create', 'a', '--template', '--no-install'], '--template needs a value'],
    [['create', 'a', '--no-install=1'], 'takes no value'],
    [['create', 'a', '--template', 'common'], 'The templates are: text, diagram'],
    [['create', 'a', '--from', '^0.1.0'], 'neither a tarball nor a git URL'],
    [['create', 'a', '--from', 'gone.tgz'], 'no tarball at'],
    [['create', "it's"], `it has "'"`],
    [['create', 'a\nb'], 'it has "\\n"'],
    [['create', '.hidden'], 'must start with'],
    [['create', 'a.'], 'must not end with'],
    [['create', 'NUL.txt'], 'Windows keeps'],
    [['create', 'node_modules'], 'npm keeps'],
    [['create', 'Mortise'], 'that it depends on'],
    [['create', 'a'.repeat(215)], 'longer than 214'],
  ])('refuses %j, and writes nothing', async (args, message) => {
    await expectRefusal(mortise(...args), message);
    expect(fs.readdirSync(cwd)).toEqual([]);
  });
});

describe('mortise create', () => {
  it.each([
    ['text', [], 'note.ts'],
    ['diagram', ['--template', 'diagram'], 'diagram.ts'],
  ])('writes the %s template', async (_, args, file) => {
    expect(await create('new/field notes', ...args)).toMatch(/cd "new.field notes"\n +npm install/);
    expect(fs.readdirSync(join(cwd, 'new/field notes/src'))).toContain(file);
    expect(read('new/field notes/.gitignore')).toMatch('node_modules');
    expect(read('new/field notes/index.html')).toMatch('<title>Field Notes</title>');
    const { devDependencies } = manifestOf('new/field notes');
    for (const config of ['vite.config.js', 'vitest.config.js']) {
      const imports = read(`new/field notes/${config}`).match(/(?<=from ')(@[\w-]+\/)?\w[\w-]*/g);
      expect(Object.keys(devDependencies)).toEqual(expect.arrayContaining(imports));
    }
  });

  it.each([
    ['my-editor', 'my-editor', 'My Editor'],
    ['Éditeur_2', 'editeur-2', 'Éditeur 2'],
    ['日記', 'editor', '日記'],
    ['.', 'my-work', 'My Work'],
  ])('names a project in %s', async (folder, name, title) => {
    await create(folder);
    expect(manifestOf(folder).name).toBe(name);
    expect(read(`${folder}/src/main.ts`)).toMatch(`name: '${title}'`);
  });

  it('touches neither a folder that holds something nor a file', async () => {
    fs.writeFileSync(join(cwd, 'index.html'), 'mine');
    await expectRefusal(create('.'), 'is not empty: it holds index.html');
    await expectRefusal(create('index.html'), 'is a file');
    await expectRefusal(create('index.html/a'), 'could not be written');
    expect([fs.readdirSync(cwd), read('index.html')]).toEqual([['index.html'], 'mine']);
  });

  it('takes back a project that it cannot finish', () => {
    const files = new Map(Object.entries({ a: '', 'b/c': '', 'a/d': '' }));
    expect(() => fillFolder(cwd, files)).toThrow('could not be written');
    expect(fs.readdirSync(cwd)).toEqual([]);
  });

  it('keeps the project when npm fails', async () => {
    vi.stubEnv('PATH', cwd);
    await expectRefusal(mortise('create', 'a'), 'Run `npm install` in');
    expect(manifestOf('a').name).toBe('a');
  });
});

describe('the dependency of a new project', () => {
  const dependency = async (...args) => {
    await create('a', ...args);
    return manifestOf('a').dependencies.mortise;
  };

  it.each([
    [GIT_URL, GIT_URL],
    ['github:someone/mortise', 'github:someone/mortise'],
    ['https://example.com/m.tgz', 'https://example.com/m.tgz'],
    ['file:../m 1.tgz', 'file:../../m 1.tgz'],
  ])('is the source of the running copy: %s', async (spec, expected) => {
    installFrom(spec);
    expect(await dependency()).toBe(expected);
  });

  it("is found through pnpm's layout", async () => {
    installFrom(GIT_URL, 'node_modules/.pnpm/mortise@0/node_modules/mortise');
    expect(await dependency()).toBe(GIT_URL);
  });

  it('is what --from names', async () => {
    expect(await dependency('--from', '../m 1.tgz')).toBe('file:../../m 1.tgz');
  });

  it('leads from where a linked folder really is', async () => {
    fs.symlinkSync(scratch, join(cwd, 'link'), 'junction');
    await create('link/a', '--from', '../m 1.tgz');
    expect(manifestOf('link/a').dependencies.mortise).toBe('file:../m 1.tgz');
  });

  it.each(['^0.1.0', 'latest', 'npm:other@1', undefined])('is never a guess: %s', async (spec) => {
    installFrom(spec);
    await expectRefusal(create('a'), '--from <tarball or git URL>');
  });

  it.each([
    ['file:..\\..\\My Files\\m.tgz', 'file:../../My Files/m.tgz'],
    ['file:../../My Files/m.tgz', 'file:../../My Files/m.tgz'],
    ['file:///C:/My%20Files/m.tgz', 'file:../../My Files/m.tgz'],
    ['D:\\m.tgz', 'file:D:/m.tgz'],
    ['file:D:/m.tgz', 'file:D:/m.tgz'],
  ])('is a path that npm reads on Windows: %s', (spec, expected) => {
    expect(formatSource(parseSource(spec, 'C:\\cache\\npx', win32), 'C:\\work\\a', win32)).toBe(
      expected,
    );
  });
});
