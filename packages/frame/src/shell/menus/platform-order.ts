import { Platform, type Application } from 'mortise/core';
import type { Menus } from './menus.js';

/** Moves items to where the platform has them. It comes last, so that mixins need not know of it. */
export function followPlatform(menus: Menus, app: Application): void {
  const platform = app.get(Platform);
  if (!menus.has('file')) return;
  if (platform !== 'linux' && menus.has('save-all'))
    menus.move('save-all', { after: 'save-file-as' });
  if (platform === 'windows') menus.relabel('quit', 'Exit');
  if (platform !== 'mac') return;
  menus.add([{ id: 'application', label: app.name, isVerbatim: true, items: [] }], {
    before: 'file',
  });
  for (const id of ['about', 'preferences', 'quit']) {
    menus.move(id, { in: 'application' });
    menus.add(['separator'], { in: 'application' });
  }
}
