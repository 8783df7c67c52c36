import {
  defineMixin,
  type Application,
  type CommandTable,
  type InstanceOf,
  type Mixin,
} from 'mortise/core';
import { TextEditor } from 'mortise/editor';
import {
  type Frame,
  FrameGroup,
  type FrameOptions,
  Handlers,
  type Menus,
  type StatusItem,
  StatusLine,
  WindowMenu,
} from 'mortise/frame';
import type { Recorder } from 'mortise/test-harness/recorder';

/** The service that holds an application's recording, which goes on from frame to frame. */
class TestRecorder {
  readonly #app: Application;
  #recorder: Recorder | null = null;

  static create(app: Application): TestRecorder {
    return new TestRecorder(app);
  }

  constructor(app: Application) {
    this.#app = app;
    app.disposables.add(() => void this.#recorder?.stop());
  }

  get isRecording(): boolean {
    return this.#recorder !== null;
  }

  async start(): Promise<void> {
    const { startRecording } = await import('mortise/test-harness/recorder');
    if (!this.isRecording && !this.#app.disposables.isDisposed) this.#set(startRecording());
  }

  async stop(): Promise<void> {
    const recording = this.#recorder?.stop();
    this.#set(null);
    const script = (await recording)?.script ?? '';
    const editor = this.#app.get(Handlers).newFile().getActiveEditor();
    if (editor instanceof TextEditor) editor.insert(script || '// Nothing was recorded.\n');
  }

  #set(recorder: Recorder | null): void {
    this.#recorder = recorder;
    for (const frame of this.#app.get(FrameGroup).frames) frame.requestUpdate();
  }
}

const commands: CommandTable<Frame> = {
  'record-test': {
    label: 'Record Test',
    help: 'Write down what you do as a test script',
    isChecked: ({ app }) => app.get(TestRecorder).isRecording,
    run({ app }) {
      const recorder = app.get(TestRecorder);
      return recorder.isRecording ? recorder.stop() : recorder.start();
    },
  },
};

/** `demo:test-recording`: Tools > Record Test, which opens its script as a new document. */
export const TestRecording: Mixin<InstanceOf<typeof WindowMenu> & StatusLine, object> = defineMixin(
  { id: 'demo:test-recording', requires: [WindowMenu, StatusLine] },
  (Base) =>
    class extends Base {
      constructor(options: FrameOptions) {
        super(options);
        this.commands.add(commands);
      }

      override buildMenus(menus: Menus): void {
        super.buildMenus(menus);
        const tools = { id: 'tools', label: 'Tools', items: [{ command: 'record-test' }] };
        menus.add([tools], { before: 'window' });
      }

      override getStatusItems(): StatusItem[] {
        const item = { text: '● Recording', help: 'Choose Tools > Record Test to stop' };
        return [
          ...(this.app.get(TestRecorder).isRecording ? [item] : []),
          ...super.getStatusItems(),
        ];
      }
    },
);
