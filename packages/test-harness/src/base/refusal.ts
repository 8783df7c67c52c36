/** The engine cannot do what a test asked. The tester adds the call to the message. */
export class Refusal extends Error {
  override name = 'TesterError';
}

/** A heading and its items, one to a line, for an error message. */
export function listing(heading: string, items: string[]): string {
  const limit = 30;
  if (items.length === 0) return '';
  const more = items.length > limit ? [`and ${items.length - limit} more`] : [];
  return `\n${[heading, ...items.slice(0, limit), ...more].join('\n  ')}`;
}
