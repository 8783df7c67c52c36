import { expect } from 'chai';
import { Hyperlinks, listDiagrams } from 'mortise/editor/diagram';
import { editor, restartDemo, useDemo, user } from './testing/running-demo.js';

useDemo();

it('brings a sub-diagram and its links back after a crash', async () => {
  await user.menuSelect('Help', 'Samples', 'Flow Chart');
  for (const key of ['Tab', 'Tab', 'Alt-Enter', 'r', 'Enter', 'Mod-k']) await user.keystroke(key);
  await user.type('Saved');
  await user.keystroke('Enter');
  await restartDemo();
  const links = Hyperlinks.of(editor());
  const [, level] = listDiagrams(editor());
  expect(links.describe(links.get(level.snips[0]))).to.equal('Saved');
});
