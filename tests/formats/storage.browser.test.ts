import { expect } from 'chai';
import { tabWidth } from 'mortise/editor';
import { FrameGroup } from 'mortise/frame';
import { Preferences } from 'mortise/prefs';
import { createTester } from 'mortise/test-harness';
import { startDemo } from '../../apps/demo-editor/src/demo.js';
import { restoreDump } from './testing/restore-dump.js';

it('starts on the files, preferences, layout and journals of version 1', async () => {
  await restoreDump('indexed-db-1.json');
  const user = createTester();
  const starting = startDemo({ into: document.body });
  await user.waitFor(() => user.find('Recover All'));
  await user.buttonPush('Recover All');
  const app = await starting;
  await user.idle();

  const { frames } = app.get(FrameGroup);
  const named = (label) => frames.filter((frame) => frame.getLabel().startsWith(label));
  expect(app.get(Preferences).get(tabWidth)).to.equal(3);
  expect(named('chart.mdraw')[0].editor.snipCount).to.equal(17);
  expect(named('notes.txt').map((frame) => frame.getViewState().head)).to.have.members([5, 6]);
  expect(user.findAll({ role: 'tablist', name: 'Documents' })).to.have.length(2);
  expect(named('boxes.mtext')[0].editor.nested[0].nested[0].getText()).to.match(
    /^Unsaved\. Another/,
  );
  expect(named('Untitled').map(({ editor }) => editor.getText())).to.include('Never saved');
  app.dispose();
  user.dispose();
});
