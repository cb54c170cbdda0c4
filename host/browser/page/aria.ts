/** The accessibility tree as elements. What a program says reaches the page only as text and as values of ARIA attributes. */
import type { Facts } from "../../../tk/accessibility/description.ts";
import type { NodeState, TreeChanges } from "../../display/web/protocol.ts";
import { place, type Send, setAttribute, setText } from "./elements.ts";
import { Field, type FieldElement } from "./field.ts";

/** These take keys that only a field would get from a screen reader or an input method. */
const UNFOCUSABLE = ["group", "img", "label"];

function attributesOf(facts: Facts) {
  const isPlain = facts.role === "label" || facts.role === "textbox";
  return {
    role: isPlain ? undefined : facts.role,
    tabindex: UNFOCUSABLE.includes(facts.role) ? undefined : -1,
    "aria-label": facts.role === "label" ? undefined : facts.name,
    "aria-checked": facts.checked,
    "aria-disabled": facts.isDisabled || undefined,
    "aria-expanded": facts.isExpanded,
    "aria-haspopup": facts.hasPopup || undefined,
    "aria-level": facts.level,
    "aria-multiselectable": facts.isMultiselectable,
    "aria-orientation": facts.orientation,
    "aria-posinset": facts.position,
    "aria-selected": facts.isSelected,
    "aria-setsize": facts.count,
    "aria-valuemax": facts.range?.maximum,
    "aria-valuemin": facts.range?.minimum,
    "aria-valuenow": facts.range?.value,
  };
}

/** Moves as few elements as it can, since one that is moved loses the focus. */
function arrange(parent: HTMLElement, children: readonly HTMLElement[]): void {
  const wanted = new Set<Element>(children);
  for (const child of [...parent.children]) if (!wanted.has(child)) child.remove();
  let next = parent.firstElementChild;
  for (const child of children) {
    if (child === next) next = next.nextElementSibling;
    else parent.insertBefore(child, next);
  }
}

export class AriaTree {
  private readonly elements = new Map<string, HTMLElement>();
  private readonly fields = new WeakMap<EventTarget, Field>();
  private focus: string | undefined;

  /** `rootOf` gives the element for a window's id. */
  constructor(
    private readonly rootOf: (id: number) => HTMLElement | undefined,
    private readonly send: Send,
  ) {}

  /** The element for the widget or part that has the focus, if it can take the page's. */
  get focused(): HTMLElement | undefined {
    const element = this.elements.get(this.focus ?? "");
    return element?.isConnected && element.hasAttribute("tabindex") ? element : undefined;
  }

  fieldOf(target: EventTarget | null): Field | undefined {
    return target ? this.fields.get(target) : undefined;
  }

  nodeOf(target: EventTarget | null): string | undefined {
    return target instanceof HTMLElement ? target.dataset.node : undefined;
  }

  apply({ changed, removed, focus }: TreeChanges): void {
    for (const id of removed) {
      this.elements.get(id)?.remove();
      this.elements.delete(id);
    }
    for (const [id, state] of changed) this.update(id, state);
    for (const [id, { facts, children }] of changed) {
      const parent = facts ? this.elements.get(id) : this.rootOf(Number(id));
      const elements = children.flatMap((child) => this.elements.get(child) ?? []);
      if (parent) arrange(parent, elements);
    }
    this.focus = focus;
  }

  private update(id: string, { facts, area }: NodeState): void {
    if (!facts || !area) return;
    const element = this.elementFor(id, facts.text ? (facts.text.isMultiline ? "textarea" : "input") : "div");
    for (const [name, value] of Object.entries(attributesOf(facts))) setAttribute(element, name, value);
    if (facts.role === "label") setText(element, facts.name ?? "");
    if (facts.text) this.fieldOf(element)?.show(facts.text);
    place(element, area);
  }

  private elementFor(id: string, tag: string): HTMLElement {
    const existing = this.elements.get(id);
    if (existing?.localName === tag) return existing;
    const element = document.createElement(tag);
    element.className = "node";
    element.dataset.node = id;
    if (tag !== "div") this.fields.set(element, new Field(element as FieldElement, id, this.send));
    existing?.replaceWith(element);
    this.elements.set(id, element);
    return element;
  }
}
