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

/** A place for the user to enter text. */
export interface TextField {
  readonly label: string;
  /** What the field holds at first. */
  readonly value?: string;
  /** Whether it has room for several lines. */
  readonly isLong?: boolean;
  /** Says what is wrong with an answer, which keeps the dialog open, or gives `null`. */
  findProblem?(answer: string): string | null;
}

/** A request for one or more texts. */
export interface TextQuestion {
  readonly title: string;
  /** What the user should know before answering. */
  readonly message?: string;
  readonly fields: readonly TextField[];
  /** The text of the button that accepts. Defaults to "OK". */
  readonly action?: string;
}

/** Asks the user, on behalf of models that know nothing of the screen. */
export interface Dialogs {
  /** Resolves to the id of the choice, or to `null` if the user cancels. */
  ask<const Id extends string>(question: Question<Id>): Promise<Id | null>;
  /** Resolves to a text for each field, or to `null` if the user cancels. */
  askTexts(question: TextQuestion): Promise<string[] | null>;
}

/** The dialog service. Its default cancels every question, which never loses work. */
export const Dialogs: ServiceKey<Dialogs> = {
  create: () => ({ ask: () => Promise.resolve(null), askTexts: () => Promise.resolve(null) }),
};
