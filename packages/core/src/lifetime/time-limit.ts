/** Waiting is counted in steps, so that a long task of this page uses up only one. */
const STEP_MS = 100;

/** The result of `work`, or a rejection if it takes longer than `limit` milliseconds. */
export function within<Result>(limit: number, work: Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    let waited = 0;
    const timer = setInterval(() => {
      waited += STEP_MS;
      if (waited < limit) return;
      clearInterval(timer);
      reject(new DOMException('It does not answer.', 'TimeoutError'));
    }, STEP_MS);
    void work.then(resolve, reject).finally(() => clearInterval(timer));
  });
}

/** Resolves when `work` has ended, well or badly, or else after `limit` milliseconds. */
export async function waitAtMost(limit: number, work: Promise<unknown>): Promise<void> {
  await within(limit, work).catch(() => undefined);
}
