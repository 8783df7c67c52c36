import { spawnSync } from 'node:child_process';
import { basename, relative, resolve } from 'node:path';
import { CommandError, type Command } from '../base/command.js';
import { fillFolder, followLinks } from './folder.js';
import { nameProject } from './names.js';
import { chooseSource, formatSource } from './source.js';
import { listFiles, TEMPLATES } from './template.js';

/** `mortise create`. */
export const create: Command = {
  summary: 'Writes a new project into an empty folder, and installs its packages',
  operands: '<folder>',
  options: {
    template: { value: `<${TEMPLATES.join('|')}>`, help: 'The kind of editor; text by default' },
    from: {
      value: '<source>',
      help: 'The tarball or git URL to depend on; by default, the one that is running',
    },
    'no-install': { help: 'Leaves `npm install` to you' },
  },

  run({ operands, options }, { cwd, installation, print }) {
    const folder = resolve(cwd, readFolder(operands));
    const names = nameProject(basename(folder));
    const template = options.get('template') ?? 'text';
    if (!TEMPLATES.includes(template)) {
      throw new CommandError(
        `There is no template "${template}". The templates are: ${TEMPLATES.join(', ')}.`,
      );
    }
    const source = chooseSource(options.get('from'), cwd, installation.folder);
    const dependency = formatSource(source, followLinks(folder));

    fillFolder(folder, listFiles({ ...names, template, dependency }, installation));
    print(`Wrote ${names.title}, a ${template} editor, into ${folder}.`);
    print(`It gets Mortise from ${dependency}`);

    const shouldInstall = !options.has('no-install');
    if (shouldInstall) {
      print('Installing its packages…');
      install(folder);
    }
    const way = relative(cwd, folder);
    const steps = [
      ...(way ? [`cd ${/^[\w./-]+$/.test(way) ? way : `"${way}"`}`] : []),
      ...(shouldInstall ? [] : ['npm install']),
      'npm start',
      'npm test',
    ];
    print(`\nNext:\n${steps.map((step) => `  ${step}`).join('\n')}`);
  },
};

function readFolder(operands: readonly string[]): string {
  const [folder] = operands;
  if (!folder) throw new CommandError('Name a folder for the project, such as my-editor.');
  if (operands.length === 1) return folder;
  throw new CommandError(
    `create takes one folder, not ${operands.length}. ` +
      'Put a name with spaces in quotes, and a template after --template.',
  );
}

function install(folder: string): void {
  // On Windows npm is a batch file, which only a shell can start. The tools are wanted whatever NODE_ENV says.
  const { status } = spawnSync('npm install --include=dev', {
    cwd: folder,
    shell: true,
    stdio: 'inherit',
  });
  if (status === 0) return;
  throw new CommandError(
    `The project is written, but its packages could not be installed. Run \`npm install\` in ${folder}.`,
  );
}
