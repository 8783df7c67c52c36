import type { Action } from '../actions/actions.js';
import type { Finder } from '../targets/find.js';
import type { Line } from './script.js';

/** One gesture. A later one may replace it, as a double click does a click. */
export interface Step {
  /** A promise while dropped files are being read. */
  line: Line | Promise<Line>;
  /** What was acted on. */
  element?: Element;
  /** It only opened a menu or moved in one, so choosing an item makes it needless. */
  isMenuWork?: boolean;
  /** It only prepares for the next step, and is pointless without one. */
  isImplied?: boolean;
  /** What it becomes if a second click follows. */
  doubled?: Line;
}

/** What each part of the recorder works with. */
export interface Tape {
  readonly finder: Finder;
  readonly steps: Step[];
  /** Appends a step. */
  add(step: Step): void;
  /** Hears events before the application does, with the innermost element that they are for. */
  on<Type extends keyof WindowEventMap>(
    type: Type,
    listener: (event: WindowEventMap[Type], element: Element) => void,
  ): void;
  /** Whether the page is in the middle of handling a key or a mouse button. */
  isInGesture(): boolean;
}

/** The action of a step, if it has one yet. */
export function actionOf(step: Step | undefined): Action | null {
  return step && 'name' in step.line ? step.line : null;
}
