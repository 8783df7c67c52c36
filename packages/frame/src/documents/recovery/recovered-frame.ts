import { phrase, UserError, type Application } from 'mortise/core';
import { Storable, type Editor, type Recoverable } from 'mortise/editor';
import type { GroupedFrame } from '../../base/frame-group.js';
import { Handlers } from '../../base/handlers.js';

/** Recovered content, in a frame that is not yet shown. */
export interface RecoveredFrame {
  readonly frame: GroupedFrame;
  readonly editor: Editor & Storable;
  readonly isWhole: boolean;
}

/** Loads recoverable work into a new frame of its kind. */
export async function loadFrame(
  app: Application,
  document: Pick<Recoverable, 'handlerName' | 'label' | 'loadInto'>,
): Promise<RecoveredFrame> {
  const { handlerName, label } = document;
  const handlers = app.get(Handlers);
  const isKnown = handlerName === null || handlers.findNamed(handlerName) !== null;
  const frame = isKnown ? await handlers.createFrame({ handler: handlerName }) : null;
  try {
    const editor = frame?.getActiveEditor()?.root;
    if (!frame || !(editor instanceof Storable)) {
      throw new UserError(
        phrase`“${label}” is a kind of document that this application cannot open.`,
      );
    }
    return { frame, editor, isWhole: await document.loadInto(editor) };
  } catch (error) {
    frame?.dispose();
    throw error;
  }
}
