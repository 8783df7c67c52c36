import { listing, Refusal } from '../base/refusal.js';
import { announceChange } from '../dom/controls.js';
import { isChecked, isExpanded, topDialog } from '../dom/state.js';
import { referencedBy } from '../dom/tree.js';
import { aim } from '../targets/aim.js';
import { nameOf } from '../targets/name.js';
import { roleOf } from '../targets/role.js';
import { describe, matchesName, quote, type Name } from '../targets/target.js';
import { giveFocus, pressKeys } from './keyboard.js';
import { selectFromMenuBar } from './menus.js';
import { clickOn } from './pointer.js';
import type { Performers, Stage } from './stage.js';

/** The actions on buttons, form controls and windows. */
export const controlActions: Performers<
  | 'buttonPush'
  | 'setCheckBox'
  | 'setRadioBox'
  | 'setChoice'
  | 'setListBox'
  | 'setSlider'
  | 'closeWindow'
> = {
  buttonPush: (stage, target) => clickOn(stage, stage.finder.usable(target, { roles: ['button'] })),

  async setCheckBox(stage, target, checked) {
    const box = stage.finder.usable(target, { roles: ['checkbox', 'switch', 'menuitemcheckbox'] });
    if (isChecked(box) === 'mixed') {
      await clickOn(stage, box);
      await stage.settle();
    }
    if (isChecked(box) !== checked) await clickOn(stage, box);
  },

  setRadioBox(stage, target, name) {
    const within = stage.finder.usable(target, { roles: ['radiogroup', 'group'] });
    return clickOn(stage, stage.finder.usable({ role: 'radio', name, within }));
  },

  async setChoice(stage, target, name) {
    const choice = stage.finder.usable(target, { roles: ['combobox'] });
    if (choice instanceof HTMLSelectElement) {
      selectOptions(choice, [name]);
      return;
    }
    if (!isExpanded(choice)) {
      await clickOn(stage, choice);
      await stage.settle();
    }
    const [within] = referencedBy(choice, 'aria-controls');
    await clickOn(stage, stage.finder.usable({ role: 'option', name, within }));
  },

  async setListBox(stage, target, ...names) {
    const list = stage.finder.usable(target, { roles: ['listbox'] });
    const multiple = list.matches('select[multiple], [aria-multiselectable=true]');
    if (names.length > 1 && !multiple) throw new Refusal(`The ${describe(list)} takes one option.`);
    if (list instanceof HTMLSelectElement) {
      selectOptions(list, names);
      return;
    }
    for (const [index, name] of names.entries()) {
      if (index > 0) await stage.settle();
      const option = stage.finder.usable({ role: 'option', name, within: list });
      await clickOn(stage, option, { modifiers: index > 0 ? ['Mod'] : [] });
    }
  },

  async setSlider(stage, target, value) {
    const slider = stage.finder.usable(target, { roles: ['slider'] });
    aim(slider);
    giveFocus(slider);
    if (slider instanceof HTMLInputElement) setRange(slider, value);
    else await stepSlider(stage, slider, value);
  },

  async closeWindow(stage, target) {
    const { finder } = stage;
    const selected = { roles: ['tab'], where: (tab: Element) => tab.ariaSelected === 'true' };
    const window = target
      ? finder.usable(target, { roles: ['tab', 'dialog', 'alertdialog'] })
      : (topDialog() ?? (finder.all({}, selected).length > 0 ? finder.usable({}, selected) : null));
    if (!window) return selectFromMenuBar(stage, 'File', 'Close');
    if (roleOf(window) !== 'tab') return pressKeys(stage, 'Escape');
    giveFocus(window);
    await pressKeys(stage, 'Delete');
  },
};

/** The list of a `<select>` is drawn outside the page, where no driver can click. */
function selectOptions(select: HTMLSelectElement, names: Name[]): void {
  const options = [...select.options].filter(({ hidden }) => !hidden);
  const chosen = names.map((name) => {
    const found = options.filter((option) => matchesName(nameOf(option), name));
    const [option] = found;
    if (!option || found.length > 1) {
      throw new Refusal(
        `The ${describe(select)} has ${option ? 'more than one' : 'no'} option named ${quote(name)}.` +
          listing('What is there:', options.map(describe)),
      );
    }
    if (option.matches(':disabled')) throw new Refusal(`The ${describe(option)} is disabled.`);
    return option;
  });
  aim(select);
  giveFocus(select);
  if (options.every((option) => option.selected === chosen.includes(option))) return;
  select.selectedIndex = -1;
  for (const option of chosen) option.selected = true;
  announceChange(select);
}

/** A pixel of a slider's track may span many values, so pointing cannot set it exactly. */
function setRange(range: HTMLInputElement, value: number): void {
  const before = range.value;
  range.value = String(value);
  const nearest = range.valueAsNumber;
  if (nearest !== value) {
    range.value = before;
    throw unreachable(range, value, nearest);
  }
  if (range.value !== before) announceChange(range);
}

async function stepSlider(stage: Stage, slider: Element, value: number): Promise<void> {
  const read = (): number => Number(slider.ariaValueNow);
  while (read() !== value) {
    const before = read();
    await pressKeys(stage, before < value ? 'ArrowUp' : 'ArrowDown');
    await stage.settle();
    const closer = Math.abs(read() - value) < Math.abs(before - value);
    if (!closer) throw unreachable(slider, value, before);
  }
}

function unreachable(slider: Element, value: number, nearest: number): Refusal {
  return new Refusal(`The ${describe(slider)} cannot be ${value}. The nearest is ${nearest}.`);
}
