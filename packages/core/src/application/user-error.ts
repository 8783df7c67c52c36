/** A failure that is no fault of the program, with a message written for the person using it. */
export class UserError extends Error {
  override readonly name: string = 'UserError';
}

/** The message of anything that can be thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message || error.name : String(error);
}
