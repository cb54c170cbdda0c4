/** The interfaces between widgets, images and the types of image. */
import type { Value } from "../../interp/values/value.ts";
import type { Rectangle, Size } from "../paint/geometry.ts";
import type { Painter } from "../paint/painter.ts";
import type { Picture } from "../paint/picture.ts";

/** One use of an image by a widget. It follows the name: while the image is deleted, it draws nothing. */
export interface ImageInstance extends Size {
  readonly name: string;
  /** Draws all of it, with its top left corner at x, y. Clip the painter to draw a part. */
  draw(painter: Painter, x: number, y: number): void;
  /** The pixels, for icons and PostScript. */
  picture(): Picture;
  /** Ends this use. */
  release(): void;
}

/** `area` is the part of the image that changed. Its size may have changed too. */
export type ImageListener = (area: Rectangle) => void;

/** What an image type makes for each `image create`. */
export interface ImageModel extends Size {
  draw(painter: Painter, x: number, y: number): void;
  picture(): Picture;
  /** The image's own command. */
  run(args: readonly Value[], name: Value): Value;
  dispose?(): void;
}

export interface ImageType {
  readonly name: string;
  /** `options` are the words after the image's name. The model calls `changed` with what did, or with nothing for all. */
  create(name: string, options: readonly Value[], changed: (area?: Rectangle) => void): ImageModel;
}

/** A file format for photos. `options` are the words of `-format` after the format's name. */
export interface PhotoFormat {
  readonly name: string;
  /** Those that choose it for writing, without their dot. */
  readonly extensions?: readonly string[];
  /** Whether data starts as this format's do. */
  matches(data: Uint8Array): boolean;
  /** `source` is the name of the file, for messages. */
  read(data: Uint8Array, options: readonly Value[], source: string | undefined): Picture;
  write?(picture: Picture, options: readonly Value[]): Uint8Array;
}
