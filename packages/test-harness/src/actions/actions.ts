import type { Button } from '../input/driver.js';
import type { Place } from '../targets/aim.js';
import type { Name, Target } from '../targets/target.js';

/** Where and how the pointer acts. */
export interface PointerOptions {
  /** The spot in the target. By default, the middle of what shows of it. */
  at?: Place;
  /** Keys to hold, named as in a keystroke: `['Mod', 'Shift']`. */
  modifiers?: string[];
}

/** How to click. */
export interface ClickOptions extends PointerOptions {
  button?: Button;
}

/** How to drag. A drag needs `to`, `onto` or both. */
export interface DragOptions extends Omit<ClickOptions, 'at'> {
  /** Where to press. */
  from?: Place;
  /** Where to release: in `onto` if that is given, or else measured from the dragged target. */
  to?: Place;
  onto?: Target;
}

/** How far to turn the wheel, in pixels. */
export interface WheelOptions extends PointerOptions {
  deltaX?: number;
  deltaY?: number;
}

/** A file to drop. Text is stored as UTF-8. */
export interface DroppedFile {
  name: string;
  content: string | Uint8Array;
}

/**
 * What a person can do. Each resolves once the work that it started has finished or is waiting on
 * a dialog, and rejects if an error has escaped the application.
 */
export interface Actions {
  /** Presses keys, in CodeMirror's notation: `'Enter'`, `'Mod-s'`, `'Ctrl-x Ctrl-f'`. */
  keystroke(keys: string): Promise<void>;
  /** Types text key by key. `\n` is Enter and `\t` is Tab. */
  type(text: string): Promise<void>;
  /** Shows each draft of an input method and commits the last. An empty last one cancels. */
  compose(...drafts: [string, string, ...string[]]): Promise<void>;
  /** Cuts with the keyboard. */
  cut(): Promise<void>;
  /** Copies with the keyboard. */
  copy(): Promise<void>;
  /** Pastes with the keyboard, after putting `text` on the clipboard if it is given. */
  paste(text?: string): Promise<void>;
  /** Moves the keyboard focus. */
  focus(target: Target): Promise<void>;

  /** Presses and releases a mouse button. */
  click(target: Target, options?: ClickOptions): Promise<void>;
  /** Clicks twice. */
  doubleClick(target: Target, options?: ClickOptions): Promise<void>;
  /** Clicks three times. */
  tripleClick(target: Target, options?: ClickOptions): Promise<void>;
  /** Moves the pointer onto a target. */
  hover(target: Target, options?: PointerOptions): Promise<void>;
  /** Presses, moves in steps and releases. */
  drag(target: Target, options: DragOptions): Promise<void>;
  /** Turns the wheel over a target. */
  wheel(target: Target, options: WheelOptions): Promise<void>;
  /** Drops files from outside the page. */
  dropFile(
    target: Target,
    files: DroppedFile | DroppedFile[],
    options?: Pick<PointerOptions, 'at'>,
  ): Promise<void>;

  /** Clicks through a menu of the menu bar, or of a menu button, and any submenus to an item. */
  menuSelect(menu: Name, ...path: Name[]): Promise<void>;
  /** Right-clicks a target and clicks through the menu that opens. */
  contextMenuSelect(target: Target, ...path: [Name, ...Name[]]): Promise<void>;
  /** Clicks a button. */
  buttonPush(button: Target): Promise<void>;
  /** Clicks a check box or switch, unless it is in that state already. */
  setCheckBox(checkBox: Target, checked: boolean): Promise<void>;
  /** Clicks a radio button of a group. */
  setRadioBox(group: Target, item: Name): Promise<void>;
  /** Picks an option of a `<select>` or combo box. */
  setChoice(choice: Target, option: Name): Promise<void>;
  /** Selects these options of a list box, and no others. */
  setListBox(listBox: Target, ...options: [Name, ...Name[]]): Promise<void>;
  /** Moves a slider to a value. */
  setSlider(slider: Target, value: number): Promise<void>;
  /** Asks a dialog or tab to close: by default the top dialog, or else the active frame. */
  closeWindow(window?: Target): Promise<void>;
}

/** An action as plain data, such as `{ name: 'keystroke', args: ['Mod-s'] }`. */
export type Action = {
  [Key in keyof Actions]: { name: Key; args: Parameters<Actions[Key]> };
}[keyof Actions];
