import type { Application, ServiceKey } from '../application/application.js';
import { isRecord } from '../application/json.js';
import type { Removal } from '../lifetime/disposables.js';
import { joinTabs } from './tab-channel.js';

/** After a reload, the old page's claims end a moment later than the new page starts. */
const PATIENCE_MS = 500;

/** Gives each name at most one owner among the tabs of an application. */
export interface Claims {
  /** Holds `name` until the removal is called or the tab ends. `null` if another holds it. */
  claim(name: string): Promise<Removal | null>;
  /** @internal Whether the other tabs were only asked, so that a frozen one may still hold a name. */
  isByAsking?: boolean;
}

/** The claim service. Its default knows only its own application; `launch` adds the other tabs. */
export const Claims: ServiceKey<Claims> = {
  create: () => claimsOver(new Set(), () => Promise.resolve(() => undefined)),
};

/** Claims through Web Locks or, where the page has none or may not use them, by asking the other tabs. */
export function createTabClaims(app: Application): Claims {
  const held = new Set<string>();
  const denied = new Set<string>();
  const post = joinTabs(app, 'claims', (message) => {
    if (!isRecord(message) || typeof message.name !== 'string') return;
    if (message.isHeld) denied.add(message.name);
    else if (held.has(message.name)) post({ name: message.name, isHeld: true });
  });
  const claims = claimsOver(held, async (name) => {
    try {
      return await takeLock(`mortise:${app.id}:claims:${name}`);
    } catch {
      claims.isByAsking = true;
    }
    denied.delete(name);
    post({ name });
    await new Promise((resolve) => setTimeout(resolve, PATIENCE_MS));
    return denied.delete(name) ? null : () => undefined;
  });
  return claims;
}

function claimsOver(held: Set<string>, claimElsewhere: Claims['claim']): Claims {
  return {
    async claim(name) {
      if (held.has(name)) return null;
      held.add(name);
      let release = await claimElsewhere(name);
      if (!release) {
        held.delete(name);
        return null;
      }
      return () => {
        if (release) held.delete(name);
        release?.();
        release = null;
      };
    },
  };
}

/** Rejects if there are no locks to be had. */
function takeLock(name: string): Promise<Removal | null> {
  return new Promise((resolve, reject) => {
    const hold = (lock: Lock | null): Promise<void> | undefined =>
      lock ? new Promise((release) => resolve(release)) : undefined;
    const wait = (): Promise<unknown> =>
      navigator.locks
        .request(name, { signal: AbortSignal.timeout(PATIENCE_MS) }, hold)
        .catch(() => resolve(null));
    // A free lock must not depend on the clock, which a busy page can outrun.
    navigator.locks
      .request(name, { ifAvailable: true }, (lock) => hold(lock) ?? wait())
      .catch(reject);
  });
}
