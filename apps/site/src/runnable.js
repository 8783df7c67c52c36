import { listCodeBlocks } from '../../../scripts/lib/code-blocks.js';
import { read } from './contents.js';

const { name, dependencies, peerDependencies } = JSON.parse(read('package.json'));
const installed = [name, ...Object.keys({ ...dependencies, ...peerDependencies })];

/**
 * A page's first block that is a whole application, and needs only what comes with Mortise.
 * @param {{ source: string, markdown: string }} page
 */
export function findRunnable({ source, markdown }) {
  if (!source.endsWith('.md')) return null;
  const block = listCodeBlocks(markdown).find(
    ({ language, code }) =>
      language === 'ts' &&
      /^import \{[^}]*\blaunch\b/m.test(code) &&
      code.includes('into: document.body') &&
      [...code.matchAll(/(?:from |import[ (])'(.*?)'/g)].every(([, path]) =>
        installed.some((each) => `${path}/`.startsWith(`${each}/`)),
      ),
  );
  return block ? { code: block.code, folder: source.replace(/\.md$/, '').toLowerCase() } : null;
}
