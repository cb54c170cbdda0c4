/** `dump`. */
import { choose } from "../../../../interp/choice.ts";
import { command } from "../../../../interp/definition.ts";
import { TclError, withInfo } from "../../../../interp/errors.ts";
import { formatList } from "../../../../interp/values/list-syntax.ts";
import { str, type Value } from "../../../../interp/values/value.ts";
import { EmbeddedImage } from "../embedded/image.ts";
import { EmbeddedWindow } from "../embedded/window.ts";
import { toSpan } from "../indices.ts";
import { type Anchor, Embedded, eachLine, type Line, Mark, type Toggle } from "../model/line.ts";
import { compare } from "../model/tree.ts";
import type { TextWidget } from "../widget.ts";

const SYNOPSIS = "?-all -image -text -mark -tag -window? ?-command script? index ?index2?";
const SWITCHES = ["-all", "-command", "-image", "-mark", "-tag", "-text", "-window"] as const;

type Entry = [key: string, value: string, index: string];

/** The key and value of an anchor, unless this peer does not see it. */
function describe(text: TextWidget, anchor: Anchor): [string, string] | undefined {
  if (anchor instanceof EmbeddedImage) return ["image", anchor.name];
  if (anchor instanceof EmbeddedWindow) return ["window", anchor.windowIn(text)?.path ?? ""];
  if (anchor instanceof Mark) return anchor.isSeenBy(text) ? ["mark", anchor.name as string] : undefined;
  const { tag, isOn } = anchor as Toggle;
  return text.findTag(tag.name) === tag ? [isOn ? "tagon" : "tagoff", tag.name] : undefined;
}

/** Adds what lies between two offsets of a line. Text is broken wherever something else comes. */
function listLine(text: TextWidget, line: Line, start: number, end: number, entries: Entry[]): void {
  const number = text.format(line.start).slice(0, -1);
  let offset = start;
  const listTextUpTo = (limit: number): void => {
    if (limit > offset) entries.push(["text", line.text.slice(offset, limit), number + offset]);
    offset = limit;
  };
  for (const anchor of line.anchors.slice(line.anchorFrom(start), line.anchorFrom(end))) {
    const description = describe(text, anchor);
    if (!description) continue;
    listTextUpTo(anchor.offset);
    entries.push([...description, number + offset]);
    if (anchor instanceof Embedded) offset++;
  }
  if (line !== text.endLine) listTextUpTo(end);
}

/** The entries are all listed first, so the script may do what it likes to the text. */
function report(text: TextWidget, script: Value, entries: readonly Entry[]): void {
  const { interp } = text.app;
  for (const entry of entries) {
    if (text.window.isDestroyed) return;
    try {
      interp.evalGlobal(`${str(script)} ${formatList(entry)}`);
    } catch (thrown) {
      interp.backgroundError(withInfo(thrown, "(segment dumping command executed by text)"));
    }
  }
}

export const DUMP = command<TextWidget>("dump", { text: SYNOPSIS, min: 0 }, (text, args) => {
  const switches = new Set<string>();
  let script: Value | undefined;
  let index = 0;
  while (index < args.length && str(args[index]).startsWith("-")) {
    const name = choose(args[index++], SWITCHES);
    if (name === "-command") script = args[index++];
    else switches.add(name);
  }
  if (index >= args.length || index + 2 < args.length) {
    throw new TclError(`Usage: ${text.window.path} dump ${SYNOPSIS}`, "TCL WRONGARGS");
  }
  const { from, to } = toSpan(text, args[index], args[index + 1]);
  if (compare(from, to) >= 0) return;
  const all: Entry[] = [];
  eachLine(from, to, (line, start, end) => listLine(text, line, start, end, all));
  // Only the word `end` itself takes in what comes after the last character.
  if (index + 1 < args.length && "end".startsWith(str(args[index + 1]))) listLine(text, text.endLine, 0, 1, all);
  const wantsAll = switches.size === 0 || switches.has("-all");
  const entries = all.filter(([key]) => wantsAll || switches.has(key.startsWith("tag") ? "-tag" : `-${key}`));
  return script === undefined ? entries.flat() : report(text, script, entries);
});
