/** The `count`th choice of name for a file: `a.txt`, `a 2.txt`, `a 3.txt`. */
export function numberedName(name: string, count: number): string {
  return count === 1 ? name : name.replace(/(?<=.)(\.[^.]*)?$/, ` ${count}$1`);
}
