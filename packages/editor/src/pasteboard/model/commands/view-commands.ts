import type { Command, CommandTable } from 'mortise/core';
import { Preferences, type Preference } from 'mortise/prefs';
import { centerOf, type Rect } from '../../../painting/geometry.js';
import type { Camera } from '../../../painting/painter.js';
import { fitted, zoomedAt } from '../camera.js';
import type { PasteboardView } from '../pasteboard-view.js';
import type { Pasteboard } from '../pasteboard.js';
import { showGrid, snapToGrid, snapToNeighbors } from '../tools/snapping.js';

const ZOOMS = [0.01, 0.02, 0.05, 0.1, 0.25, 0.5, 0.75, 1, 1.25, 1.5, 2, 3, 4, 8, 16, 32];

function looking(
  label: string,
  cameraFor: (view: PasteboardView, board: Pasteboard) => Camera | null,
): Command<Pasteboard> {
  return {
    label,
    isEnabled: (board) => board.view !== null && cameraFor(board.view, board) !== null,
    run(board) {
      const { view } = board;
      if (view) view.camera = cameraFor(view, board) ?? view.camera;
    },
  };
}

function zooming(label: string, next: (zoom: number) => number | undefined): Command<Pasteboard> {
  return looking(label, ({ camera, size }) => {
    const zoom = next(camera.zoom);
    return zoom === undefined ? null : zoomedAt(camera, zoom, centerOf({ x: 0, y: 0, ...size }));
  });
}

function fitting(label: string, rectOf: (board: Pasteboard) => Rect | null): Command<Pasteboard> {
  return looking(label, ({ size }, board) => {
    const rect = rectOf(board);
    return rect && fitted(rect, size, 2);
  });
}

function toggling(label: string, preference: Preference<boolean>): Command<Pasteboard> {
  const isChecked = ({ app }: Pasteboard): boolean => app.get(Preferences).get(preference);
  return {
    label,
    isChecked,
    run: (board) => board.app.get(Preferences).set(preference, !isChecked(board)),
  };
}

/** The View menu's commands. */
export function viewCommands(): CommandTable<Pasteboard> {
  return {
    'zoom-in': zooming('Zoom In', (zoom) => ZOOMS.find((each) => each > zoom * 1.01)),
    'zoom-out': zooming('Zoom Out', (zoom) => ZOOMS.findLast((each) => each < zoom / 1.01)),
    'zoom-to-actual-size': zooming('Actual Size', () => 1),
    'zoom-to-fit': fitting('Zoom to Fit', (board) => board.bounds),
    'zoom-to-selection': fitting('Zoom to Selection', (board) => board.content.selectionBounds),
    'toggle-grid': toggling('Grid', showGrid),
    'toggle-snap-to-grid': toggling('Snap to Grid', snapToGrid),
    'toggle-snap-to-neighbors': toggling('Snap to Neighbours', snapToNeighbors),
  };
}
