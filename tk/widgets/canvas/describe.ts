import type { Description, Part } from "../../accessibility/description.ts";
import type { Canvas } from "./canvas.ts";

const MOST_TEXTS = 200;

/** Of a drawing, only the texts in view can be read out. */
export function describeCanvas({ items, view, window }: Canvas): Description {
  const [x, y] = [view.x.origin, view.y.origin];
  const parts = items.near({ x1: x, y1: y, x2: x + window.width, y2: y + window.height }).flatMap((item): Part[] => {
    const { id: key, bounds, editable } = item;
    const name = editable?.textBetween(0, Number.MAX_SAFE_INTEGER);
    if (!name || !bounds || item.isHidden) return [];
    const area = { x: bounds.x1 - x, y: bounds.y1 - y, width: bounds.x2 - bounds.x1, height: bounds.y2 - bounds.y1 };
    return [{ key, role: "label", name, area }];
  });
  return { role: "group", name: window.name, parts: parts.slice(0, MOST_TEXTS) };
}
