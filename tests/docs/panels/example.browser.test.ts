import { expect } from 'chai';
import { useExample } from '../../../examples/testing/running-example.js';

describe('the guide to side panels', () => {
  const user = useExample(() => import('./example.js'));
  const rows = () => user.findAll({ role: 'treeitem' }).map((row) => row.textContent.trim());
  const days = () => user.find({ role: 'spinbutton', name: 'Days' });

  it('lists the tasks, and renames the one that is chosen', async () => {
    await user.keystroke('F7 F7');
    await user.click({ role: 'treeitem', name: 'Task 1' });
    await user.focus({ role: 'textbox', name: 'Title' });
    await user.keystroke('Mod-a');
    await user.type('Saw');
    expect(rows()).to.eql(['Saw', 'Task 2']);
  });

  it('shows that two tasks differ, until that is undone', async () => {
    await user.focus(days());
    await user.keystroke('Mod-a 5 Enter');
    await user.click({ role: 'treeitem', name: 'Saw' });
    await user.keystroke('Shift-ArrowDown');
    expect([days().value, days().placeholder]).to.eql(['', 'Mixed']);
    await user.keystroke('Mod-z');
    expect(days().value).to.equal('1');
  });
});
