import { captionOf } from "../../tk/accessibility/common.ts";
import type { Description, Part } from "../../tk/accessibility/description.ts";
import { selectsMany } from "../items/host.ts";
import type { TList } from "./tlist.ts";

export function describeTList(tlist: TList): Description {
  const { options, entries, sites } = tlist;
  const parts: Part[] = [];
  tlist.visitShown((item, area, entry, index) =>
    parts.push({
      key: index,
      role: "option",
      name: captionOf(item.options),
      isSelected: entry.isSelected,
      isDisabled: entry.options.state === "disabled",
      isActive: entry === sites.get("anchor"),
      position: index + 1,
      count: entries.length,
      area,
    }),
  );
  return { role: "listbox", isDisabled: options.state === "disabled", isMultiselectable: selectsMany(options), parts };
}
