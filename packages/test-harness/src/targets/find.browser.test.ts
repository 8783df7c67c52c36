import { expect } from 'chai';
import { createTester } from '../index.js';
import { failure, onBothDrivers, record, show, user } from '../testing/page.js';

onBothDrivers('targets', () => {
  it('reads names as a screen reader does', () => {
    const $ = show(`<p id=l>By <b>id</b></p><input id=a aria-labelledby=l aria-label=no>
      <button id=b><img alt=Icon> text <span hidden>no</span></button>
      <input id=c placeholder=Hint>
      <div id=d role=tab><template shadowrootmode=open>In <slot></slot></template>slot</div>`);
    const names = ['By id', 'Icon text', 'Hint', 'In slot'];
    expect(names.map((name) => user.find(name))).to.eql(['#a', '#b', '#c', '#d'].map($));
  });

  it('names a field by its placeholder when nothing else does', () => {
    const $ = show(`<input id=a title="" placeholder=Hint><input id=b title=Title placeholder=no>
      <div id=c role=textbox contenteditable aria-placeholder=Message></div>`);
    const names = ['Hint', 'Title', 'Message'];
    expect(names.map((name) => user.find(name))).to.eql(['#a', '#b', '#c'].map($));
  });

  it('lists what is there when a target is missing', async () => {
    show(
      '<button>Save</button><button disabled>Undo</button><button hidden>Secret</button><input>',
    );
    expect(await failure(user.buttonPush('Sav'))).to.equal(
      `buttonPush('Sav'): There is no button named "Sav".\n` +
        'What is there:\n  button "Save"\n  button "Undo" (disabled)',
    );
  });

  for (const [reason, markup] of Object.entries({
    'is hidden': '<p hidden><button>Go</button>',
    'is disabled': '<fieldset disabled><button>Go</button>',
    'is inert': '<p inert><button>Go</button>',
    'is covered by <p id="veil">':
      '<button>Go</button><p id=veil style="position:fixed;inset:0;margin:0">',
    'cannot reach': '<button style="position:fixed;left:-200px">Go</button>',
  })) {
    it(`refuses with "${reason}"`, async () => {
      const button = show(markup)('button');
      const clicks = record(button, 'click');
      expect(await failure(user.buttonPush('Go'))).to.contain(reason);
      expect(await failure(user.click(button))).to.contain(reason);
      expect(clicks).to.eql([]);
    });
  }

  it('settles ambiguity by the active frame, within or index', async () => {
    const $ = show(`<section aria-label=A><button id=a>Go</button></section>
      <section aria-label=B><input><button id=b>Go</button></section>`);
    expect(() => user.find('Go')).to.throw(/more than one[^]*in region "A"[^]*in region "B"/);
    expect(user.find({ name: 'Go', within: 'A' })).to.equal($('#a'));
    expect(user.find({ role: 'button', index: -1 })).to.equal($('#b'));
    await user.focus({ role: 'textbox' });
    expect(user.find('Go')).to.equal($('#b'));
    expect(user.findAll(/^G/g)).to.have.length(2);
  });

  it('looks only in the top dialog', async () => {
    const $ = show(`<button>Out</button><dialog id=top aria-label=Top><button>OK</button></dialog>
      <dialog id=under><button>OK</button></dialog>`);
    for (const id of ['#under', '#top']) $<HTMLDialogElement>(id).showModal();
    expect(user.find('OK')).to.equal($('#top button'));
    expect(user.find({ role: 'dialog' })).to.equal($('#top'));
    expect(await failure(user.buttonPush('Out'))).to.contain('is behind the dialog "Top"');
  });

  it('keeps to its root', () => {
    const $ = show('<button>Go</button><p><button>Go</button>');
    const inner = createTester({ root: $('p') });
    expect(inner.findAll('Go')).to.eql([$('p button')]);
    inner.dispose();
  });

  it('explains a malformed target', async () => {
    show('<h1>Title</h1>');
    expect(await failure(user.click(null))).to.contain('not null');
    expect(await failure(user.click({ label: 'x' }))).to.contain('not label');
    expect(await failure(user.focus('Title'))).to.contain('cannot take the focus');
    expect(await failure(user.click('Title', { at: { text: 'x' } }))).to.contain('does not show');
  });
});
