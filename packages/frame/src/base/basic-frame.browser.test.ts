import { expect } from 'chai';
import { html } from 'lit';
import { Application, compose, defineMixin } from 'mortise/core';
import {
  BasicFrame,
  EditorFrame,
  Frame,
  FrameGroup,
  launch,
  StandardTextFrame,
  TextFrame,
} from 'mortise/frame';
import {
  activeFrame,
  namesOf,
  start,
  tabs,
  text,
  user,
  useTester,
} from '../testing/running-app.js';

useTester();

describe('frames', () => {
  it('let mixins wrap the area, later ones nearer to the content', async () => {
    const bar = (id) =>
      defineMixin(
        { id, requires: [BasicFrame] },
        (Base) =>
          class extends Base {
            wrapArea(area) {
              return super.wrapArea(html`<button>${id}</button>${area}`);
            }
          },
      );
    class Plain extends compose(Frame, BasicFrame, bar('outer'), bar('inner')) {
      renderContent() {
        return html`<button>content</button>`;
      }
    }
    await start({ frame: Plain });
    expect(namesOf({ role: 'button' })).to.eql(['outer', 'inner', 'content']);
  });

  it('give the keys back to the editor when a subclass removes the focused control', async () => {
    class Hinting extends StandardTextFrame {
      isDismissed = false;
      wrapArea(area) {
        const dismiss = () => {
          this.isDismissed = true;
          this.requestUpdate();
        };
        return super.wrapArea(html`<button id="hint" @click=${dismiss}>Got It</button>${area}`);
      }
      updated() {
        if (this.isDismissed) this.renderRoot.querySelector('#hint')?.remove();
        super.updated();
      }
    }
    await start({ frame: Hinting });
    await user.buttonPush('Got It');
    await user.type('typed');
    expect(text()).to.equal('typed');
  });

  it('ask about unsaved work once, whatever a subclass answers', async () => {
    const log = [];
    class Eager extends StandardTextFrame {
      async canClose(request) {
        log.push(await super.canClose(request));
        return true;
      }
      onClose() {
        log.push('closed');
        super.onClose();
      }
    }
    await start({ frame: Eager });
    const { editor } = activeFrame();
    await user.type('x');
    await user.closeWindow();
    await user.keystroke('Escape');
    expect([log, text()]).to.eql([[false], 'x']);
    await user.closeWindow();
    await user.buttonPush("Don't Save");
    expect([log, editor.disposables.isDisposed, tabs()]).to.eql([
      [false, true, 'closed'],
      true,
      ['Untitled'],
    ]);
  });

  it('show the caret, the lock and messages in the status line', async () => {
    await start();
    const status = () => namesOf({ role: 'group', name: 'Status line' })[0];
    await user.type('one\ntwo');
    await user.keystroke('Shift-ArrowLeft');
    expect(status()).to.match(/Unsaved changes.*Ln 2, Col 3 \(1 selected\)/);
    await user.runOne(() => [activeFrame().editor.lock(), activeFrame().showStatus('Working')]);
    expect(status()).to.match(/^Working.*Read-only/);
  });

  it('keep two applications on one page apart', async () => {
    const frame = compose(Frame, BasicFrame, EditorFrame, TextFrame);
    const apps = ['Left', 'Right'].map((name) => new Application({ name }));
    for (const each of apps) {
      await launch(each, { frame, into: document.body.appendChild(document.createElement('div')) });
      await user.type(each.name);
    }
    expect(
      apps.map((each) => each.get(FrameGroup).frames.map(({ editor }) => editor.getText())),
    ).to.eql([['Left'], ['Right']]);
    apps.forEach((each) => each.dispose());
    expect(tabs()).to.eql([]);
  });

  it('explain what is missing', () => {
    const Bare = compose(Frame, BasicFrame, EditorFrame);
    expect(() => new Bare()).to.throw('A frame needs its application');
    expect(() => new Bare({ app: new Application({ name: 'A' }) }).editor).to.throw(
      'override createEditor',
    );
  });
});
