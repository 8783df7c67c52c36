import type { Action } from '../actions/actions.js';
import { isChecked } from '../dom/state.js';
import { encloses, focusedElement } from '../dom/tree.js';
import type { Place } from '../targets/aim.js';
import { nameOf } from '../targets/name.js';
import type { Move, MoveContext, Settings, Sighting } from './options.js';
import type { Random } from './random.js';

/** Keys that edit and move, and that no browser keeps for itself. */
export const usualKeys: readonly string[] = [
  ...['Enter', 'Escape', 'Tab', 'Shift-Tab', 'Space', 'Backspace', 'Delete', 'Home', 'End'],
  ...['ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown', 'Shift-ArrowLeft', 'Shift-ArrowDown'],
  ...['Shift-Home', 'Mod-a', 'Mod-z', 'Mod-Shift-z'],
];

/** Plain words, and texts that tend to trip programs up. */
export const usualTexts: readonly string[] = [
  ...['a', 'word', 'two words', 'line\n', '42', '-1', ' ', '(x "y")', '<b>&amp;', '../'],
  ...['é', '日本', '😀', 'שלום'],
];

const fields = ['textbox', 'searchbox', 'spinbutton'];
const menuItems = ['menuitem', 'menuitemcheckbox', 'menuitemradio'];

type Choice = ReturnType<Move['choose']>;

/** A move on one of the things that have these roles. */
function on(
  weight: number,
  roles: string[],
  act: (seen: Sighting, context: MoveContext) => Choice,
): Move {
  return {
    weight,
    choose(context) {
      const seen = context.random.pick(context.see(...roles));
      return seen && act(seen, context);
    },
  };
}

/** A move that needs the focus to be in a text field. */
function inField(weight: number, act: (text: string, random: Random) => Action): Move {
  return {
    weight,
    choose({ random, texts }) {
      const focused = focusedElement();
      const text = random.pick(texts);
      return text && focused.matches(':read-write') ? act(text, random) : null;
    },
  };
}

/** A spot near the start, where there is most likely to be content. */
function spotIn(element: Element, random: Random): Place {
  const { width, height } = element.getBoundingClientRect();
  return {
    x: random.integer(1, Math.min(Math.floor(width) - 2, 120)),
    y: random.integer(1, Math.min(Math.floor(height) - 2, 60)),
  };
}

function itemsOfOpenMenus(context: MoveContext): Sighting[] {
  const menus = context.see('menu');
  const items = menus.length > 0 ? context.see(...menuItems) : [];
  return items.filter((item) => menus.some((menu) => encloses(menu.element, item.element)));
}

function sliderValue(slider: Element, random: Random): number {
  const [min, max, step] =
    slider instanceof HTMLInputElement
      ? [slider.min, slider.max, slider.step]
      : [slider.ariaValueMin, slider.ariaValueMax, ''];
  const [from, to, unit] = [Number(min), max ? Number(max) : 100, Number(step) || 1];
  return Number((from + unit * random.integer(0, Math.floor((to - from) / unit))).toPrecision(12));
}

const standardMoves: Record<string, Move> = {
  type: inField(20, (text) => ({ name: 'type', args: [text] })),
  compose: inField(1, (text, random) => ({
    name: 'compose',
    args: ['k', 'か', random.chance(0.8) ? text.trim() : ''],
  })),
  clipboard: inField(4, (text, random) =>
    random.pick<Action>([
      { name: 'cut', args: [] },
      { name: 'copy', args: [] },
      { name: 'paste', args: [] },
      { name: 'paste', args: [text] },
    ]),
  ),
  keystroke: {
    weight: 25,
    choose({ random, keys }) {
      const key = random.pick(keys);
      return key ? { name: 'keystroke', args: [key] } : null;
    },
  },
  openMenu: on(10, ['menuitem'], ({ element, target }, context) =>
    context.see('menu').length > 0
      ? { name: 'hover', args: [target] }
      : { name: 'menuSelect', args: [nameOf(element)] },
  ),
  menuItem: {
    weight: 100,
    choose(context) {
      const item = context.random.pick(itemsOfOpenMenus(context));
      return item && { name: 'click', args: [item.target] };
    },
  },
  button: on(8, ['button'], ({ target }) => ({
    name: 'buttonPush',
    args: [target.index === undefined ? (target.name ?? target) : target],
  })),
  checkBox: on(4, ['checkbox', 'switch'], ({ element, target }) => ({
    name: 'setCheckBox',
    args: [target, isChecked(element) !== true],
  })),
  choice: on(4, ['combobox', 'listbox'], ({ element, target }, { random }) => {
    if (!(element instanceof HTMLSelectElement)) return { name: 'click', args: [target] };
    const option = random.pick([...element.options]);
    const name = target.role === 'listbox' ? 'setListBox' : 'setChoice';
    return option && { name, args: [target, nameOf(option)] };
  }),
  slider: on(3, ['slider'], ({ element, target }, { random }) => ({
    name: 'setSlider',
    args: [target, sliderValue(element, random)],
  })),
  item: on(6, ['tab', 'radio', 'option', 'treeitem'], ({ target }, { random }) => ({
    name: random.chance(0.8) ? 'click' : 'doubleClick',
    args: [target],
  })),
  clickText: on(5, fields, ({ element, target }, { random }) => ({
    name: random.pick(['click', 'click', 'doubleClick', 'tripleClick'] as const),
    args: [
      target,
      { at: spotIn(element, random), ...(random.chance(0.2) && { modifiers: ['Shift'] }) },
    ],
  })),
  drag: on(2, fields, ({ element, target }, { random }) => ({
    name: 'drag',
    args: [target, { from: spotIn(element, random), to: spotIn(element, random) }],
  })),
  contextMenu: on(1, [...fields, 'tab', 'option', 'treeitem'], ({ target }) => ({
    name: 'click',
    args: [target, { button: 'right' }],
  })),
  wheel: on(1, [...fields, 'listbox', 'tree'], ({ target }, { random }) => ({
    name: 'wheel',
    args: [target, { deltaY: random.pick([-200, 200]) }],
  })),
  focus: on(1, [...fields, 'button', 'tab'], ({ target }) => ({ name: 'focus', args: [target] })),
  closeWindow: on(2, ['tab', 'dialog', 'alertdialog'], ({ target }) => ({
    name: 'closeWindow',
    args: [target],
  })),
};

/** The standard moves and the author's, less those that are turned off. */
export function listMoves(changes: Settings['moves']): Move[] {
  const moves = new Map(Object.entries(standardMoves));
  for (const [name, change] of Object.entries(changes)) {
    const standard = moves.get(name);
    const move = typeof change === 'number' ? standard && { ...standard, weight: change } : change;
    if (!move) {
      const names = Object.keys(standardMoves).join(', ');
      throw new TypeError(`There is no standard move called "${name}". There are: ${names}.`);
    }
    if (!Number.isFinite(move.weight) || move.weight < 0 || typeof move.choose !== 'function') {
      throw new TypeError(`The move "${name}" needs a weight of 0 or more, and a choose function.`);
    }
    moves.set(name, move);
  }
  return [...moves.values()].filter(({ weight }) => weight > 0);
}
