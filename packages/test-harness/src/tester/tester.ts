import type { Action, Actions } from '../actions/actions.js';
import { listPerformers } from '../actions/performers.js';
import type { Stage } from '../actions/stage.js';
import { Refusal } from '../base/refusal.js';
import { inPageDriver } from '../in-page/driver.js';
import type { Driver } from '../input/driver.js';
import { Finder } from '../targets/find.js';
import type { Target } from '../targets/target.js';
import { Runner } from './runner.js';

/** How to set up a tester. */
export interface TesterOptions {
  /** What delivers the input. By default, events dispatched in the page. */
  driver?: Driver;
  /** Where to look for targets while no modal dialog is open. By default, the whole page. */
  root?: Element;
  /** Milliseconds to pause after each action, 0 by default. Raise it to watch a test. */
  runInterval?: number;
  /** Milliseconds to wait for the page before failing, 10,000 by default. */
  timeout?: number;
}

/** A simulated person at the keyboard and mouse. */
export interface Tester extends Actions {
  /** Milliseconds to pause after each action. */
  runInterval: number;
  /** Milliseconds to wait for the page before failing. */
  timeout: number;

  /** The one element that matches. Otherwise throws an error that lists what is there. */
  find(target: Target): HTMLElement;
  /** Every element that matches, in reading order. */
  findAll(target: Target): HTMLElement[];

  /** Performs an action given as data. */
  perform(action: Action): Promise<void>;
  /** Runs a function as an action. A promise that it returns counts as a task. */
  runOne(body: () => unknown): Promise<void>;

  /** Polls until `condition` gives a truthy value without throwing, and resolves to that value. */
  waitFor<T>(condition: () => T, options?: { timeout?: number }): Promise<NonNullable<Awaited<T>>>;
  /** Waits as an action does, and until the page has been drawn. */
  idle(): Promise<void>;
  /** How many actions are unfinished. An error that has not been raised yet counts as one. */
  numberPendingActions(): number;
  /** Throws the error that escaped the application since the last one was raised, if any did. */
  reraiseError(): void;
  /** Stops watching the page, then throws any error that is still kept. */
  dispose(): void;
}

/** Makes a tester. Make it before the application starts, so that it sees every task and error. */
export function createTester(options: TesterOptions = {}): Tester {
  const { driver = inPageDriver(), root = document.documentElement } = options;
  const { runInterval = 0, timeout = 10_000 } = options;
  const finder = new Finder(root);
  const performers = listPerformers();

  function perform({ name, args }: { name: string; args: unknown[] }): Promise<void> {
    return runner.run(name, args, (stage) => {
      if (!Object.hasOwn(performers, name)) throw new Refusal('There is no such action.');
      const performer = performers[name as keyof Actions];
      return (performer as (stage: Stage, ...args: unknown[]) => unknown)(stage, ...args);
    });
  }

  const actions = Object.fromEntries(
    Object.keys(performers).map((name) => [name, (...args: unknown[]) => perform({ name, args })]),
  ) as Record<keyof Actions, () => Promise<void>>;

  const tester: Tester = {
    ...actions,
    runInterval,
    timeout,
    find: (target) => finder.one(target) as HTMLElement,
    findAll: (target) => finder.all(target) as HTMLElement[],
    perform,
    runOne: (body) => runner.run('runOne', [body], () => runner.work.track(body())),
    waitFor: (condition, limit) => runner.waitFor(condition, limit?.timeout ?? tester.timeout),
    idle: () => runner.idle(),
    numberPendingActions: () => runner.pending,
    reraiseError: () => runner.errors.reraise(),
    dispose: () => runner.dispose(),
  };
  const runner: Runner = new Runner(finder, driver, tester);
  return tester;
}
