import { boundsOf, simplify } from '../../painting/curves.js';
import { clamp, distance, inflate, type Rect } from '../../painting/geometry.js';
import type { SnipData } from '../../snips/snip.js';
import { tidy } from '../model/tools/move-gesture.js';
import type { Pointer } from '../model/tools/tool.js';
import { blend, breadthOf, THINNING, USUAL_PRESSURE, type Sample } from './pen-outline.js';
import { marginOf, PenSnip } from './pen-snip.js';
import { MOST_POINTS, type StoredPoint } from './stored-points.js';

/** A stroke, or a piece of one, with its rectangle. */
export interface PlacedStroke {
  readonly snip: PenSnip;
  readonly place: Rect;
}

/** In CSS pixels: a shorter move is a tremor, a longer one is cut up, and what simplifying may lose. */
const [LEAST_MOVE, LONGEST_STEP, TOLERANCE] = [2, 3, 0.3];
/** So many samples are simplified and set aside, so that a move costs the same late in a stroke as early. */
const PIECE = 200;

/** A stroke that is being drawn. It smooths and simplifies the pointer's places as they come. */
export class PenStroke {
  readonly #style: SnipData;
  readonly #strokeWidth: number;
  /** The length of a CSS pixel. */
  readonly #pixel: number;
  readonly #pieces: PlacedStroke[] = [];
  /** The samples of the pieces, but for the last, which starts the tail. */
  readonly #settled: Sample[] = [];
  #tail: Sample[];
  /** The last place that counted, which the tail bends towards but has not reached. */
  #guide: Sample;
  #tip: Sample;

  constructor(start: Pointer, style: SnipData) {
    this.#style = style;
    this.#strokeWidth = new PenSnip(style).data.strokeWidth;
    this.#pixel = 1 / start.zoom;
    this.#guide = this.#tip = sampleOf(start);
    this.#tail = [this.#tip];
  }

  add(pointer: Pointer): void {
    const sample = (this.#tip = sampleOf(pointer));
    const guide = this.#guide;
    const move = distance(guide, sample) / this.#pixel;
    if (move < LEAST_MOVE) return;
    // A slow hand is steadied, and a quick one followed.
    const next = (this.#guide = blend(guide, sample, clamp(move / 10, 0.5, 1)));
    // Parabolas from the middle of one move to the middle of the next join without a corner.
    const [from, to] = [this.#tail.at(-1) as Sample, blend(guide, next, 0.5)];
    const steps = clamp(Math.ceil(distance(from, to) / this.#pixel / LONGEST_STEP), 1, 32);
    for (let step = 1; step <= steps; step++) {
      const share = step / steps;
      this.#tail.push(blend(blend(from, guide, share), blend(guide, to, share), share));
    }
    if (this.#tail.length < PIECE) return;
    const piece = this.#simplified(this.#tail);
    this.#pieces.push(this.#placed(piece));
    this.#settled.push(...piece.slice(0, -1));
    this.#tail = [to];
  }

  /** The stroke so far, in pieces, of which only the last is new. */
  preview(): PlacedStroke[] {
    return [...this.#pieces, this.#placed(this.#ending())];
  }

  /** The whole stroke. One that has too many points for a snip goes on in another. */
  finish(): PlacedStroke[] {
    const samples = [...this.#settled, ...this.#ending()];
    const count = Math.ceil((samples.length - 1) / (MOST_POINTS - 1)) || 1;
    return Array.from({ length: count }, (_, index) => {
      const start = index * (MOST_POINTS - 1);
      return this.#placed(samples.slice(start, start + MOST_POINTS));
    });
  }

  #ending(): Sample[] {
    const [tail, tip] = [this.#tail, this.#tip];
    const isDot = tail.length === 1 && this.#pieces.length === 0;
    // A stylus touches lightly at first and at last, and a dot should not be the fainter for it.
    if (isDot) return [{ ...this.#guide, pressure: Math.max(tip.pressure, USUAL_PRESSURE) }];
    return this.#simplified([...tail, tip]);
  }

  #simplified(samples: readonly Sample[]): Sample[] {
    const swell = breadthOf(this.#strokeWidth) * THINNING;
    const round = samples.map((sample) => ({ ...sample, radius: sample.pressure * swell }));
    return simplify(round, TOLERANCE * this.#pixel);
  }

  #placed(samples: readonly Sample[]): PlacedStroke {
    // A tenth of a pixel is as much as anyone can see.
    const parts = 10 ** Math.ceil(Math.log10(Math.max(1, 10 / this.#pixel)));
    const round = (value: number): number => Math.round(value * parts) / parts;
    const origin = boundsOf(samples);
    const points = samples.map(({ x, y, pressure }): StoredPoint => {
      const place = [round(x - origin.x), round(y - origin.y)] as const;
      return pressure === USUAL_PRESSURE ? place : [...place, Math.round(pressure * 100) / 100];
    });
    const snip = new PenSnip({ ...this.#style, points });
    const { x, y } = inflate(origin, marginOf(this.#strokeWidth));
    const { width, height } = snip.measure();
    return { snip, place: { x: tidy(x), y: tidy(y), width: tidy(width), height: tidy(height) } };
  }
}

function sampleOf({ x, y, pressure = USUAL_PRESSURE }: Pointer): Sample {
  return { x, y, pressure: clamp(pressure, 0, 1) };
}
