import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { root } from '../../../scripts/lib/process.js';
import { listExamples, listGroups, read, showSource } from './contents.js';
import { findRunnable } from './runnable.js';

/** @typedef {import('./contents.js').Page} Page */

const DEMO = 'apps/demo-editor';

/** Matches a fenced block, a span of code or a link, so that what is in code is left alone. */
const PIECES =
  /^(`{3,})(\w*)\n(.*?)^\1$|(!?)\[((?:`[^`]*`|[^\]`])*)\]\(([^)#]*)(#[^)]*)?\)|`[^`]+`/gms;

/**
 * Where on the site a file or folder of the checkout is shown.
 * @param {string} source
 */
export function urlOf(source) {
  if (source === 'README.md') return 'index.html';
  if (source === 'examples') return 'examples/index.html';
  if (source === DEMO) return 'examples/demo-editor.html';
  if (source.endsWith('.md')) return source.replace(/^docs\/|md$/g, '').toLowerCase() + 'html';
  if (source.startsWith('docs/pictures/')) return source.slice('docs/'.length);
  const example = listExamples().find((each) => `${source}/`.startsWith(`${each.source}/`));
  return example ? `${example.source}.html` : `source/${source.replace(/(^|\/)\./g, '$1')}.html`;
}

/** Every page but the API's, with the Markdown that the site is to show. */
export function preparePages() {
  const groups = listGroups();
  groups.splice(1, 0, { title: 'Examples', pages: makeExamplePages() });
  /** @type {Page} */
  const home = { title: 'Mortise', source: 'README.md', markdown: read('README.md') };
  const pages = new Map(
    [home, ...groups.flatMap(({ pages }) => pages)].map((page) => [urlOf(page.source), page]),
  );
  // The loop also reaches the pages that it adds.
  for (const page of pages.values()) {
    page.markdown = adapt(page, (source) => {
      if (!pages.has(urlOf(source))) pages.set(urlOf(source), makeLinkedPage(source));
    });
  }
  return { home, groups, pages: [...pages.values()].slice(1) };
}

/** @returns {Page[]} */
function makeExamplePages() {
  const examples = [
    { title: 'Demo editor', source: DEMO, summary: 'Everything at once, for texts and drawings.' },
    ...listExamples(),
  ];
  const list = examples.map(({ title, source, summary }) => `- [${title}](${source}): ${summary}`);
  const overview = `# Examples\n\nEach runs in its page, and keeps what you save in this browser.\n\n${list.join('\n')}\n`;
  return [
    { title: 'Overview', source: 'examples', markdown: overview },
    ...examples.map(({ title, source, summary }) => {
      const live = linkBetween(source, `live/${source}/index.html`);
      const markdown = [
        `# ${title}`,
        `${summary} <a href="${live}">Fill the window with it</a>.`,
        `<iframe class="live" title="${title}, running" src="${live}"></iframe>`,
        showSource(source === DEMO ? `${DEMO}/src/main.ts` : source),
      ].join('\n\n');
      return { title, source, markdown };
    }),
  ];
}

/**
 * A page for something in the checkout that the manual links to, as the site has no repository to send readers to.
 * @param {string} source
 * @returns {Page}
 */
function makeLinkedPage(source) {
  const markdown = source.endsWith('.md') ? read(source) : `# ${source}\n\n${showSource(source)}`;
  return { title: /^# (.*)/m.exec(markdown)?.[1] ?? source, source, markdown };
}

/**
 * @param {string} source
 * @param {string} url From the root of the site.
 */
function linkBetween(source, url) {
  return posix.relative(posix.dirname(urlOf(source)), url);
}

/**
 * Turns Markdown that was written for a repository host into the site's.
 * @param {Page} page
 * @param {(source: string) => void} onLink
 */
function adapt({ source, markdown }, onLink) {
  const runnable = findRunnable({ source, markdown });
  return markdown.replace(PIECES, (piece, _fence, language, code, bang, text, path, anchor) => {
    if (language === 'mermaid') return `<pre class="mermaid">${escapeHtml(code)}</pre>`;
    if (runnable && code === runnable.code) {
      const live = linkBetween(source, `live/${runnable.folder}/index.html`);
      const frame = `<iframe class="live" title="The example, running" data-src="${live}"></iframe>`;
      return `${piece}\n\n<details class="run"><summary>Run this example</summary>${frame}</details>`;
    }
    if (!path || /^\w+:/.test(path)) return piece;
    const target = posix.join(posix.dirname(source), path).replace(/\/$/, '');
    if (bang) return showPicture(source, target, text);
    onLink(target);
    return `[${text}](${linkBetween(source, urlOf(target))}${anchor ?? ''})`;
  });
}

/**
 * A picture, and its twin for the dark theme if it has one.
 * @param {string} source
 * @param {string} picture
 * @param {string} text
 */
function showPicture(source, picture, text) {
  const dark = picture.replace(/\.\w+$/, '.dark$&');
  /** @type {(path: string, theme: string) => string} */
  const image = (path, theme) =>
    `<img class="${theme}" src="${linkBetween(source, urlOf(path))}" alt="${escapeHtml(text)}" loading="lazy">`;
  return existsSync(join(root, dark))
    ? image(picture, 'for-light') + image(dark, 'for-dark')
    : image(picture, '');
}

/** @param {string} text */
function escapeHtml(text) {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
