/** The `place` command: positions and sizes in pixels, in fractions of the container, or the sum of both. */
import { command, type Definition, group, outcomeOf, type Reply, wrongArgs } from "../../interp/definition.ts";
import { TclError } from "../../interp/errors.ts";
import { doubleOf } from "../../interp/values/double.ts";
import { str, type Value } from "../../interp/values/value.ts";
import type { App } from "../app.ts";
import { roundPixels } from "../distance.ts";
import { type OptionsOf, type OptionType, option, optionTable } from "../options/table.ts";
import { ANCHOR, asGiven, DOUBLE, oneOf, optional, PIXELS } from "../options/types.ts";
import type { Rectangle } from "../paint/geometry.ts";
import type { Window } from "../window.ts";
import { Arrangement, Manager, type Slot } from "./arrangement.ts";
import { canContain } from "./manager.ts";
import { anchorAcross, anchorDown } from "./spacing.ts";

/** Only the default is empty. */
const CONTAINER: OptionType<Window | undefined> = {
  parse: (value, window) => window.app.findWindow(value),
  format: (container) => container?.path ?? "",
};

const PLACE_OPTIONS = optionTable({
  anchor: option(ANCHOR, "nw"),
  bordermode: option(oneOf("bordermode", ["inside", "outside", "ignore"]), "inside"),
  height: option(optional(PIXELS)),
  in: option(CONTAINER),
  relheight: option(optional(asGiven(DOUBLE))),
  relwidth: option(optional(asGiven(DOUBLE))),
  relx: option(DOUBLE, "0"),
  rely: option(DOUBLE, "0"),
  width: option(optional(PIXELS)),
  x: option(optional(PIXELS), "0"),
  y: option(optional(PIXELS), "0"),
});

type PlaceOptions = OptionsOf<typeof PLACE_OPTIONS>;

interface PlaceSlot extends Slot {
  options: PlaceOptions;
}

/** Both ends of a relative size are rounded, not the size itself, so that neighbours meet exactly. */
function sizeAlong(start: number, room: number, requested: number, pixels?: number, fraction?: number): number {
  if (pixels === undefined && fraction === undefined) return requested;
  return (pixels ?? 0) + roundPixels(start + (fraction ?? 0) * room) - roundPixels(start);
}

function areaWithin(frame: Rectangle, { window, options }: PlaceSlot): Rectangle {
  const x = frame.x + (options.x ?? 0) + options.relx * frame.width;
  const y = frame.y + (options.y ?? 0) + options.rely * frame.height;
  const width = sizeAlong(x, frame.width, window.requestedWidth, options.width, options.relwidth);
  const height = sizeAlong(y, frame.height, window.requestedHeight, options.height, options.relheight);
  return {
    x: roundPixels(x) - Math.trunc(width * anchorAcross(options.anchor)),
    y: roundPixels(y) - Math.trunc(height * anchorDown(options.anchor)),
    width: Math.max(width, 1),
    height: Math.max(height, 1),
  };
}

class Placement extends Arrangement<PlaceSlot> {
  override propagates = false;

  protected arrange(): void {
    const whole = { x: 0, y: 0, width: this.container.width, height: this.container.height };
    this.show(this.content, (slot) => areaWithin(slot.options.bordermode === "inside" ? this.interior : whole, slot));
  }
}

class Placer extends Manager<PlaceSlot, Placement> {
  readonly name = "place";

  protected newSlot(window: Window): PlaceSlot {
    return { window, options: PLACE_OPTIONS.defaults(window) };
  }

  protected newArrangement(container: Window): Placement {
    return new Placement(container);
  }

  /** A window whose size is fixed is told so by a Configure event, in answer to its request. */
  override requestChanged(window: Window): void {
    const { width, relwidth, height, relheight } = this.slotOf(window).options;
    if ((width ?? relwidth) !== undefined && (height ?? relheight) !== undefined) window.announceGeometry();
    else super.requestChanged(window);
  }

