import type { Point } from '../dom/tree.js';
import { inPageDriver } from '../in-page/driver.js';
import { toDevTools } from '../input/devtools.js';
import type { Driver } from '../input/driver.js';
import { isMac } from '../input/editing-keys.js';

/** A Chrome DevTools Protocol session with the tab that the test runs in. */
export interface DevToolsSession {
  /** Calls a method of the protocol. */
  send(method: string, params?: object): Promise<unknown>;
}

/**
 * A driver that sends trusted input to Chromium through a session, such as Vitest's `cdp()`.
 * A dropped file would have to be on disk, so a drop is emulated.
 */
export function devToolsDriver(session: DevToolsSession): Driver {
  const emulator = inPageDriver();
  return {
    async send(inputs) {
      for (const input of inputs) {
        if (input.type === 'drop') {
          await emulator.send([input]);
          continue;
        }
        const placed = 'x' in input ? { ...input, ...placeInTab(input, window) } : input;
        for (const [method, params] of toDevTools(placed, { isMac: isMac() })) {
          await session.send(method, params);
        }
      }
    },
  };
}

/** Vitest runs a test in an iframe, which it may shrink to fit. */
function placeInTab({ x, y }: Point, view: Window): Point {
  const frame = view.frameElement as HTMLElement | null;
  if (!frame) return { x, y };
  const { left, top, width } = frame.getBoundingClientRect();
  const scale = width / frame.offsetWidth;
  const inParent = {
    x: left + (frame.clientLeft + x) * scale,
    y: top + (frame.clientTop + y) * scale,
  };
  return placeInTab(inParent, view.parent);
}
