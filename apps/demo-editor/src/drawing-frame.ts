import { compose, ExtensionPoints } from 'mortise/core';
import { StandardPasteboardFrame } from 'mortise/frame';
import { DemoDocuments } from './demo-documents.js';
import { DemoDrawing } from './demo-drawing.js';
import { StyleInspector } from './style-inspector.js';
import { TestRecording } from './test-recording.js';

/** The demo's window for a drawing. */
export class DrawingFrame extends compose(
  StandardPasteboardFrame,
  StyleInspector,
  DemoDocuments,
  TestRecording,
) {
  override createEditor(): DemoDrawing {
    return this.app.get(ExtensionPoints).create(DemoDrawing, { app: this.app });
  }
}
