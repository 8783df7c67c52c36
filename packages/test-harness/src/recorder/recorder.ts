import { isModal } from '../dom/state.js';
import { ancestry } from '../dom/tree.js';
import { Finder } from '../targets/find.js';
import { recordValues } from './controls.js';
import { recordKeyboard } from './keyboard.js';
import { recordPointer } from './pointer.js';
import { toRecording, type Recording } from './script.js';
import type { Step, Tape } from './tape.js';
import { recordTransfers } from './transfers.js';

/** How to set up a recorder. */
export interface RecorderOptions {
  /** The part of the page to record, besides modal dialogs. Replay with the same `root`. */
  root?: Element;
}

/** A recording in progress. */
export interface Recorder {
  /**
   * Ends the recording. Called while a key or click is being handled, it leaves that gesture out,
   * along with the way to it through menus.
   */
  stop(): Promise<Recording>;
}

const gestureStarts = ['keydown', 'pointerdown'] as const;
const gestureParts = ['keyup', 'mousedown', 'pointerup', 'mouseup', 'click'] as const;

/** Starts turning what a person does on the page into actions. */
export function startRecording(options: RecorderOptions = {}): Recorder {
  const { root = document.documentElement } = options;
  if (!(root instanceof Element)) {
    throw new TypeError(`The root must be an element, not ${String(root)}.`);
  }
  const listening = new AbortController();
  const steps: Step[] = [];
  let latestEvent: Event | undefined;
  let latestStep: Step | undefined;
  let recording: Promise<Recording> | undefined;

  const tape: Tape = {
    finder: new Finder(root),
    steps,
    add: (step) => steps.push((latestStep = step)),
    isInGesture: () => !!latestEvent && latestEvent.eventPhase !== Event.NONE,
    on(type, listener) {
      const hear = (event: WindowEventMap[typeof type]): void => {
        const element = event.composedPath().find((each) => each instanceof Element);
        if (!element) return;
        // A drag that began inside may end anywhere.
        const isHeard =
          type === 'pointerup' || ancestry(element).some((each) => each === root || isModal(each));
        if (isHeard) listener(event, element);
      };
      addEventListener(type, hear, { capture: true, passive: true, signal: listening.signal });
    },
  };

  for (const type of [...gestureStarts, ...gestureParts]) {
    const note = (event: Event): void => {
      if (!event.isTrusted) return;
      latestEvent = event;
      if (gestureStarts.some((start) => start === type)) latestStep = undefined;
    };
    addEventListener(type, note, { capture: true, signal: listening.signal });
  }
  for (const record of [recordKeyboard, recordPointer, recordValues, recordTransfers]) record(tape);

  async function finish(): Promise<Recording> {
    listening.abort();
    if (tape.isInGesture() && steps.at(-1) === latestStep) steps.pop();
    if (steps.at(-1)?.isImplied) steps.pop();
    return toRecording(await Promise.all(steps.map(async ({ line }) => line)));
  }
  return { stop: () => (recording ??= finish()) };
}
