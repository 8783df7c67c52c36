import { expect } from 'chai';
import { createTester, formatAction } from '../index.js';
import { MonkeyFailure, runMonkey } from './index.js';

let form: HTMLFormElement;

/** A plain form with a menu. `plant` adds a bug to it. */
const formWith =
  (plant = () => {}) =>
  () => {
    form = document.body.appendChild(document.createElement('form'));
    form.innerHTML = `
      <div role="menubar"><div role="menuitem" id="opener" aria-haspopup="menu">Order</div></div>
      <div role="menu" id="menu" hidden>
        <div role="menuitem" id="send">Send</div><div role="menuitem">Keep</div>
      </div>
      <label>Note <input id="note"></label>
      <label><input type="checkbox" id="gift"> Gift</label>
      <label>Size <select id="size"><option>Small<option>Large</select></label>
      <label>Count <input type="range" id="count" value="0"></label>
      <button type="button" id="add">Add</button>
      <button type="button" id="wipe">Wipe</button>`;
    form.onsubmit = (event) => event.preventDefault();
    const menu = part('menu');
    form.onclick = ({ target }) => (menu.hidden = target.id !== 'opener');
    plant();
    return () => form.remove();
  };

const part = (id) => form.querySelector(`#${id}`);
const rejection = (options) =>
  runMonkey({ actions: 2000, linger: 0, ...options }).then(
    () => expect.fail('The monkey found nothing.'),
    (error) => error,
  );
const lines = (failure) => failure.script.map(formatAction);
const throwing = (message) => () => {
  throw new Error(message);
};

/** Runs the lines in a failure's message as a test would. */
async function runPrinted(failure, start, check = () => {}) {
  const user = createTester();
  const cleanUp = start();
  try {
    const source = failure.message.slice(failure.message.indexOf('// Seed'));
    await new Function('user', `return (async () => {${source}})()`)(user);
    check();
  } finally {
    cleanUp();
    user.dispose();
  }
}

