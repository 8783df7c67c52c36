import type { ServiceKey } from '../application/application.js';
import type { Answer, Field } from './fields.js';

/** One answer to a {@link Question}. */
export interface Choice<Id extends string = string> {
  /** What `ask` resolves to when this is chosen. */
  readonly id: Id;
  /** The button's text. */
  readonly label: string;
  /** Decides the button's place and look. Enter presses the `default`. */
  readonly role?: 'default' | 'destructive';
}

/** Something to ask or tell the user. All of its strings are shown as plain text. */
export interface Question<Id extends string = string> {
  /** The question itself. */
  readonly title: string;
  /** What the user should know before answering. */
  readonly message?: string;
  /** The answers, apart from cancelling. */
  readonly choices: readonly Choice<Id>[];
  /** The text of the button that cancels: "Cancel" unless given, and no button if `null`. */
  readonly cancelLabel?: string | null;
}

/** A dialog that is declared by its fields. */
export interface Form<
  Fields extends Readonly<Record<string, Field>> = Readonly<Record<string, Field>>,
> {
  readonly title: string;
  /** What the user should know before answering. */
  readonly message?: string;
  /** The controls, in order, by the names of their answers. */
  readonly fields: Fields;
  /** The text of the button that accepts. Defaults to "OK". */
  readonly action?: string;
}

/** How far some work is. */
export interface Progress {
  /** From 0 to 1, if it is known. */
  readonly fraction?: number;
  /** What is being done now. */
  readonly message?: string;
}

/** A progress dialog that is on show. */
export interface ProgressDisplay {
  update(progress: Progress): void;
  close(): void;
}

/** Asks the user, on behalf of models that know nothing of the screen. */
export interface Dialogs {
  /** Resolves to the id of the choice, or to `null` if the user cancels. */
  ask<const Id extends string>(question: Question<Id>): Promise<Id | null>;
  /** Resolves to an answer for each field, or to `null` if the user cancels. */
  askForm<const Fields extends Readonly<Record<string, Field>>>(
    form: Form<Fields>,
  ): Promise<{ [Name in keyof Fields]: Answer<Fields[Name]> } | null>;
  /** Shows a progress dialog until it is closed. `withProgress` is the usual way to it. */
  showProgress(options: { readonly title: string; cancel(): void }): ProgressDisplay;
}

/** The dialog service. Its default cancels every question, which never loses work. */
export const Dialogs: ServiceKey<Dialogs> = {
  create: () => ({
    ask: () => Promise.resolve(null),
    askForm: () => Promise.resolve(null),
    showProgress: () => ({ update() {}, close() {} }),
  }),
};
