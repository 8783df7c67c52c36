import type { Driver } from '../input/driver.js';

/** A driver that sends trusted input. It needs web-test-runner with `nativeInputPlugin`. */
export function nativeDriver(): Driver {
  return {
    async send(inputs) {
      // This module reads `window` as it loads.
      const { executeServerCommand } = await import('@web/test-runner-commands');
      await executeServerCommand('mortise-native-input', inputs);
    },
  };
}
