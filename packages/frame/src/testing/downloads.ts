import { strFromU8, unzipSync } from 'fflate';
import { user } from './running-app.js';

/** Runs `act`, and gives the downloads that it starts, which never reach the browser. */
export async function catchDownloads(act) {
  const { click } = HTMLAnchorElement.prototype;
  const links = [];
  HTMLAnchorElement.prototype.click = function () {
    links.push(this);
  };
  try {
    await act();
    await user.idle();
  } finally {
    Object.assign(HTMLAnchorElement.prototype, { click });
  }
  const read = async ({ download: name, href }) => {
    const bytes = new Uint8Array(await (await fetch(href)).arrayBuffer());
    return { name, bytes, text: strFromU8(bytes) };
  };
  return Promise.all(links.map(read));
}

/** What an item of the File menu downloads. */
export const download = async (item) =>
  (await catchDownloads(() => user.menuSelect('File', item)))[0];

/** The texts in the archive of all files, by path. */
export async function downloadAll() {
  const entries = Object.entries(unzipSync((await download('Download All Files')).bytes));
  return Object.fromEntries(entries.map(([name, bytes]) => [name, strFromU8(bytes)]));
}
