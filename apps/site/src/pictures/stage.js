const FRAME = '[role=tabpanel]:not([hidden])';

/** An application that is being set up for its picture. */
export class Stage {
  /** @param {import('./take-pictures.js').Tab} tab */
  constructor(tab) {
    this.tab = tab;
  }

  /** Waits until the application has nothing left to do or to draw. */
  async settle() {
    await this.tab.waitForSelector('>>> [part=status-line]');
    await this.tab.waitForNetworkIdle({ idleTime: 200 });
    // After input, headless Chromium may never count as idle.
    await this.tab.evaluate('new Promise((drawn) => requestIdleCallback(drawn, { timeout: 500 }))');
  }

  /**
   * Runs a command in the frame that has the focus.
   * @param {string} command
   * @param {string} [argument]
   */
  async run(command, argument) {
    const frame = `document.activeElement.closest('${FRAME}') ?? document.querySelector('${FRAME}')`;
    const call = `(${frame}).commands.invoke('${command}', ${JSON.stringify(argument)})`;
    if (!(await this.tab.evaluate(call))) throw new Error(`The command ${command} did not run.`);
    await this.settle();
  }

  /** @param {string} text */
  async type(text) {
    await this.tab.keyboard.type(text);
    await this.settle();
  }

  /**
   * @param {string} role
   * @param {string} name
   */
  async click(role, name) {
    await this.tab.locator(`::-p-aria([name="${name}"][role="${role}"])`).click();
    await this.settle();
  }

  /**
   * Writes a document and saves it.
   * @param {string} name
   * @param {string} text
   */
  async save(name, text) {
    await this.type(text);
    await this.run('save-file-as');
    await this.tab.waitForSelector('>>> dialog input:focus');
    await this.type(`${name}\n`);
  }

  /**
   * Outlines a part of the application, and names it.
   * @param {string} selector It may reach into shadow trees.
   * @param {string} name
   * @param {string} place Where the name goes, as CSS.
   */
  async label(selector, name, place) {
    const part = await this.tab.waitForSelector(`>>> ${selector}`, { visible: true });
    await part?.evaluate(
      (element, text, at) => {
        const { x, y, width, height } = element.getBoundingClientRect();
        const { body } = element.ownerDocument;
        const color = 'light-dark(#c2410c, #fb923c)';
        body.insertAdjacentHTML(
          'beforeend',
          `<div style="position: fixed; z-index: 9; left: ${x + 1}px; top: ${y + 1}px; width: ${width - 6}px;
              height: ${height - 6}px; border: 2px solid ${color}; border-radius: 6px">
            <b style="position: absolute; ${at}; padding: 2px 8px; border-radius: 4px;
              font: 600 12px system-ui; white-space: nowrap; color: Canvas; background: ${color}">${text}</b>
          </div>`,
        );
      },
      name,
      place,
    );
  }
}
