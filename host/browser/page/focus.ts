/**
 * Keeps the page's focus on the element for the widget that has Tk's, and the other way round. It never takes the
 * focus from the rest of the page. Where no element will do, as for a canvas, an unseen field has it: the sink.
 */
import type { Rectangle } from "../../../tk/paint/geometry.ts";
import type { AriaTree } from "./aria.ts";
import { addElement, type Send } from "./elements.ts";
import { Field } from "./field.ts";

export class FocusKeeper {
  /** Tk's insertion cursor, on the screen. */
  caret: Rectangle | undefined;
  private readonly sink: Field;
  /** Shows what an input method has so far. */
  private readonly preedit: HTMLElement;
  private target: HTMLElement | undefined;
  private isMoving = false;
  private hasFocus: boolean | undefined;

  constructor(
    private readonly root: ShadowRoot,
    private readonly screen: HTMLElement,
    private readonly tree: AriaTree,
    private readonly send: Send,
  ) {
    const sink = Object.assign(addElement(screen, "textarea", "sink"), { ariaLabel: "Program", inputMode: "none" });
    this.sink = new Field(sink, undefined, send);
    this.preedit = Object.assign(addElement(screen, "span", "preedit"), { ariaHidden: "true" });
    screen.addEventListener("focusin", ({ target }) => this.arrive(target));
    screen.addEventListener("focusout", () => setTimeout(() => this.report()));
    screen.addEventListener("keydown", ({ target }) => tree.fieldOf(target)?.passOnSelection(), { capture: true });
    screen.addEventListener("compositionstart", ({ target }) => this.startComposing(tree.fieldOf(target) ?? this.sink));
    screen.addEventListener("compositionupdate", ({ data }) => this.preedit.replaceChildren(data));
    screen.addEventListener("compositionend", () => this.preedit.replaceChildren());
  }

  take(): void {
    this.isMoving = true;
    (this.tree.focused ?? this.sink.element).focus({ preventScroll: true });
    this.isMoving = false;
  }

  /** Makes a change to the windows or the tree, which may move Tk's focus or remove the element that has the page's. */
  follow(change: () => void): void {
    const hadFocus = this.root.activeElement !== null;
    change();
    const isMoved = this.tree.focused !== this.target;
    this.target = this.tree.focused;
    if (hadFocus && (isMoved || this.root.activeElement === null)) this.take();
  }

  /** Tells the display whether keys would come to it. */
  report(): void {
    const hasFocus = this.root.activeElement !== null && document.hasFocus();
    if (hasFocus !== this.hasFocus) this.send({ type: "presence", hasFocus });
    this.hasFocus = hasFocus;
    // The sink is the way in by Tab, and must not also catch the way out.
    this.sink.element.tabIndex = hasFocus ? -1 : 0;
  }

  private arrive(target: EventTarget | null): void {
    const node = this.tree.nodeOf(target);
    this.report();
    if (this.isMoving || target === this.tree.focused) return;
    if (node !== undefined) this.send({ type: "focus", node });
    else if (target === this.sink.element) this.take();
  }

  private startComposing(field: Field): void {
    const { screen } = this;
    const { x, y, height } = this.caret ?? { x: screen.scrollLeft, y: screen.scrollTop, height: 18 };
    const { left, top } = screen.getBoundingClientRect();
    Object.assign(this.preedit.style, {
      left: `${x}px`,
      top: `${y}px`,
      font: `${0.8 * height}px/${height}px sans-serif`,
    });
    field.gatherAt({ x: left + x - screen.scrollLeft, y: top + y - screen.scrollTop, width: 1, height });
  }
}
