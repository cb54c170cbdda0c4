/** Comparing the screen with a stored picture. */
import { readFile, writeFile } from "../../interp/files/access.ts";
import type { Interp } from "../../interp/interp.ts";
import type { Codecs } from "../../tk/display.ts";
import { encodePng, pngFormat } from "../../tk/images/formats/png.ts";
import { blankPicture, type Picture, setPixel } from "../../tk/paint/picture.ts";
import { testingError } from "./errors.ts";

const MARK = 0xff0000;

export interface Leeway {
  /** By how much, out of 255, a pixel's red, green or blue may differ. */
  readonly tolerance?: number;
  /** How many pixels may differ by more. */
  readonly pixels?: number;
}

function channelsAt({ width, height, data }: Picture, x: number, y: number): Uint8Array | undefined {
  return x < width && y < height ? data.subarray(4 * (y * width + x), 4 * (y * width + x) + 3) : undefined;
}

/** The picture shows what differs in red, over a pale copy of the rest. */
function difference(expected: Picture, actual: Picture, tolerance: number): { picture: Picture; count: number } {
  const picture = blankPicture(Math.max(expected.width, actual.width), Math.max(expected.height, actual.height));
  let count = 0;
  for (let index = 0; index < picture.width * picture.height; index++) {
    const [x, y] = [index % picture.width, Math.floor(index / picture.width)];
    const [old, now] = [channelsAt(expected, x, y), channelsAt(actual, x, y)];
    const isSame = old && now && old.every((level, channel) => Math.abs(level - now[channel]) <= tolerance);
    setPixel(picture, index, isSame ? 0x010101 * (192 + (old[1] >> 2)) : MARK);
    if (!isSame) count++;
  }
  return { picture, count };
}

/** Throws unless they match. A missing picture is stored, and then is an error too, so that somebody looks at it. */
export function compareWithFile(interp: Interp, codecs: Codecs, actual: Picture, path: string, leeway: Leeway): void {
  const file = (...words: string[]) => interp.invokeGlobal(["::file", ...words]);
  const [actualPath, differencePath] = ["actual", "diff"].map((kind) => `${path.replace(/\.png$/i, "")}.${kind}.png`);
  file("delete", "--", actualPath, differencePath);
  const isUpdating = Boolean(interp.host.environment?.get("TSWISH_UPDATE_SCREENSHOTS"));
  if (isUpdating || file("exists", path) !== 1) {
    file("mkdir", String(file("dirname", path)));
    writeFile(interp, path, encodePng(codecs, actual));
    if (isUpdating) return;
    throw testingError(`there was no "${path}", so the screenshot was stored there: check it`, "SCREENSHOT");
  }
  const [format, data] = [pngFormat(codecs), readFile(interp, path)];
  if (!format.matches(data)) throw testingError(`"${path}" is not a PNG file`, "SCREENSHOT");
  const expected = format.read(data, [], path);
  const { picture, count } = difference(expected, actual, leeway.tolerance ?? 0);
  const [oldSize, newSize] = [expected, actual].map(({ width, height }) => `${width}x${height}`);
  if (oldSize === newSize && count <= (leeway.pixels ?? 0)) return;
  writeFile(interp, actualPath, encodePng(codecs, actual));
  writeFile(interp, differencePath, encodePng(codecs, picture));
  const how = oldSize === newSize ? `in ${count} pixels` : `in size, ${newSize} for ${oldSize}`;
  throw testingError(`the screenshot differs from "${path}" ${how}: see "${differencePath}"`, "SCREENSHOT");
}
