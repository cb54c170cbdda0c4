/** The subcommands that create, configure, move, restack and delete items. */
import { command, type Definition, Invocation, wrongArgs } from "../../../../interp/definition.ts";
import { TclError } from "../../../../interp/errors.ts";
import { Double, doubleOf } from "../../../../interp/values/double.ts";
import { List } from "../../../../interp/values/list.ts";
import { toDouble } from "../../../../interp/values/number.ts";
import { str, type Value } from "../../../../interp/values/value.ts";
import { toDistance } from "../../../distance.ts";
import type { Canvas } from "../canvas.ts";
import type { Item } from "../item.ts";
import { ItemTypes } from "../item-types.ts";

/** Numbers and lists of them are never turned into strings just to find this out. */
function looksLikeOption(word: Value): boolean {
  if (typeof word === "number" || word instanceof Double || (word instanceof List && word.length !== 1)) return false;
  const text = str(word);
  return text[0] === "-" && text[1] >= "a" && text[1] <= "z";
}

const CREATE_SYNOPSIS = { text: "type coords ?arg ...?", min: 1 };

const CREATE = command<Canvas>("create", CREATE_SYNOPSIS, (canvas, args, name) => {
  const type = canvas.app.state(ItemTypes).get(str(args[0]));
  if (args.length === 1) throw wrongArgs(new Invocation(type.name, name, [args[0]]), "coords ?arg ...?");
  const { min, max } = type.coordinateWords;
  let end = 1 + min;
  while (end < args.length && end <= max && !looksLikeOption(args[end])) end++;
  return canvas.createItem(type, args.slice(1, end), args.slice(end)).id;
});

function translate(canvas: Canvas, items: readonly Item[], dx: number, dy: number): void {
  for (const item of items) {
    item.translate(dx, dy);
    canvas.changed(item);
  }
}

function restack(canvas: Canvas, target: Value, above: Item | undefined): void {
  const items = canvas.items.matching(target);
  canvas.items.restack(items, above);
  for (const item of items) canvas.damage(item.bounds);
  canvas.pointer.sceneChanged();
}

/** The items that `raise` or `lower` is to move others next to. */
function landmarks(canvas: Canvas, target: Value): Item[] {
  const items = canvas.items.matching(target);
  if (items.length > 0) return items;
  throw new TclError(`tagOrId "${str(target)}" doesn't match any items`, ["TK", "CANVAS", "ITEM"]);
}

export const ITEM_COMMANDS: readonly Definition<Canvas>[] = [
  command("bind", "tagOrId ?sequence? ?command?", ({ pointer }, [target, sequence, script]) =>
    pointer.bind(target, sequence, script),
  ),
  command("coords", "tagOrId ?x y x y ...?", (canvas, args) => {
    const item = canvas.items.first(args[0]);
    if (item === undefined || args.length === 1) return item?.coordinates.map(doubleOf);
    item.setCoordinates(args.slice(1));
    return canvas.changed(item);
  }),
  CREATE,
  command("delete", "?tagOrId ...?", (canvas, targets) => {
    for (const target of targets) for (const item of canvas.items.matching(target)) canvas.deleteItem(item);
  }),
  command("dtag", "tagOrId ?tagToDelete?", ({ items }, [target, tag = target]) => {
    for (const item of items.matching(target)) items.removeTag(item, str(tag));
  }),
  command("gettags", "tagOrId", ({ items }, [target]) => items.first(target)?.options.tags),
  command("itemcget", "tagOrId option", ({ items }, [target, name]) => {
    const item = items.first(target);
    return item?.type.options.get(item.options, name);
  }),
  command("itemconfigure", "tagOrId ?-option value ...?", (canvas, [target, ...args]) => {
    if (args.length <= 1) {
      const item = canvas.items.first(target);
      return item?.type.options.describe(item.options, args[0]);
    }
    for (const item of canvas.items.matching(target)) if (canvas.items.has(item)) canvas.configureItem(item, args);
    return "";
  }),
  command("lower", "tagOrId ?belowThis?", (canvas, [target, other]) =>
    restack(canvas, target, other === undefined ? undefined : landmarks(canvas, other)[0].below),
  ),
  command("move", "tagOrId xAmount yAmount", (canvas, [target, x, y]) => {
    const [dx, dy] = [toDistance(x, canvas.app), toDistance(y, canvas.app)];
    translate(canvas, canvas.items.matching(target), dx, dy);
  }),
  command("moveto", "tagOrId x y", (canvas, [target, ...corner]) => {
    const [x, y] = corner.map((word) => (str(word) === "" ? undefined : toDistance(word, canvas.app)));
    const items = canvas.items.matching(target);
    const { x1 = -1, y1 = -1 } = items[0]?.bounds ?? {};
    translate(canvas, items, (x ?? x1) - x1, (y ?? y1) - y1);
  }),
  command("raise", "tagOrId ?aboveThis?", (canvas, [target, other]) =>
    restack(canvas, target, other === undefined ? canvas.items.top : landmarks(canvas, other).at(-1)),
  ),
  command("scale", "tagOrId xOrigin yOrigin xScale yScale", (canvas, [target, ...args]) => {
    const [originX, originY] = args.slice(0, 2).map((word) => toDistance(word, canvas.app));
    const [scaleX, scaleY] = args.slice(2).map(toDouble);
    if (scaleX === 0 || scaleY === 0) throw new TclError("scale factor cannot be zero", "TK CANVAS BAD_SCALE");
    for (const item of canvas.items.matching(target)) {
      item.scale(originX, originY, scaleX, scaleY);
      canvas.changed(item);
    }
  }),
  command("type", "tag", ({ items }, [target]) => items.first(target)?.type.name),
];
