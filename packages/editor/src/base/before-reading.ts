import type { Application, Json, ServiceKey } from 'mortise/core';

/**
 * Reading never waits, so the code that some content needs is fetched first. The content is a
 * file's bytes, JSON or its text; without any, all is fetched. It gives a promise only if there is
 * something to wait for. The service is `null` until `BoxEditors` has a class that loads on demand.
 */
export const BeforeReading: ServiceKey<
  ((content?: Uint8Array | Json) => Promise<void> | undefined) | null
> = { create: () => null };

/** Reads a clipping's data at once if it can, and otherwise when the code for it has come. */
export function whenReadable(
  app: Application,
  data: Json | undefined,
  read: () => boolean | Promise<boolean>,
): boolean | Promise<boolean> {
  return (
    app
      .get(BeforeReading)?.(data ?? null)
      ?.then(read) ?? read()
  );
}
