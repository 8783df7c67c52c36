import { phrase, UserError } from 'mortise/core';
import type { Size } from '../painting/geometry.js';
import type { Painter } from '../painting/painter.js';
import { checkPicture, checkPictureSize, pictureFrom } from '../painting/pictures.js';
import { checkRange } from './data-checks.js';
import { MOST_EXTENT } from './limits.js';
import { Snip, type SnipData, type SnipPlace } from './snip.js';

/** The data of an {@link ImageSnip}. */
export type ImageData = {
  /** A `data:` URL. An image is always held whole, so that nothing is ever fetched. */
  readonly source: string;
  /** Its own size, in pixels. */
  readonly width: number;
  readonly height: number;
  /** What it shows, for those who cannot see it. */
  readonly description: string;
};

/** A larger image starts scaled down to this. */
const LARGEST_SIDE = 480;

/** A PNG, JPEG, GIF or WebP image. */
export class ImageSnip extends Snip<ImageData> {
  static override readonly kind: string = 'mortise:image';
  static override readonly defaults: SnipData = {
    source: '',
    width: 1,
    height: 1,
    description: '',
  };

  static override check(data: SnipData): void {
    super.check(data);
    checkRange(data, 'width', 1, MOST_EXTENT);
    checkRange(data, 'height', 1, MOST_EXTENT);
    checkPicture(data.source as string);
  }

  /** Makes a snip of an image file. One that cannot be used is a `UserError`. */
  static async from(file: Blob & { readonly name?: string }): Promise<ImageSnip> {
    try {
      checkPictureSize(file.size);
      const picture = await pictureFrom(file);
      return new ImageSnip({ ...picture, description: file.name?.replace(/\.\w+$/, '') });
    } catch (cause) {
      if (!(cause instanceof UserError) || !file.name) throw cause;
      throw new UserError(phrase`“${file.name}” cannot be inserted. ${cause}`, { cause });
    }
  }

  override get textKey(): string {
    return 'description';
  }

  override get resizing(): 'proportional' {
    return 'proportional';
  }

  measure(): Size {
    const { width, height } = this.data;
    const scale = Math.min(1, LARGEST_SIDE / Math.max(width, height));
    return { width: Math.ceil(width * scale), height: Math.ceil(height * scale) };
  }

  paint(painter: Painter, place: SnipPlace): void {
    painter.image(this.data, place);
  }

  override describe(): string {
    return this.translate(
      this.data.description === '' ? 'Image' : phrase`Image: ${this.data.description}`,
    );
  }
}

/** A snip for each image file. If one cannot be used, it rejects. */
export function readImages(files: readonly Blob[]): Promise<ImageSnip[]> {
  return Promise.all(files.map((file) => ImageSnip.from(file)));
}
