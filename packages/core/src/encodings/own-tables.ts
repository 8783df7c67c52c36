import type { CreateDecoder } from './platform.js';

/** The characters of the highest bytes, up to 0xFF. Each lower byte is its own code point. */
const TABLES: ReadonlyMap<string, string> = /* @__PURE__ */ new Map([
  // The Encoding Standard leaves it out.
  [
    'ibm855',
    'ђЂѓЃёЁєЄѕЅіІїЇјЈљЉњЊћЋќЌўЎџЏюЮъЪаАбБцЦдДеЕфФгГ«»░▒▓│┤хХиИ╣║╗╝йЙ┐' +
      '└┴┬├─┼кК╚╔╩╦╠═╬¤лЛмМнНоОп┘┌█▄Пя▀ЯрРсСтТуУжЖвВьЬ№\u00ADыЫзЗшШэЭщЩчЧ§■\u00A0',
  ],
  // WebKitGTK knows its name, but reads none of its letters.
  [
    'iso-8859-16',
    '\u00A0ĄąŁ€„Š§š©Ș«Ź\u00ADźŻ°±ČłŽ”¶·žčș»ŒœŸżÀÁÂĂÄĆÆÇÈÉÊËÌÍÎÏ' +
      'ĐŃÒÓÔŐÖŚŰÙÚÛÜĘȚßàáâăäćæçèéêëìíîïđńòóôőöśűùúûüęțÿ',
  ],
]);

/** Adds to a platform's decoders those that it cannot be relied on to have. */
export function withOwnTables(createDecoder: CreateDecoder): CreateDecoder {
  return (label) => {
    const encoding = label.toLowerCase().replace(/^cp855$/, 'ibm855');
    const table = TABLES.get(encoding);
    if (!table) return createDecoder(label);
    const read = (byte: number): string =>
      table[byte - 256 + table.length] ?? String.fromCharCode(byte);
    return { encoding, decode: (bytes) => Array.from(bytes ?? [], read).join('') };
  };
}
