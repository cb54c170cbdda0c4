/** `grid configure`: windows with their options, and the shortcuts `-`, `x` and `^` among them. */
import { choose } from "../../interp/choice.ts";
import { TclError } from "../../interp/errors.ts";
import { parseInteger } from "../../interp/values/number.ts";
import { str, type Value } from "../../interp/values/value.ts";
import type { App } from "../app.ts";
import type { Window } from "../window.ts";
import { endOf, type Grid, Gridder, type GridOptions, TRACK_LIMIT } from "./gridder.ts";
import { canContain } from "./manager.ts";
import { setSpacing, toSticky } from "./spacing.ts";

// biome-ignore format: a list of words
const OPTIONS = [
  "-column", "-columnspan", "-in", "-ipadx", "-ipady", "-padx", "-pady", "-row", "-rowspan", "-sticky",
] as const;

type Setting = readonly [name: (typeof OPTIONS)[number], value: Value];

function shortcutError(message: string): TclError {
  return new TclError(message, "TK GRID SHORTCUT_USAGE");
}

function toCount(value: Value, noun: string, least: 0 | 1): number {
  const count = parseInteger(value);
  if (typeof count === "number" && count >= least) return count;
  const message = `bad ${noun} value "${str(value)}": must be a ${least === 0 ? "non-negative" : "positive"} integer`;
  throw new TclError(message, "TK VALUE POSITIVE_INT");
}

function checkBounds(options: GridOptions): void {
  if (endOf(options, "column") >= TRACK_LIMIT) throw new TclError("column out of bounds", "TK GRID BAD_COLUMN");
  if (endOf(options, "row") >= TRACK_LIMIT) throw new TclError("row out of bounds", "TK GRID BAD_ROW");
}

/** The windows and shortcuts that come before the options. */
function leadingWords(app: App, args: readonly Value[]): string[] {
  const words: string[] = [];
  for (const argument of args) {
    const word = str(argument);
    if (word.startsWith(".")) app.window(word);
    else if (word.length > 1) {
      if (words.length > 0 && word.startsWith("-")) break;
      const message =
        words.length === 0
          ? `bad argument "${word}": must be name of window`
          : `unexpected parameter "${word}" in configure list: should be window name or option`;
      throw new TclError(message, "TK GRID BAD_PARAMETER");
    } else if (word === "-") {
      if (!/^[.-]/.test(words.at(-1) ?? "")) throw shortcutError("must specify window before shortcut '-'");
    } else if (word !== "x" && word !== "^") {
      throw shortcutError(`invalid window shortcut, "${word}" should be '-', 'x', or '^'`);
    }
    words.push(word);
  }
  return words;
}

function runLength(words: readonly string[], start: number, shortcut: string): number {
  let end = start;
  while (words[end] === shortcut) end++;
  return end - start;
}

/** One call, which fills one row from the left. */
class RowOfWindows {
  private readonly gridder: Gridder;
  private readonly words: readonly string[];
  private readonly settings: Setting[] = [];
  private readonly grid: Grid | undefined;
  private isContainerGiven = false;
  private givenRow: number | undefined;
  private defaultRow: number | undefined;

  constructor(
    private readonly app: App,
    args: readonly Value[],
  ) {
    this.gridder = app.state(Gridder);
    this.words = leadingWords(app, args);
    if ((args.length - this.words.length) % 2 !== 0) {
      throw new TclError("extra option or option with no value", "TK GRID BAD_PARAMETER");
    }
    let container = this.impliedContainer();
    for (let index = this.words.length; index < args.length; index += 2) {
      const [name, value] = [choose(args[index], OPTIONS), args[index + 1]];
      this.settings.push([name, value]);
      if (name === "-row") this.givenRow = toCount(value, "row", 0);
      if (name === "-in") container = app.window(value);
      this.isContainerGiven ||= name === "-in";
    }
    this.grid = container && this.gridder.arrangementOf(container);
    this.defaultRow = this.givenRow ?? this.grid?.row.occupied;
  }

