import { expect } from 'chai';
import { SystemClipboard } from 'mortise/core';
import { app, start, text, user, useTester } from '../testing/running-app.js';

const clipping = { text: 'Circle', data: { shape: 'circle' } };

describe('the clipboard of the menus', () => {
  useTester();
  beforeEach(() => start());

  const { ClipboardItem: RealItem } = globalThis;
  afterEach(() => {
    globalThis.ClipboardItem = RealItem;
  });

  it('carries data where an item takes no strings, as in Chrome before 133', async () => {
    globalThis.ClipboardItem = class extends RealItem {
      constructor(parts) {
        if (!Object.values(parts).every((part) => part instanceof Blob)) throw new TypeError();
        super(parts);
      }
    };
    await user.type('a');
    await app.get(SystemClipboard).write(clipping);
    expect(await app.get(SystemClipboard).read()).to.deep.include(clipping);
  });

  describe('where there are no items, as in Firefox before 127', () => {
    beforeEach(() => delete globalThis.ClipboardItem);

    it('cuts and pastes', async () => {
      await user.type('ab');
      await user.keystroke('Shift-ArrowLeft');
      await user.menuSelect('Edit', 'Cut');
      await user.keystroke('Home');
      await user.menuSelect('Edit', 'Paste');
      await user.paste();
      expect(text()).to.equal('bba');
    });

    it('keeps the data until something else is copied', async () => {
      await user.type('a');
      await app.get(SystemClipboard).write(clipping);
      expect(await app.get(SystemClipboard).read()).to.eql(clipping);
      await navigator.clipboard.writeText('other');
      expect(await app.get(SystemClipboard).read()).to.eql({ text: 'other' });
    });
  });
});
