/** JPEG, as the Img package offers it. The platform does the coding, once the file's structure has been checked. */
import { choose } from "../../../interp/choice.ts";
import { TclError } from "../../../interp/errors.ts";
import { toInt } from "../../../interp/values/number.ts";
import type { Codecs } from "../../display.ts";
import { checkPictureSize } from "../../paint/picture.ts";
import type { PhotoFormat } from "../image.ts";
import { makeGray } from "../photo/pixels.ts";
import { ByteReader, head } from "./bytes.ts";

const START_OF_SCAN = 0xda;
const END_OF_IMAGE = 0xd9;
const DEFAULT_QUALITY = 75;

function jpegError(problem: string): TclError {
  return new TclError(`couldn't read JPEG image: ${problem}`, "TK IMAGE JPEG");
}

/** Decoders are lenient: they would allocate whatever a header asks for, and leave the rest of a cut file grey. */
function checkStructure(data: Uint8Array): void {
  const truncated = (): TclError => jpegError("premature end of data");
  const reader = new ByteReader(data.subarray(2), truncated);
  let segment = data;
  for (let marker = 0; marker !== START_OF_SCAN; ) {
    while (reader.byte() !== 0xff);
    do marker = reader.byte();
    while (marker === 0xff);
    segment = reader.take(Math.max(0, reader.bigEndian(2) - 2));
    const isFrameHeader = marker >> 4 === 0xc && (marker === 0xc0 || marker % 4 !== 0);
    if (isFrameHeader) checkPictureSize(segment[3] * 256 + segment[4], segment[1] * 256 + segment[2]);
  }
  const scans = data.subarray(segment.byteOffset - data.byteOffset);
  if (scans.findLastIndex((byte, at) => byte === END_OF_IMAGE && scans[at - 1] === 0xff) < 0) throw truncated();
}

export function jpegFormat(codecs: Codecs): PhotoFormat {
  return {
    name: "jpeg",
    extensions: ["jpg", "jpeg"],
    matches: (data) => head(data, 3) === "\xff\xd8\xff",
    read(data, options) {
      const isGray = options
        .map((word) => choose(word, ["-fast", "-grayscale"], "format option"))
        .includes("-grayscale");
      checkStructure(data);
      const picture = codecs.decodeJpeg(data);
      if (!picture) throw jpegError("the data is damaged");
      if (isGray) makeGray(picture);
      return picture;
    },
    write(picture, options) {
      let quality = DEFAULT_QUALITY;
      for (let at = 0; at < options.length; at++) {
        if (choose(options[at], ["-grayscale", "-quality"], "format option") === "-grayscale") makeGray(picture);
        else quality = toInt(options[++at] ?? "");
      }
      return codecs.encodeJpeg(picture, Math.max(0, Math.min(100, quality)));
    },
  };
}
