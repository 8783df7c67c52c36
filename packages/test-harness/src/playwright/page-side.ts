import { devToolsDriver, type DevToolsSession } from '../native/devtools-driver.js';
import { createTester, type Tester, type TesterOptions } from '../tester/tester.js';

/** A call of one of a tester's methods, on its way from Node. */
export interface Call {
  method: string;
  args: unknown[];
  options: Pick<TesterOptions, 'runInterval' | 'timeout'>;
  /** The global function that reaches the DevTools session, if the browser has one. */
  binding: string | null;
}

// Each document loads this module anew, and so gets a tester of its own.
let tester: Tester | undefined;

/** Makes a call on this document's tester. */
export async function receive({ method, args, options, binding }: Call): Promise<void> {
  const send = binding ? (Reflect.get(window, binding) as DevToolsSession['send']) : null;
  tester ??= createTester({ ...options, driver: send ? devToolsDriver({ send }) : undefined });
  await (tester[method as keyof Tester] as (...args: unknown[]) => unknown)(...args);
}
