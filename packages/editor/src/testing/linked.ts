import { compose } from 'mortise/core';
import {
  BoxEditors,
  Embedding,
  Keymapped,
  Pasteboard,
  StandardPasteboard,
  Styled,
  TextEditor,
} from '../index.js';
import { Hyperlinks, LinkOpener, SnipLinks, SubDiagrams, TextLinks } from '../diagram.js';
import { Graph } from '../graph.js';
import { RichText } from './drawings.js';
import { testApp } from './set-up.js';

export const LinkedBoard = compose(StandardPasteboard, Graph, SubDiagrams, SnipLinks);
export const LinkedText = TextLinks(RichText);

/** An application whose boxes have links, and which notes web addresses instead of opening them. */
export function linkedApp() {
  const { app, errors } = testApp();
  const opened = [];
  app.provide(LinkOpener, (address) => opened.push(address));
  const boxes = app.get(BoxEditors);
  boxes.add('pasteboard', compose(Pasteboard, Keymapped, Graph, SubDiagrams, SnipLinks));
  boxes.add('text', compose(TextEditor, Keymapped, Styled, Embedding, TextLinks));
  return { app, errors, opened };
}

/** The span of the first place where a text has some words. */
export function span(editor, words) {
  const from = editor.getText().indexOf(words);
  return { editor, from, to: from + words.length };
}

/** A document's links, each as `source > target`. */
export function linksIn(editor) {
  const links = Hyperlinks.of(editor);
  return links.all.map((link) => `${links.describe(link.source)} > ${links.describe(link)}`);
}
