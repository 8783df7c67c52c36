import { expect } from 'chai';
import { html, LitElement } from 'lit';
import { failure, onBothDrivers, record, show, user } from '../testing/page.js';

class Volume extends LitElement {
  static properties = { level: { state: true } };
  declare level: number;

  constructor() {
    super();
    this.level = 0;
  }

  render() {
    const step = ({ key }) => (this.level += key === 'ArrowUp' ? 2 : -2);
    return html`
      <div
        role="slider"
        tabindex="0"
        aria-label="Level"
        aria-valuenow=${this.level}
        @keydown=${step}
      >
        o
      </div>
      <button @click=${() => (this.level = 0)}>Mute <i aria-hidden="true">M</i></button>
      <output>${this.level}</output>
    `;
  }
}
customElements.define('test-volume', Volume);

onBothDrivers('controls', () => {
  it('fills in a plain form', async () => {
    document.body.innerHTML = `<form onsubmit="return false">
      <label>Name <input name=name></label>
      <input type=checkbox id=gift name=gift><label for=gift>Gift</label>
      <fieldset><legend>Size</legend>
        <label><input type=radio name=size value=s checked>Small</label>
        <label><input type=radio name=size value=l>Large</label>
      </fieldset>
      <label>Crust <select name=crust><option>Thin<option>Deep</select></label>
      <label>Top <select name=top multiple><option selected>Ham<option>Egg<option>Fig</select></label>
      <label>Heat <input type=range name=heat max=9></label>
      <input type=submit value=Order></form>`;
    const [form] = document.forms;
    const log = record(
      form,
      'change submit',
      (event) => event.target.getAttribute('name') ?? 'sent',
    );
    await user.click('Name');
    await user.type('Al');
    await user.setCheckBox('Gift', true);
    await user.setCheckBox('Gift', true);
    await user.setRadioBox('Size', 'Large');
    await user.setChoice('Crust', 'Deep');
    await user.setListBox('Top', 'Egg', /^F/);
    await user.setSlider('Heat', 7);
    await user.buttonPush('Order');
    expect(String(new URLSearchParams(new FormData(form)))).to.equal(
      'name=Al&gift=on&size=l&crust=Deep&top=Egg&top=Fig&heat=7',
    );
    expect(log.join(' ')).to.equal('name gift size crust top heat sent');
  });

  it('drives a plain Lit element', async () => {
    document.body.append(new Volume());
    await user.setSlider('Level', 6);
    expect(user.find({ role: 'status' }).textContent).to.equal('6');
    await user.buttonPush('Mute');
    expect(user.find({ role: 'status' }).textContent).to.equal('0');
    expect(await failure(user.setSlider('Level', 3))).to.contain('cannot be 3. The nearest is 2');
  });

  it('clicks the options of ARIA widgets', async () => {
    const $ = show(`<button role=combobox aria-label=Font aria-controls=l popovertarget=l>?</button>
      <div id=l role=listbox aria-label=Fonts aria-multiselectable=true popover>
      <p role=option>Serif<p role=option>Mono</div>`);
    const log = record(
      $('#l'),
      'click',
      (event) => event.target.innerText + (event.ctrlKey || event.metaKey ? '+' : ''),
    );
    await user.setChoice('Font', 'Mono');
    await user.setListBox('Fonts', 'Serif', 'Mono');
    expect(log).to.eql(['Mono', 'Serif', 'Mono+']);
  });

  it('refuses values that a control does not offer', async () => {
    const $ = show(
      `<select aria-label=S><option>a<option disabled>b</select><input type=range value=1 aria-label=R>`,
    );
    expect(await failure(user.setChoice('S', 'c'))).to.match(/no option named "c"[^]*option "a"/);
    expect(await failure(user.setChoice('S', 'b'))).to.contain('disabled');
    expect(await failure(user.setSlider('R', 200))).to.contain('The nearest is 100');
    expect($('input').value).to.equal('1');
  });

  it('closes the top dialog, the selected tab or a named one', async () => {
    const $ = show(`<div role=tablist onkeydown="if (event.key === 'Delete') event.target.remove()">
      <b role=tab tabindex=-1>a</b><b role=tab tabindex=0 aria-selected=true>b</b><b role=tab tabindex=-1>c</b>
      </div><dialog>Hi</dialog>`);
    $<HTMLDialogElement>('dialog').showModal();
    await user.closeWindow();
    await user.closeWindow();
    await user.closeWindow('c');
    expect(user.findAll({ role: 'tab' }).map((tab) => tab.textContent)).to.eql(['a']);
  });
});
