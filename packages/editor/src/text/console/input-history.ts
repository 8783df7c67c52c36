const MOST_ENTRIES = 200;

/** What was entered at a prompt, with a place in it. The unfinished input comes last. */
export class InputHistory {
  #entries: string[] = [];
  #index = 0;
  #unfinished = '';

  /** Remembers an input, and goes to the end. */
  add(input: string): void {
    if (input.trim() !== '' && input !== this.#entries.at(-1)) {
      this.#entries = [...this.#entries, input].slice(-MOST_ENTRIES);
    }
    this.#index = this.#entries.length;
  }

  /** Goes back or forth from the input on show. Gives what to show instead, or `null` at either end. */
  step(by: -1 | 1, shown: string): string | null {
    const index = this.#index + by;
    if (index < 0 || index > this.#entries.length) return null;
    if (this.#index === this.#entries.length) this.#unfinished = shown;
    this.#index = index;
    return this.#entries[index] ?? this.#unfinished;
  }
}
