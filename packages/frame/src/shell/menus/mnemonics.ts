import { html } from 'lit';

interface Named {
  readonly label: string;
  readonly entry: { readonly mnemonic?: string };
}

/**
 * Gives items letters of their labels that no other has: declared ones first, then the initials of
 * words, then any. Working them out from the labels makes them right in every language.
 */
export function assignMnemonics<Item extends Named>(
  items: readonly Item[],
  isFree: (letter: string) => boolean = () => true,
): Map<string, Item> {
  const byLetter = new Map<string, Item>();
  const rounds: ((item: Item) => Iterable<string>)[] = [
    ({ label, entry: { mnemonic } }) =>
      mnemonic && label.toLowerCase().includes(mnemonic.toLowerCase()) ? [mnemonic] : [],
    ({ label }) => label.match(/^[\p{L}\p{N}]/u) ?? [],
    ({ label }) => label.match(/(?<=\s)[\p{L}\p{N}]/gu) ?? [],
    ({ label }) => label.match(/[\p{L}\p{N}]/gu) ?? [],
  ];
  const left = new Set(items);
  for (const candidatesOf of rounds) {
    for (const item of left) {
      const letter = Array.from(candidatesOf(item), (each) => each.toLowerCase()).find(
        (each) => !byLetter.has(each) && isFree(each),
      );
      if (letter === undefined) continue;
      byLetter.set(letter, item);
      left.delete(item);
    }
  }
  return byLetter;
}

/** An item's label, with its letter marked where it starts a word, or else where it first stands. */
export function renderMnemonic<Item extends Named>(
  item: Item,
  byLetter: ReadonlyMap<string, Item>,
): unknown {
  const { label } = item;
  const [letter] = [...byLetter].find(([, other]) => other === item) ?? [];
  if (letter === undefined) return label;
  const lower = label.toLowerCase();
  const initial = ` ${lower}`.indexOf(` ${letter}`);
  const at = initial < 0 ? lower.indexOf(letter) : initial;
  const end = at + letter.length;
  return html`${label.slice(0, at)}<u>${label.slice(at, end)}</u>${label.slice(end)}`;
}
