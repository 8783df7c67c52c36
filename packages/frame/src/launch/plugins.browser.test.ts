import { expect } from 'chai';
import { defineMixin, ExtensionPoints, Plugins } from 'mortise/core';
import { Modes, Pasteboard, PasteboardCanvas, TextCanvas, TextEditor } from 'mortise/editor';
import { Frame, StandardMenus, StandardPasteboardFrame } from 'mortise/frame';
import { activeFrame, app, namesOf, start, text, user, useTester } from '../testing/running-app.js';

useTester();

const plugin = (name, phases) => ({ id: name, name, load: () => phases });
const mixin = (id, requires = [], apply = (Base) => class extends Base {}) =>
  defineMixin({ id, requires }, apply);
const Mark = mixin('test:mark');
const marking = plugin('Marking', {
  extend({ addMixin }) {
    for (const point of [Frame, TextEditor, TextCanvas, Pasteboard, PasteboardCanvas])
      addMixin(point, Mark);
  },
});

describe('plug-ins', () => {
  for (const [kind, frame] of [['text'], ['pasteboard', StandardPasteboardFrame]]) {
    it(`add mixins to the frame, the ${kind} and its canvas, which are then sealed`, async () => {
      await start({ frame, plugins: [marking] });
      const { editor, canvas } = activeFrame();
      expect([activeFrame(), editor, canvas].map((made) => made instanceof Mark)).to.eql([
        true,
        true,
        true,
      ]);
      expect(() => app.get(ExtensionPoints).add(Frame, mixin('test:late'))).to.throw(
        'test:late comes too late: Frame is sealed',
      );
    });
  }

  it('all finish the first phase before any starts the second', async () => {
    const log = [];
    const logging = (name) =>
      plugin(name, {
        extend: async () => log.push(`extend ${await name}`),
        start: () => log.push(`start ${name}`),
      });
    await start({ plugins: [logging('a'), logging('b')] });
    expect(log).to.eql(['extend a', 'extend b', 'start a', 'start b']);
  });

  const fail = () => {
    throw new Error('Broken.');
  };
  const Half = mixin('test:half');
  const breaking = (rest) => ({
    extend({ addMixin, own, app: host }) {
      own(host.get(Modes).add({ name: 'Half' }));
      addMixin(Frame, Half);
      rest.extend?.(addMixin);
    },
    start: rest.start,
  });
  const faults = {
    'cannot be fetched': { id: 'Bad', name: 'Bad', load: async () => fail() },
    'throws in its first phase': plugin('Bad', breaking({ extend: fail })),
    'throws in its second phase': plugin('Bad', breaking({ start: fail })),
    "breaks an editor's constructor": plugin(
      'Bad',
      breaking({
        extend: (add) =>
          add(
            TextEditor,
            mixin(
              'test:bad',
              [],
              (Base) =>
                class extends Base {
                  bad = fail();
                },
            ),
          ),
      }),
    ),
    'breaks the menus': plugin(
      'Bad',
      breaking({
        extend: (add) =>
          add(
            Frame,
            mixin(
              'test:bad',
              [StandardMenus],
              (Base) =>
                class extends Base {
                  buildMenus() {
                    fail();
                  }
                },
            ),
          ),
      }),
    ),
  };
  for (const [fault, manifest] of Object.entries(faults)) {
    it(`one that ${fault} is rolled back and reported, and the others work`, async () => {
      await start({ plugins: [manifest, marking] });
      await user.type('x');
      expect(namesOf({ role: 'alert' })).to.eql(['The plug-in “Bad” is switched off. Broken.']);
      expect([
        text(),
        app.get(Modes).list(),
        activeFrame() instanceof Half,
        activeFrame() instanceof Mark,
      ]).to.eql(['x', [], false, true]);
      await user.menuSelect('Help', 'About Test');
      expect(user.find({ role: 'dialog' }).textContent)
        .to.contain('Broken.')
        .and.contain('Marking');
    });
  }

  it('are refused for a bad manifest', async () => {
    await start({ plugins: [{ ...marking, url: 'javascript:void 0' }, { name: 'Nameless' }] });
    expect(namesOf({ role: 'alert' }).join()).to.match(/web address as "url".*a text as "id"/);
    expect(app.get(Plugins).list()).to.eql([]);
  });
});
