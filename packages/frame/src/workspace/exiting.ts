import { allowsAsync, Dialogs, Exit, type Application } from 'mortise/core';
import { defineSwitch, Preferences, type Preference } from 'mortise/prefs';
import { FrameGroup, type GroupedFrame } from '../group/frame-group.js';
import type { BasicFrame } from '../mixins/basic-frame.js';

/** Whether the user is asked before the application exits. */
export const verifyExit: Preference<boolean> = defineSwitch({
  name: 'frame:verify-exit',
  default: true,
  label: 'Ask before quitting',
  help: 'You are asked about unsaved changes either way.',
});

/** Makes an exit ask the user and then each frame, and close the frames once all have agreed. */
export function prepareExit(app: Application): void {
  const exit = app.get(Exit);
  const group = app.get(FrameGroup);
  app.get(Preferences).register(verifyExit);
  exit.addVeto(() => !app.get(Preferences).get(verifyExit) || confirmExit(app));
  const failed = new Set<GroupedFrame>();
  exit.addVeto(() => askFrames(group, failed));
  exit.onExit(() => {
    // The frames stay in the group, so that their files count as open at the next start.
    for (const frame of group.frames) {
      try {
        // The user wanted a failed one's work, so whatever could recover it must stay.
        if (!failed.has(frame)) frame.onClose();
      } catch (error) {
        app.reportError(error);
      }
    }
  });
}

async function confirmExit(app: Application): Promise<boolean> {
  const answer = await app.get(Dialogs).ask({
    title: app.translate`Quit ${app.name}?`,
    choices: [{ id: 'quit', label: 'Quit', role: 'default' }],
  });
  return answer === 'quit';
}

async function askFrames(group: FrameGroup, failed: Set<GroupedFrame>): Promise<boolean> {
  failed.clear();
  const agreed = new Map<GroupedFrame, number | undefined>();
  // During another's slow save, a frame can open, or be edited after it has agreed.
  const isDue = (frame: GroupedFrame): boolean =>
    !agreed.has(frame) ||
    (frame.hasUnsavedWork() && agreed.get(frame) !== frame.getActiveEditor()?.revision);
  for (let frame = group.frames.find(isDue); frame; frame = group.frames.find(isDue)) {
    try {
      if (!(await allowsAsync(frame as BasicFrame, 'canClose', { reason: 'exit' }))) return false;
    } catch (error) {
      // Giving up on one document must not skip the questions about the others.
      if (!(await frame.app.get(Exit).askToIgnore(error))) return false;
      failed.add(frame);
    }
    agreed.set(frame, frame.getActiveEditor()?.revision);
  }
  return true;
}
