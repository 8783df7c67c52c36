import type { Application, ServiceKey } from '../application/application.js';
import type { Removal } from '../lifetime/disposables.js';

/** After a reload, the old page's claims end a moment later than the new page starts. */
const PATIENCE_MS = 500;

/** Gives each name at most one owner among the tabs of an application. */
export interface Claims {
  /** Holds `name` until the removal is called or the tab ends. `null` if another holds it. */
  claim(name: string): Promise<Removal | null>;
}

/** The claim service. Its default knows only its own application; `launch` adds the other tabs. */
export const Claims: ServiceKey<Claims> = {
  create: () => claimsOver(new Set(), () => Promise.resolve(() => undefined)),
};

/** Claims through Web Locks or, on an insecure page, by asking the other tabs. */
export function createTabClaims(app: Application): Claims {
  const held = new Set<string>();
  const scope = `mortise:${app.id}:claims`;
  if ('locks' in navigator) return claimsOver(held, (name) => takeLock(`${scope}:${name}`));

  const channel = new BroadcastChannel(scope);
  const denied = new Set<string>();
  app.disposables.add(() => channel.close());
  channel.onmessage = ({ data }: MessageEvent<{ name: string; isHeld?: boolean }>) => {
    if (data.isHeld) denied.add(data.name);
    else if (held.has(data.name)) channel.postMessage({ name: data.name, isHeld: true });
  };
  return claimsOver(held, async (name) => {
    denied.delete(name);
    if (!app.disposables.isDisposed) channel.postMessage({ name });
    await new Promise((resolve) => setTimeout(resolve, PATIENCE_MS));
    return denied.delete(name) ? null : () => undefined;
  });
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

function takeLock(name: string): Promise<Removal | null> {
  return new Promise((resolve) => {
    const hold = (lock: Lock | null): Promise<void> | undefined =>
      lock ? new Promise((release) => resolve(release)) : undefined;
    const wait = (): Promise<unknown> =>
      navigator.locks.request(name, { signal: AbortSignal.timeout(PATIENCE_MS) }, hold);
    // A free lock must not depend on the clock, which a busy page can outrun.
    navigator.locks
      .request(name, { ifAvailable: true }, (lock) => hold(lock) ?? wait())
      .catch(() => resolve(null));
  });
}
