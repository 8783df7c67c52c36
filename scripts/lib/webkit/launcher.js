import { canSend, Devices } from './input.js';
import { WebKitSession } from './session.js';

/** A web-test-runner launcher that gives each test file a WebKitGTK of its own. */
export class WebKitLauncher {
  name = 'WebKit';
  type = 'webkit';

  #programs;
  /** @type {Map<string, { session: WebKitSession, devices: Devices }>} */
  #running = new Map();

  /** @param {import('./session.js').Programs} programs */
  constructor(programs) {
    this.#programs = programs;
    // Sessions end their programs at exit, which a signal would skip.
    for (const signal of ['SIGTERM', 'SIGHUP']) process.once(signal, () => process.exit(1));
  }

  /**
   * @param {string} id
   * @param {string} url
   */
  async startSession(id, url) {
    const session = new WebKitSession();
    const devices = new Devices((source) => session.send('actions', { actions: [source] }));
    this.#running.set(id, { session, devices });
    await session.open(this.#programs, url);
  }

  startDebugSession() {
    return Promise.reject(new Error('WebKit runs on a virtual screen. Debug in another browser.'));
  }

  /** @param {string} id */
  async stopSession(id) {
    const { session } = this.#get(id);
    this.#running.delete(id);
    await session.close();
    return {};
  }

  async stop() {
    await Promise.allSettled([...this.#running.keys()].map((id) => this.stopSession(id)));
  }

  /** @param {string} id */
  isActive(id) {
    return this.#running.has(id);
  }

  /** @param {string} id */
  getBrowserUrl(id) {
    return this.#get(id).session.send('url');
  }

  /** The runner's plug-in that serves `nativeDriver`, in place of `nativeInputPlugin`. */
  inputPlugin() {
    return {
      name: 'webkit-native-input',
      /** @param {{ command: string, payload: import('./input.js').Input[], session: { id: string } }} request */
      executeCommand: async ({ command, payload, session }) => {
        if (command !== 'mortise-native-input') return undefined;
        const isSent = payload.every(canSend);
        if (isSent) await this.#get(session.id).devices.send(payload);
        return { isSent };
      },
    };
  }

  /** @param {string} id */
  #get(id) {
    const running = this.#running.get(id);
    if (!running) throw new Error(`Test session ${id} has no browser.`);
    return running;
  }
}
