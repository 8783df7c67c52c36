import { dashesOf, fillColor, lineColor, type Theme } from './colors.js';
import { centerOf, type Point, type Rect } from './geometry.js';
import type { Camera, Font, Ink, Painter } from './painter.js';
import { isSoundPicture } from './pictures.js';
import { paintUnmirrored, type Matrix, type Pose } from './pose.js';
import { familiesOf, lineRect } from './text-metrics.js';

type Attributes = Readonly<Record<string, string | number | undefined>>;

/** Writes what is painted as SVG. */
export class SvgPainter implements Painter {
  readonly zoom = Infinity;
  mirror: Pose | undefined;
  readonly #theme: Theme;
  readonly #lines: string[] = [];

  constructor(theme: Theme) {
    this.#theme = theme;
  }

  /** The document that shows an area of what has been painted. */
  toDocument({ x, y, width, height }: Rect): string {
    const svg = tag('svg', {
      xmlns: 'http://www.w3.org/2000/svg',
      width,
      height,
      viewBox: [x, y, width, height].map(round).join(' '),
      'stroke-linejoin': 'round',
      'stroke-linecap': 'round',
    });
    return [`${svg}>`, ...this.#lines, '</svg>\n'].join('\n');
  }

  rectangle({ x, y, width, height }: Rect, ink: Ink, cornerRadius?: number): void {
    this.#figure('rect', { x, y, width, height, rx: cornerRadius }, ink);
  }

  ellipse(rect: Rect, ink: Ink): void {
    const { x: cx, y: cy } = centerOf(rect);
    this.#figure('ellipse', { cx, cy, rx: rect.width / 2, ry: rect.height / 2 }, ink);
  }

  polygon(points: readonly Point[], ink: Ink): void {
    this.#figure('polygon', { points: listed(points) }, ink);
  }

  line(points: readonly Point[], ink: Ink): void {
    this.#figure('polyline', { points: listed(points) }, { ...ink, fill: 'none' });
  }

  text(text: string, { x, y }: Point, font: Font): void {
    if (this.mirror) {
      const rect = lineRect(text, { x, y }, font);
      return paintUnmirrored(this, rect, () => this.text(text, { x, y }, font));
    }
    const opening = tag('text', {
      x,
      y,
      fill: lineColor(font.color ?? 'default', this.#theme) ?? 'none',
      'font-family': familiesOf(font),
      'font-size': font.size,
      'font-weight': font.bold ? 'bold' : undefined,
      'font-style': font.italic ? 'italic' : undefined,
      'xml:space': 'preserve',
    });
    this.#lines.push(`${opening}>${escape(text)}</text>`);
  }

  image({ source }: { readonly source: string }, { x, y, width, height }: Rect): void {
    if (!isSoundPicture(source)) return;
    this.#lines.push(
      `${tag('image', { x, y, width, height, preserveAspectRatio: 'none', href: source })}/>`,
    );
  }

  clip({ x, y, width, height }: Rect, draw: () => void, camera?: Camera): void {
    const id = `clip-${this.#lines.length}`;
    const transform =
      camera && `translate(${round(camera.x)} ${round(camera.y)}) scale(${camera.zoom})`;
    this.#lines.push(
      `<clipPath id="${id}">${tag('rect', { x, y, width, height })}/></clipPath>`,
      `<g clip-path="url(#${id})">${tag('g', { transform })}>`,
    );
    try {
      draw();
    } finally {
      this.#lines.push('</g></g>');
    }
  }

  transform(matrix: Matrix, opacity: number, draw: () => void): void {
    const transform = `matrix(${matrix.map((value) => Number(value.toFixed(8))).join(' ')})`;
    this.#lines.push(`${tag('g', { transform, opacity: opacity < 1 ? opacity : undefined })}>`);
    try {
      draw();
    } finally {
      this.#lines.push('</g>');
    }
  }

  #figure(name: string, geometry: Attributes, ink: Ink): void {
    const stroke = lineColor(ink.stroke, this.#theme) ?? undefined;
    const look = {
      fill: fillColor(ink, this.#theme) ?? 'none',
      stroke,
      'stroke-width': stroke && ink.strokeWidth,
      'stroke-dasharray': dashesOf(ink).join(' ') || undefined,
    };
    this.#lines.push(`${tag(name, { ...geometry, ...look })}/>`);
  }
}

/** An opening tag, without its last bracket. */
function tag(name: string, attributes: Attributes): string {
  const written = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined
      ? []
      : ` ${key}="${typeof value === 'number' ? round(value) : escape(value)}"`,
  );
  return `<${name}${written.join('')}`;
}

function listed(points: readonly Point[]): string {
  return points.map(({ x, y }) => `${round(x)},${round(y)}`).join(' ');
}

function round(value: number): number {
  return Math.round(value * 100) / 100;
}

/** XML has no way to write control characters or half a surrogate pair. */
function escape(text: string): string {
  return text
    .replace(/[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu, '\uFFFD')
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
