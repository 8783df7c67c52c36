/**
 * Trusted input for the test engine.
 * @module mortise/test-harness/native
 */

import { inPageDriver } from '../in-page/driver.js';
import { hasSystemClipboard } from '../input/clipboard.js';
import type { Driver, Input } from '../input/driver.js';

/**
 * A driver that sends trusted input. It needs web-test-runner with `nativeInputPlugin`. Firefox
 * takes no input method and no dropped file from outside, so there those two are emulated.
 */
export function nativeDriver(): Driver {
  const emulator = inPageDriver();
  let probing: Promise<boolean> | undefined;
  return {
    async send(inputs) {
      // Firefox tells whether its clipboard is open only until real input activates the page.
      await (probing ??= hasSystemClipboard());
      // This module reads `window` as it loads.
      const { executeServerCommand } = await import('@web/test-runner-commands');
      const { isSent } = await executeServerCommand<{ isSent: boolean }, Input[]>(
        'mortise-native-input',
        inputs,
      );
      if (!isSent) await emulator.send(inputs);
    },
  };
}
