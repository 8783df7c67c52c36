/**
 * The fenced blocks of a page of Markdown. One that follows a line such as `` `src/a.ts`: `` is that file.
 * @param {string} page
 */
export function listCodeBlocks(page) {
  const blocks = page.matchAll(/^(?:`([\w./-]+)`:\n\n)?```(\w*)\n(.*?)^```$/gms);
  return [...blocks].map(([, file, language = '', code = '']) => ({ file, language, code }));
}
