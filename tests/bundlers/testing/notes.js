/** What has happened. The entry and a later part share this module. */
export const notes = [];
