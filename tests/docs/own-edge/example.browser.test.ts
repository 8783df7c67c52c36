import { expect } from 'chai';
import { useExample } from '../../../examples/testing/running-example.js';

describe('the guide to your own edge', () => {
  const user = useExample(() => import('./example.js'));
  const canvas = { role: 'application' };
  const board = () => {
    let element = user.find(canvas);
    while (!element.editor) element = element.parentNode ?? element.host;
    return element.editor;
  };
  const pipes = () =>
    board()
      .getEdges()
      .map((pipe) => pipe.describe());

  it('draws a pipe with the Arrow tool, and widens it', async () => {
    const [from, to] = board().snips.map((snip) => {
      const { x, y, width, height } = board().getBounds(snip);
      const { camera } = board().view;
      return { x: x + width / 2 - camera.x, y: y + height / 2 - camera.y };
    });
    await user.keystroke('a');
    await user.drag(canvas, { from, to });
    expect(pipes()).to.eql(['Arrow from Well to Tank: 5 l/s']);
    await user.keystroke('F7');
    expect(pipes()).to.eql(['Arrow from Well to Tank: 10 l/s']);
  });

  it('saves the pipe with its data', async () => {
    await user.menuSelect('File', 'Save');
    await user.type('plant\n');
    await user.menuSelect('File', 'Close');
    await user.menuSelect('File', 'Open…');
    await user.doubleClick({ role: 'option', name: /plant/ });
    expect(pipes()).to.eql(['Arrow from Well to Tank: 10 l/s']);
    expect([board().snipCount, board().isModified]).to.eql([3, false]);
  });
});
