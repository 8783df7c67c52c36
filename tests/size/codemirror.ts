import { basicSetup, EditorView } from 'codemirror';

new EditorView({ extensions: basicSetup, parent: document.body });
