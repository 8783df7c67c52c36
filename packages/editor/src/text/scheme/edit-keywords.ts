import { Dialogs, type Application, type Field } from 'mortise/core';
import { listControls, Preferences } from 'mortise/prefs';
import { indentKeywords } from './keywords.js';

/** Lets the user edit the keyword table. Resolves to whether it was accepted. */
export async function editKeywords(app: Application): Promise<boolean> {
  const preferences = app.get(Preferences);
  const table = preferences.get(indentKeywords);
  const controls = listControls(indentKeywords);
  const fields = Object.fromEntries(
    controls.map((control, index) => [
      index,
      { ...control.field, value: control.read(table) } as Field,
    ]),
  );
  const answers = await app.get(Dialogs).askForm({ title: 'Indentation Keywords', fields });
  if (!answers) return false;
  const edited = controls.reduce(
    (all, control, index) => control.write(all, answers[index]),
    table,
  );
  return preferences.set(indentKeywords, edited);
}
