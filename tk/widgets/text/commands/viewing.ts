/** The subcommands that concern the view: where things are in the window, scrolling, and line heights. */
import { choose, findChoice } from "../../../../interp/choice.ts";
import { command, type Definition, group, type Handler, wrongArgs } from "../../../../interp/definition.ts";
import { TclError } from "../../../../interp/errors.ts";
import { parseInteger, toBoolean, toDouble, toInt } from "../../../../interp/values/number.ts";
import { str } from "../../../../interp/values/value.ts";
import { toPixels } from "../../../distance.ts";
import { viewFractions } from "../../../scrolling.ts";
import { toPosition } from "../indices.ts";
import { positionOnLine } from "../movement.ts";
import { characterBox, rowInfo } from "../view/coordinates.ts";
import * as scrolling from "../view/scrolling.ts";
import type { TextWidget } from "../widget.ts";

type Unit = "units" | "pages" | "pixels";

/** Brings the rows up to date before any index is read, since that may run scripts which change or destroy the text. */
function viewCommand(name: string, synopsis: string, handler: Handler<TextWidget>): Definition<TextWidget> {
  return command(name, synopsis, (text, args, invokedAs) => {
    text.viewport.update();
    return text.window.isDestroyed ? undefined : handler(text, args, invokedAs);
  });
}

export const BBOX = viewCommand("bbox", "index", (text, [index]) => {
  const box = characterBox(text, toPosition(text, index));
  return box && [box.x, box.y, box.width, box.height];
});

export const DLINEINFO = viewCommand("dlineinfo", "index", (text, [index]) => rowInfo(text, toPosition(text, index)));

export const SEE = viewCommand("see", "index", (text, [index]) =>
  scrolling.reveal(text, text.beforeEnd(toPosition(text, index))),
);

/** The `moveto` and `scroll` forms of `xview` or `yview`. */
function motions(
  name: string,
  moveTo: (text: TextWidget, fraction: number) => void,
  scroll: (text: TextWidget, count: number, unit: Unit) => void,
): Definition<TextWidget> {
  return group<TextWidget>(name, "option ?arg ...?", [
    command("moveto", "fraction", (text, [fraction]) => moveTo(text, Math.max(Math.min(toDouble(fraction), 1), 0))),
    command("scroll", "number units|pages|pixels", (text, [count, word]) => {
      const unit = choose(word, ["units", "pages", "pixels"], "argument");
      scroll(text, unit === "pixels" ? toPixels(count, text.app) : toInt(count), unit);
    }),
  ]);
}

const HORIZONTAL_MOTIONS = motions(
  "xview",
  ({ viewport }, fraction) => viewport.scrollAcrossTo(Math.round(fraction * viewport.widest)),
  ({ viewport, characterWidth }, count, unit) => {
    const page = Math.max(viewport.area.width - 2 * characterWidth, 1);
    viewport.scrollAcrossTo(viewport.left + count * { units: characterWidth, pages: page, pixels: 1 }[unit]);
  },
);

const VERTICAL_MOTIONS = motions("yview", scrolling.scrollToFraction, (text, count, unit) =>
  ({ units: scrolling.scrollRows, pages: scrolling.scrollPages, pixels: scrolling.scrollPixels })[unit](text, count),
);

export const XVIEW = viewCommand("xview", "?option arg ...?", (text, args, name) => {
  if (args.length > 0) return HORIZONTAL_MOTIONS.run(text, args, name);
  return viewFractions(...scrolling.horizontalFractions(text));
});

export const YVIEW = viewCommand("yview", "?option arg ...?", (text, args, name) => {
  if (args.length === 0) return viewFractions(...scrolling.verticalFractions(text));
  const picksPlace = str(args[0]).length > 1 && "-pickplace".startsWith(str(args[0]));
  if (picksPlace && args.length !== 2) throw wrongArgs(name, "-pickplace lineNum|index");
  if (!picksPlace && args.length > 1) return VERTICAL_MOTIONS.run(text, args, name);
  const target = args[args.length - 1];
  const number = parseInteger(target);
  const position = number === undefined ? toPosition(text, target) : positionOnLine(text, Number(number), 0);
  if (picksPlace && number === undefined) scrolling.revealRow(text, text.beforeEnd(position));
  else text.viewport.scrollTo(text.beforeEnd(position));
});

export const SCAN = command<TextWidget>("scan", { text: "mark|dragto x y ?gain?", min: 0 }, (text, args, name) => {
  if (args.length < 3 || args.length > 4) {
    const error = wrongArgs(name, "mark x y");
    error.message += ` or "${text.window.path} scan dragto x y ?gain?"`;
    throw error;
  }
  const [x, y, gain = 10] = args.slice(1).map(toInt);
  const word = str(args[0]);
  const action = findChoice(word, ["mark", "dragto"]);
  if (!action) {
    throw new TclError(`bad scan option "${word}": must be mark or dragto`, [
      "TCL",
      "LOOKUP",
      "INDEX",
      "scan option",
      word,
    ]);
  }
  if (action === "mark") text.screen.scan.mark(text, x, y);
  else text.screen.scan.dragTo(text, x, y, gain);
});

export const PENDINGSYNC = command<TextWidget>("pendingsync", "", (text) => text.heights.isPending);

export const SYNC = command<TextWidget>("sync", "?-command command?", (text, args, name) => {
  if (args.length === 0) return text.heights.finish();
  if (args.length === 1) throw wrongArgs(name, "?-command command?");
  if (!"-command".startsWith(str(args[0]))) throw new TclError(`wrong option "${str(args[0])}": should be "-command"`);
  text.heights.afterFinishing(args[1]);
});

export const DEBUG = command<TextWidget>("debug", { text: "boolean", min: 0, max: 1 }, ({ debug }, [flag]) => {
  if (flag === undefined) return debug.switch.isOn;
  debug.switch.isOn = toBoolean(flag);
});
