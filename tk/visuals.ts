/** X11's visuals and colormaps, of which a display here has one each: true colour at the screen's depth. */
import { TclError } from "../interp/errors.ts";
import { toInt } from "../interp/values/number.ts";
import type { Window } from "./window.ts";

export const VISUAL_CLASS = "truecolor";
export const VISUAL_ID = 0x21;

const CLASSES = "best directcolor grayscale greyscale pseudocolor staticcolor staticgray staticgrey truecolor";

function inappropriate(): TclError {
  return new TclError("couldn't find an appropriate visual", "TK VISUAL INAPPROPRIATE");
}

/** Raises an error unless the screen's visual answers the description. */
export function checkVisual(window: Window, description: string): void {
  if (description.startsWith(".")) return void window.app.window(description);
  if (description.length >= 2 && "default".startsWith(description)) return;
  if (/^\d/.test(description)) {
    if (!/^(\d+|0x[\da-f]+)$/i.test(description)) {
      throw new TclError(`bad X identifier for visual: "${description}"`, "TK VALUE VISUALID");
    }
    if (toInt(description) !== VISUAL_ID) throw inappropriate();
    return;
  }
  const [, word, depth] = /^([^\s\d]*)(.*)$/s.exec(description) as RegExpExecArray;
  const classes = CLASSES.split(" ");
  const matches = classes.filter((name) => name.startsWith(word));
  if (matches.length !== 1) {
    const message = `unknown or ambiguous visual name "${description}": class must be ${classes.join(", ")}, or default`;
    throw new TclError(message, ["TK", "LOOKUP", "VISUAL", description]);
  }
  if (depth.trim() !== "") toInt(depth.trim());
  if (!["best", "directcolor", VISUAL_CLASS].includes(matches[0])) throw inappropriate();
}

export function checkColormap(window: Window, description: string): void {
  if (description !== "new") window.app.window(description);
}
