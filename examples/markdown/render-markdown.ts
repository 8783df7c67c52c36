import { html, nothing } from 'lit';
import { type MarkedToken, type Token } from 'marked';
import { ShallowLexer } from './shallow-lexer.js';

/** Markdown as Lit templates. No string ever becomes HTML, so a document cannot bring script. */
export function renderMarkdown(text: string): unknown {
  return renderAll(new ShallowLexer().lex(text));
}

function renderAll(tokens: Token[]): unknown[] {
  return (tokens as MarkedToken[]).map(render);
}

function render(token: MarkedToken): unknown {
  const inner = 'tokens' in token && token.tokens ? renderAll(token.tokens) : null;
  switch (token.type) {
    case 'heading':
      if (token.depth === 1) return html`<h1>${inner}</h1>`;
      return token.depth === 2 ? html`<h2>${inner}</h2>` : html`<h3>${inner}</h3>`;
    case 'paragraph':
      return html`<p>${inner}</p>`;
    case 'blockquote':
      return html`<blockquote>${inner}</blockquote>`;
    case 'list':
      return token.ordered
        ? html`<ol>
            ${renderAll(token.items)}
          </ol>`
        : html`<ul>
            ${renderAll(token.items)}
          </ul>`;
    case 'list_item':
      return html`<li>${inner}</li>`;
    case 'code':
      return html`<pre><code>${token.text}</code></pre>`;
    case 'codespan':
      return html`<code>${token.text}</code>`;
    case 'strong':
      return html`<strong>${inner}</strong>`;
    case 'em':
      return html`<em>${inner}</em>`;
    case 'link':
      return html`<a href=${/^https?:/.test(token.href) ? token.href : nothing} target="_blank"
        >${inner}</a
      >`;
    case 'hr':
      return html`<hr />`;
    case 'text':
    case 'escape':
      return inner ?? token.text;
    default:
      return token.raw;
  }
}
