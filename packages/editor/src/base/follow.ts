import type { Listenable, Removal } from 'mortise/core';
import { Preferences, type Preference } from 'mortise/prefs';
import type { Editor } from './editor.js';

/** Listens for as long as the editor lives, without the source keeping it alive. */
export function follow(editor: Editor, source: Listenable<unknown>, listener: () => void): Removal {
  const held = { listener };
  const stop = listenWeakly(source, new WeakRef(held));
  return editor.disposables.add(() => {
    held.listener = stop;
    stop();
  });
}

/** Like {@link follow}, for a preference. */
export function followPreference(
  editor: Editor,
  preference: Preference<unknown>,
  listener: () => void,
): Removal {
  const preferences = editor.app.get(Preferences);
  return follow(editor, { listen: (call) => preferences.listen(preference, call) }, listener);
}

/** A function of its own, so that its closure holds nothing else. */
function listenWeakly(source: Listenable<unknown>, held: WeakRef<{ listener(): void }>): Removal {
  const stop = source.listen(() => (held.deref() ?? { listener: stop }).listener());
  return stop;
}
