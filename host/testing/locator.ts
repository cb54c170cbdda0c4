/** Finding what is on the screen: windows, and the rows, tabs and entries that widgets describe to screen readers. */
import { globMatch } from "../../interp/text/glob.ts";
import { toList } from "../../interp/values/list.ts";
import { str, type Value } from "../../interp/values/value.ts";
import type { Facts } from "../../tk/accessibility/description.ts";
import { type AccessibleNode, describeToplevel, flatten, isNamedByLabel } from "../../tk/accessibility/tree.ts";
import type { App } from "../../tk/app.ts";
import type { Rectangle } from "../../tk/paint/geometry.ts";
import type { Window } from "../../tk/window.ts";
import { NotYet, testingError } from "./errors.ts";
import { toCount, toOptions } from "./words.ts";

const MOST_NAMED = 5;

export interface Target {
  readonly window: Window;
  /** On the screen. */
  readonly area: Rectangle;
  /** What it shows: a caption, a title, or the content of something that is typed into. */
  readonly text: string | undefined;
  /** The label beside a control that has no caption. */
  readonly label: string | undefined;
  readonly facts: Partial<Facts>;
  readonly parts: readonly Target[];
}

function targetOf(window: Window, node: AccessibleNode | undefined): Target {
  const area = node?.area ?? { x: window.rootX, y: window.rootY, width: window.width, height: window.height };
  if (node === undefined)
    return { window, area, text: window.wm?.surface.hints.title, label: undefined, facts: {}, parts: [] };
  const { facts } = node;
  const [text, label] = isNamedByLabel(facts.role) ? [facts.text?.value, facts.name] : [facts.name, undefined];
  const parts = node.children.filter((child) => child.window === window).map((part) => targetOf(window, part));
  return { window, area, text, label, facts, parts };
}

/** In the order of the tree of windows. */
function visibleWidgets(app: App): Target[] {
  const inTreeOrder = (window: Window): Window[] => [window, ...window.children.flatMap(inTreeOrder)];
  const windows = inTreeOrder(app.root).filter((window) => window.isViewable && !window.isDestroyed);
  const nodes = new Map<Window, AccessibleNode>();
  for (const node of flatten(windows.flatMap(({ wm }) => (wm ? describeToplevel(wm) : [])))) {
    if (!nodes.has(node.window)) nodes.set(node.window, node);
  }
  return windows.map((window) => targetOf(window, nodes.get(window)));
}

/** Within one toplevel. */
export function liesIn(window: Window | undefined, outer: Window): boolean {
  return window !== undefined && (window === outer || liesIn(window.enclosing, outer));
}

function parseCriteria(value: Value) {
  const words = /^\s*-/.test(str(value)) ? toList(value) : ["-path", value];
  const inside = (outer: Value): Locator => new Locator(outer);
  return toOptions(words, {
    class: str,
    in: inside,
    index: toCount,
    label: str,
    match: str,
    path: str,
    role: str,
    text: str,
  });
}

/** A window's path, or options such as `-class Button -text OK`. It is looked up afresh at each use. */
export class Locator {
  readonly name: string;
  private readonly criteria: ReturnType<typeof parseCriteria>;

  constructor(value: Value) {
    this.name = `"${str(value)}"`;
    this.criteria = parseCriteria(value);
  }

  all(app: App, widgets = visibleWidgets(app)): Target[] {
    const { path, class: className, in: outer, index } = this.criteria;
    const containers = outer?.all(app, widgets);
    const found = widgets
      .filter(
        ({ window }) => (path ?? window.path) === window.path && (className ?? window.className) === window.className,
      )
      .filter(({ window }) => containers?.some((container) => liesIn(window, container.window)) ?? true)
      .flatMap((widget) => this.matchesIn(widget));
    return index === undefined ? found : found.slice(index, index + 1);
  }

  /** Several matches are an error, so that a test never acts on one by luck. */
  one(app: App): Target | NotYet {
    const found = this.all(app);
    if (found.length <= 1) return found[0] ?? new NotYet(`nothing visible matches ${this.name}`);
    const paths = found.map(({ window }) => window.path).slice(0, MOST_NAMED);
    throw testingError(`${found.length} things match ${this.name}, among them ${paths.join(" ")}`, "AMBIGUOUS");
  }

  /** Parts are found only by what they show or are, and are preferred to a whole that shows the same. */
  private matchesIn(target: Target): Target[] {
    const { text, match, role, label } = this.criteria;
    const parts = (text ?? match ?? role) === undefined ? [] : target.parts.flatMap((part) => this.matchesIn(part));
    const isMatch =
      (text ?? target.text) === target.text &&
      (label ?? target.label) === target.label &&
      (role ?? target.facts.role) === target.facts.role &&
      (match === undefined || (target.text !== undefined && globMatch(match, target.text)));
    return isMatch && (role !== undefined || parts.length === 0) ? [target, ...parts] : parts;
  }
}
