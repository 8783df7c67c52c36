import { DocumentReflection, KindRouter, ReflectionKind, Slugger } from 'typedoc';
import { urlOf } from './pages.js';

/** @typedef {import('typedoc').ProjectReflection} Project */

/** A page of the manual. */
export class PageDocument extends DocumentReflection {
  url = '';
}

/** The part of a page under one heading. It is there so that a search can lead straight to it. */
export class SectionDocument extends DocumentReflection {
  anchor = '';
}

/** Gives the manual's pages the paths that their links expect. */
export class SiteRouter extends KindRouter {
  /**
   * @override
   * @param {import('typedoc').Reflection} reflection
   */
  getIdealBaseName(reflection) {
    return reflection instanceof PageDocument
      ? reflection.url.replace(/\.html$/, '')
      : `api/${super.getIdealBaseName(reflection)}`;
  }

  /**
   * @override
   * @param {import('typedoc').RouterTarget} target
   * @param {import('typedoc').PageDefinition[]} pages
   */
  buildChildPages(target, pages) {
    if (!(target instanceof SectionDocument)) return super.buildChildPages(target, pages);
    this.anchors.set(target, target.anchor);
    this.fullUrls.set(target, `${this.getFullUrl(target.parent ?? target)}#${target.anchor}`);
  }
}

/**
 * Adds the manual to the API reference.
 * @param {Project} project
 * @param {ReturnType<typeof import('./pages.js').preparePages>} manual
 */
export function addDocuments(project, { home, pages }) {
  const exports = listExports(project);
  project.readme = linkNames(home.markdown, exports);
  for (const { title, source, markdown } of pages) {
    const page = new PageDocument(title, project, linkNames(markdown, exports), {});
    page.url = urlOf(source);
    project.addChild(page);
    project.registerReflection(page, undefined, undefined);
    if (source.endsWith('.md')) addSections(page, markdown);
  }
}

/**
 * @param {PageDocument} page
 * @param {string} markdown
 */
function addSections(page, markdown) {
  const slugger = new Slugger({ lowercase: true });
  for (const text of markdown.split(/^##+ /m).slice(1)) {
    const heading = text.slice(0, text.indexOf('\n')).replaceAll('`', '');
    const section = new SectionDocument(heading, page, [{ kind: 'text', text }], {});
    section.anchor = slugger.slug(heading);
    page.addChild(section);
  }
}

/**
 * A mixin is a constant and an interface of one name. The interface has its members, and wins.
 * @param {Project} project
 */
function listExports(project) {
  const all = (project.children ?? []).flatMap(({ children = [] }) => children);
  const interfaces = all.filter((each) => each.kindOf(ReflectionKind.Interface));
  return new Map(
    [...all, ...interfaces].filter((each) => !each.isReference()).map((each) => [each.name, each]),
  );
}

/**
 * Links each public name in backticks to its page, except in code blocks, headings and links.
 * @param {string} markdown
 * @param {Map<string, import('typedoc').Reflection>} exports
 * @returns {import('typedoc').CommentDisplayPart[]}
 */
function linkNames(markdown, exports) {
  const pieces = /(^````\w*\n.*?^````$|^```\w*\n.*?^```$|^#[^\n]*|\[[^\]]*\]\(|`[^`]+`)/ms;
  return markdown.split(pieces).map((text) => {
    const target = exports.get(/^`(\w+)`$/.exec(text)?.[1] ?? '');
    return target
      ? { kind: 'inline-tag', tag: '@linkcode', text: target.name, target }
      : { kind: 'text', text };
  });
}
