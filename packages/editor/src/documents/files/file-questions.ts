import { Dialogs } from 'mortise/core';
import type { Editor } from '../../base/editor.js';

/** Asks before unsaved changes give way to the saved file. */
export function askToRevert({ app, label }: Editor): Promise<'revert' | null> {
  return app.get(Dialogs).ask({
    title: app.translate`Revert “${label}” to the saved file?`,
    message: 'Your changes since the last save will be lost.',
    choices: [{ id: 'revert', label: 'Revert', role: 'destructive' }],
  });
}

/** Asks which version counts. It may interrupt typing, so no choice is the default. */
export function askToReload({ app, label }: Editor): Promise<'reload' | 'keep' | null> {
  return app.get(Dialogs).ask({
    title: app.translate`“${label}” was changed elsewhere`,
    message:
      'Reloading discards your unsaved changes. If you keep your version, your next save replaces the other one.',
    choices: [
      { id: 'reload', label: 'Reload', role: 'destructive' },
      { id: 'keep', label: 'Keep My Version' },
    ],
    cancelLabel: 'Decide Later',
  });
}

/** Asks before a save replaces changes that the user has not seen. */
export function askToOverwrite({ app, label }: Editor): Promise<'overwrite' | 'save-as' | null> {
  return app.get(Dialogs).ask({
    title: app.translate`Overwrite the changes made to “${label}” elsewhere?`,
    message: 'Another program or tab has changed the file since you opened or saved it.',
    choices: [
      { id: 'overwrite', label: 'Overwrite', role: 'destructive' },
      { id: 'save-as', label: 'Save As…' },
    ],
  });
}
