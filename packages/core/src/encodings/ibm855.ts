import type { Decoder } from './platform.js';

/** The characters of the bytes from 0x80 on. */
const HIGH =
  'ђЂѓЃёЁєЄѕЅіІїЇјЈљЉњЊћЋќЌўЎџЏюЮъЪаАбБцЦдДеЕфФгГ«»░▒▓│┤хХиИ╣║╗╝йЙ┐' +
  '└┴┬├─┼кК╚╔╩╦╠═╬¤лЛмМнНоОп┘┌█▄Пя▀ЯрРсСтТуУжЖвВьЬ№\u00ADыЫзЗшШэЭщЩчЧ§■\u00A0';

/** A decoder for DOS's older Cyrillic code page, which the Encoding Standard leaves out. */
export function createIbm855Decoder(): Decoder {
  return {
    encoding: 'ibm855',
    decode: (bytes) =>
      Array.from(bytes ?? [], (byte) => HIGH[byte - 0x80] ?? String.fromCharCode(byte)).join(''),
  };
}
