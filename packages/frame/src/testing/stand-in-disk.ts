const REPLACED = [
  [window, 'showOpenFilePicker'],
  [window, 'showSaveFilePicker'],
  [window, 'showDirectoryPicker'],
  [FileSystemHandle.prototype, 'queryPermission'],
  [FileSystemHandle.prototype, 'requestPermission'],
  [FileSystemDirectoryHandle.prototype, 'getFileHandle'],
  [FileSystemFileHandle.prototype, 'createWritable'],
];
/** Chromium refuses these in a folder of the user's, and not in the private file system. */
const FORBIDDEN_NAME = /^\.?[\s~]|^\.\.|[\s.~]$|["*/:<>?\\|\p{Cc}\p{Cf}]|\.(lnk|scf|url)$/iu;

/** Gives each test of a suite a disk that behaves as Chromium's, in the origin's private file system. */
export function useStandInDisk() {
  const originals = REPLACED.map(([owner, name]) => Object.getOwnPropertyDescriptor(owner, name));
  const { getFileHandle } = FileSystemDirectoryHandle.prototype;
  const { createWritable } = FileSystemFileHandle.prototype;
  const fill = async (handle, content) => {
    const stream = await createWritable.call(handle);
    await stream.write(content);
    await stream.close();
  };
  const disk = {
    async find(path) {
      const [name, inner] = path.split('/');
      const folder = inner ? await disk.root.getDirectoryHandle(name, { create: true }) : disk.root;
      return getFileHandle.call(folder, inner ?? name, { create: true });
    },
    write: async (path, content) => fill(await disk.find(path), content),
    read: async (path) => (await (await disk.find(path)).getFile()).text(),
  };

  async function choose(options) {
    disk.pickers.push(options);
    if (disk.choice === null) throw new DOMException('The user aborted a request.', 'AbortError');
    const handle = await disk.find(disk.choice);
    disk.lapsed.delete(handle.name);
    return handle;
  }

  beforeEach(async function () {
    // WebKit's driver opens a private session, which has no private file system.
    const top = await navigator.storage.getDirectory().catch(() => this.skip());
    let answer;
    const answered = new Promise((resolve) => (answer = resolve));
    Object.assign(disk, {
      root: await top.getDirectoryHandle(crypto.randomUUID(), { create: true }),
      /** What the user chooses in the next picker, or `null` for Cancel. */
      choice: null,
      /** The options of each picker that has opened. */
      pickers: [],
      /** The names whose permission has lapsed, and those for which the browser has prompted. */
      lapsed: new Set(),
      prompts: [],
      /** A slow user's click has expired by their first answer, so later prompts would be refused. */
      promptsBeforeAnswer: 1,
      /** How many of the next writes find the disk full. */
      failures: 0,
    });
    window.showOpenFilePicker = async (options) => [await choose(options)];
    window.showDirectoryPicker = () => disk.root.getDirectoryHandle(disk.choice, { create: true });
    window.showSaveFilePicker = async (options) => {
      const handle = await choose(options);
      await fill(handle, '');
      window.dispatchEvent(new Event('focus'));
      return handle;
    };
    FileSystemHandle.prototype.queryPermission = async function () {
      return disk.lapsed.has(this.name) ? 'prompt' : 'granted';
    };
    FileSystemHandle.prototype.requestPermission = async function () {
      if (!disk.lapsed.has(this.name)) return 'granted';
      if (!navigator.userActivation.isActive) {
        throw new DOMException('User activation is required.', 'SecurityError');
      }
      disk.prompts.push(this.name);
      // Chromium queues the prompts that are asked for before the first is answered.
      if (disk.prompts.length >= disk.promptsBeforeAnswer) answer();
      await answered;
      disk.lapsed.delete(this.name);
      return 'granted';
    };
    FileSystemDirectoryHandle.prototype.getFileHandle = async function (name, options) {
      if (FORBIDDEN_NAME.test(name)) throw new TypeError('Name is not allowed.');
      return getFileHandle.call(this, name, options);
    };
    FileSystemFileHandle.prototype.createWritable = async function (options) {
      if (disk.failures-- > 0) throw new DOMException('It is full.', 'QuotaExceededError');
      return createWritable.call(this, options);
    };
  });

  afterEach(() => {
    for (const [index, [owner, name]] of REPLACED.entries()) {
      if (originals[index]) Object.defineProperty(owner, name, originals[index]);
      else Reflect.deleteProperty(owner, name);
    }
  });
  return disk;
}
