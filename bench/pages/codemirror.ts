import { basicSetup, EditorView } from 'codemirror';
import { expose, load, store, textOf, type Work } from './work.js';

let view: EditorView;

expose({
  prepare: (work: Work) => store(textOf(work)),
  async open() {
    const extensions = [basicSetup, EditorView.theme({ '&': { height: '100vh' } })];
    view = new EditorView({ doc: await load(), extensions, parent: document.body });
  },
  goToLine(line: number) {
    view.dispatch({ selection: { anchor: view.state.doc.line(line).to }, scrollIntoView: true });
    view.focus();
  },
  readLine: (line: number) => view.state.doc.line(line).text,
  countLines: () => view.state.doc.lines,
});
