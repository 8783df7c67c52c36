// What `on-demand.ts` needs of the first load. It is handed over and not imported: below a top-level
// await, a bundler would cut the start into one more file for it, or make it wait for the entry.
export { allowsAsync, Dialogs, FileError, fileName, Files, phrase, UserError } from 'mortise/core';
export { ExpectedFiles } from './expected-files.js';
export { takeOutgoing } from './format-door.js';
export { OpenDocuments } from './open-documents.js';
