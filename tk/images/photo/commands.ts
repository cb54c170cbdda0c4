import { command, type Definition, group, Invocation, wrongArgs } from "../../../interp/definition.ts";
import { TclError } from "../../../interp/errors.ts";
import { Bytes } from "../../../interp/values/bytes.ts";
import { List, toList } from "../../../interp/values/list.ts";
import { toBoolean, toInt } from "../../../interp/values/number.ts";
import { str, type Value } from "../../../interp/values/value.ts";
import { findColor } from "../../paint/color.ts";
import { blankPicture, type Picture, pixelAt, setPixel } from "../../paint/picture.ts";
import { OPTION_SUBCOMMANDS } from "../configurable.ts";
import { Images } from "../registry.ts";
import { PhotoFormats, unrecognizedData } from "./formats.ts";
import type { Photo } from "./photo.ts";
import { crop, flatten, makeGray, resample } from "./pixels.ts";
import { parseTransfer, sourceArea, type Transfer, type TransferOption, targetArea } from "./transfer-options.ts";

const EXPORT_OPTIONS = ["-background", "-format", "-from", "-grayscale"] as const;

/** A subcommand with one plain argument among its options. */
function transferCommand(
  name: string,
  usage: string,
  allowed: readonly TransferOption[],
  run: (photo: Photo, subject: Value, transfer: Transfer) => void,
): Definition<Photo> {
  return command<Photo>(name, { text: usage, min: 0 }, (photo, args, invokedAs) => {
    const transfer = parseTransfer(args, allowed);
    if (transfer.subject === undefined || transfer.hasSurplus) throw wrongArgs(invokedAs, usage);
    run(photo, transfer.subject, transfer);
  });
}

function receive(photo: Photo, picture: Picture, transfer: Transfer): void {
  const area = targetArea(transfer, picture);
  photo.put(picture, area, transfer.rule);
  if (transfer.shrinks) photo.resize(area.x + area.width, area.y + area.height);
}

function exported(photo: Photo, transfer: Transfer): Picture {
  const picture = crop(photo.pixels, sourceArea(transfer, photo, "image"));
  if (transfer.background) flatten(picture, transfer.background);
  if (transfer.isGray) makeGray(picture);
  return picture;
}

function colorOf(value: Value): number {
  const text = str(value);
  const rgb = /^#[\da-f]{6}$/i.test(text) ? Number.parseInt(text.slice(1), 16) : findColor(text)?.rgb;
  if (rgb === undefined) throw new TclError(`can't parse color "${text}"`, "TK VALUE COLOR");
  return rgb;
}

function parseColorRows(data: Value): Picture {
  const rows = toList(data).map(toList);
  if (rows.some((row) => row.length !== rows[0].length)) {
    const message = "all elements of color list must have the same number of elements";
    throw new TclError(message, "TK IMAGE PHOTO NON_RECTANGULAR");
  }
  const picture = blankPicture(rows[0]?.length ?? 0, rows.length);
  let index = 0;
  for (const row of rows) for (const color of row) setPixel(picture, index++, colorOf(color));
  return picture;
}

function formatColorRows(picture: Picture): string[] {
  const color = (index: number): string => `#${pixelAt(picture, index).toString(16).padStart(6, "0")}`;
  return Array.from({ length: picture.height }, (_row, y) =>
    Array.from({ length: picture.width }, (_column, x) => color(y * picture.width + x)).join(" "),
  );
}

