import type { Action } from '../actions/actions.js';
import { isChecked } from '../dom/state.js';
import { ancestry, encloses, focusedElement, referencedBy } from '../dom/tree.js';
import type { Finder } from '../targets/find.js';
import { nameOf } from '../targets/name.js';
import { roleOf } from '../targets/role.js';
import { describe } from '../targets/target.js';
import { closestRole, targetFor } from './naming.js';
import type { Line } from './script.js';
import { actionOf, type Tape } from './tape.js';

/** Whether a control is recorded by the value that it takes, and not by the input that sets it. */
export function isValueControl(element: Element): boolean {
  return element.matches('select, input[type=range]');
}

/** The control of the label that `hit` is in, or else `hit`. */
export function throughLabel(hit: Element): Element {
  const inner = ancestry(hit).find((each) =>
    each.matches('label, a[href], button, input, select, textarea'),
  );
  return (inner instanceof HTMLLabelElement && inner.control) || hit;
}

/** The action that a plain click on a control amounts to, if it has one of its own. */
export function controlAction(finder: Finder, element: Element): Action | null {
  const role = roleOf(element);
  if (role === 'button') {
    const target = targetFor(finder, element, ['button']);
    return target ? { name: 'buttonPush', args: [target] } : null;
  }
  if ((role === 'checkbox' || role === 'switch') && isChecked(element) !== 'mixed') {
    const target = targetFor(finder, element, ['checkbox', 'switch', 'menuitemcheckbox']);
    return target ? { name: 'setCheckBox', args: [target, !isChecked(element)] } : null;
  }
  if (role !== 'radio' && role !== 'option') return null;
  const roles = role === 'radio' ? ['radiogroup', 'group'] : ['listbox'];
  const [within, name] = [closestRole(element, ...roles), nameOf(element)];
  if (!within || finder.all({ role, name, within }).length !== 1) return null;
  const isListOf = (box: Element): boolean =>
    referencedBy(box, 'aria-controls').some((list) => encloses(list, element));
  const [choice] = role === 'option' ? finder.all({ role: 'combobox' }, { where: isListOf }) : [];
  const target = choice
    ? targetFor(finder, choice, ['combobox'])
    : targetFor(finder, within, roles);
  if (!target) return null;
  if (role === 'radio') return { name: 'setRadioBox', args: [target, name] };
  return choice
    ? { name: 'setChoice', args: [target, name] }
    : { name: 'setListBox', args: [target, name] };
}

/** Records the values that a person gives to a `<select>` or a slider. */
export function recordValues(tape: Tape): void {
  tape.on('input', ({ isTrusted }, element) => {
    // A tester sets these by script, after focusing them. What a gesture sets, its replay will too.
    const isPersons = isTrusted || (element === focusedElement() && !tape.isInGesture());
    if (!isValueControl(element) || !isPersons) return;
    const last = tape.steps.at(-1);
    if (last?.element === element && actionOf(last)?.name !== 'keystroke') tape.steps.pop();
    tape.add({ line: valueLine(tape.finder, element), element });
  });
}

function valueLine(finder: Finder, element: Element): Line {
  const role = roleOf(element) ?? '';
  const target = targetFor(finder, element, [role]);
  if (target && element instanceof HTMLInputElement) {
    return { name: 'setSlider', args: [target, element.valueAsNumber] };
  }
  const [first, ...rest] = [...element.querySelectorAll('option:checked')].map(nameOf);
  if (!target || first === undefined) return { missed: `a change to the ${describe(element)}` };
  return role === 'listbox'
    ? { name: 'setListBox', args: [target, first, ...rest] }
    : { name: 'setChoice', args: [target, first] };
}
