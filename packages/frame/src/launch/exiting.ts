import { Dialogs, Exit, type Application } from 'mortise/core';
import { defineSwitch, Preferences, type Preference } from 'mortise/prefs';
import { FrameGroup, type GroupedFrame } from '../base/frame-group.js';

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
  exit.addVeto(() => {
    failed.clear();
    // Giving up on one document must not skip the questions about the others.
    return group.askAll({ reason: 'exit' }, (frame, error) => {
      failed.add(frame);
      return exit.askToIgnore(error);
    });
  });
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
