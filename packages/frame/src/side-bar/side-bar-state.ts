import { isRecord } from 'mortise/core';
import { definePreference, type Preference } from 'mortise/prefs';
import type { BarSide } from './side-panel.js';

/** What the user has chosen for the side bars. */
export interface SideBarState {
  readonly version: 1;
  /** By the name of a panel, whether it is in sight. */
  readonly shown: Readonly<Record<string, boolean>>;
  /** By the name of a panel, its share of its bar's height. 1 is an even share. */
  readonly shares: Readonly<Record<string, number>>;
  /** In pixels. */
  readonly widths: Readonly<Partial<Record<BarSide, number>>>;
}

const holds = (record: unknown, test: (value: unknown) => boolean): boolean =>
  isRecord(record) && Object.values(record).every(test);
const isSize = (value: unknown): boolean => typeof value === 'number' && value > 0 && value < 1e5;

/** The stored state of the side bars. */
export const sideBarState: Preference<SideBarState> = definePreference<SideBarState>({
  name: 'frame:side-bars',
  default: { version: 1, shown: {}, shares: {}, widths: {} },
  validate: (value) =>
    isRecord(value) &&
    value.version === 1 &&
    holds(value.shown, (each) => typeof each === 'boolean') &&
    holds(value.shares, isSize) &&
    holds(value.widths, isSize),
  isState: true,
});
