/** `winfo`. */
import { command, type Definition, group, type Reply, wrongArgs } from "../../interp/definition.ts";
import { TclError } from "../../interp/errors.ts";
import { doubleOf } from "../../interp/values/double.ts";
import { listOf } from "../../interp/values/list.ts";
import { toInteger } from "../../interp/values/number.ts";
import { str, type Value } from "../../interp/values/value.ts";
import type { App } from "../app.ts";
import { roundPixels, toDistance, toPixels } from "../distance.ts";
import { formatId } from "../events/substitution.ts";
import { parseColor } from "../paint/color.ts";
import { VISUAL_CLASS, VISUAL_ID } from "../visuals.ts";
import type { Window } from "../window.ts";
import { skipDisplayOf, unchecked } from "./arguments.ts";
import { appNames } from "./send.ts";

const COLORMAP_CELLS = 256;
const VISUAL_ID_TEXT = `0x${VISUAL_ID.toString(16)}`;
const BAD_PIXELS = "TK VALUE FRACTIONAL_PIXELS";

/** Unlike an option, `winfo` takes nothing after the unit. */
function strictDistance(value: Value, app: App, errorCode: string): number {
  if (/[cimp]\s*\S/.test(str(value))) throw new TclError(`bad screen distance "${str(value)}"`, errorCode);
  return toDistance(value, app, errorCode);
}

function about(name: string, answer: (window: Window, app: App) => Reply): Definition<App> {
  return command<App>(name, "window", (app, [path]) => answer(app.window(path), app));
}

function aboutDisplay(
  name: string,
  words: readonly string[],
  answer: (app: App, args: readonly Value[]) => Reply,
): Definition<App> {
  const synopsis = ["?-displayof window?", ...words].join(" ");
  return command<App>(name, unchecked(synopsis), (app, args, invokedAs) => {
    const rest = skipDisplayOf(app, args);
    if (rest.length !== words.length) throw wrongArgs(invokedAs, synopsis);
    return answer(app, rest);
  });
}

function idOf(window: Window): string {
  window.makeExist();
  return formatId(window.id);
}

function atomName(app: App, [id]: readonly Value[]): string {
  const name = app.display.atomName(Number(toInteger(id)));
  if (name !== undefined) return name;
  throw new TclError(`no atom exists with id "${str(id)}"`, ["TK", "LOOKUP", "ATOM", id]);
}

function containing(app: App, [x, y]: readonly Value[]): string {
  const window = app.desktop.pointer.windowAt(toPixels(x, app, BAD_PIXELS), toPixels(y, app, BAD_PIXELS));
  return window?.app === app ? window.path : "";
}

function pathName(app: App, [id]: readonly Value[]): string {
  const window = app.desktop.windowWithId(Number(toInteger(id)));
  if (window?.app === app) return window.path;
  throw new TclError(`window id "${str(id)}" doesn't exist in this application`, ["TK", "LOOKUP", "WINDOW", id]);
}

function visualsAvailable(app: App, [path, flag]: readonly Value[], name: Value): Reply {
  if (flag !== undefined && str(flag) !== "includeids") throw wrongArgs(name, "window ?includeids?");
  app.window(path);
  return [listOf([VISUAL_CLASS, app.display.screen.depth, ...(flag === undefined ? [] : [VISUAL_ID_TEXT])])];
}

export const WINFO = group<App>("winfo", { text: "option ?arg?", min: 1 }, [
  about("cells", () => COLORMAP_CELLS),
  about("children", ({ app, children }) => children.flatMap(({ path }) => (app.findWindow(path) ? path : []))),
  about("class", ({ className }) => className),
  about("colormapfull", () => false),
  about("depth", (_window, { display }) => display.screen.depth),
  about("geometry", ({ x, y, width, height }) => `${width}x${height}+${x}+${y}`),
  about("height", ({ height }) => height),
  about("id", idOf),
  about("ismapped", ({ isMapped }) => isMapped),
  about("manager", ({ manager }) => manager?.name),
  about("name", ({ name }) => name),
  about("parent", ({ parent }) => parent?.path),
  about("pointerx", (_window, { display }) => display.pointer().rootX),
  about("pointery", (_window, { display }) => display.pointer().rootY),
  about("pointerxy", (_window, { display }) => {
    const { rootX, rootY } = display.pointer();
    return [rootX, rootY];
  }),
  about("reqheight", ({ requestedHeight }) => requestedHeight),
  about("reqwidth", ({ requestedWidth }) => requestedWidth),
  about("rootx", ({ rootX }) => rootX),
  about("rooty", ({ rootY }) => rootY),
  about("screen", (_window, { display }) => display.name),
  about("screencells", () => COLORMAP_CELLS),
  about("screendepth", (_window, { display }) => display.screen.depth),
  about("screenheight", (_window, { display }) => display.screen.height),
  about("screenwidth", (_window, { display }) => display.screen.width),
  about("screenmmheight", (_window, { desktop }) => desktop.screenMillimeters("height")),
  about("screenmmwidth", (_window, { desktop }) => desktop.screenMillimeters("width")),
  about("screenvisual", () => VISUAL_CLASS),
  about("server", (_window, { display }) => display.server),
  about("toplevel", ({ toplevel }) => toplevel.path),
  about("viewable", ({ isViewable }) => isViewable),
  about("visual", () => VISUAL_CLASS),
  about("visualid", () => VISUAL_ID_TEXT),
  about("vrootheight", (_window, { display }) => display.screen.height),
  about("vrootwidth", (_window, { display }) => display.screen.width),
  about("vrootx", () => 0),
  about("vrooty", () => 0),
  about("width", ({ width }) => width),
  about("x", ({ x }) => x),
  about("y", ({ y }) => y),
  aboutDisplay("atom", ["name"], (app, [name]) => app.display.atom(str(name))),
  aboutDisplay("atomname", ["id"], atomName),
  aboutDisplay("containing", ["rootX", "rootY"], containing),
  aboutDisplay("interps", [], appNames),
  aboutDisplay("pathname", ["id"], pathName),
  command("exists", "window", (app, [path]) => app.findWindow(path)?.isDestroyed === false),
  command("fpixels", "window number", (app, [path, distance]) =>
    doubleOf(strictDistance(distance, app.window(path).app, "TK VALUE SCREEN_DISTANCE")),
  ),
  command("pixels", "window number", (app, [path, distance]) =>
    roundPixels(strictDistance(distance, app.window(path).app, BAD_PIXELS)),
  ),
  command("rgb", "window colorName", (app, [path, name]) => {
    app.window(path);
    const { red, green, blue } = parseColor(str(name));
    return [red, green, blue];
  }),
  command("visualsavailable", "window ?includeids?", visualsAvailable),
]);
