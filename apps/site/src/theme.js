import { DefaultTheme, JSX, ReflectionKind } from 'typedoc';
import { urlOf } from './pages.js';

/** @typedef {import('typedoc').DefaultThemeRenderContext} Context */
/** @typedef {import('./contents.js').Group} Group */

const element = JSX.createElement;

/**
 * TypeDoc's theme, with the manual's groups above the API in its side bar.
 * @param {Group[]} groups
 */
export function defineTheme(groups) {
  return class extends DefaultTheme {
    /**
     * @override
     * @param {import('typedoc').ProjectReflection} project
     */
    buildNavigation(project) {
      return super.buildNavigation(project).filter(({ kind }) => kind !== ReflectionKind.Document);
    }

    /**
     * @override
     * @param {import('typedoc').PageEvent<import('typedoc').Reflection>} page
     */
    getRenderContext(page) {
      const context = super.getRenderContext(page);
      // In the side bar, the API is below a screenful of guides. TypeDoc takes these paths as they are.
      context.options.setValue('navigationLinks', {
        Examples: context.relativeURL(urlOf('examples')),
        API: context.relativeURL('modules.html'),
      });
      context.navigation = () => renderNavigation(context, groups);
      context.sidebarLinks = () => null;
      if (page.model.isDocument()) context.header = () => element(JSX.Fragment, null);
      return context;
    }
  };
}

/**
 * @param {Context} context
 * @param {Group[]} groups
 */
function renderNavigation(context, groups) {
  /** @param {import('./contents.js').Page} page */
  const renderLink = ({ title, source }) => {
    const current = urlOf(source) === context.page.url && {
      class: 'current',
      'aria-current': 'page',
    };
    return element('a', { href: context.relativeURL(urlOf(source)), ...current }, title);
  };
  return element(
    'nav',
    { class: 'tsd-navigation', 'aria-label': 'Contents' },
    groups.flatMap(({ title, pages }) => [
      element('h2', null, title),
      element(
        'ul',
        null,
        pages.map((page) => element('li', null, renderLink(page))),
      ),
    ]),
    element('h2', null, 'API'),
    // TypeDoc's script fills this.
    element('ul', { id: 'tsd-nav-container', class: 'tsd-small-nested-navigation' }),
  );
}
