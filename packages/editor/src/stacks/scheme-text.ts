import { compose } from 'mortise/core';
import { Coloring } from '../text/coloring/coloring.js';
import { SchemeEditing } from '../text/scheme/scheme-editing.js';
import { StandardText } from './standard-text.js';

/** A `StandardText` for Scheme code. */
export class SchemeText extends compose(StandardText, Coloring, SchemeEditing) {}
