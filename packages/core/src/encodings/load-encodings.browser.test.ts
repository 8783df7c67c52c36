import { expect } from 'chai';
import {
  decodeText,
  DEFAULT_TEXT_FORMAT,
  encodeText,
  listEncodings,
  loadEncodings,
} from 'mortise/core';

const write = (text, encoding) => encodeText(text, { ...DEFAULT_TEXT_FORMAT, encoding });
const hasFetched = (name) =>
  performance.getEntriesByType('resource').some((entry) => entry.name.includes(name));

performance.setResourceTimingBufferSize(10_000);

// What is loaded stays loaded, so these run in order.
describe('encodings in a browser', () => {
  it('detects the common ones with nothing loaded, and loads nothing for UTF-8', async () => {
    for (const [text, encodings] of [
      ['Сегодня хорошая погода', ['windows-1251', 'koi8-r', 'ibm866', 'utf-16be']],
      ['今日は天気がいいですね。', ['shift_jis', 'euc-jp']],
      ['Zażółć gęślą jaźń', ['windows-1250']],
    ]) {
      for (const encoding of encodings)
        expect(decodeText(write(text, encoding)).text).to.equal(text);
    }
    expect(await loadEncodings({ bytes: write('é', 'utf-8') })).to.equal(true);
    expect(() => write('a', 'utf-32le')).to.throw('UTF-32 LE is not loaded');
  });

  it('loads a rare encoding without the detector', async () => {
    await loadEncodings({ encoding: 'cp855' });
    expect([...write('Я', 'ibm855')]).to.eql([0xe0]);
    expect(hasFetched('jschardet')).to.equal(false);
  });

  it('loads the detector for a file that is not UTF-8', async () => {
    const bytes = write('วันนี้อากาศดีมาก', 'windows-874');
    await loadEncodings({ bytes });
    expect(decodeText(bytes).format.encoding).to.equal('windows-874');
    expect(hasFetched('jschardet')).to.equal(true);
  });

  it('has ISO-8859-16, whether or not the browser does', () => {
    expect([...write('șț', 'iso-8859-16')]).to.eql([0xba, 0xfe]);
  });

  it('reads and writes the Big5 codes that stand for two characters', () => {
    const bytes = Uint8Array.of(0x88, 0x62, 0x88, 0xa5);
    expect(decodeText(bytes, { encoding: 'big5' }).text).to.equal('Ê\u0304ê\u030C');
    expect(write('Ê\u0304ê\u030C', 'big5')).to.eql(bytes);
  });

  for (const { name } of listEncodings().filter(
    ({ name }) => !/^utf-|855|2022|-16|user/.test(name),
  )) {
    it(`writes ${name} as the browser's own encoder does`, async () => {
      const codes = Array.from({ length: 0x8000 }, (_, code) => [
        0x80 | (code >> 8),
        code & 0xff,
        32,
      ]);
      const decoder = new TextDecoder(name);
      const all = new Set(
        decoder.decode(Uint8Array.from(codes.flat())).match(/[^\p{ASCII}\p{Cs}\uFFFD]/gu),
      );
      const encoded = await encodeInBrowser([...all], name);
      const sound = [...all].filter(
        (character, index) => decoder.decode(encoded[index]) === character,
      );
      expect(sound.length).to.be.above(all.size * 0.7);
      const expected = await encodeInBrowser(sound, name);
      const wrong = sound.filter(
        (character, index) => `${write(character, name)}` !== `${expected[index]}`,
      );
      expect(wrong).to.eql([]);
    });
  }
});

/** A page writes the query of a link in its own encoding. The link is never followed. */
async function encodeInBrowser(characters, encoding) {
  const frame = document.createElement('iframe');
  frame.src = URL.createObjectURL(
    new Blob([`<meta charset="${encoding}">`], { type: 'text/html' }),
  );
  await new Promise((resolve) =>
    document.body.appendChild(frame).addEventListener('load', resolve),
  );
  const link = frame.contentDocument.createElement('a');
  link.href = `${location.origin}/?${characters.map((character) => `${character},`).join('')}`;
  const pieces = link.search.slice(1).split(',');
  URL.revokeObjectURL(frame.src);
  frame.remove();
  return pieces.map((piece) =>
    Uint8Array.from(piece.match(/%..|./g) ?? [], (unit) =>
      unit.length > 1 ? parseInt(unit.slice(1), 16) : unit.charCodeAt(0),
    ),
  );
}
