import type { Snip } from './snip.js';

/** A snip as a line of an outline, with all that is in its editor indented below. */
export function outlineOf(snip: Snip, remark = ''): string {
  const { editor } = snip;
  if (!editor) return snip.describe().replaceAll('\n', ' ') + remark;
  return `${editor.label}${remark}\n${(editor.toOutline?.() ?? snip.toText()).replace(/^/gm, '  ')}`;
}
