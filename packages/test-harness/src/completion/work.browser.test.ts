import { expect } from 'chai';
import { failure, onBothDrivers, show, user } from '../testing/page.js';

const later = () =>
  new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));

function announce(source: Element, complete: Promise<unknown>) {
  const event = new Event('pending-task', { bubbles: true, composed: true });
  source.dispatchEvent(Object.assign(event, { complete }));
}

/** A Go button that runs `command` as a task, and a dialog for it to ask with. */
function showCommand(command: (ask: () => Promise<string>) => Promise<unknown>) {
  const $ = show(`<button id=go>Go</button>
    <dialog><form method=dialog><button value=yes>Yes</button><button type=button id=load>Load</button></form></dialog>`);
  const dialog = $<HTMLDialogElement>('dialog');
  const ask = () => {
    dialog.showModal();
    return new Promise<string>((resolve) => (dialog.onclose = () => resolve(dialog.returnValue)));
  };
  $('#go').onclick = () => announce($('#go'), command(ask));
  return $;
}

onBothDrivers('completion', () => {
  it('waits for a task', async () => {
    let done = false;
    showCommand(() => later().then(() => (done = true)));
    await user.buttonPush('Go');
    expect([done, user.numberPendingActions()]).to.eql([true, 0]);
  });

  for (const when of ['at once', 'later']) {
    it(`returns while a task waits on a dialog that it opens ${when}`, async () => {
      const answers = [];
      showCommand(async (ask) => {
        if (when === 'later') await later();
        answers.push(await ask(), await ask());
        await later();
        answers.push('done');
      });
      await user.buttonPush('Go');
      await user.buttonPush('Yes');
      expect(user.numberPendingActions()).to.equal(1);
      await user.buttonPush('Yes');
      expect([answers, user.numberPendingActions()]).to.eql([['yes', 'yes', 'done'], 0]);
    });
  }

  it('waits for a task begun while a dialog is open', async () => {
    const $ = showCommand((ask) => ask());
    let loaded = false;
    $('#load').onclick = () =>
      announce(
        $('#go'),
        later().then(() => (loaded = true)),
      );
    await user.buttonPush('Go');
    await user.buttonPush('Load');
    expect(loaded).to.equal(true);
  });

  it('lets a test act during a slow task', async () => {
    const { promise, resolve } = Promise.withResolvers();
    showCommand(() => promise)('#go').onkeyup = resolve;
    const slow = user.buttonPush('Go');
    const next = user.keystroke('a');
    expect(user.numberPendingActions()).to.equal(2);
    await Promise.all([slow, next]);
  });

  it('names the task that never ends', async () => {
    showCommand(() => new Promise(() => {}));
    user.timeout = 20;
    expect(await failure(user.buttonPush('Go'))).to.contain(
      `a task from button "Go", begun by buttonPush('Go')`,
    );
  });

  it('runs a function or data as an action', async () => {
    const dialog = show(
      '<dialog><form method=dialog><button>OK</button></dialog>',
    )<HTMLDialogElement>('dialog');
    await user.runOne(
      () =>
        new Promise((resolve) => {
          dialog.onclose = resolve;
          dialog.showModal();
        }),
    );
    expect(user.numberPendingActions()).to.equal(1);
    await user.perform({ name: 'buttonPush', args: ['OK'] });
    expect(user.numberPendingActions()).to.equal(0);
    expect(await failure(user.perform({ name: 'toString', args: [] }))).to.contain(
      'no such action',
    );
  });

  it('pauses for the run interval', async () => {
    let fired = false;
    user.runInterval = 30;
    await user.runOne(() => void setTimeout(() => (fired = true), 20));
    expect(fired).to.equal(true);
  });

  it('waits for a condition, or says why it gave up', async () => {
    later().then(() => show('<h1>Here</h1>'));
    expect((await user.waitFor(() => user.find('Here'))).localName).to.equal('h1');
    const gone = user.waitFor(() => user.find('Gone'), { timeout: 10 });
    expect(await failure(gone)).to.contain('no element named "Gone"');
  });
});

onBothDrivers('errors', () => {
  // The runner logs every uncaught error, and these are meant.
  const { error } = console;
  before(() => (console.error = () => {}));
  after(() => (console.error = error));

  const boom = () => {
    throw new Error('boom');
  };

  for (const [way, handler] of Object.entries({
    thrown: boom,
    rejected: async () => boom(),
    reported: () => reportError(new Error('boom')),
    'in a task': () => announce(document.body, later().then(boom)),
  })) {
    it(`raises one that is ${way} from the action that caused it`, async () => {
      show('<button>Go</button>')('button').onclick = handler;
      expect(await failure(user.buttonPush('Go'))).to.equal('boom');
      await user.idle();
    });
  }

  it('keeps the first late one for the next action, which does nothing', async () => {
    const input = show('<input>')('input');
    await user.focus(input);
    reportError(new Error('first'));
    reportError(new Error('second'));
    expect(user.numberPendingActions()).to.equal(1);
    expect(await failure(user.type('a'))).to.equal('first');
    expect([input.value, user.numberPendingActions()]).to.eql(['', 0]);
  });

  it('raises one on request, and at the latest on dispose', async () => {
    reportError(new Error('one'));
    expect(() => user.reraiseError()).to.throw('one');
    reportError(new Error('two'));
    expect(() => user.dispose()).to.throw('two');
    expect(await failure(user.type('a'))).to.contain('disposed');
    expect(window.onerror).to.be.a('function');
  });

  it('gives errors back to a runner that counts listeners, as Vitest does', () => {
    const { removeEventListener } = window;
    const removed = [];
    window.removeEventListener = (type, listener) => {
      removed.push(type);
      removeEventListener(type, listener);
    };
    try {
      user.dispose();
    } finally {
      window.removeEventListener = removeEventListener;
    }
    expect(removed).to.include.members(['error', 'unhandledrejection']);
  });
});
