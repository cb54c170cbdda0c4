/** Display styles: the colours, font and spacing that many items share. */
import { command, type Definition } from "../../interp/definition.ts";
import { TclError } from "../../interp/errors.ts";
import type { Command } from "../../interp/namespaces/command.ts";
import { str, type Value } from "../../interp/values/value.ts";
import type { App } from "../../tk/app.ts";
import { OPTION_SUBCOMMANDS } from "../../tk/images/configurable.ts";
import { type OptionsOf, type OptionTable, type OptionType, option } from "../../tk/options/table.ts";
import { ANCHOR, COLOR, JUSTIFY } from "../../tk/options/types.ts";
import type { Color } from "../../tk/paint/color.ts";
import type { Window } from "../../tk/window.ts";
import { COMMON, padding, tixTable } from "../options.ts";
import { checkPairs, counted, family, loosely, takeOption } from "../subcommands.ts";

const ITEM_TYPES = ["text", "imagetext", "image", "window"] as const;
export type ItemType = (typeof ITEM_TYPES)[number];

export const ITEM_TYPE: OptionType<ItemType> = {
  parse(value) {
    const type = ITEM_TYPES.find((name) => name === str(value));
    if (!type) throw new TclError(`unknown display type "${str(value)}"`);
    return type;
  },
  format: (type) => type,
};

function colors(active: string, disabled: string) {
  return {
    background: COMMON.background,
    foreground: COMMON.foreground,
    activebackground: option(COLOR, active, "activeBackground"),
    activeforeground: option(COLOR, "Black", "activeForeground"),
    selectbackground: option(COLOR, "#c3c3c3", "selectBackground"),
    selectforeground: option(COLOR, "Black", "selectForeground"),
    disabledbackground: option(COLOR, disabled, "disabledBackground"),
    disabledforeground: option(COLOR, "Black", "disabledForeground"),
  };
}

const FIRST = { anchor: option(ANCHOR, "w", "anchor"), bg: COMMON.bg, fg: COMMON.fg };
const UNPADDED = { padx: padding("0", "padX Pad"), pady: padding("0", "padY Pad") };
const TEXT = {
  justify: option(JUSTIFY, "left", "justify Justyfy"),
  padx: COMMON.padx,
  pady: COMMON.pady,
  wraplength: padding("0", "wrapLength"),
};

const TABLES = {
  text: tixTable({ ...FIRST, font: COMMON.font, ...TEXT, ...colors("#ececec", "#d9d9d9") }),
  imagetext: tixTable({
    ...FIRST,
    font: COMMON.font,
    gap: padding("4", "gap"),
    ...TEXT,
    ...colors("#d9d9d9", "#d9d9d9"),
  }),
  image: tixTable({ ...FIRST, ...UNPADDED, ...colors("#d9d9d9", "#d9d9d9") }),
  window: tixTable({ ...FIRST, ...UNPADDED, ...colors("#ececec", "#a3a3a3") }),
};

/** A style has only those of these that its type of item needs. */
export type StyleOptions = OptionsOf<typeof TABLES.imagetext>;

export type ItemState = "normal" | "active" | "selected" | "disabled";

export interface StyleUser {
  /** Any item may look different, or have another size. */
  itemsChanged(): void;
}

export class Style {
  readonly table: OptionTable<StyleOptions>;
  readonly options: StyleOptions;
  /** The widgets that have, or once had, an item in this style. */
  readonly users = new Set<StyleUser>();
  isDeleted = false;
  private readonly defaults: StyleOptions;
  private readonly command: Command;
  private readonly unwatch: () => void;

  /** The style takes its defaults from the option database for `window`, and lasts no longer than that. */
  constructor(
    readonly name: string,
    readonly type: ItemType,
    private readonly window: Window,
    args: readonly Value[],
  ) {
    this.table = TABLES[type] as OptionTable<StyleOptions>;
    this.defaults = this.table.defaults(window);
    this.options = this.table.fromDatabase(window);
    this.configure(args);
    const { byName } = window.app.state(Styles);
    const definition = command(name, loosely("", 0), (_interp, words, invokedAs) =>
      METHODS.run(this, words, invokedAs),
    );
    this.command = window.app.interp.define(definition, () => {
      this.isDeleted = true;
      byName.delete(name);
      this.unwatch();
      this.announce();
    });
    this.unwatch = window.on("Destroy", () => this.delete());
    byName.set(name, this);
  }

  configure(args: readonly Value[]): void {
    this.table.configure(this.options, this.window, args);
    this.announce();
  }

  /**
   * A state's colour that has been left at its default gives way: to the normal one, or for the selection to that of
   * the widget's own style, `usual`. So a style that only changes the font does not hide the selection.
   */
  colors(state: ItemState, usual: Style): [foreground: Color, background: Color] {
    const { options, defaults } = this;
    if (state === "normal") return [options.foreground, options.background];
    const [prefix, fallbacks] =
      state === "selected" ? (["select", usual.options] as const) : ([state, options] as const);
    const choose = (part: "foreground" | "background") =>
      options[`${prefix}${part}`].rgb === defaults[`${prefix}${part}`].rgb
        ? fallbacks[state === "selected" ? (`select${part}` as const) : part]
        : options[`${prefix}${part}`];
    return [choose("foreground"), choose("background")];
  }

  delete(): void {
    if (!this.isDeleted) this.window.app.interp.deleteCommand(this.command);
  }

  private announce(): void {
    for (const user of this.users) user.itemsChanged();
  }
}

const METHODS = family<Style>("style", [...OPTION_SUBCOMMANDS, command("delete", "", (style) => style.delete())]);

/** An application's styles: `app.state(Styles)`. */
export class Styles {
  readonly byName = new Map<string, Style>();
  private serial = 0;

  unusedName(): string {
    while (this.byName.has(`tixStyle${this.serial}`)) this.serial++;
    return `tixStyle${this.serial++}`;
  }
}

export const DISPLAY_STYLE: Definition<App> = counted(
  "tixDisplayStyle",
  loosely("itemtype ?option value ...", 1),
  (app, [word, ...args]) => {
    const type = ITEM_TYPE.parse(word, app.root);
    checkPairs(args);
    const [reference, others] = takeOption(args, "-refwindow");
    const [given, options] = takeOption(others, "-stylename");
    const window = app.window(reference ?? ".");
    const styles = app.state(Styles);
    const name = given === undefined ? styles.unusedName() : str(given);
    if (styles.byName.has(name)) throw new TclError(`style "${name}" already exists`);
    return new Style(name, type, window, options).name;
  },
);
