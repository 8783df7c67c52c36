import * as fs from 'node:fs';
import { basename, dirname, join, sep } from 'node:path';

/** A failure with one of the codes of a `FileError`. */
export class Refusal extends Error {
  /**
   * @param {import('mortise/core').FileErrorCode} code
   * @param {string} message
   */
  constructor(code, message) {
    super(message);
    this.code = code;
  }
}

/**
 * Gives a file another's owner and mode. A mode given at creation would be cut down by the umask.
 * @param {string} from
 * @param {string} to
 */
function copyAccess(from, to) {
  const { uid, gid, mode } = fs.statSync(from);
  // Only root can give a file away, but anyone can choose among their own groups.
  for (const owner of [-1, uid]) {
    try {
      fs.chownSync(to, owner, gid);
    } catch {
      // The file is saved all the same.
    }
  }
  fs.chmodSync(to, mode);
}

/**
 * The operations of a file system, on a folder of the disk. They are synchronous, so that no other
 * request can come between a check and a write.
 * @param {string} root
 */
export function openFolder(root) {
  fs.mkdirSync(root, { recursive: true });

  /** @param {string} path */
  function locate(path) {
    let place = root;
    for (const name of path.split('/').filter(Boolean)) {
      const isPlain = name !== '..' && name !== '.' && !/[\\:\0]/.test(name);
      if (!isPlain || look(join(place, name))?.isSymbolicLink())
        throw new Refusal('bad-path', `“${path}” leads out of the folder.`);
      place = join(place, name);
    }
    return place;
  }

  /** @param {string} place */
  const look = (place) =>
    fs.existsSync(dirname(place) + sep)
      ? fs.lstatSync(place, { bigint: true, throwIfNoEntry: false })
      : undefined;

  /** @param {string} place */
  function describe(place) {
    const stats = look(place);
    if (!stats?.isFile() && !stats?.isDirectory()) return null;
    return {
      name: basename(place),
      kind: stats.isFile() ? 'file' : 'folder',
      size: stats.isFile() ? Number(stats.size) : 0,
      modifiedAt: Number(stats.mtimeMs),
      stamp: [stats.ino, stats.mtimeNs, stats.size].join('-'),
      isReadOnly: (stats.mode & 0o200n) === 0n,
    };
  }

  /**
   * @param {string} place
   * @param {'file' | 'folder'} [kind]
   */
  function insist(place, kind) {
    const info = describe(place);
    if (!info) throw new Refusal('not-found', `“${basename(place)}” does not exist.`);
    if (kind && info.kind !== kind)
      throw new Refusal('wrong-kind', `“${info.name}” is not a ${kind}.`);
    return place;
  }

  /** @param {string} place */
  function insistFree(place) {
    if (look(place)) throw new Refusal('exists', `“${basename(place)}” already exists.`);
    insist(dirname(place), 'folder');
    return place;
  }

  /** @type {Record<string, (call: { path: string, to: string, expectedStamp?: string | null }, bytes: Uint8Array) => { answer?: unknown, bytes?: Uint8Array }>} */
  const operations = {
    stat: ({ path }) => ({ answer: describe(locate(path)) }),
    list({ path }) {
      const folder = insist(locate(path), 'folder');
      return {
        answer: fs.readdirSync(folder).flatMap((name) => describe(join(folder, name)) ?? []),
      };
    },
    read({ path }) {
      const file = insist(locate(path), 'file');
      return { answer: describe(file), bytes: fs.readFileSync(file) };
    },
    write({ path, expectedStamp }, bytes) {
      const file = locate(path);
      const old = describe(file);
      if (old) insist(file, 'file');
      else insistFree(file);
      if (expectedStamp !== undefined && expectedStamp !== (old?.stamp ?? null))
        throw new Refusal('changed', `“${basename(file)}” was changed meanwhile.`);
      if (old?.isReadOnly) throw new Refusal('read-only', `“${old.name}” is read-only.`);
      // Renaming replaces the file whole or not at all.
      const draft = join(dirname(file), `.${crypto.randomUUID()}`);
      try {
        fs.writeFileSync(draft, bytes, { flush: true, mode: old ? 0o600 : undefined });
        if (old) copyAccess(file, draft);
        fs.renameSync(draft, file);
      } finally {
        fs.rmSync(draft, { force: true });
      }
      return { answer: describe(file) };
    },
    makeFolder: ({ path }) => ({ answer: fs.mkdirSync(insistFree(locate(path))) }),
    move({ path, to }) {
      const [from, goal] = [insist(locate(path)), locate(to)];
      if (goal.startsWith(from + sep))
        throw new Refusal('bad-path', 'A folder cannot go into itself.');
      return { answer: fs.renameSync(from, insistFree(goal)) };
    },
    remove({ path }) {
      if (locate(path) === root) throw new Refusal('bad-path', 'The top folder cannot be deleted.');
      return { answer: fs.rmSync(insist(locate(path)), { recursive: true }) };
    },
  };
  return new Map(Object.entries(operations));
}
