import {
  defineMixin,
  fileName,
  parentFolder,
  type CommandTable,
  type InstanceOf,
  type Mixin,
} from 'mortise/core';
import type { Frame, FrameOptions } from '../../base/frame.js';
import type { MenuCommand, Menus } from '../../shell/menus/menus.js';
import { StandardMenus } from '../../shell/menus/standard-menus.js';
import { RecentList } from './recent-list.js';

/** A frame whose File menu offers the files that were opened lately. */
export interface RecentFiles {
  /** Hook: the paths to offer, the latest first. */
  getRecentFiles(): readonly string[];
}

const commands: CommandTable<Frame & RecentFiles> = {
  'open-recent-file': {
    label: 'Open Recent File',
    run(frame, path = frame.getRecentFiles()[0]) {
      return path === undefined ? undefined : frame.app.get(RecentList).open(path);
    },
  },
  'clear-recent-files': {
    label: 'Clear Recent Files',
    isEnabled: (frame) => frame.getRecentFiles().length > 0,
    run: ({ app }) => app.get(RecentList).clear(),
  },
};

/** `frame:recent-files`: File > Open Recent. */
export const RecentFiles: Mixin<InstanceOf<typeof StandardMenus>, RecentFiles> = defineMixin(
  { id: 'frame:recent-files', requires: [StandardMenus] },
  (Base) =>
    class extends Base implements RecentFiles {
      readonly #list = this.app.get(RecentList);

      constructor(options: FrameOptions) {
        super(options);
        this.commands.add(commands);
      }

      getRecentFiles(): readonly string[] {
        return this.#list.paths;
      }

      override buildMenus(menus: Menus): void {
        super.buildMenus(menus);
        const files = this.getRecentFiles().map(toItem);
        const items = [...files, 'separator' as const, { command: 'clear-recent-files' }];
        menus.add([{ id: 'open-recent', label: 'Open Recent', items }], { after: 'open-file' });
      }
    },
);

function toItem(path: string, _index: number, all: readonly string[]): MenuCommand {
  const name = fileName(path);
  const isAmbiguous = all.some((other) => other !== path && fileName(other) === name);
  const label = isAmbiguous ? `${name} – ${parentFolder(path)}` : name;
  return {
    command: 'open-recent-file',
    argument: path,
    id: `recent:${path}`,
    label,
    isVerbatim: true,
  };
}
