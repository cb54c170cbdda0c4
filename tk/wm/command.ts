/** `wm`, with the subcommands that pass hints to the window manager. */
import { choose } from "../../interp/choice.ts";
import { type Definition, group, type Reply, wrongArgs } from "../../interp/definition.ts";
import { TclError } from "../../interp/errors.ts";
import { doubleOf } from "../../interp/values/double.ts";
import { listOf, toList, toStrings } from "../../interp/values/list.ts";
import { toBoolean, toDouble, toInt } from "../../interp/values/number.ts";
import { keep, str, type Value } from "../../interp/values/value.ts";
import type { App } from "../app.ts";
import { Images } from "../images/registry.ts";
import { BITMAP } from "../options/types.ts";
import type { Bitmap } from "../paint/bitmap.ts";
import { blankPicture, type Picture, setPixel } from "../paint/picture.ts";
import { SIZE_SUBCOMMANDS } from "./size-commands.ts";
import { STATE_SUBCOMMANDS } from "./state-commands.ts";
import { property, remembered, subcommand } from "./subcommand.ts";
import { DefaultIcons, type Toplevel } from "./toplevel.ts";

const ATTRIBUTES = ["-alpha", "-topmost", "-zoomed", "-fullscreen", "-type"] as const;
const ICON_PHOTO_SYNOPSIS = "?-default? image1 ?image2 ...?";

function attribute({ hints }: Toplevel, name: (typeof ATTRIBUTES)[number]): Value {
  if (name === "-alpha") return doubleOf(hints.alpha ?? 1);
  if (name === "-type") return listOf(hints.types ?? []);
  return hints[name.slice(1) as "topmost" | "zoomed" | "fullscreen"] ? 1 : 0;
}

function attributes(toplevel: Toplevel, args: readonly Value[], invokedAs: Value): Reply {
  if (args.length === 0) return ATTRIBUTES.flatMap((name) => [name, attribute(toplevel, name)]);
  if (args.length === 1) return attribute(toplevel, choose(args[0], ATTRIBUTES, "attribute"));
  if (args.length % 2 !== 0) throw wrongArgs(invokedAs, "window ?-attribute ?value ...??");
  for (let index = 0; index < args.length; index += 2) {
    const name = choose(args[index], ATTRIBUTES, "attribute");
    const value = args[index + 1];
    if (name === "-alpha") toplevel.setHints({ alpha: Math.min(Math.max(toDouble(value), 0), 1) });
    else if (name === "-type") toplevel.setTypes(toStrings(value).map((type) => type.toLowerCase()));
    else toplevel.setHints({ [name.slice(1)]: toBoolean(value) });
  }
}

function photoOf(app: App, name: Value): Picture {
  const images = app.state(Images);
  if (images.find(name)?.type.name !== "photo") {
    throw new TclError(`can't use "${str(name)}" as iconphoto: not a photo image`, "TK WM ICONPHOTO PHOTO");
  }
  const image = images.use(str(name), () => {});
  const picture = image.picture();
  image.release();
  return picture;
}

function iconPhoto(toplevel: Toplevel, args: readonly Value[], invokedAs: Value): void {
  const { app } = toplevel.window;
  const isDefault = args.length > 0 && str(args[0]) === "-default";
  const icons = args.slice(isDefault ? 1 : 0).map((name) => photoOf(app, name));
  if (icons.length === 0) throw wrongArgs(invokedAs, `window ${ICON_PHOTO_SYNOPSIS}`);
  toplevel.setHints({ icons });
  toplevel.remembered.set("iconphoto", listOf(args));
  if (isDefault) app.state(DefaultIcons).icons = icons;
}

function protocol(toplevel: Toplevel, [name, script]: readonly Value[]): Reply {
  const { protocols } = toplevel;
  if (name === undefined) return [...protocols.keys()].reverse();
  if (script === undefined) return protocols.get(str(name));
  protocols.delete(str(name));
  if (str(script) !== "") protocols.set(str(name), keep(script));
  toplevel.setHints({ protocols: [...protocols.keys()].filter((each) => each !== "WM_DELETE_WINDOW") });
}

