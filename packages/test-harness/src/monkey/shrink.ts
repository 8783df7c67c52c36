import type { Action } from '../actions/actions.js';
import { toQuery } from '../targets/find.js';

/** Runs a script. If it fails in the same way, gives the part of it that ran, or else `null`. */
export type Replay = (script: Action[]) => Promise<Action[] | null>;

/**
 * Makes a failing script shorter, then plainer, until no single change keeps the failure.
 * Resolves to whether it got that far within `maxReplays`.
 */
export async function shrink(
  start: Action[],
  replay: Replay,
  maxReplays: number,
): Promise<{ script: Action[]; isComplete: boolean }> {
  let script = start;
  let isComplete = true;
  const tried = new Set<string>();

  /** Puts `replacement` in the place of `count` actions, if the failure survives that. */
  async function splice(index: number, count: number, ...replacement: Action[]): Promise<boolean> {
    const candidate = script.toSpliced(index, count, ...replacement);
    const key = JSON.stringify(candidate, (_, value: unknown) =>
      value instanceof RegExp ? String(value) : value,
    );
    if (tried.has(key)) return false;
    if (tried.size >= maxReplays) return (isComplete = false);
    tried.add(key);
    const failing = await replay(candidate);
    if (failing) script = failing;
    return failing !== null;
  }

  async function dropActions(): Promise<void> {
    for (let size = script.length; size >= 1; size = size > 3 ? Math.ceil(size / 2) : size - 1) {
      // Some actions only go together, as opening a dialog and closing it do, wherever they are.
      const stride = size > 3 || script.length > 20 ? size : 1;
      for (let index = 0; index + size <= script.length;) {
        if (!(await splice(index, size))) index += stride;
      }
    }
  }

  async function simplifyAt(index: number): Promise<boolean> {
    const [action, following] = script.slice(index);
    if (!action) return false;
    const joined = following && join(action, following);
    if (joined && (await splice(index, 2, joined))) return true;
    for (const plainer of simplify(action)) if (await splice(index, 1, plainer)) return true;
    return false;
  }

  for (let before; before !== script;) {
    before = script;
    await dropActions();
    for (let index = 0; index < script.length;) if (!(await simplifyAt(index))) index++;
  }
  return { script, isComplete };
}

/** One action that does the work of two. */
function join(first: Action, second: Action): Action | null {
  if (first.name === 'type' && second.name === 'type') {
    return { name: 'type', args: [first.args[0] + second.args[0]] };
  }
  if (first.name !== 'menuSelect' || second.name !== 'click') return null;
  const [target] = second.args;
  const { role, name } = typeof target === 'object' && 'nodeType' in target ? {} : toQuery(target);
  return name && role?.startsWith('menuitem')
    ? { name: 'menuSelect', args: [...first.args, name] }
    : null;
}

/** Plainer forms of an action, plainest first. None leads back to the action. */
function simplify(action: Action): Action[] {
  switch (action.name) {
    case 'type':
      return plainerTexts(action.args[0]).map((text) => ({ name: 'type', args: [text] }));
    case 'paste': {
      const [text] = action.args;
      if (!text) return [];
      const pastes = plainerTexts(text).map((each): Action => ({ name: 'paste', args: [each] }));
      return [{ name: 'type', args: [text] }, ...pastes];
    }
    case 'compose':
      return [{ name: 'type', args: [action.args.at(-1) || 'a'] }];
    case 'keystroke': {
      const [keys] = action.args;
      const bare = keys.replace(/\b\w+-(?=.)/, '');
      const typed: Action = { name: 'type', args: ['a'] };
      return bare === keys ? [typed] : [typed, { name: 'keystroke', args: [bare] }];
    }
    case 'doubleClick':
    case 'tripleClick':
    case 'click': {
      const [target, options] = action.args;
      const fewer = Object.keys(options ?? {}).map((key): Action => {
        const rest = Object.entries(options ?? {}).filter(([other]) => other !== key);
        return { ...action, args: rest.length > 0 ? [target, Object.fromEntries(rest)] : [target] };
      });
      return action.name === 'click' ? fewer : [{ ...action, name: 'click' }, ...fewer];
    }
    case 'drag':
      return [{ name: 'click', args: [action.args[0]] }];
    case 'setSlider': {
      const [target, value] = action.args;
      const nearer = [];
      for (let step = Math.trunc(value); step !== 0; step = Math.trunc(step / 2)) {
        nearer.push(value - step);
      }
      return nearer.map((each) => ({ name: 'setSlider', args: [target, each] }));
    }
    case 'dropFile': {
      const [target, file, ...rest] = action.args;
      if (Array.isArray(file)) {
        return file.map((one) => ({ name: 'dropFile', args: [target, one, ...rest] }));
      }
      const contents = typeof file.content === 'string' ? plainerTexts(file.content) : ['a'];
      return contents.map((content) => ({
        name: 'dropFile',
        args: [target, { ...file, content }, ...rest],
      }));
    }
    default:
      return [];
  }
}

function plainerTexts(text: string): string[] {
  const characters = Array.from(text);
  const texts = ['a'];
  for (let size = characters.length >> 1; size >= 1; size >>= 1) {
    for (let index = 0; index < characters.length; index += size) {
      texts.push(characters.toSpliced(index, size).join(''));
    }
  }
  texts.push(...characters.map((_, index) => characters.with(index, 'a').join('')));
  return [...new Set(texts)].filter((each) => each !== text);
}
