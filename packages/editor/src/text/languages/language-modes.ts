import type { LanguageDescription, LanguageSupport } from '@codemirror/language';
import { languages } from '@codemirror/language-data';
import type { Mode } from '../modes/modes.js';
import { isSchemeFile } from '../scheme/file-names.js';
import { schemePreferences } from '../scheme/scheme-preferences.js';

/** A mode for each language that CodeMirror has, with Mortise's own for Scheme. Each loads on demand. */
export function listLanguageModes(): Mode[] {
  const scheme: Mode = {
    name: 'Scheme',
    matches: isSchemeFile,
    preferences: schemePreferences,
    load: async () => (await import('../scheme/scheme-mode.js')).schemeMode.load(),
  };
  // A whole name, such as CMakeLists.txt, says more than an extension.
  const byPrecedence = languages.toSorted((a, b) => Number(!a.filename) - Number(!b.filename));
  const others = byPrecedence.map((language): Mode => ({
    name: language.name,
    matches(fileName) {
      const extension = /\.([^.]+)$/.exec(fileName)?.[1] ?? '';
      const isKnown = (known: string): boolean => known.toLowerCase() === extension.toLowerCase();
      return language.filename?.test(fileName) === true || language.extensions.some(isKnown);
    },
    async load() {
      const [support, { installLanguage }] = await Promise.all([
        language.name === 'Markdown' ? loadMarkdown(language) : language.load(),
        import('./install-language.js'),
      ]);
      return (editor) => installLanguage(editor, support);
    },
  }));
  return [scheme, ...others.filter(({ name }) => name !== scheme.name)];
}

async function loadMarkdown(markdown: LanguageDescription): Promise<LanguageSupport> {
  const [support, { limitNesting }] = await Promise.all([
    markdown.load(),
    import('./shallow-markdown.js'),
  ]);
  return limitNesting(support);
}
