import { expect } from 'chai';
import { failure, onBothDrivers, record, show, user } from '../testing/page.js';

function showMenus() {
  const opener = (name: string) =>
    `<button role=menuitem aria-haspopup=menu popovertarget=${name}>${name}</button>`;
  const $ = show(`<main>
    <div role=menubar>${opener('File')}</div>
    <div id=File role=menu popover style="inset:40px auto auto 0">
      <p role=menuitem>Close <kbd aria-hidden=true>Ctrl+W</kbd></p>
      <p role=menuitem aria-disabled=true>Revert</p>
      ${opener('View')}
      <div id=View role=menu popover><p role=menuitemcheckbox>Wrap</p><p role=menuitem>File</p></div>
    </div>
    <article aria-label=Text>Text</article>
    <div id=context role=menu popover=manual><p role=menuitem>Copy</p></div></main>`);
  $('article').oncontextmenu = (event) => {
    event.preventDefault();
    $('#context').showPopover();
  };
  const chosen = [];
  $('main').onclick = ({ target }) => {
    const item = target.closest('p');
    if (!item) return;
    chosen.push(item.firstChild.data.trim());
    for (const id of ['#File', '#context']) $(id).togglePopover(false);
  };
  return { $, chosen };
}

onBothDrivers('menus', () => {
  it('selects items, in submenus and context menus too', async () => {
    const { chosen } = showMenus();
    await user.menuSelect('File', 'Close');
    await user.menuSelect('File', 'View', 'Wrap');
    await user.menuSelect('File', 'View', 'File');
    await user.contextMenuSelect('Text', 'Copy');
    await user.closeWindow();
    expect(chosen).to.eql(['Close', 'Wrap', 'File', 'Copy', 'Close']);
  });

  it('does not click a menu shut that pointing has opened', async () => {
    const { $, chosen } = showMenus();
    const view = $('[popovertarget=View]');
    view.onpointerenter = () => $('#View').showPopover();
    const clicks = record(view, 'click');
    await user.menuSelect('File', 'View', 'Wrap');
    expect([chosen, clicks]).to.eql([['Wrap'], []]);
  });

  it('explains a wrong path and closes the menus', async () => {
    const { chosen } = showMenus();
    expect(await failure(user.menuSelect('File', 'Revert'))).to.contain('"Revert" is disabled');
    expect(await failure(user.menuSelect('File', 'Close', 'All'))).to.contain('has no submenu');
    expect(await failure(user.menuSelect('Edit', 'Undo'))).to.match(/named "Edit"[^]*"File"/);
    expect(await failure(user.menuSelect('File', 'View', 'Zoom'))).to.match(/"Zoom"[^]*"Wrap"/);
    expect([chosen, user.findAll({ role: 'menu' })]).to.eql([[], []]);
  });
});
