import { compose } from 'mortise/core';
import {
  Autocompleting,
  RichSaving,
  Clickbacks,
  Coloring,
  ColumnGuide,
  Embedding,
  Keymapped,
  LineNumbers,
  Minimap,
  Moded,
  MultipleCursors,
  StandardText,
  Styled,
  TextEditor,
} from 'mortise/editor';
import { TextLinks } from 'mortise/editor/diagram';
import { VimKeys } from './vim-keys.js';
import { WebLinks } from './web-links.js';

/** The demo's text, with all that a text can have. */
export class DemoText extends compose(
  StandardText,
  LineNumbers,
  ColumnGuide,
  Minimap,
  MultipleCursors,
  Autocompleting,
  Styled,
  Embedding,
  RichSaving,
  Coloring,
  Moded,
  TextLinks,
  Clickbacks,
  WebLinks,
  VimKeys,
) {}

/** A text in a box. */
export class BoxText extends compose(
  TextEditor,
  Keymapped,
  Styled,
  Embedding,
  MultipleCursors,
  TextLinks,
) {}
