import { layersOf } from './layers.js';

type Hook = (this: object, request: object) => unknown;

/** The answers given so far to each request under way, by the object asked and then by hook. */
const polls = new WeakMap<object, Map<object, Map<Hook, unknown>>>();
const remembering = new WeakSet<Hook>();

/**
 * Asks every class and mixin of `target` that defines `hook`, outermost first, until one says no.
 * A hook answers for itself alone: it need not call `super`, and its yes cannot hide another's no.
 * One that calls `super` anyway does not cause a second question.
 */
export function allows<Name extends string, Request extends object>(
  target: Record<Name, (request: Request) => boolean>,
  hook: Name,
  request: Request,
): boolean {
  const endPoll = beginPoll(target, request);
  try {
    return hooksOf(target, hook).every((ask) => {
      const answer = ask.call(target, request);
      if (answer instanceof Promise) {
        throw new TypeError(`${hook} must answer at once, but it returned a promise.`);
      }
      return answer !== false;
    });
  } finally {
    endPoll();
  }
}

/** Like {@link allows}, for hooks that may take their time, such as those that ask the user. */
export async function allowsAsync<Name extends string, Request extends object>(
  target: Record<Name, (request: Request) => boolean | Promise<boolean>>,
  hook: Name,
  request: Request,
): Promise<boolean> {
  const endPoll = beginPoll(target, request);
  try {
    for (const ask of hooksOf(target, hook)) {
      if ((await ask.call(target, request)) === false) return false;
    }
    return true;
  } finally {
    endPoll();
  }
}

function beginPoll(target: object, request: object): () => void {
  const targets = polls.get(request) ?? new Map<object, Map<Hook, unknown>>();
  polls.set(request, targets.set(target, new Map()));
  return () => targets.delete(target);
}

function hooksOf(target: object, name: string): Hook[] {
  const owners = layersOf(target).filter((layer) => Object.hasOwn(layer, name));
  if (owners.length === 0) throw new TypeError(`${target.constructor.name} has no hook ${name}.`);
  return owners.map((layer, index) => {
    const hook = Reflect.get(layer, name) as Hook;
    if (index === 0 || remembering.has(hook)) return hook;
    // `super` reads the prototype directly, so only a replacement there can see such a call.
    const replacement = answeringOnce(hook);
    Object.defineProperty(layer, name, { value: replacement });
    return replacement;
  });
}

function answeringOnce(hook: Hook): Hook {
  function ask(this: object, request: object): unknown {
    const answers = polls.get(request)?.get(this);
    if (!answers) return hook.call(this, request);
    if (!answers.has(hook)) answers.set(hook, hook.call(this, request));
    return answers.get(hook);
  }
  remembering.add(ask);
  return ask;
}
