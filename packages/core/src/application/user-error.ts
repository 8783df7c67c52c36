import type { Wording } from './phrase.js';

/** A failure that is no fault of the program, with a message written for the person using it. */
export class UserError extends Error {
  override readonly name: string = 'UserError';
  /** The message as it was given, to be translated where it is shown. */
  readonly wording: Wording;

  constructor(message: Wording, options?: ErrorOptions) {
    super(String(message), options);
    this.wording = message;
  }
}

/** The message of anything that can be thrown, in English. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message || error.name : String(error);
}
