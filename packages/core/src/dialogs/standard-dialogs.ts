import type { Application } from '../application/application.js';
import { Dialogs, type Form } from './dialogs.js';
import type { Answer, Field, FontChoice } from './fields.js';

/** What a dialog with one field is made from. */
export type Prompt<Type extends Field['type']> = Omit<Form, 'fields'> &
  Omit<Extract<Field, { type: Type }>, 'type'>;

/** Tells the user something, and resolves once it is dismissed. */
export async function showMessage(
  app: Application,
  notice: { readonly title: string; readonly message?: string },
): Promise<void> {
  const choices = [{ id: 'ok', label: 'OK', role: 'default' as const }];
  await app.get(Dialogs).ask({ ...notice, choices, cancelLabel: null });
}

/** Asks for a text. Resolves to `null` if the user cancels. */
export function askText(app: Application, prompt: Prompt<'text'>): Promise<string | null> {
  return askOne(app, prompt, { ...prompt, type: 'text' as const });
}

/** Asks for a colour, as `#rrggbb`. Resolves to `null` if the user cancels or chooses none. */
export function askColor(app: Application, prompt: Prompt<'color'>): Promise<string | null> {
  return askOne(app, prompt, { ...prompt, type: 'color' as const });
}

/** Asks for a font. Resolves to `null` if the user cancels. */
export function askFont(app: Application, prompt: Prompt<'font'>): Promise<FontChoice | null> {
  return askOne(app, prompt, { ...prompt, type: 'font' as const });
}

/** Asks what to do with the unsaved changes of the document called `label`. `null` cancels. */
export function askToSave(
  app: Application,
  { label, canSave = true }: { readonly label: string; readonly canSave?: boolean },
): Promise<'save' | 'discard' | null> {
  const question = canSave
    ? {
        title: app.translate`Save changes to “${label}”?`,
        message: "Your changes will be lost if you don't save them.",
        choices: [
          { id: 'save', label: 'Save', role: 'default' },
          { id: 'discard', label: "Don't Save", role: 'destructive' },
        ] as const,
      }
    : {
        title: app.translate`Discard the changes to “${label}”?`,
        choices: [{ id: 'discard', label: 'Discard', role: 'destructive' }] as const,
      };
  return app.get(Dialogs).ask<'save' | 'discard'>(question);
}

async function askOne<F extends Field>(
  app: Application,
  { title, message, action }: Omit<Form, 'fields'>,
  answer: F,
): Promise<Answer<F> | null> {
  const answers = await app.get(Dialogs).askForm({ title, message, action, fields: { answer } });
  return answers ? answers.answer : null;
}
