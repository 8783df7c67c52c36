import { compose } from 'mortise/core';
import { BoxEditors, Embedding, RichSaving, StandardText, Styled } from 'mortise/editor';
import { defineDiagram, SnipLinks, SubDiagrams, TextLinks } from 'mortise/editor/diagram';
import { StandardDrawing } from 'mortise/editor/drawing';

/** The editors that the samples with figures, links and types were saved by. */
export class LinkedDrawing extends compose(StandardDrawing, SubDiagrams, SnipLinks) {
  constructor(options) {
    super(options);
    if (!options) this.app.get(BoxEditors).add('pasteboard', LinkedDrawing);
  }
}
export class LinkedText extends compose(StandardText, Styled, Embedding, RichSaving, TextLinks) {}
export class Plan extends defineDiagram({
  name: 'sample:plan',
  nodes: {
    task: {
      attributes: { name: { type: 'text' }, steps: { type: 'list', of: { type: 'number' } } },
    },
  },
  arcs: { precedes: { attributes: { isStrict: { type: 'switch' } } } },
}) {}
