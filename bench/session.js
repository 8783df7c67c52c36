import { writeFileSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';

/** Long enough, in milliseconds, for each step to have its own frame and its own autosave. */
const STEP_PAUSE = 50;

/** Throws unless an input has had its effect. */
export function check(isMet, what) {
  if (!isMet) throw new Error(`The check failed: ${what}.`);
}

/** One subject in a browser profile of its own, with its document already stored. */
export class Session {
  static async start({ browser, url, profiles }, name, work) {
    const context = await browser.createBrowserContext();
    const visit = async () => {
      const page = await context.newPage();
      page.on('pageerror', (error) => console.error(`${name}: ${error.message}`));
      await page.evaluateOnNewDocument(watchPage);
      await page.goto(`${url}${name}/`);
      await page.waitForFunction('globalThis.subject');
      return page;
    };
    // Another tab stores the document, so that this one's heap and compiler know nothing of it.
    const storing = await visit();
    await storing.evaluate((own) => globalThis.subject.prepare?.(own), work);
    await storing.close();
    const page = await visit();
    const protocol = await page.createCDPSession();
    await protocol.send('Performance.enable', { timeDomain: 'threadTicks' });
    await pause(300);
    return Object.assign(new Session(), {
      context,
      page,
      protocol,
      profiles: profiles && `${profiles}/${name}-${work.kind}-${work.count}`,
    });
  }

  /** Calls a method of the page's subject, if it has it. */
  call(method, ...args) {
    return this.page.evaluate((name, rest) => globalThis.subject[name]?.(...rest), method, args);
  }

  /** Waits until what has been asked for is on screen. */
  painted() {
    return this.page.evaluate(
      'new Promise((done) => requestAnimationFrame(() => setTimeout(done)))',
    );
  }

  /** Waits for put-off work: autosave, a recount, a sharper picture. */
  async settle() {
    await pause(300);
    await this.call('settle');
    await this.painted();
  }

  /** The main thread's time for one step, in milliseconds: the mean of `count`, with what they put off. */
  async measure(label, count, step) {
    const read = async () =>
      (await this.protocol.send('Performance.getMetrics')).metrics.find(
        ({ name }) => name === 'TaskDuration',
      ).value;
    await this.settle();
    if (this.profiles) await this.#startProfile();
    const start = await read();
    for (let index = 0; index < count; index++) {
      await step(index);
      // Waiting in the page would add tasks of its own.
      await pause(STEP_PAUSE);
    }
    await this.settle();
    const cost = (1000 * ((await read()) - start)) / count;
    if (this.profiles) {
      const { profile } = await this.protocol.send('Profiler.stop');
      writeFileSync(`${this.profiles}-${label}.cpuprofile`, JSON.stringify(profile));
    }
    return cost;
  }

  /** The JavaScript heap with its buffers, in megabytes, after a collection. */
  async weigh() {
    await this.protocol.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize = 0 } = await this.protocol.send('Runtime.getHeapUsage');
    return (usedSize + backingStorageSize) / 1e6;
  }

  /** What the page has stored and its longest task, since the last call. */
  takeWatched() {
    return this.page.evaluate(() => globalThis.takeWatched());
  }

  async #startProfile() {
    await this.protocol.send('Profiler.enable');
    await this.protocol.send('Profiler.setSamplingInterval', { interval: 200 });
    await this.protocol.send('Profiler.start');
  }
}

/** Runs in the page. Sizes are worked out when asked for, so that they cost a step nothing. */
function watchPage() {
  let [stored, longest] = [[], 0];
  const { put } = globalThis.IDBObjectStore.prototype;
  globalThis.IDBObjectStore.prototype.put = function (...args) {
    if (globalThis.isCountingBytes) stored.push(args);
    return put.apply(this, args);
  };
  new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries()) longest = Math.max(longest, duration);
  }).observe({ type: 'longtask' });
  globalThis.takeWatched = () => {
    const watched = { bytes: JSON.stringify(stored).length - 2, longest };
    [stored, longest] = [[], 0];
    return watched;
  };
}
