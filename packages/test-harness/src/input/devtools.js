// JavaScript, because the runner's plug-in loads it in Node without a build.
const modifierBits = { Alt: 1, Control: 2, Meta: 4, Shift: 8 };
const buttonBits = { none: 0, left: 1, right: 2, middle: 4 };
const mouseTypes = { mouseMove: 'mouseMoved', mouseDown: 'mousePressed', mouseUp: 'mouseReleased' };

/**
 * The Chrome DevTools Protocol calls that perform an input.
 * @param {import('./driver.js').Input} input
 * @param {{ isMac: boolean, paths?: string[] }} machine `paths` are where the files of a drop are.
 * @returns {[method: string, params: object][]}
 */
export function toDevTools(input, { isMac, paths = [] }) {
  const held = 'modifiers' in input ? input.modifiers : [];
  const modifiers = held.reduce((bits, name) => bits | modifierBits[name], 0);
  switch (input.type) {
    case 'keyDown':
    case 'keyUp': {
      const { type, key, code, keyCode, command } = input;
      const text = type === 'keyDown' ? input.text : '';
      const params = {
        type: type === 'keyDown' && !text ? 'rawKeyDown' : type,
        key,
        code,
        text,
        modifiers,
        windowsVirtualKeyCode: keyCode,
        location: key in modifierBits ? 1 : 0,
        // On macOS the system turns keys into editing commands, and this input bypasses it.
        commands: isMac && command ? [command] : [],
      };
      return [['Input.dispatchKeyEvent', params]];
    }
    case 'mouseMove':
    case 'mouseDown':
    case 'mouseUp': {
      const { type, x, y, button, count } = input;
      const buttons = type === 'mouseUp' ? 0 : buttonBits[button];
      const state = { x, y, button, buttons, modifiers, force: buttons ? 0.5 : 0 };
      return [
        ['Input.dispatchMouseEvent', { type: mouseTypes[type], clickCount: count, ...state }],
      ];
    }
    case 'wheel':
      return [['Input.dispatchMouseEvent', { ...input, type: 'mouseWheel', modifiers }]];
    case 'compose':
    case 'commit': {
      const { type, text } = input;
      if (type === 'commit' && text) return [['Input.insertText', { text }]];
      const caret = { selectionStart: text.length, selectionEnd: text.length };
      return [['Input.imeSetComposition', { text, ...caret }]];
    }
    case 'drop': {
      const data = { items: [], files: paths, dragOperationsMask: 1 };
      return ['dragEnter', 'dragOver', 'dragOver', 'drop'].map((type) => [
        'Input.dispatchDragEvent',
        { type, x: input.x, y: input.y, data },
      ]);
    }
  }
}