function setGroup(toplevel: Toplevel, [path]: readonly Value[]): Value {
  const leader = str(path) === "" ? undefined : toplevel.window.app.window(path).toplevel.wm;
  toplevel.setHints({ group: leader?.outermost.surface });
  return path;
}

function bitmapIcon(bitmap: Bitmap, mask: Bitmap | undefined): Picture {
  const picture = blankPicture(bitmap.width, bitmap.height);
  const opacity = mask?.width === bitmap.width ? mask.coverage : undefined;
  for (const [index, ink] of bitmap.coverage.entries()) setPixel(picture, index, ink ? 0 : 0xffffff, opacity?.[index]);
  return picture;
}

/** `iconbitmap` and `iconmask`, which together make the icon. */
function iconPart(name: "iconbitmap" | "iconmask"): Definition<App> {
  return remembered(name, "bitmap", (toplevel, [value]) => {
    const part = (each: string) =>
      BITMAP.parse(each === name ? value : (toplevel.remembered.get(each) ?? ""), toplevel.window);
    const [bitmap, mask] = [part("iconbitmap"), part("iconmask")];
    if (!toplevel.remembered.has("iconphoto")) toplevel.setHints({ icons: bitmap ? [bitmapIcon(bitmap, mask)] : [] });
    return value;
  });
}

function textHint(name: string, word: string, hint: "client" | "iconName" | "title"): Definition<App> {
  return property(
    name,
    word,
    ({ hints, window }) => hints[hint] ?? (hint === "title" ? window.name : ""),
    (toplevel, [text]) => toplevel.setHints({ [hint]: str(text) }),
  );
}

const HINT_SUBCOMMANDS: readonly Definition<App>[] = [
  subcommand("attributes", "?-attribute ?value ...??", [], attributes),
  textHint("client", "name", "client"),
  remembered("colormapwindows", "windowList", ({ window }, [paths]) =>
    listOf(toList(paths).map((path) => window.app.window(path).path)),
  ),
  property(
    "command",
    "value",
    ({ hints }) => hints.command,
    (toplevel, [words]) => toplevel.setHints({ command: toStrings(words) }),
  ),
  remembered(
    "focusmodel",
    "active|passive",
    (_toplevel, [model]) => choose(model, ["active", "passive"], "argument"),
    "passive",
  ),
  subcommand("frame", "", [0], ({ outermost }) => `0x${outermost.surface.id.toString(16)}`),
  remembered("group", "pathName", setGroup),
  iconPart("iconbitmap"),
  iconPart("iconmask"),
  textHint("iconname", "newName", "iconName"),
  subcommand("iconphoto", ICON_PHOTO_SYNOPSIS, [], iconPhoto),
  remembered("iconposition", "x y", (_toplevel, args) => (str(args[0]) === "" ? "" : listOf(args.map(toInt)))),
  property(
    "overrideredirect",
    "boolean",
    ({ hints }) => hints.overrideRedirect ?? false,
    (toplevel, [flag]) => toplevel.setOverrideRedirect(toBoolean(flag)),
  ),
  subcommand("protocol", "?name? ?command?", [0, 1, 2], protocol),
  textHint("title", "newTitle", "title"),
];

const SYNOPSIS = "option window ?arg ...?";
const SUBCOMMANDS = [...HINT_SUBCOMMANDS, ...SIZE_SUBCOMMANDS, ...STATE_SUBCOMMANDS].sort((a, b) =>
  a.name < b.name ? -1 : 1,
);
const DISPATCHER = group<App>("wm", { text: SYNOPSIS, min: 1 }, SUBCOMMANDS);

export const WM: Definition<App> = {
  ...DISPATCHER,
  run(app, args, name) {
    // A bad subcommand is reported ahead of a missing window.
    if (
      args.length === 1 &&
      choose(
        args[0],
        SUBCOMMANDS.map((each) => each.name),
      )
    )
      throw wrongArgs(name, SYNOPSIS);
    return DISPATCHER.run(app, args, name);
  },
};
