import { createTester } from 'mortise/test-harness';
import { expose } from './work.js';

const button = Object.assign(document.createElement('button'), { textContent: 'Add' });
const box = Object.assign(document.createElement('input'), { type: 'checkbox', ariaLabel: 'Done' });
const field = Object.assign(document.createElement('input'), { ariaLabel: 'Name' });
let changes = 0;
button.onclick = box.onchange = field.oninput = () => changes++;
document.body.append(button, box, field);

expose({
  async act(rounds: number) {
    const user = createTester();
    for (let round = 0; round < rounds; round++) {
      await user.buttonPush('Add');
      await user.setCheckBox('Done', round % 2 === 0);
      await user.click({ role: 'textbox', name: 'Name' });
      await user.keystroke('a');
    }
    user.dispose();
  },
  countChanges: () => changes,
});
