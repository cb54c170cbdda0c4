/** `image` and `window`. */
import { command, group } from "../../../../interp/definition.ts";
import { TclError } from "../../../../interp/errors.ts";
import { str, type Value } from "../../../../interp/values/value.ts";
import { EmbeddedImage, IMAGE_OPTIONS } from "../embedded/image.ts";
import { EmbeddedWindow, WINDOW_OPTIONS } from "../embedded/window.ts";
import { toPosition } from "../indices.ts";
import type { Embedded, Position } from "../model/line.ts";
import type { TextWidget } from "../widget.ts";

const WITH_OPTIONS = "index ?-option value ...?";

function embeddedAt(text: TextWidget, index: Value): Embedded | undefined {
  const { line, offset } = toPosition(text, index);
  return line.embeddedAt(offset);
}

function missing(kind: "image" | "window", index: Value): TclError {
  return new TclError(`no embedded ${kind} at index "${str(index)}"`, ["TK", "TEXT", `NO_${kind.toUpperCase()}`]);
}

function imageAt(text: TextWidget, index: Value): EmbeddedImage {
  const embedded = embeddedAt(text, index);
  if (embedded instanceof EmbeddedImage) return embedded;
  throw missing("image", index);
}

function windowAt(text: TextWidget, index: Value): EmbeddedWindow {
  const embedded = embeddedAt(text, index);
  if (embedded instanceof EmbeddedWindow) return embedded;
  throw missing("window", index);
}

/** Nothing may follow the last newline, even in a peer that shows no lines. */
function insertionPoint(text: TextWidget, index: Value): Position {
  const { tree } = text.document;
  const position = text.beforeEnd(toPosition(text, index));
  return position.line === tree.last ? tree.advance(position, -1) : position;
}

export const IMAGE = group<TextWidget>("image", "option ?arg ...?", [
  command("cget", "index option", (text, [index, option]) => IMAGE_OPTIONS.get(imageAt(text, index).options, option)),
  command("configure", WITH_OPTIONS, (text, [index, ...args]) => {
    const image = imageAt(text, index);
    return args.length <= 1 ? IMAGE_OPTIONS.describe(image.options, args[0]) : image.configure(text, args);
  }),
  command("create", WITH_OPTIONS, (text, [index, ...args]) => {
    return EmbeddedImage.create(text, insertionPoint(text, index), args).name;
  }),
  command("names", "", (text) => text.document.images.all().map((image) => image.name)),
]);

export const WINDOW = group<TextWidget>(
  "window",
  "option ?arg ...?",
  [
    command("cget", "index option", (text, [index, option]) =>
      WINDOW_OPTIONS.get(windowAt(text, index).optionsIn(text), option),
    ),
    command("configure", WITH_OPTIONS, (text, [index, ...args]) => {
      const window = windowAt(text, index);
      return args.length <= 1 ? WINDOW_OPTIONS.describe(window.optionsIn(text), args[0]) : window.configure(text, args);
    }),
    command("create", WITH_OPTIONS, (text, [index, ...args]) =>
      EmbeddedWindow.create(text, insertionPoint(text, index), args),
    ),
    command("names", "", (text) => [...text.document.windows.keys()]),
  ],
  "window option",
);
