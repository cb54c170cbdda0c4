import { captionOf } from "../../accessibility/common.ts";
import type { Description, Part, Role } from "../../accessibility/description.ts";
import { isEmpty } from "../../paint/geometry.ts";
import type { MenuEntry } from "./entry.ts";
import type { Menu } from "./menu.ts";

const ROLES: Readonly<Record<MenuEntry["type"], Role>> = {
  cascade: "menuitem",
  checkbutton: "menuitemcheckbox",
  command: "menuitem",
  radiobutton: "menuitemradio",
  separator: "separator",
  tearoff: "menuitem",
};

function describeEntry(menu: Menu, entry: MenuEntry, key: number): Part {
  const { type, options } = entry;
  return {
    key,
    role: ROLES[type],
    name: type === "tearoff" ? "Tear off" : captionOf({ text: options.label, image: options.image }),
    checked: type === "checkbutton" || type === "radiobutton" ? entry.isSelected : undefined,
    isDisabled: entry.isDisabled,
    hasPopup: type === "cascade",
    isExpanded: type === "cascade" ? menu.posted?.entry === entry : undefined,
    isActive: entry === menu.active,
    area: menu.areaOf(entry),
  };
}

export function describeMenu(menu: Menu): Description {
  const parts = menu.entries.map((entry, index) => describeEntry(menu, entry, index));
  return { role: menu.kind === "menubar" ? "menubar" : "menu", parts: parts.filter(({ area }) => !isEmpty(area)) };
}
