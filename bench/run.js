import { mkdirSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { main, ScriptError } from '../scripts/lib/process.js';
import { setUp } from '../scripts/lib/set-up.js';
import { SCENARIOS } from './scenarios.js';
import { Session } from './session.js';
import { tabulate } from './targets.js';

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

await main(async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { rounds: { type: 'string', default: '5' }, profiles: { type: 'string' } },
  });
  const known = [...Object.keys(SCENARIOS), 'size'];
  const names = positionals.length > 0 ? positionals : known;
  const unknown = names.find((name) => !known.includes(name));
  if (unknown)
    throw new ScriptError(`There is no scenario "${unknown}". There are: ${known.join(', ')}.`);
  if (!/^[1-9]\d*$/.test(values.rounds))
    throw new ScriptError('--rounds must be a whole number from 1.');
  if (values.profiles) mkdirSync(values.profiles, { recursive: true });
  setUp();

  // These exist only after set-up.
  const { puppeteerCore } = await import('@web/test-runner-chrome');
  const { measureSizes } = await import('../scripts/lib/bundles.js');
  const { launchOptions } = await import('../scripts/lib/launch-options.js');
  const { installPeers, serve } = await import('./site.js');
  installPeers();
  const chosen = Object.entries(SCENARIOS).filter(([name]) => names.includes(name));
  const site = await serve(new Set(chosen.map(([, [page]]) => page)), { minify: !values.profiles });
  const launch = await launchOptions('chrome');
  const browser = await puppeteerCore.launch({ ...launch, protocolTimeout: 600_000 });
  const samples = {};
  const note = (name, results) => {
    for (const [key, value] of Object.entries(results))
      (samples[`${name}.${key}`] ??= []).push(value);
    console.error(
      name,
      Object.entries(results)
        .map(([key, value]) => `${key} ${value.toFixed(2)}`)
        .join(', '),
    );
  };
  try {
    // Subjects take turns, so that a slow minute of the machine's falls on all alike.
    for (let round = 0; round < Number(values.rounds); round++) {
      for (const [name, [page, work, run, options]] of chosen) {
        const session = await Session.start(
          { browser, url: site.url, profiles: values.profiles },
          page,
          work,
        );
        note(name, await run(session, work, { ...launch, ...options }));
        await session.context.close();
      }
    }
    if (names.includes('size')) note('size', await measureSizes());
    console.log(
      `\n${await browser.version()}, ${availableParallelism()} cores of ${cpus()[0].model}, medians of ${values.rounds}\n`,
    );
  } finally {
    await browser.close();
    await site.close();
  }
  const figures = Object.fromEntries(
    Object.entries(samples).map(([key, all]) => [key, median(all)]),
  );
  console.log(tabulate(figures));
  const long = Object.entries(figures).filter(
    ([key, time]) => key.endsWith('.longest') && time > 0,
  );
  console.log(
    `\nTasks over 50 ms while editing: ${long.map(([key, time]) => `${key.split('.')[0]} ${time} ms`).join(', ') || 'none'}`,
  );
});
