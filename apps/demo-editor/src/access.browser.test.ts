import 'axe-core/axe.min.js';
import { expect } from 'chai';
import { colorScheme } from 'mortise/frame';
import { Preferences } from 'mortise/prefs';
import { app, useDemo } from './testing/running-demo.js';
import { tour } from './testing/tour.js';

useDemo();

for (const scheme of ['light', 'dark']) {
  it(`axe-core finds no violation on any screen or dialog, in ${scheme}`, async function () {
    this.timeout(240_000);
    document.documentElement.lang = 'en';
    app.get(Preferences).set(colorScheme, scheme);
    const found = new Map();
    await tour(async (screen) => {
      const { violations } = await globalThis.axe.run({ resultTypes: ['violations'] });
      for (const { id, nodes } of violations)
        found.set(`${id}: ${nodes[0].html.slice(0, 150)} ${nodes[0].any[0]?.message}`, screen);
    });
    expect([...found].map(([fault, screen]) => `${screen}: ${fault}`)).to.eql([]);
  });
}
