// A bundler shortens code but never a template, so the package comes with its templates shortened.
import ts from 'typescript';

/** Stands for each `${…}` while a template is one text. */
const HOLE = '\0';
const CSS_TOKEN = /'[^']*'|"[^"]*"|\/\*[^]*?\*\/|[^'"/]+|[^]/g;

/**
 * A style sheet without its comments and the spaces that mean nothing.
 * @param {string} text
 */
export function compactCss(text) {
  const strings = /** @type {string[]} */ ([]);
  return text
    .replace(CSS_TOKEN, (token) => {
      if (token.startsWith('/*')) return '';
      return /^['"]/.test(token) ? `"${strings.push(token) - 1}"` : token;
    })
    .replace(/\s+/g, ' ')
    .replace(/ ?([{};,]) ?/g, '$1')
    .replace(/([:(]) | (\))/g, '$1$2')
    .replaceAll(';}', '}')
    .trim()
    .replace(/"(\d+)"/g, (_, index) => strings[index] ?? '');
}

/**
 * Markup without its indentation. Between tags a line break stays, as the space that it shows as.
 * @param {string} text
 */
export function compactHtml(text) {
  if (/<(pre|textarea)\b[^>]*>[^<]/.test(text)) return text;
  return text.replace(/\n\s*(>?)/g, (_, end) => end || ' ');
}

/** @type {Readonly<Record<string, (text: string) => string>>} */
const BY_TAG = { css: compactCss, html: compactHtml, svg: compactHtml };

/**
 * Has the compiler shorten Lit's `css`, `html` and `svg` templates.
 * @type {ts.TransformerFactory<ts.SourceFile>}
 */
export const compactTemplates = (context) => (file) => {
  /** @type {ts.Visitor} */
  const visit = (original) => {
    const node = ts.visitEachChild(original, visit, context);
    if (!ts.isTaggedTemplateExpression(node) || !ts.isIdentifier(node.tag)) return node;
    const compact = Object.hasOwn(BY_TAG, node.tag.text) && BY_TAG[node.tag.text];
    if (!compact) return node;
    const template = rewrite(node.template, compact);
    return ts.factory.updateTaggedTemplateExpression(node, node.tag, node.typeArguments, template);
  };
  return ts.visitEachChild(file, visit, context);
};

/**
 * @param {ts.TemplateLiteral} template
 * @param {(text: string) => string} compact
 * @returns {ts.TemplateLiteral}
 */
function rewrite(template, compact) {
  const { factory } = ts;
  const spans = ts.isTemplateExpression(template) ? template.templateSpans : [];
  const first = ts.isTemplateExpression(template) ? template.head : template;
  const raw = [first, ...spans.map(({ literal }) => literal)].map((part) => part.rawText ?? '');
  const [head = '', ...rest] = compact(raw.join(HOLE)).split(HOLE);
  // A value inside a comment has gone with it.
  if (rest.length !== spans.length) return template;
  if (spans.length === 0) return factory.createNoSubstitutionTemplateLiteral(undefined, head);
  return factory.createTemplateExpression(
    factory.createTemplateHead(undefined, head),
    spans.map(({ expression }, index) => {
      const text = rest[index] ?? '';
      return factory.createTemplateSpan(
        expression,
        index < spans.length - 1
          ? factory.createTemplateMiddle(undefined, text)
          : factory.createTemplateTail(undefined, text),
      );
    }),
  );
}
