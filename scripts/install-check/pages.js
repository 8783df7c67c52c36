/** The pages that the install check follows in one project, in this order. That compiles their code. */
export const FOLLOWED_PAGES = [
  'docs/start/tutorial.md',
  'docs/guides/vitest.md',
  'docs/guides/react.md',
  'docs/guides/language-server.md',
  'docs/guides/playwright.md',
];