describe('the monkey', function () {
  this.timeout(120_000);

  // The runner would print each planted error, for every replay.
  const { error } = console;
  before(() => (console.error = () => {}));
  after(() => (console.error = error));

  for (const seed of [1, 2]) {
    it(`shrinks a broken invariant to its minimal script (seed ${seed})`, async () => {
      let total;
      const start = formWith(() => {
        total = 0;
        part('send').onclick = () => (total = part('note').value.includes('<') ? NaN : 1);
      });
      const invariants = { 'the total is a number': () => !Number.isNaN(total) };
      const failure = await rejection({ start, invariants, seed });

      expect(failure).to.be.instanceOf(MonkeyFailure);
      expect(failure.invariant).to.equal('the total is a number');
      expect(failure.script).to.have.length(3);
      expect(lines(failure).slice(1)).to.eql([
        "await user.type('<');",
        "await user.menuSelect('Order', 'Send');",
      ]);
      await runPrinted(failure, start, () => expect(total).to.be.NaN);
      const again = await rejection({ start, invariants, seed: failure.seed, actions: 150 });
      expect(again.message).to.equal(failure.message);
    });
  }

  it('shrinks a late asynchronous error to its minimal script', async () => {
    const start = formWith(() => {
      part('send').onclick = async () => {
        const count = part('count').valueAsNumber;
        await new Promise((resolve) => setTimeout(resolve, 30));
        if (count > 41) throw new RangeError(`${count} is too many.`);
      };
    });
    const failure = await rejection({ start, linger: 60 });

    expect(lines(failure)).to.eql([
      "await user.setSlider({ role: 'slider', name: 'Count' }, 42);",
      "await user.menuSelect('Order', 'Send');",
    ]);
    expect(failure.cause).to.be.instanceOf(RangeError);
    expect(await runPrinted(failure, start).catch(String)).to.equal('RangeError: 42 is too many.');
  });

  it('keeps to the failure that it found, though a shorter script has another', async () => {
    const start = formWith(() => {
      part('add').onclick = () => throwing(part('gift').checked ? 'No paper.' : 'No stock.')();
    });
    const script = [
      { name: 'setCheckBox', args: ['Gift', true] },
      { name: 'buttonPush', args: ['Add'] },
    ];
    const choose = () => script[Number(part('gift').checked)];
    const failure = await rejection({ start, moves: { order: { weight: 1e9, choose } } });
    expect(failure.script).to.eql(script);
    expect(failure.cause.message).to.equal('No paper.');
  });

  it('reports a task that never ends', async () => {
    const start = formWith(() => {
      part('add').onclick = () => {
        const event = new Event('pending-task', { bubbles: true });
        form.dispatchEvent(Object.assign(event, { complete: new Promise(() => {}) }));
      };
    });
    const failure = await rejection({ start, timeout: 20, maxReplays: 0 });
    expect(failure.message)
      .to.match(/^The application hung/)
      .and.contain('raise maxReplays');
  });

  it('reports an error in the clean-up', async () => {
    const failure = await rejection({ start: () => throwing('Still in use.'), actions: 5 });
    expect(failure.script).to.eql([]);
    expect(failure.message).to.contain('Still in use.').and.contain('comes with the clean-up');
  });

  it('says so when a failure does not repeat', async () => {
    let checks = 0;
    const failure = await rejection({ start: formWith(), invariants: { a: () => ++checks !== 6 } });
    expect(failure.message).to.contain('A replay did not fail');
    expect(failure.script).to.have.length(5);
  });

  it('does the same for the same seed, and uses every control', async () => {
    async function eventsOf(seed) {
      const events = [];
      const start = formWith(() => {
        for (const type of ['click', 'input', 'keydown']) {
          form.addEventListener(type, (event) => events.push(`${type} ${event.target.id}`));
        }
      });
      const { performed } = await runMonkey({ start, seed, actions: 200, linger: 0 });
      expect(Object.values(performed).reduce((sum, count) => sum + count)).to.equal(200);
      return events;
    }
    const events = await eventsOf(5);
    expect(await eventsOf(5)).to.eql(events);
    expect(await eventsOf(6)).not.to.eql(events);
    expect(events).to.include.members(['click send', 'click add', 'input note', 'input gift']);
    expect(events).to.include.members(['input size', 'input count']);
    expect(form.isConnected).to.equal(false);
  });

  it('never presses what it is to avoid, even when a move leads there', async () => {
    const start = formWith(() => (part('wipe').onclick = throwing('Wiped.')));
    const sideRoad = {
      weight: 30,
      choose: () => document.activeElement.id === 'add' && { name: 'type', args: ['\t '] },
    };
    const options = { start, moves: { sideRoad }, actions: 200, linger: 0 };
    expect((await rejection(options)).cause.message).to.equal('Wiped.');
    expect((await runMonkey({ ...options, avoid: ['Wipe'] })).refused).to.be.above(0);
  });

  it('uses the keys and texts that it is given', async () => {
    const start = formWith(() => {
      part('note').onkeydown = ({ key }) => {
        if (key === 'F2' && part('note').value.includes('§')) throw new Error('Found.');
      };
    });
    const failure = await rejection({ start, keys: ['F2'], texts: ['see § 3'] });
    expect(failure.script.slice(-2).map(({ args }) => args[0])).to.eql(['§', 'F2']);
  });

  it('refuses options that would make a run meaningless', async () => {
    const start = formWith();
    const message = async (options) => (await rejection({ start, ...options })).message;
    expect(await message({ start: undefined })).to.contain('needs start');
    expect(await message({ start: () => {} })).to.contain('start must return a function');
    expect(await message({ seed: NaN })).to.contain('seed must be a whole number');
    expect(await message({ keys: ['Ctlr-s'] })).to.contain('Ctlr');
    expect(await message({ moves: { tpye: 0 } })).to.contain('no standard move called "tpye"');
    const empty = () => () => {};
    expect(await message({ start: empty, moves: { keystroke: 0 } })).to.contain('nothing to do');
    const lost = { weight: 1, choose: () => ({ name: 'click', args: ['Nowhere'] }) };
    expect(await message({ start: empty, moves: { keystroke: 0, lost } })).to.contain(
      'all refused',
    );
  });
});
