/** `ttk::style element create name image`: an image whose middle and edges are repeated to fill the element's box. */
import { choose } from "../../../interp/choice.ts";
import { TclError } from "../../../interp/errors.ts";
import { toInt } from "../../../interp/values/number.ts";
import { str, type Value } from "../../../interp/values/value.ts";
import type { App } from "../../app.ts";
import type { ImageInstance } from "../../images/image.ts";
import { Images } from "../../images/registry.ts";
import { intersection, isEmpty, type Rectangle } from "../../paint/geometry.ts";
import type { Painter } from "../../paint/painter.ts";
import { NO_PADDING, type Padding, parseBorder, parseSticky, stick } from "../box.ts";
import { type Element, element } from "../element.ts";
import { parseImageSpec, pickByState } from "../state.ts";

interface Settings {
  border: Padding;
  padding?: Padding;
  sticky: string;
  width: number;
  height: number;
}

function parseSettings(args: readonly Value[]): Settings {
  const settings: Settings = { border: NO_PADDING, sticky: "nswe", width: -1, height: -1 };
  for (let index = 0; index < args.length; index += 2) {
    const value = args[index + 1];
    if (value === undefined) throw new TclError(`Value for ${str(args[index])} missing`, "TTK IMAGE VALUE");
    const name = choose(args[index], ["-border", "-height", "-padding", "-sticky", "-width"]);
    if (name === "-sticky") settings.sticky = parseSticky(value);
    else if (name === "-width" || name === "-height") settings[name === "-width" ? "width" : "height"] = toInt(value);
    else settings[name === "-border" ? "border" : "padding"] = parseBorder(value);
  }
  return settings;
}

/** Repeats a part of an image over an area. */
function tile(painter: Painter, image: ImageInstance, part: Rectangle, area: Rectangle): void {
  const visible = intersection(area, painter.clip);
  if (isEmpty(part) || isEmpty(visible)) return;
  const left = visible.x - ((visible.x - area.x) % part.width);
  const top = visible.y - ((visible.y - area.y) % part.height);
  const [right, bottom] = [visible.x + visible.width, visible.y + visible.height];
  for (let y = top; y < bottom; y += part.height) {
    for (let x = left; x < right; x += part.width) {
      painter.save();
      painter.clipTo(x, y, Math.min(part.width, right - x), Math.min(part.height, bottom - y));
      image.draw(painter, x - part.x, y - part.y);
      painter.restore();
    }
  }
}

/** The corners, edges and middle of a box, row by row. */
function ninths({ x, y, width, height }: Rectangle, { left, top, right, bottom }: Padding): Rectangle[] {
  const thirds = (start: number, length: number, before: number, after: number) => [
    [start, before],
    [start + before, length - before - after],
    [start + length - after, after],
  ];
  return thirds(y, height, top, bottom).flatMap(([y, height]) =>
    thirds(x, width, left, right).map(([x, width]) => ({ x, y, width, height })),
  );
}

export function createImageElement(app: App, [spec, ...args]: readonly Value[]): Element {
  if (spec === undefined) throw new TclError("Must supply a base image", "TTK IMAGE BASE");
  const names = parseImageSpec(spec);
  const images = app.state(Images);
  for (const { item } of [...names.slice(-1), ...names]) images.get(item);
  const { border, padding = border, sticky, width, height } = parseSettings(args);
  const byState = names.map(({ spec, item }) => ({ spec, item: images.use(item, () => {}) }));
  const usual = byState[byState.length - 1].item;
  return element({}, (_values, state) => ({
    get width() {
      return width >= 0 ? width : usual.width;
    },
    get height() {
      return height >= 0 ? height : usual.height;
    },
    padding,
    draw(painter, box) {
      const image = pickByState(byState, state) ?? usual;
      const areas = ninths(stick(box, image, sticky), border);
      const parts = ninths({ x: 0, y: 0, width: image.width, height: image.height }, border);
      for (const [index, part] of parts.entries()) tile(painter, image, part, areas[index]);
    },
  }));
}
