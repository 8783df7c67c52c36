import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { listSources } from '../lib/sources.js';

/** Calls whose texts are for programmers. */
const FOR_PROGRAMMERS =
  /^(Error|TypeError|RangeError|SyntaxError|MixinError|Keymap|DOMException|Symbol)$/;
const CODE_NAME =
  /^(Arrow(Up|Down|Left|Right)|Page(Up|Down)|F\d+|Key[A-Z]?|Digit|Numpad\w+|\w+Error|Windows-\d+|\w+Button\w*|(Mod|Ctrl|Alt|Shift|Meta|Cmd|Escape)([- ].*)?)$/;
/** Files of key names, encodings' tables and other texts that an application never translates. */
const NOT_PROSE =
  /keymaps\/(notation|stroke|key-press|reserved)|keymap\.ts|test-harness|cli\/src|mixins\/(requirements|compose)/;

/**
 * The English messages in the framework's source. A text counts if it is
 * tagged for translation, or reads as a label or a sentence and is not part of a programmer's error.
 */
export function extractMessages() {
  /** @type {Set<string>} */
  const found = new Set();
  for (const path of listSources().filter((each) => !NOT_PROSE.test(each))) {
    const file = ts.createSourceFile(
      path,
      readFileSync(path, 'utf8'),
      ts.ScriptTarget.Latest,
      true,
    );
    /** @param {ts.Node} node */
    const visit = (node) => {
      if (ts.isNewExpression(node) && FOR_PROGRAMMERS.test(node.expression.getText())) return;
      if (ts.isTypeNode(node)) return;
      const message = messageOf(node) ?? titleOf(node, file);
      if (message && /\p{L}|\}.*\{/u.test(message)) found.add(message);
      ts.forEachChild(node, visit);
    };
    visit(file);
  }
  return found;
}

/** @param {ts.Node} node */
function messageOf(node) {
  if (ts.isTaggedTemplateExpression(node) && /\b(translate|phrase)$/.test(node.tag.getText())) {
    const { template } = node;
    if (ts.isNoSubstitutionTemplateLiteral(template)) return template.text;
    return template.templateSpans.reduce(
      (key, { literal }, index) => `${key}{${index}}${literal.text}`,
      template.head.text,
    );
  }
  if (
    !ts.isStringLiteral(node) ||
    (ts.isBinaryExpression(node.parent) && node.parent.operatorToken.getText().includes('=='))
  )
    return null;
  const isProse = /^([A-Z][a-z]|[AI] |OK$|[A-Z]+ [(a-zA-Z])/.test(node.text);
  return isProse && !CODE_NAME.test(node.text) ? node.text : null;
}

/**
 * A command without a label is listed under its name in words.
 *
 * @param {ts.Node} node
 * @param {ts.SourceFile} file
 */
function titleOf(node, file) {
  if (!ts.isPropertyAssignment(node) || !/Command(Table)?\b|commands\.add/.test(file.text))
    return null;
  const name = node.name.getText().replaceAll("'", '');
  const body = node.initializer.getText();
  const isCommand =
    /^[a-z]+(-[a-z]+)+$/.test(name) || (/^[a-z]+$/.test(name) && /\brun\b/.test(body));
  if (!isCommand || ts.isStringLiteral(node.initializer) || /\blabel\b|\(\s*'[A-Z]/.test(body))
    return null;
  return inWords(name);
}

/** @param {string} name A command's name. */
export function inWords(name) {
  return name.replaceAll('-', ' ').replace(/\b[a-z]/g, (letter) => letter.toUpperCase());
}
