import { ReflectionKind } from 'typedoc';
import { PageDocument } from './documents.js';

/**
 * Has a search find each thing once, and a page of the manual before the members that share its words.
 * @param {import('typedoc').IndexEvent} index
 */
export function tuneSearch(index) {
  const declared = new Set(
    index.searchResults.filter(({ flags }) => !flags.isInherited).map(({ name }) => name),
  );
  for (const [position, result] of [...index.searchResults.entries()].reverse()) {
    if (result.isDocument()) {
      const text = result.content.map((part) => part.text).join('');
      // A page stands for its opening, and each section for itself.
      const own = result instanceof PageDocument ? (text.split(/^##+ /m)[0] ?? '') : text;
      // The index splits at spaces only, which would leave `editor.insert(text)` one word.
      Object.assign(index.searchFields[position] ?? {}, {
        document: own.replace(
          /\]\(.*?\)|<\/?(img|iframe|details|summary|a)\b.*?>|[^\p{L}\d]+/gu,
          ' ',
        ),
      });
      // An example's page is all source code, which has most words in it somewhere.
      if (!(result instanceof PageDocument)) result.relevanceBoost = 1.5;
      else if (!result.url.startsWith('examples/')) result.relevanceBoost = 3;
      if (result instanceof PageDocument && result.url.startsWith('source/'))
        index.removeResult(position);
    } else if (result.flags.isInherited ? declared.has(result.name) : isMixinConstant(result))
      index.removeResult(position);
  }
}

/**
 * A mixin's interface stands for it.
 * @param {import('typedoc').DeclarationReflection} result
 */
function isMixinConstant(result) {
  const siblings = result.parent?.isDeclaration() ? (result.parent.children ?? []) : [];
  return (
    result.kindOf(ReflectionKind.Variable) &&
    siblings.some((each) => each !== result && each.name === result.name)
  );
}
