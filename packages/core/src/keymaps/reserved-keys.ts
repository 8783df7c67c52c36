import type { Platform } from '../application/platform.js';
import { CTRL, META, SHIFT, type Stroke } from './stroke.js';

/** Whether browsers keep a stroke from the pages in their ordinary tabs. */
export function isReserved({ key, down }: Stroke, platform: Platform): boolean {
  const held = down & ~SHIFT;
  if (held === CTRL && ['Tab', 'PageUp', 'PageDown'].includes(key)) return true;
  return held === (platform === 'mac' ? META : CTRL) && /^[nqtw]$/.test(key);
}
