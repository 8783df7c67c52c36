import { defineMixin, Exit, type CommandTable, type Mixin } from 'mortise/core';
import { BasicFrame } from './basic-frame.js';
import type { Frame, FrameOptions } from './frame.js';

/** A frame from which the user can end the application. */
export interface Quitting {
  /** Hook: the user chose Quit. Resolves to whether the application exited. */
  quit(): Promise<boolean>;
}

const commands: CommandTable<Quitting> = {
  quit: { label: 'Quit', run: (frame) => frame.quit() },
};

/** `frame:quitting`: the Quit command. */
export const Quitting: Mixin<Frame & BasicFrame, Quitting> = defineMixin(
  { id: 'frame:quitting', requires: [BasicFrame] },
  (Base) =>
    class extends Base implements Quitting {
      constructor(options: FrameOptions) {
        super(options);
        this.commands.add(commands);
      }

      quit(): Promise<boolean> {
        return this.app.get(Exit).exit();
      }
    },
);
