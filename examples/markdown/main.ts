import { Application, compose } from 'mortise/core';
import { Moded, Modes, StandardText } from 'mortise/editor';
import { listLanguageModes } from 'mortise/editor/languages';
import { launch, StandardTextFrame } from 'mortise/frame';
import { LivePreview } from './live-preview.js';

class Markdown extends compose(StandardText, Moded) {
  override suggestFileName(): string {
    return this.path ? super.suggestFileName() : `${this.label}.md`;
  }
}

class MarkdownFrame extends compose(StandardTextFrame, LivePreview) {
  override createEditor(): Markdown {
    const editor = new Markdown({ app: this.app });
    editor.isWrapping = true;
    this.app.track(editor.setMode('Markdown'));
    return editor;
  }
}

const app = new Application({ name: 'Markdown' });
app.get(Modes).add(...listLanguageModes());
await launch(app, { frame: MarkdownFrame, into: document.body });
