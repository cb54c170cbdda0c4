/** `toplevel`: a frame that the window manager places, or that fills a container. */
import { TclError } from "../../interp/errors.ts";
import { toInteger } from "../../interp/values/number.ts";
import type { Value } from "../../interp/values/value.ts";
import { STANDARD, withDefault } from "../options/standard.ts";
import { type Changes, type OptionsOf, option, optionTable } from "../options/table.ts";
import { STRING } from "../options/types.ts";
import { widget } from "../widget.ts";
import type { Window } from "../window.ts";
import { makeToplevel } from "../wm/toplevel.ts";
import { applyClassOption, earlyOption, FIXED, Frame, SHARED_FRAME_OPTIONS } from "./frame.ts";

/** The size of a toplevel with nothing in it. */
const EMPTY_SIZE = 200;

const TOPLEVEL_OPTIONS = optionTable({
  bd: STANDARD.bd,
  borderwidth: withDefault(STANDARD.borderwidth, "0"),
  class: option(STRING, "Toplevel", "class", FIXED),
  menu: option(STRING, "", "menu"),
  relief: STANDARD.relief,
  screen: option(STRING, "", "screen", FIXED),
  use: option(STRING, "", "use", FIXED),
  ...SHARED_FRAME_OPTIONS,
});

type ToplevelOptions = OptionsOf<typeof TOPLEVEL_OPTIONS>;

export class ToplevelFrame extends Frame<ToplevelOptions> {
  private shownMenu = "";

  /** Has the menu of that name shown as the menubar; by default the one that `-menu` names. */
  showMenubar(name = this.options.menu): void {
    const previous = this.shownMenu;
    if (name === previous || !this.window.isToplevel) return;
    this.shownMenu = name;
    this.app.menubarChanged?.(this.window, name, previous);
  }

  protected override configured(changes: Changes<ToplevelOptions>): void {
    if (this.options.container && this.options.use !== "") {
      throw new TclError("windows cannot have both the -use and the -container option set", "TK FRAME CONTAINMENT");
    }
    super.configured(changes);
    this.showMenubar();
    if (changes.isInitial) this.window.wm?.mapWhenIdle();
  }

  protected override destroyed(): void {
    this.showMenubar("");
  }
}

function checkScreen(window: Window, screen: string): void {
  const withoutNumber = (name: string) => name.replace(/\.0$/, "");
  if (screen === "" || withoutNumber(screen) === withoutNumber(window.app.display.name)) return;
  throw new TclError(`couldn't connect to display "${screen}"`, "TK DISPLAY CONNECT");
}

function containerWithId(window: Window, id: string): Window {
  const container = window.app.desktop.windowWithId(Number(toInteger(id)));
  if (container === undefined) throw new TclError(`couldn't create child of window "${id}"`, "TK EMBED NO_TARGET");
  if (!container.isContainer) {
    throw new TclError(`window "${container.path}" doesn't have -container option set`, "TK EMBED CONTAINER");
  }
  if (container.embedded) throw new TclError("The container is already in use", "TK EMBED IN_USE");
  return container;
}

function prepare(window: Window, args: readonly Value[]): void {
  checkScreen(window, earlyOption(window, args, "screen", 2) ?? "");
  applyClassOption(window, args);
  const toplevel = makeToplevel(window);
  const use = earlyOption(window, args, "use", 2) ?? "";
  if (use !== "") toplevel.embedIn(containerWithId(window, use));
  window.request(EMPTY_SIZE, EMPTY_SIZE);
}

export const TOPLEVEL = widget({
  name: "toplevel",
  isAlsoInTk: true,
  className: "Toplevel",
  options: TOPLEVEL_OPTIONS,
  prepare,
  create: (window, options) => new ToplevelFrame(window, options),
});
