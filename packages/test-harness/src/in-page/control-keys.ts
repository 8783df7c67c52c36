// What keys do in buttons and form controls, apart from editing text.
import { announceChange, radioGroup } from '../dom/controls.js';
import { isShown } from '../dom/state.js';
import { commitField } from './editing.js';

const buttons =
  'button, summary, input:is([type=button], [type=submit], [type=reset], [type=image])';

/** Whether releasing the space bar clicks an element. */
export function isClickedBySpace(element: Element): element is HTMLElement {
  return element.matches(`${buttons}, input:is([type=checkbox], [type=radio])`);
}

/** Clicks a button or link, or submits a field's form. Returns whether Enter had such a meaning. */
export function pressEnter(element: Element): boolean {
  if (element instanceof HTMLElement && element.matches(`${buttons}, a[href]`)) {
    element.click();
    return true;
  }
  if (!(element instanceof HTMLInputElement)) return false;
  commitField(element);
  const controls = [...(element.form?.elements ?? [])] as HTMLInputElement[];
  const submit = controls.find(({ type }) => type === 'submit');
  const fields = controls.filter((control) => control.matches('input:read-write'));
  if (submit) submit.click();
  else if (fields.length === 1) element.form?.requestSubmit();
  return true;
}

/** Steps a radio group, slider, number or choice. Returns whether the key had such a meaning. */
export function stepControl(element: Element, key: string): boolean {
  const next = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1 }[key];
  const end = { Home: 0, End: -1 }[key];
  if (element instanceof HTMLSelectElement && (next ?? end) !== undefined) {
    const options = [...element.options].filter((option) => !option.matches(':disabled'));
    const index = options.findIndex(({ selected }) => selected);
    const option = next ? options[index + next] : options.at(end ?? 0);
    if (option && !option.selected) {
      element.selectedIndex = option.index;
      announceChange(element);
    }
    return true;
  }
  if (!(element instanceof HTMLInputElement)) return false;
  if (element.type === 'radio' && next) {
    const group = radioGroup(element).filter((each) => !each.matches(':disabled') && isShown(each));
    const radio = group.at((group.indexOf(element) + next) % group.length);
    radio?.focus();
    radio?.click();
    return true;
  }

  const { value, type } = element;
  const isSlider = type === 'range';
  const isNumberKey = type === 'number' && !element.readOnly && /^Arrow(Up|Down)$/.test(key);
  if (isSlider && end !== undefined) {
    element.value = key === 'Home' ? element.min || '0' : element.max || '100';
  } else if ((isSlider && next) || isNumberKey) {
    const step = /Up|Right/.test(key) ? 1 : -1;
    if (element.step === 'any') element.value = String(Number(value) + step);
    else element.stepUp(step);
  } else {
    return false;
  }
  if (element.value !== value) announceChange(element);
  return true;
}
