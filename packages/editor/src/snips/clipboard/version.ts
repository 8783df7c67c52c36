/** The version of the data that Mortise puts on a clipboard. */
export const CLIPPING_VERSION = 1;