function parseData(photo: Photo, data: Value, format: string): Picture {
  const isColors = format === "" && (data instanceof List || /^[#{]|^\w{0,12}$/.test(str(data)));
  const picture = isColors ? undefined : photo.app.state(PhotoFormats).readData(data, format);
  if (!picture && format !== "") throw unrecognizedData();
  return picture ?? parseColorRows(data);
}

function wordsOf(name: Value): string {
  return name instanceof Invocation ? `${wordsOf(name.outer)} ${name.consumed.join(" ")}` : str(name);
}

/** Where in the data the pixel lies that the first two arguments pick. */
function offsetOf(photo: Photo, args: readonly Value[], name: Value): number {
  const [x, y] = [toInt(args[0]), toInt(args[1])];
  if (x >= 0 && y >= 0 && x < photo.width && y < photo.height) return 4 * (y * photo.width + x);
  throw new TclError(`${wordsOf(name)}: coordinates out of range`, "TK IMAGE PHOTO COORDINATES");
}

export const PHOTO_DISPATCHER: Definition<Photo> = group<Photo>("photo", "option ?arg ...?", [
  command("blank", "", (photo) => {
    photo.pixels.data.fill(0);
    photo.changed();
  }),

  ...OPTION_SUBCOMMANDS,

  transferCommand(
    "copy",
    "source-image ?-compositingrule rule? ?-from x1 y1 x2 y2? ?-to x1 y1 x2 y2? ?-zoom x y? ?-subsample x y?",
    ["-compositingrule", "-from", "-shrink", "-subsample", "-to", "-zoom"],
    (photo, name, transfer) => {
      const source = photo.app.state(Images).find(name);
      if (source?.type.name !== "photo") {
        throw new TclError(`image "${str(name)}" doesn't exist or is not a photo image`, [
          "TK",
          "LOOKUP",
          "PHOTO",
          name,
        ]);
      }
      const part = crop(source.model.picture(), sourceArea(transfer, source.model, "source image"));
      receive(photo, resample(part, transfer.subsample, transfer.zoom), transfer);
    },
  ),

  command("data", "?-option value ...?", (photo, args, name) => {
    const transfer = parseTransfer(args, EXPORT_OPTIONS);
    if (transfer.subject !== undefined) throw wrongArgs(name, "?-option value ...?");
    const picture = exported(photo, transfer);
    if (transfer.format === "") return picture.width === 0 ? "" : formatColorRows(picture);
    return new Bytes(photo.app.state(PhotoFormats).encode(picture, transfer.format, "string"));
  }),

  command("get", "x y", (photo, args, name) => {
    const at = offsetOf(photo, args, name);
    const { data } = photo.pixels;
    return [data[at], data[at + 1], data[at + 2]];
  }),

  transferCommand("put", "data ?-option value ...?", ["-format", "-to"], (photo, data, transfer) => {
    receive(photo, parseData(photo, data, transfer.format), { ...transfer, rule: "set" });
  }),

  transferCommand(
    "read",
    "fileName ?-option value ...?",
    ["-format", "-from", "-shrink", "-to"],
    (photo, path, transfer) => {
      const picture = photo.app.state(PhotoFormats).readFile(str(path), transfer.format);
      const to = { x: transfer.to.x, y: transfer.to.y };
      receive(photo, crop(picture, sourceArea(transfer, picture, "source image")), { ...transfer, to, rule: "set" });
    },
  ),

  command("redither", "", (photo) => photo.changed()),

  group<Photo>("transparency", "option ?arg ...?", [
    command("get", "x y", (photo, args, name) => photo.pixels.data[offsetOf(photo, args, name) + 3] === 0),
    command("set", "x y boolean", (photo, args, name) => {
      const [x, y, isTransparent] = [toInt(args[0]), toInt(args[1]), toBoolean(args[2])];
      photo.pixels.data[offsetOf(photo, args, name) + 3] = isTransparent ? 0 : 255;
      photo.changed({ x, y, width: 1, height: 1 });
    }),
  ]),

  transferCommand("write", "fileName ?-option value ...?", EXPORT_OPTIONS, (photo, path, transfer) => {
    if (photo.app.isSafe) throw new TclError("can't write image to a file in a safe interpreter", "TK SAFE PHOTO_FILE");
    photo.app.state(PhotoFormats).writeFile(str(path), exported(photo, transfer), transfer.format);
  }),
]);
