import type { ExtendingHost, PluginHost } from 'mortise/core';
import { ErrorMarks, Modes, TextEditor } from 'mortise/editor';
import { Frame } from 'mortise/frame';
import { ConsoleFrame, isRunnable } from './console-frame.js';

/** The plug-in's first phase. */
export function extend({ addMixin }: ExtendingHost): void {
  addMixin(TextEditor, ErrorMarks);
  addMixin(Frame, ConsoleFrame);
}

/** The plug-in's second phase. */
export function start({ app, own }: PluginHost): void {
  own(app.get(Modes).setCapability('JavaScript', isRunnable, true));
}
