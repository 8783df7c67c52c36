import type { ServiceKey } from './application.js';

/** Whose conventions apply to keys, menus and dialog buttons. */
export type Platform = 'mac' | 'windows' | 'linux';

/** The platform, detected from the browser. Provide another to test its conventions. */
export const Platform: ServiceKey<Platform> = {
  create() {
    const agent = typeof navigator === 'undefined' ? '' : navigator.userAgent;
    if (/Mac|iPhone|iPad/.test(agent)) return 'mac';
    return agent.includes('Windows') ? 'windows' : 'linux';
  },
};
