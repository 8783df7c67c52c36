import { Application, compose, Files } from 'mortise/core';
import {
  Coloring,
  LineNumbers,
  Moded,
  Modes,
  Searching,
  StandardText,
  type TextEditor,
} from 'mortise/editor';
import { listLanguageModes } from 'mortise/editor/languages';
import { Handlers, launch, StandardTextFrame } from 'mortise/frame';
import { expose, textOf, type Work } from './work.js';

class Text extends compose(StandardText, LineNumbers, Coloring, Moded) {}

class TextFrame extends StandardTextFrame {
  override createEditor(): Text {
    return new Text({ app: this.app });
  }
}

const app = new Application({ name: 'Bench' });
app.get(Modes).add(...listLanguageModes());
await launch(app, { frame: TextFrame, into: document.body });
let frame: TextFrame;
const editor = (): TextEditor => frame.editor;
const pathOf = ({ name = 'work.txt' }: Work): string => `/${name}`;

expose({
  prepare: (work: Work) =>
    app.get(Files).write(pathOf(work), new TextEncoder().encode(textOf(work))),
  async open(work: Work) {
    frame = (await app.get(Handlers).editFile(pathOf(work))) as TextFrame;
    await app.idle();
  },
  goToLine(line: number) {
    editor().setSelection(editor().state.doc.line(line).to);
    frame.focus();
  },
  readLine: (line: number) => editor().state.doc.line(line).text,
  countLines: () => editor().state.doc.lines,
  async find(text: string) {
    const searched = editor();
    if (searched instanceof Searching) searched.searchQuery = { text };
    frame.showSearch();
    await app.idle();
  },
  countHits: () => frame.editor.searchStatus.count,
  checkpoint: () => frame.editor.autosave(),
  settle: () => app.idle(),
});
