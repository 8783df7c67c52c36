import { compose } from 'mortise/core';
import { Coloring } from '../coloring/coloring.js';
import { StandardText } from '../standard-text.js';
import { SchemeEditing } from './scheme-editing.js';

/** A `StandardText` for Scheme code. */
export class SchemeText extends compose(StandardText, Coloring, SchemeEditing) {}
