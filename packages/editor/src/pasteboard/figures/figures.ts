import { defineMixin, type Mixin } from 'mortise/core';
import type { EditorOptions } from '../../base/editor.js';
import { Kinds } from '../../snips/kinds.js';
import { addFeature } from '../model/features.js';
import { Pasteboard } from '../model/pasteboard.js';
import { figureCommands } from './figure-commands.js';
import { FigureSnip } from './figure-snip.js';
import { addFigureTools, startFreeText } from './figure-tools.js';
import { FreeTextSnip } from './free-text-snip.js';
import { widthCommands, widthGrips } from './text-width.js';

/** `pasteboard:figures`: the shapes of flow charts, hatching, and labels and texts that can be styled. */
export const Figures: Mixin<Pasteboard, object> = defineMixin(
  { id: 'pasteboard:figures', requires: [Pasteboard] },
  (Base) =>
    class extends Base {
      constructor(options?: EditorOptions) {
        super(options);
        for (const kind of [FigureSnip, FreeTextSnip]) this.app.get(Kinds).addSnipKind(kind);
        addFigureTools(this);
        addFeature(this, {
          commands: { ...figureCommands(), ...widthCommands() },
          keys: {
            'Mod-b': 'toggle-label-bold',
            'Mod-i': 'toggle-label-italic',
            'Mod-ArrowLeft': ['stretch-text', 'left'],
            'Mod-ArrowRight': ['stretch-text', 'right'],
          },
          rules: {
            listGrips: (zoom) => widthGrips(this, zoom),
            startText: (at) => startFreeText(this, at),
          },
        });
      }
    },
);
