import { Snip } from 'mortise/editor';
import { editorOfLinkEnd, trailOf, type LinkEnd } from 'mortise/editor/diagram';

/** The icons of what a link can lead to. */
export const LINK_ICONS = {
  node: 'M2 4.5h12v7H2z',
  edge: 'M3 13L13 3M7.5 3H13v5.5',
  text: 'M3 4.5h10M3 8h10M3 11.5h6',
  web: 'M8 2a6 6 0 100 12A6 6 0 008 2zM2 8h12M8 2c-3.2 3-3.2 9 0 12 3.2-3 3.2-9 0-12z',
};

/** The icon of an end. */
export function iconOf(end: LinkEnd): string {
  if (!(end instanceof Snip)) return LINK_ICONS.text;
  return end.anchors.length > 0 ? LINK_ICONS.edge : LINK_ICONS.node;
}

/** The sub-diagrams that an end lies in, which tell it from others of its name. */
export function pathOf(end: LinkEnd): string {
  const editor = editorOfLinkEnd(end);
  const [, ...levels] = editor ? trailOf(editor) : [];
  return levels.map(({ label }) => label).join(' › ');
}
