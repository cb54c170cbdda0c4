/** Binary PPM and PGM. */
import { TclError } from "../../../interp/errors.ts";
import { blankPicture } from "../../paint/picture.ts";
import type { PhotoFormat } from "../image.ts";
import { head, joinBytes } from "./bytes.ts";

const GAP = String.raw`(?:\s|#[^\n]*\n)`;
const FIELD = String.raw`${GAP}+(-?\d+)`;
const HEADER = new RegExp(String.raw`^${GAP}*P([56])${FIELD}${FIELD}${FIELD}\s`);
const MAX_HEADER_LENGTH = 4096;

export const PPM: PhotoFormat = {
  name: "ppm",
  extensions: ["ppm"],

  matches: (data) => HEADER.test(head(data, MAX_HEADER_LENGTH)),

  read(data, _options, source) {
    const header = HEADER.exec(head(data, MAX_HEADER_LENGTH)) as RegExpExecArray;
    const [kind, width, height, maximum] = header.slice(1).map(Number);
    const subject = source === undefined ? "PPM image data" : `PPM image file "${source}"`;
    if (width <= 0 || height <= 0) throw new TclError(`${subject} has dimension(s) <= 0`, "TK IMAGE PPM DIMENSIONS");
    if (maximum <= 0 || maximum > 0xffff) {
      throw new TclError(`${subject} has bad maximum intensity value ${maximum}`, "TK IMAGE PPM INTENSITY");
    }
    const [channels, size] = [kind === 6 ? 3 : 1, maximum > 255 ? 2 : 1];
    const samples = data.subarray(header[0].length);
    if (samples.length < width * height * channels * size) {
      if (source === undefined) throw new TclError("truncated PPM data", "TK IMAGE PPM TRUNCATED");
      throw new TclError(`error reading ${subject}: not enough data`, "TK IMAGE PPM EOF");
    }
    const picture = blankPicture(width, height);
    picture.data.fill(255);
    for (let pixel = 0; pixel < width * height; pixel++) {
      for (let part = 0; part < 3; part++) {
        const at = (pixel * channels + (part % channels)) * size;
        picture.data[4 * pixel + part] =
          ((size === 1 ? samples[at] : samples[at] * 256 + samples[at + 1]) * 255) / maximum;
      }
    }
    return picture;
  },

  write({ width, height, data }) {
    const samples = new Uint8Array(width * height * 3).map((_, at) => data[at + Math.floor(at / 3)]);
    return joinBytes([`P6\n${width} ${height}\n255\n`, samples]);
  },
};
