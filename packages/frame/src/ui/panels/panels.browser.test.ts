import { expect } from 'chai';
import { html } from 'lit';
import { SinglePanel, SplitPanel, TabPanel } from 'mortise/frame';
import { namesOf, user, useTester } from '../../testing/running-app.js';

useTester();

const button = (name) => html`<button>${name}</button>`;
const buttons = () => namesOf({ role: 'button' });

describe('panels', () => {
  it('show one pane, and refuse one that is not there', () => {
    const panel = document.body.appendChild(new SinglePanel({ panes: ['a', 'b'].map(button) }));
    expect(buttons()).to.eql(['a']);
    panel.active = 1;
    expect(buttons()).to.eql(['b']);
    expect(() => (panel.active = 2)).to.throw('no pane 2 in a panel of 2');
  });

  it('have tabs that follow the arrow keys', async () => {
    const tabs = ['a', 'b', 'c'].map((label) => ({ label, pane: button(`in ${label}`) }));
    document.body.append(new TabPanel({ label: 'Letters', tabs }));
    await user.click('b');
    await user.keystroke('ArrowRight');
    expect(buttons()).to.eql(['in c']);
    await user.keystroke('ArrowRight');
    expect(buttons()).to.eql(['in a']);
  });

  it('share their room by a divider, which moves only its neighbours and leaves each some', async () => {
    let told;
    const panel = new SplitPanel({
      direction: 'column',
      label: 'Divider',
      panes: ['a', 'b', 'c'],
      sizes: [1, 1, 2],
      onResize: (sizes) => (told = sizes),
    });
    document.body.appendChild(panel).style.height = '400px';
    await user.drag(
      { name: 'Divider', index: 0 },
      { from: { x: 50, y: 0 }, to: { x: 50, y: 300 } },
    );
    expect(told.map((size) => Math.round(100 * size))).to.eql([45, 5, 50]);
  });
});
