import { roleGivenTo } from "../../accessibility/common.ts";
import type { Description, Part } from "../../accessibility/description.ts";
import type { Canvas } from "./canvas.ts";

const MOST_TEXTS = 200;

/** Of a drawing, only the texts in view can be read out. A program can have them taken for the options of a list. */
export function describeCanvas({ items, view, window }: Canvas): Description {
  const [x, y] = [view.x.origin, view.y.origin];
  const isList = roleGivenTo(window) === "listbox";
  const parts = items.near({ x1: x, y1: y, x2: x + window.width, y2: y + window.height }).flatMap((item): Part[] => {
    const { id: key, bounds, editable } = item;
    const name = editable?.textBetween(0, Number.MAX_SAFE_INTEGER);
    if (!name || !bounds || item.isHidden) return [];
    const area = { x: bounds.x1 - x, y: bounds.y1 - y, width: bounds.x2 - bounds.x1, height: bounds.y2 - bounds.y1 };
    if (!isList) return [{ key, role: "label", name, area }];
    const { tags } = item.options;
    return [
      { key, role: "option", name, area, isSelected: tags.includes("selected"), isActive: tags.includes("active") },
    ];
  });
  const shown = parts.slice(0, MOST_TEXTS);
  return isList ? { role: "listbox", parts: shown } : { role: "group", name: window.name, parts: shown };
}
