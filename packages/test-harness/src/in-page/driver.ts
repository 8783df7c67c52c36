import type { Driver, Input } from '../input/driver.js';
import { InputMethod } from './composition.js';
import { dropFiles } from './drag-and-drop.js';
import { Keyboard } from './keyboard.js';
import { Mouse } from './mouse.js';

/** A driver that needs no test runner: it dispatches events and emulates their default actions. */
export function inPageDriver(): Driver {
  const keyboard = new Keyboard();
  const mouse = new Mouse();
  const inputMethod = new InputMethod();

  function deliver(input: Input): Promise<void> {
    switch (input.type) {
      case 'keyDown':
      case 'keyUp':
        return keyboard.send(input, inputMethod.composing);
      case 'mouseMove':
      case 'mouseDown':
      case 'mouseUp':
        return mouse.send(input);
      case 'wheel':
        return mouse.wheel(input);
      case 'compose':
      case 'commit':
        return inputMethod.send(input);
      case 'drop':
        return dropFiles(input);
    }
  }

  return {
    async send(inputs) {
      for (const input of inputs) await deliver(input);
    },
  };
}
