import { compose } from 'mortise/core';
import { createSnipTool, StandardPasteboard, type EditorOptions } from 'mortise/editor';
import { Graph, type Link } from 'mortise/editor/graph';
import { StepSnip } from './step-snip.js';

/** The document: a drawing with undo, files and autosave, in which arrows join steps. */
export class Diagram extends compose(StandardPasteboard, Graph) {
  constructor(options: EditorOptions) {
    super(options);
    this.tools.add(
      'step',
      createSnipTool({
        label: 'Step',
        key: 's',
        icon: 'M5 4h6a4 4 0 0 1 0 8H5a4 4 0 0 1 0-8z',
        create: () => new StepSnip({ name: 'Step' }),
      }),
    );
  }

  /** An arrow joins two steps, and nothing else. */
  override canLink(link: Link): boolean {
    return super.canLink(link) && link.from instanceof StepSnip && link.to instanceof StepSnip;
  }
}