  /** That of the first window: where it is, where it was removed from, or its parent. */
  private impliedContainer(): Window | undefined {
    const path = this.words.find((word) => word.startsWith("."));
    if (path === undefined) return undefined;
    const window = this.app.window(path);
    const former = this.gridder.findSlot(window)?.formerContainer;
    return this.gridder.ownerOf(window)?.container ?? this.app.findWindow(former ?? "") ?? window.parent;
  }

  apply(): void {
    const { words, app, grid } = this;
    let column = 0;
    for (const [index, word] of words.entries()) {
      if (word === "x" || word === "^") column++;
      else if (word !== "-") column += this.add(app.window(word), column, runLength(words, index + 1, "-"));
    }
    if (grid === undefined) {
      throw shortcutError(words.includes("^") ? "can't use '^', cant find master" : "can't determine master window");
    }
    if (words.includes("^")) this.extendRowAbove(grid);
  }

  /** Gives the number of columns by which the next window's default moves on. */
  private add(window: Window, column: number, extraColumns: number): number {
    const { gridder } = this;
    if (window.isToplevel) {
      throw new TclError(`can't manage "${window.path}": it's a top-level window`, "TK GEOMETRY TOPLEVEL");
    }
    const slot = gridder.slotOf(window);
    const options = this.withSettings(slot);
    const current = gridder.ownerOf(window);
    const stays = current !== undefined && !this.isContainerGiven;
    const grid = stays ? current : (this.grid as Grid);
    if (grid.container === window) throw new TclError("window can't be managed in itself", "TK GEOMETRY SELF");
    if (!canContain(grid.container, window)) {
      throw new TclError(`can't put ${window.path} inside ${grid.container.path}`, "TK GEOMETRY HIERARCHY");
    }
    if (options.column < 0) options.column = column;
    if (options.row < 0) options.row = this.defaultRow ?? 0;
    if (!stays) options.columnspan += extraColumns;
    checkBounds(options);
    Object.assign(slot, options);
    gridder.link(slot, grid, grid === current ? slot : undefined);
    return stays ? 0 : slot.columnspan;
  }

  private withSettings(present: GridOptions): GridOptions {
    const options = { ...present };
    for (const [name, value] of this.settings) {
      if (name === "-column") options.column = toCount(value, "column", 0);
      else if (name === "-row") options.row = toCount(value, "row", 0);
      else if (name === "-columnspan") options.columnspan = toCount(value, "columnspan", 1);
      else if (name === "-rowspan") options.rowspan = toCount(value, "rowspan", 1);
      else if (name === "-sticky") options.sticky = toSticky(value);
      else if (name !== "-in") setSpacing(options, name, value, this.app);
    }
    return options;
  }

  /** Each run of `^` lengthens the windows that end just above it. */
  private extendRowAbove(grid: Grid): void {
    const { words } = this;
    let column = 0;
    let row = this.defaultRow ?? 0;
    for (let index = 0; index < words.length; index++) {
      if (words[index] === "x") column++;
      else if (words[index].startsWith(".")) {
        const neighbour = this.gridder.slotOf(this.app.window(words[index]));
        column = endOf(neighbour, "column");
        row = endOf(neighbour, "row") - 1;
      } else if (words[index] === "^") {
        const room = runLength(words, index, "^");
        const above = grid.content.findLast(
          (slot) => slot.column === column && endOf(slot, "row") === row && slot.columnspan <= room,
        );
        if (above === undefined) throw shortcutError(`can't find slave to extend with "^"`);
        checkBounds({ ...above, rowspan: above.rowspan + 1 });
        above.rowspan++;
        column += above.columnspan;
        index += above.columnspan - 1;
        grid.changed();
      }
    }
  }
}

export function configureGrid(app: App, args: readonly Value[]): void {
  new RowOfWindows(app, args).apply();
}
