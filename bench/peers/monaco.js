import * as monaco from 'monaco-editor';
import EditorWorker from 'monaco-editor/editor/editor.worker.js?worker';
import { expose, load, store, textOf } from '../pages/work.ts';

globalThis.MonacoEnvironment = { getWorker: () => new EditorWorker() };
let editor;

expose({
  prepare: (work) => store(textOf(work)),
  async open() {
    editor = monaco.editor.create(document.body, { value: await load(), language: 'plaintext' });
  },
  goToLine(lineNumber) {
    editor.setPosition({ lineNumber, column: editor.getModel().getLineMaxColumn(lineNumber) });
    editor.revealLine(lineNumber);
    editor.focus();
  },
  readLine: (line) => editor.getModel().getLineContent(line),
  countLines: () => editor.getModel().getLineCount(),
});
