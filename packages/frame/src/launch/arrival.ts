/**
 * A browser runs this once all of `stacks/on-demand.ts` has been fetched, even if that must then wait for a
 * suspended script. It imports nothing, or it might wait too. `awaitStart` reads the mark.
 */
export const arrival: unknown = performance.mark('mortise:parts-fetched');
