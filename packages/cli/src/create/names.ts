import { CommandError } from '../base/command.js';

/** What a project is called. */
export interface Names {
  /** For `package.json`, such as `my-editor`. */
  readonly packageName: string;
  /** For people, such as `My Editor`. It needs no escaping in a string, HTML or Markdown. */
  readonly title: string;
}

/** npm's limit. */
const MAX_LENGTH = 214;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

/** Names a project after its folder. The rules are the same on every system, as projects travel. */
export function nameProject(folderName: string): Names {
  const words = folderName.split(/[ ._-]+/).filter(Boolean);
  const plain = folderName.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  const packageName = plain.match(/[a-z\d]+/g)?.join('-') ?? 'editor';
  const fault = findFault(folderName, packageName);
  if (fault) {
    throw new CommandError(`${JSON.stringify(folderName)} cannot name a project: ${fault}.`);
  }
  const title = words.map((word) => word.replace(/^./u, (first) => first.toUpperCase())).join(' ');
  return { packageName, title };
}

function findFault(name: string, packageName: string): string | null {
  if (Math.max(name.length, packageName.length) > MAX_LENGTH) {
    return `it is longer than ${MAX_LENGTH} characters`;
  }
  const [stray] = /[^\p{L}\p{M}\p{N} ._-]/u.exec(name) ?? [];
  if (stray) {
    return `it has ${JSON.stringify(stray)}. Use letters, digits, spaces, "-", "_" and "."`;
  }
  if (!/^[\p{L}\p{N}]/u.test(name)) return 'it must start with a letter or a digit';
  if (/[ .]$/.test(name)) return 'it must not end with a space or a dot';
  if (WINDOWS_DEVICE.test(name)) return 'Windows keeps that name for a device';
  if (name.toLowerCase() === 'node_modules') return 'npm keeps that name for itself';
  if (packageName === 'mortise') return 'that is the name of the package that it depends on';
  return null;
}
