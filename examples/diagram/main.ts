import { Application } from 'mortise/core';
import { SnipKinds } from 'mortise/editor';
import { launch, StandardPasteboardFrame } from 'mortise/frame';
import { Pipeline } from './pipeline.js';
import { StageSnip } from './stage-snip.js';

class PipelineFrame extends StandardPasteboardFrame {
  override createEditor(): Pipeline {
    return new Pipeline({ app: this.app });
  }
}

/** The running application. */
export const app = new Application({ name: 'Pipelines' });
app.get(SnipKinds).add(StageSnip);
await launch(app, { frame: PipelineFrame, into: document.body });
