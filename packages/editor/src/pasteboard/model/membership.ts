const NONE: ReadonlySet<never> = new Set();

/** Sets by name. A name is forgotten with its last member. */
export class Membership<Member> {
  readonly #sets = new Map<string, Set<Member>>();

  of(name: string): ReadonlySet<Member> {
    return this.#sets.get(name) ?? NONE;
  }

  add(name: string, member: Member): void {
    if (!this.#sets.get(name)?.add(member)) this.#sets.set(name, new Set([member]));
  }

  delete(name: string, member: Member): void {
    const set = this.#sets.get(name);
    if (set?.delete(member) && set.size === 0) this.#sets.delete(name);
  }
}
