import type { ServiceKey } from '../application/application.js';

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

/** Asks the user, on behalf of models that know nothing of the screen. */
export interface Dialogs {
  /** Resolves to the id of the choice, or to `null` if the user cancels. */
  ask<const Id extends string>(question: Question<Id>): Promise<Id | null>;
}

/** The dialog service. Its default cancels every question, which never loses work. */
export const Dialogs: ServiceKey<Dialogs> = {
  create: () => ({ ask: () => Promise.resolve(null) }),
};
