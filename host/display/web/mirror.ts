/** Keeps the page's accessibility tree in step with the widgets, and does what a screen reader asks of them. */
import { type AccessibleNode, describeToplevel, flatten } from "../../../tk/accessibility/tree.ts";
import type { Desktop } from "../../../tk/desktop.ts";
import { intersection, isEmpty, type Point, type Rectangle } from "../../../tk/paint/geometry.ts";
import type { Window } from "../../../tk/window.ts";
import type { VirtualInput } from "../headless/input.ts";
import type { NodeState, PageMessage, TreeChanges } from "./protocol.ts";

const PRESSED_BY_SPACE = ["button", "checkbox", "radio"];

/** What the window and those around it leave in view of an area on the screen. */
function inView(area: Rectangle, window: Window): Rectangle {
  const { rootX: x, rootY: y, width, height, parent } = window;
  const clipped = intersection(area, { x, y, width, height });
  return window.wm || !parent || parent.wm?.menubar === window ? clipped : inView(clipped, parent);
}

export class Mirror {
  /** What the page has, as JSON. */
  private sent = new Map<string, string>();
  private sentFocus: string | undefined;
  private nodes = new Map<string, AccessibleNode>();

  constructor(
    private readonly desktop: Desktop,
    private readonly input: VirtualInput,
  ) {}

  /** A new page has nothing. */
  reset(): void {
    this.sent.clear();
    this.sentFocus = undefined;
  }

  takeChanges(): TreeChanges | undefined {
    const states = this.describe();
    const previous = this.sent;
    this.sent = new Map([...states].map(([id, state]) => [id, JSON.stringify(state)]));
    const changed = [...states].filter(([id]) => this.sent.get(id) !== previous.get(id));
    const removed = [...previous.keys()].filter((id) => !states.has(id));
    const focus = this.focusedNode()?.id;
    if (changed.length + removed.length === 0 && focus === this.sentFocus) return undefined;
    this.sentFocus = focus;
    return { changed, removed, focus };
  }

  /** A grab stops a screen reader as it stops the mouse. */
  act(message: PageMessage<"activate" | "focus" | "select">): void {
    // The page may have an old tree, and a click must land where the widget is now.
    if (message.type === "activate") this.describe();
    const node = this.nodes.get(message.node);
    if (!node || node.window.isDestroyed || !node.window.isViewable || node.facts.isDisabled) return;
    const { window } = node;
    window.app.guard(() => {
      if (message.type === "activate") this.activate(node);
      else if (this.desktop.grab.excludes(window)) return;
      else if (message.type === "focus") this.desktop.focus.set(window, true);
      else node.select?.(Math.max(0, message.start), Math.max(0, message.start, message.end));
    });
  }

  /** Through the real input path, so that a program's own bindings see it. */
  private activate(node: AccessibleNode): void {
    const area = inView(node.handle ?? node.area, node.window);
    node.window.toplevel.wm?.outermost.surface.restack("above");
    this.input.setModifiers(0);
    if (isEmpty(area)) this.pressUnseen(node);
    else this.click(area);
  }

  private click({ x, y, width, height }: Rectangle): void {
    this.input.moveTo({ x: x + (width >> 1), y: y + (height >> 1) });
    for (const isDown of [true, false]) this.input.setButton(1, isDown);
  }

  /** A widget that is scrolled out of view cannot be clicked, but gets keys. */
  private pressUnseen({ window, facts }: AccessibleNode): void {
    if (this.desktop.grab.excludes(window)) return;
    this.desktop.focus.set(window, true);
    if (PRESSED_BY_SPACE.includes(facts.role)) this.input.type(" ");
  }

  private describe(): Map<string, NodeState> {
    const states = new Map<string, NodeState>();
    this.nodes = new Map();
    const add = (node: AccessibleNode, origin: Point): string => {
      const { id, facts, area } = node;
      const children = node.children.map((child) => add(child, area));
      states.set(id, { facts, children, area: { ...area, x: area.x - origin.x, y: area.y - origin.y } });
      this.nodes.set(id, node);
      return id;
    };
    for (const [surface, toplevel] of this.desktop.toplevels) {
      if (surface.state !== "normal") continue;
      states.set(String(surface.id), { children: describeToplevel(toplevel).map((node) => add(node, surface.bounds)) });
    }
    return states;
  }

  private focusedNode(): AccessibleNode | undefined {
    const { window } = this.desktop.focus;
    const node = window && this.nodes.get(String(window.id));
    return flatten(node?.children ?? []).find((part) => part.isActive && part.window === window) ?? node;
  }
}
