import { StandardText } from 'mortise/editor';
import { askColor, askFont, Files, UserError, withProgress } from 'mortise/core';
import { FrameGroup, Handlers } from 'mortise/frame';
import { app, editor, restartDemo, user } from './running-demo.js';

const frame = () => app.get(FrameGroup).activeFrame;
const run = (command, argument) =>
  user.runOne(() => void frame().commands.invoke(command, argument));

/**
 * Goes through every screen, menu and dialog of the demo, and calls `look` at each. It finds
 * nothing by its name, so that it works in any language.
 */
export async function tour(look) {
  const visit = async (name, open = () => run(name)) => {
    await open();
    await look(name);
    await user.keystroke('Escape');
  };
  const visitMenus = async () => {
    for (const title of user.findAll({ role: 'menuitem' })) {
      await visit(`the menu ${title.textContent.trim()}`, () => user.click(title));
    }
  };

  await app.get(Files).write('/1.js', new TextEncoder().encode('// 1\nconst $ = "2" + 3;\n'));
  await user.runOne(() => app.get(Handlers).editFile('/1.js'));
  await user.type('4');
  await look('a text');
  await visitMenus();
  for (const command of [
    'show-context-menu',
    'find-string-replace',
    'goto-line',
    'open-file',
    'save-file-as',
    'revert-file',
    'close-frame',
    'quit',
    'about',
    'show-key-bindings',
    'show-command-palette',
  ]) {
    await visit(command);
  }
  await visit('a colour', () => void askColor(app, { title: 'Colour', label: 'Colour' }));
  await visit('a font', () => void askFont(app, { title: 'Font', label: 'Font' }));
  await visit(
    'progress',
    () =>
      void withProgress(
        app,
        { title: 'Gathering your files', delay: 0 },
        () => new Promise(() => {}),
      ),
  );

  await run('preferences');
  for (const tab of user.findAll({ role: 'tab' })) {
    await user.click(tab);
    await look(`the panel ${tab.textContent.trim()}`);
  }
  await visit('a shortcut', () => user.click({ role: 'button', index: 0 }));
  await user.keystroke('Escape');

  await run('toggle-console');
  await run('split-beside');
  app.reportError(new UserError('The disk is full.'));
  await user.idle();
  await look('panes, the console and a notice');
  await run('set-arrangement', 'windows');
  await run('new-view');
  await look('windows');
  await run('set-arrangement', 'single');
  await editor().autosave();
  await run('new-drawing');
  await user.keystroke('r Enter Escape');
  await look('a drawing');
  const toggleTrees = async () => {
    for (const name of ['files', 'outline']) await run(`toggle-${name}-panel`);
  };
  await toggleTrees();
  await run('select-all');
  await look('the side panels');
  await toggleTrees();
  await visitMenus();
  await visit('show-key-bindings');
  await visit('the keys of a drawing', () => run('preferences', 'Keys'));

  // Hot exit leaves to recovery only the work that was in no frame.
  const stray = new StandardText({ app });
  stray.insert('stray');
  stray.dispose();
  await restartDemo();
  await look('recovery');
  await visit('a discard', () =>
    user.click(user.find({ role: 'dialog', within: document.body }).querySelector('.destructive')),
  );
  for (const each of app.get(FrameGroup).frames) each.editor.markSaved();
  await run('quit');
  await user.keystroke('Enter');
  await user.waitFor(() => app.disposables.isDisposed);
  await user.idle();
  await look('the farewell');
  document.body.replaceChildren();
}
