import type { Description, Part } from "../../accessibility/description.ts";
import type { Listbox } from "./listbox.ts";

export function describeListbox(listbox: Listbox): Description {
  const { items, top, inset, rowHeight, window } = listbox;
  const parts = Array.from({ length: Math.min(Math.max(listbox.fullRows, 1), items.count - top) }, (_, row): Part => {
    const index = top + row;
    return {
      key: index,
      role: "option",
      name: items.textAt(index),
      isSelected: items.selected.has(index),
      isActive: index === listbox.active,
      position: index + 1,
      count: items.count,
      area: { x: inset, y: listbox.rowY(index), width: window.width - 2 * inset, height: rowHeight },
    };
  });
  const isMultiselectable = /^(multiple|extended)$/.test(listbox.options.selectmode);
  return { role: "listbox", isDisabled: !listbox.isEnabled, isMultiselectable, parts };
}
