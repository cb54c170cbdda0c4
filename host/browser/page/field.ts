/**
 * A real `<input>` or `<textarea>` that stands for an entry or a text, since only such can be read by the character
 * and take an input method. It never edits anything itself: the widget does, and the field follows.
 */
import type { Editable } from "../../../tk/accessibility/description.ts";
import type { Rectangle } from "../../../tk/paint/geometry.ts";
import type { Send } from "./elements.ts";

export type FieldElement = HTMLInputElement | HTMLTextAreaElement;

export function tapKey(send: Send, key: string): void {
  for (const isDown of [true, false]) send({ type: "key", key, code: "", modifiers: 0, isDown });
}

/** The part of `before` that was replaced to give `after`, and what by. */
function difference(before: string, after: string): { start: number; end: number; text: string } {
  const [old, now] = [[...before], [...after]];
  const shared = Math.min(old.length, now.length);
  let [head, tail] = [0, 0];
  while (head < shared && old[head] === now[head]) head++;
  while (head + tail < shared && old.at(-1 - tail) === now.at(-1 - tail)) tail++;
  const offset = (count: number): number => old.slice(0, count).join("").length;
  return { start: offset(head), end: offset(old.length - tail), text: now.slice(head, now.length - tail).join("") };
}

export class Field {
  private known: Editable = { value: "", start: 0, end: 0 };
  private isComposing = false;

  /** Without a node, what is typed goes to whichever widget has the focus. */
  constructor(
    readonly element: FieldElement,
    private readonly node: string | undefined,
    private readonly send: Send,
  ) {
    Object.assign(element, { autocomplete: "off", autocapitalize: "off", spellcheck: false });
    element.setAttribute("autocorrect", "off");
    const target: HTMLElement = element;
    target.addEventListener("beforeinput", (event) => this.intercept(event));
    target.addEventListener("input", () => this.isComposing || this.passOnEdit());
    target.addEventListener("compositionstart", () => {
      this.passOnSelection();
      this.isComposing = true;
    });
    target.addEventListener("compositionend", ({ data }) => {
      this.isComposing = false;
      element.style.translate = element.style.maxWidth = element.style.maxHeight = "";
      if (data !== "") send({ type: "text", text: data });
      this.show(this.known);
    });
  }

  show(text: Editable): void {
    const { element } = this;
    this.known = text;
    if (this.isComposing) return;
    element.readOnly = text.isReadOnly === true;
    if (element instanceof HTMLInputElement) element.type = text.isSecret ? "password" : "text";
    if (element.value !== text.value) element.value = text.value;
    element.setSelectionRange(text.start, text.end);
    this.known = { ...text, ...this.selection(), value: element.value };
  }

  /** Shrinks to a place in the viewport until composing ends, so that the input method's own window opens there. */
  gatherAt({ x, y, height }: Rectangle): void {
    const { left, top } = this.element.getBoundingClientRect();
    Object.assign(this.element.style, {
      translate: `${x - left}px ${y - top}px`,
      maxWidth: "1px",
      maxHeight: `${height}px`,
    });
  }

  /** A screen reader can move the field's cursor, and the widget's must be there before the next key arrives. */
  passOnSelection(): void {
    const { start, end } = this.selection();
    if (start === this.known.start && end === this.known.end) return;
    this.known = { ...this.known, start, end };
    this.select(start, end);
  }

  private selection(): { start: number; end: number } {
    return { start: this.element.selectionStart ?? 0, end: this.element.selectionEnd ?? 0 };
  }

  private select(start: number, end: number): void {
    if (this.node !== undefined) this.send({ type: "select", node: this.node, start, end });
  }

  /** On-screen keyboards and dictation edit without keys. */
  private intercept(event: InputEvent): void {
    if (this.isComposing || !event.cancelable || event.inputType === "insertReplacementText") return;
    event.preventDefault();
    this.passOnSelection();
    if (event.inputType === "insertText") this.send({ type: "text", text: event.data ?? "\n" });
    else if (/^insert(LineBreak|Paragraph)$/.test(event.inputType)) tapKey(this.send, "Enter");
    else if (/^deleteContent/.test(event.inputType))
      tapKey(this.send, /Forward/.test(event.inputType) ? "Delete" : "Backspace");
  }

  /** Something has set the value outright, as a screen reader or a password manager can. */
  private passOnEdit(): void {
    const { start, end, text } = difference(this.known.value, this.element.value);
    if (start < end || text !== "") this.select(start, end);
    if (text !== "") this.send({ type: "text", text });
    else if (start < end) tapKey(this.send, "Backspace");
    this.show(this.known);
  }
}
