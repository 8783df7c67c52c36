import { UserError } from 'mortise/core';
import { CanvasPainter } from '../../painting/canvas-painter.js';
import type { Size } from '../../painting/geometry.js';
import { subjectOf, type ExportOptions } from './export-picture.js';
import type { Pasteboard } from './pasteboard.js';

/** Browsers refuse canvases with longer sides, or more pixels. */
const LONGEST_SIDE = 16_000;
const MOST_PIXELS = 16_000_000;

/** A pasteboard as a PNG image, at `scale` (2) pixels to the unit, or less if it is very large. */
export async function exportPng(
  board: Pasteboard,
  options: ExportOptions & { readonly scale?: number } = {},
): Promise<Blob> {
  const { area, theme, paint } = subjectOf(board, options);
  const { x, y } = area;
  const { width, height, zoom } = pixelsOf(area, options.scale);
  for (;;) {
    const canvas = new OffscreenCanvas(width, height);
    const context = canvas.getContext('2d');
    if (!context) throw new UserError('The browser has no room for so large a picture.');
    const pending: Promise<void>[] = [];
    context.setTransform(zoom, 0, 0, zoom, -x * zoom, -y * zoom);
    paint(new CanvasPainter(context, { theme, zoom, onPending: (image) => pending.push(image) }));
    if (pending.length === 0) return canvas.convertToBlob({ type: 'image/png' });
    await Promise.all(pending);
  }
}

/** The size that `exportPng` would give a picture, and the scale that it would really use. */
export function measurePng(
  board: Pasteboard,
  options: ExportOptions & { readonly scale?: number },
): Size & { readonly zoom: number } {
  return pixelsOf(subjectOf(board, options).area, options.scale);
}

function pixelsOf({ width, height }: Size, scale = 2): Size & { readonly zoom: number } {
  const zoom = Math.min(
    scale,
    LONGEST_SIDE / Math.max(width, height),
    Math.sqrt(MOST_PIXELS / (width * height)),
  );
  return { width: Math.ceil(width * zoom), height: Math.ceil(height * zoom), zoom };
}
