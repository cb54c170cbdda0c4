/**
 * The accessibility tree of a toplevel: what its visible widgets say of themselves. Widgets with nothing to say, such
 * as frames, are left out, and what is in them takes their place. Building it runs no script and changes nothing.
 */
import { covers, type Point, type Rectangle } from "../paint/geometry.ts";
import { isInside } from "../redraw.ts";
import type { Window } from "../window.ts";
import type { Toplevel } from "../wm/toplevel.ts";
import { roleGivenTo } from "./common.ts";
import type { Description, Facts, Part } from "./description.ts";

export interface AccessibleNode {
  /** The same for as long as the widget or part lasts. */
  readonly id: string;
  readonly window: Window;
  facts: Facts;
  /** On the screen. */
  readonly area: Rectangle;
  readonly handle?: Rectangle;
  readonly children: readonly AccessibleNode[];
  readonly isActive?: boolean;
  readonly select?: Description["select"];
}

const NAMED_BY_LABELS = new Set([
  "combobox",
  "grid",
  "listbox",
  "progressbar",
  "slider",
  "spinbutton",
  "textbox",
  "tree",
  "treegrid",
]);
/** How far above a control its label may end. */
const LABEL_GAP = 12;
/** How far to the left. Labels in a column of a grid are often much narrower than the column. */
const LABEL_REACH = 240;

export function isNamedByLabel(role: Facts["role"]): boolean {
  return NAMED_BY_LABELS.has(role);
}

function partNode(window: Window, origin: Point, parentId: string, part: Part): AccessibleNode {
  const { key, area, handle, isActive, parts = [], select, ...facts } = part;
  const id = `${parentId}/${key}`;
  const children = parts.map((inner) => partNode(window, origin, id, inner));
  const onScreen = (box: Rectangle): Rectangle => ({ ...box, x: origin.x + box.x, y: origin.y + box.y });
  return { id, window, facts, isActive, select, children, area: onScreen(area), handle: handle && onScreen(handle) };
}

/** Many programs turn pages by raising one of several frames that lie on top of each other. */
function uncoveredChildren(window: Window): Window[] {
  const children = window.children.filter(isInside);
  const frames = children.filter((child) => child.children.length > 0);
  const covered = new Set(frames.filter((frame, at) => frames.findLastIndex((above) => covers(above, frame)) > at));
  return children.filter((child) => !covered.has(child));
}

function nodesOf(window: Window): AccessibleNode[] {
  if (window.isDestroyed || !window.isMapped) return [];
  const inner = window.embedded ? nodesOf(window.embedded) : uncoveredChildren(window).flatMap(nodesOf);
  const description = window.widget?.type?.describe?.(window.widget);
  if (description === undefined || roleGivenTo(window) === "none") return inner;
  const { parts = [], select, ...facts } = description;
  const id = String(window.id);
  const area = { x: window.rootX, y: window.rootY, width: window.width, height: window.height };
  const caption = facts.name === "" && facts.role !== "group" ? window.name : facts.name;
  const name = window.app.optionDatabase.get(window, "accessibleName", "AccessibleName") ?? caption;
  const children = parts.map((part) => partNode(window, area, id, part));
  const node = { id, window, facts: { ...facts, name }, area, select, children };
  // Only a group may hold any control. A notebook's pages follow its tabs, and a text's windows follow the text.
  return facts.role === "group" ? [{ ...node, children: [...children, ...inner] }] : [node, ...inner];
}

export function flatten(nodes: readonly AccessibleNode[]): AccessibleNode[] {
  return nodes.flatMap((node) => [node, ...flatten(node.children)]);
}

function isJustAbove(upper: Rectangle, lower: Rectangle): boolean {
  const gap = lower.y - upper.y - upper.height;
  return gap >= 0 && gap <= LABEL_GAP && lower.x < upper.x + upper.width && upper.x < lower.x + lower.width;
}

/** A list that starts just under an entry has that entry's choices. */
function hasChoicesIn(entry: Rectangle, list: Rectangle): boolean {
  return isJustAbove(entry, list) && Math.abs(entry.x - list.x) <= LABEL_GAP;
}

/** Infinite if the label is neither before the control in its row, nor just above it. */
function distance(label: Rectangle, control: Rectangle): number {
  const [left, up] = [control.x - label.x - label.width, control.y - label.y - label.height];
  const middle = label.y + label.height / 2;
  if (left >= 0 && left <= LABEL_REACH && middle >= control.y && middle <= control.y + control.height) return left;
  return isJustAbove(label, control) ? LABEL_REACH + up : Infinity;
}

/** The controls that have a labelled frame to themselves, with its caption. */
function captionsAround(nodes: readonly AccessibleNode[]): Map<AccessibleNode, string | undefined> {
  const captions = new Map<AccessibleNode, string | undefined>();
  for (const { facts, children } of nodes) {
    const controls = children.filter((child) => isNamedByLabel(child.facts.role));
    if (controls.length === 1) captions.set(controls[0], facts.name);
  }
  return captions;
}

/** Of some things, the one at the least finite distance. */
function nearest<Thing>(things: readonly Thing[], distanceTo: (thing: Thing) => number): Thing | undefined {
  let [found, least]: [Thing | undefined, number] = [undefined, Infinity];
  for (const thing of things) {
    const gap = distanceTo(thing);
    if (gap < least) [found, least] = [thing, gap];
  }
  return found;
}

/** Tk has no tie between a label and what it labels, so this goes by where they are, as a sighted user does. */
function nameByLabels(nodes: readonly AccessibleNode[]): void {
  const labels = nodes.filter(({ facts, id }) => facts.role === "label" && facts.name && !id.includes("/"));
  const unnamed = nodes.filter(({ facts }) => facts.name === undefined && isNamedByLabel(facts.role));
  // A label names one control, and rather the one beside it than the one below.
  const labelled = new Map(labels.map((label) => [label, nearest(unnamed, ({ area }) => distance(label.area, area))]));
  const captions = captionsAround(nodes);
  const fields = unnamed.filter(({ facts }) => facts.text && !facts.text.isMultiline);
  for (const node of unnamed) {
    const own = labels.filter((each) => labelled.get(each) === node);
    // Anything may happen to lie beside a tall control.
    const heading = own.find(({ area }) => isJustAbove(area, node.area) && node.area.height > 2 * area.height);
    const label = heading ?? nearest(own, ({ area }) => distance(area, node.area));
    const field = node.facts.role === "listbox" ? fields.find(({ area }) => hasChoicesIn(area, node.area)) : undefined;
    node.facts = { ...node.facts, name: (label ?? field)?.facts.name || captions.get(node) || node.window.name };
  }
}

export function describeToplevel({ window, menubar }: Toplevel): AccessibleNode[] {
  const nodes = [...(menubar ? nodesOf(menubar) : []), ...nodesOf(window)];
  nameByLabels(flatten(nodes));
  return nodes;
}