  /** The options of a window that is being placed. */
  optionsOf(window: Window): PlaceOptions | undefined {
    return this.ownerOf(window) && this.slotOf(window).options;
  }

  configure(window: Window, args: readonly Value[]): void {
    if (window.isToplevel) {
      const message = `can't use placer on top-level window "${window.path}"; use wm command instead`;
      throw new TclError(message, "TK GEOMETRY TOPLEVEL");
    }
    const current = this.ownerOf(window);
    const options = { ...(this.optionsOf(window) ?? PLACE_OPTIONS.defaults(window)) };
    PLACE_OPTIONS.configure(options, window, args);
    const given = args.findLastIndex((word, index) => index % 2 === 0 && PLACE_OPTIONS.resolve(word) === "in");
    const container = given < 0 ? (current?.container ?? (window.parent as Window)) : this.app.window(args[given + 1]);
    if (!canContain(container, window)) {
      throw new TclError(`can't place ${window.path} relative to ${container.path}`, "TK GEOMETRY HIERARCHY");
    }
    if (container === window) throw new TclError(`can't place ${window.path} relative to itself`, "TK GEOMETRY LOOP");
    const slot = this.slotOf(window);
    this.link(slot, this.arrangementOf(container), container === current?.container ? slot : "start");
    options.in = container;
    slot.options = options;
  }
}

/** A fraction as `place info` shows it: to four significant digits. */
function formatFraction(fraction: number | undefined): Value {
  if (fraction === undefined) return "";
  if (!Number.isFinite(fraction)) return doubleOf(fraction);
  const [mantissa, power] = fraction.toExponential(3).split("e");
  if (Number(power) >= -4 && Number(power) < 4) return `${Number(fraction.toPrecision(4))}`;
  return `${Number(mantissa)}e${power[0]}${power.slice(1).padStart(2, "0")}`;
}

function info(app: App, [path]: readonly Value[]): Reply {
  const options = app.state(Placer).optionsOf(app.window(path));
  if (options === undefined) return "";
  const described: Record<string, Value> = {
    in: options.in?.path ?? "",
    x: options.x ?? 0,
    relx: formatFraction(options.relx),
    y: options.y ?? 0,
    rely: formatFraction(options.rely),
    width: options.width ?? "",
    relwidth: formatFraction(options.relwidth),
    height: options.height ?? "",
    relheight: formatFraction(options.relheight),
    anchor: options.anchor,
    bordermode: options.bordermode,
  };
  return Object.entries(described).flatMap(([name, value]) => [`-${name}`, value]);
}

function contentCommand(name: string): Definition<App> {
  return command<App>(name, "pathName", (app, [path]) => {
    const placement = app.state(Placer).findArrangement(app.window(path));
    return placement?.content.map(({ window }) => window.path);
  });
}

const SYNOPSIS = "option|pathName args";

const SUBCOMMANDS = group<App>("place", { text: SYNOPSIS, min: 2 }, [
  command("configure", "pathName ?-option value ...?", (app, [path, ...args]) => {
    const placer = app.state(Placer);
    if (args.length > 1) return placer.configure(app.window(path), args);
    const options = placer.optionsOf(app.window(path));
    return options && PLACE_OPTIONS.describe(options, args[0]);
  }),
  contentCommand("content"),
  command("forget", "pathName", (app, [path]) => app.state(Placer).release(app.window(path))),
  command("info", "pathName", info),
  contentCommand("slaves"),
]);

export const PLACE: Definition<App> = {
  ...SUBCOMMANDS,
  run(app, args, name) {
    if (args.length < 2) throw wrongArgs(name, SYNOPSIS);
    if (str(args[0]).startsWith(".")) return outcomeOf(app.state(Placer).configure(app.window(args[0]), args.slice(1)));
    app.window(args[1]);
    return SUBCOMMANDS.run(app, args, name);
  },
};
