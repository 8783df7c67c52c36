import type { Input } from '../input/driver.js';
import type { Finder } from '../targets/find.js';
import type { Actions } from './actions.js';

/** What an action works with. */
export interface Stage {
  readonly finder: Finder;
  /** Delivers input. */
  send(inputs: Input[]): Promise<void>;
  /** Lets the page finish, between the steps of an action. */
  settle(): Promise<void>;
}

/** The implementations of some actions. */
export type Performers<Names extends keyof Actions> = {
  [Name in Names]: (stage: Stage, ...args: Parameters<Actions[Name]>) => Promise<void> | void;
};
