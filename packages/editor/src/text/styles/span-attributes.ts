import type { Json, Removal } from 'mortise/core';
import { isTargetName } from '../../snips/link-address.js';
import type { TextAttribute } from '../model/attributes.js';
import type { TextEditor } from '../model/text-editor.js';
import { linkAttribute } from './link-attribute.js';

/** The names by which links lead to characters. Targets may overlap, so there can be several. */
const targetAttribute: TextAttribute<string> = {
  name: 'mortise:target',
  toJSON: (value) => value.split(' '),
  fromJSON: readNames,
  paste: readNames,
};

/** The attribute that holds each tag in a text. */
export const SPAN_ATTRIBUTES = { link: linkAttribute, target: targetAttribute };

const carried = /* @__PURE__ */ new WeakMap<TextEditor, Removal[]>();

/** Lets a text have links and targets. */
export function addLinkAttributes(editor: TextEditor): void {
  for (const remove of carried.get(editor) ?? []) remove();
  carried.set(editor, []);
  for (const attribute of Object.values(SPAN_ATTRIBUTES)) editor.addAttribute(attribute);
}

/** Lets a text that cannot show links keep those that it is loaded with. None can be pasted in. */
export function keepLinkAttributes(editor: TextEditor): void {
  if (carried.has(editor)) return;
  const kept = Object.values(SPAN_ATTRIBUTES).map((each) => ({ ...each, paste: undefined }));
  carried.set(
    editor,
    kept.map((each) => editor.addAttribute(each)),
  );
}

function readNames(json: Json): string {
  if (Array.isArray(json) && json.length > 0 && json.every(isTargetName)) return json.join(' ');
  throw new TypeError('the target of a link needs a list of names');
}
