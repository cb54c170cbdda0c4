/** The `ttk::notebook` command. */
import { choose } from "../../../../interp/choice.ts";
import { command, type Reply, wrongArgs } from "../../../../interp/definition.ts";
import { TclError } from "../../../../interp/errors.ts";
import { toInt } from "../../../../interp/values/number.ts";
import { str, type Value } from "../../../../interp/values/value.ts";
import { captionOf } from "../../../accessibility/common.ts";
import type { Description, Part } from "../../../accessibility/description.ts";
import { CGET, CONFIGURE } from "../../../widget.ts";
import { queryRecord } from "../../records.ts";
import { INSTATE, STATE, themedWidget } from "../../widget.ts";
import { NOTEBOOK_OPTIONS, Notebook, type NotebookOptions } from "./notebook.ts";
import { TAB_OPTIONS, type Tab } from "./tab.ts";

const ADD_SYNOPSIS = "window ?-option value ...?";

/** Undefined for a point that is on no tab, and for "current" if none is. */
function findTab(self: Notebook, word: Value): Tab | undefined {
  const point = /^@\s*([-+]?\d+),\s*([-+]?\d+)/.exec(str(word));
  if (point) return self.tabAt(Number(point[1]), Number(point[2]));
  return str(word) === "current" ? self.current : self.panes.get(word);
}

function toTab(self: Notebook, word: Value): Tab {
  const tab = findTab(self, word);
  if (tab) return tab;
  throw new TclError(`tab '${str(word)}' not found`, "TTK NOTEBOOK TAB");
}

/** Adding a page again brings back its tab, if that is hidden. */
function add(self: Notebook, [path, ...args]: readonly Value[], name: Value): void {
  if (args.length % 2 !== 0) throw wrongArgs(name, ADD_SYNOPSIS);
  const window = self.app.window(path);
  const tab = self.panes.find(window);
  if (tab) self.configureTab(tab, tab.isHidden ? ["-state", "normal", ...args] : args);
  else self.add(self.tabs.length, window, args);
}

function insert(self: Notebook, [position, page, ...args]: readonly Value[]): void {
  const index = self.panes.position(position);
  const window = str(page)[0] === "." ? self.app.window(page) : undefined;
  const tab = window ? self.panes.find(window) : self.panes.get(page);
  if (tab) {
    self.configureTab(tab, args);
    self.move(tab, index);
  } else if (window) self.add(index, window, args);
}

function configureTab(self: Notebook, [word, ...args]: readonly Value[]): Reply {
  const tab = toTab(self, word);
  if (args.length < 2) return queryRecord(TAB_OPTIONS, tab.options, args[0]);
  self.configureTab(tab, args);
  if (tab === self.current && !tab.isNormal) self.selectNeighbour();
}

function identify(self: Notebook, args: readonly Value[]): Value | undefined {
  const [x, y] = args.slice(-2).map(toInt);
  const what = args.length === 3 ? choose(args[0], ["element", "tab"]) : "element";
  const tab = self.tabAt(x, y);
  return tab && (what === "tab" ? self.tabs.indexOf(tab) : self.placedTab(tab)[0].identify(x, y)?.name);
}

function index(self: Notebook, [word]: readonly Value[]): number | undefined {
  if (str(word) === "end") return self.tabs.length;
  const tab = findTab(self, word);
  return tab && self.tabs.indexOf(tab);
}

function describeNotebook(self: Notebook): Description {
  self.place();
  const describeTab = (tab: Tab): Part => ({
    key: tab.window.path,
    role: "tab",
    name: captionOf({ text: tab.options.text, image: str(tab.options.image ?? "").replace(/ .*/s, "") }),
    isSelected: tab === self.current,
    isActive: tab === self.current,
    isDisabled: !tab.isNormal,
    area: tab.box,
  });
  return { role: "tablist", parts: self.tabs.filter((tab) => !tab.isHidden).map(describeTab) };
}

export const NOTEBOOK = themedWidget<Notebook, NotebookOptions>({
  name: "::ttk::notebook",
  className: "TNotebook",
  bindings: "tk/ttk/notebook.tcl",
  options: NOTEBOOK_OPTIONS,
  subcommands: [
    command("add", ADD_SYNOPSIS, add),
    CONFIGURE,
    CGET,
    command<Notebook>("forget", "tab", (self, [tab]) => self.panes.remove(toTab(self, tab))),
    command<Notebook>("hide", "tab", (self, [tab]) => self.hide(toTab(self, tab))),
    command("identify", "?what? x y", identify),
    command("index", "tab", index),
    command("insert", "index slave ?-option value ...?", insert),
    INSTATE,
    command<Notebook>("select", "?tab?", (self, [tab]) =>
      tab === undefined ? self.current?.window.path : self.select(toTab(self, tab)),
    ),
    STATE,
    command("tab", "tab ?-option ?value??...", configureTab),
    command<Notebook>("tabs", "", ({ tabs }) => tabs.map(({ window }) => window.path)),
  ],
  create: (window, options) => new Notebook(window, options),
  describe: describeNotebook,
});
