/**
 * One line of text, with the places in it that must follow its edits: the cursor, the selection and its anchor, and
 * the first character in view. It knows nothing of windows, variables or validation.
 *
 * Indices count UTF-16 units and run from 0 to the text's length. Only a selection made from the anchor can be empty.
 */

export interface Span {
  readonly first: number;
  /** The index after the last character. */
  readonly last: number;
}

/** Text as `-show` has it shown. A mask that takes two indices could not keep in step, so a bullet stands in for it. */
export function masked(text: string, show: string | undefined): string {
  const mask = show?.codePointAt(0);
  if (mask === undefined) return text;
  return (mask > 0xffff ? "\u2022" : String.fromCharCode(mask)).repeat(text.length);
}

export class LineEditor {
  text = "";
  /** Counts the calls of `replace`. */
  revision = 0;
  cursor = 0;
  anchor = 0;
  /** Counted from the left, also where the text is reordered. */
  firstVisible = 0;
  selection: Span | undefined;

  get selectedText(): string | undefined {
    return this.selection && this.text.slice(this.selection.first, this.selection.last);
  }

  /** The nearest index that is in the text and not inside a surrogate pair. */
  confine(index: number): number {
    const within = Math.max(0, Math.min(index, this.text.length));
    return (this.text.codePointAt(within - 1) ?? 0) > 0xffff ? within - 1 : within;
  }

  /** The index one character further on, if there is one. */
  after(index: number): number {
    return Math.min(index + ((this.text.codePointAt(index) ?? 0) > 0xffff ? 2 : 1), this.text.length);
  }

  /** What the text would be with a span replaced. */
  preview(first: number, last: number, replacement = ""): string {
    return this.text.slice(0, first) + replacement + this.text.slice(last);
  }

  /** Text that is inserted at either edge of the selection stays outside it. */
  insert(index: number, text: string): void {
    const { selection } = this;
    const pushed = (place: number): number => (place >= index ? place + text.length : place);
    const passed = (place: number): number => (place > index ? place + text.length : place);
    this.text = this.preview(index, index, text);
    this.cursor = pushed(this.cursor);
    this.firstVisible = passed(this.firstVisible);
    this.anchor = selection && selection.first >= index ? this.anchor + text.length : passed(this.anchor);
    this.anchor = Math.min(this.anchor, this.text.length);
    if (selection) this.select(pushed(selection.first), passed(selection.last));
  }

  delete(first: number, last: number): void {
    const { selection } = this;
    const pulled = (place: number): number => (place >= last ? place - (last - first) : Math.min(place, first));
    this.text = this.preview(first, last);
    this.cursor = pulled(this.cursor);
    this.anchor = pulled(this.anchor);
    this.firstVisible = pulled(this.firstVisible);
    if (selection) this.select(pulled(selection.first), pulled(selection.last));
  }

  /** Changes the whole text. The places keep their indices as far as they can. */
  replace(text: string): void {
    this.text = text;
    this.revision++;
    this.cursor = this.confine(this.cursor);
    this.firstVisible = Math.max(0, Math.min(this.firstVisible, text.length - 1));
    if (this.selection) this.select(this.selection.first, Math.min(this.selection.last, text.length));
  }

  select(first: number, last: number): void {
    this.selection = first < last ? { first, last } : undefined;
  }

  selectFromAnchor(index: number): void {
    this.anchor = Math.min(this.anchor, this.text.length);
    this.selection = { first: Math.min(this.anchor, index), last: Math.max(this.anchor, index) };
  }

  /** Moves the nearer end of the selection to an index, and anchors the other. */
  adjustSelection(index: number): void {
    if (this.selection) {
      const { first, last } = this.selection;
      if (index < (first + last) >> 1) this.anchor = last;
      else if (index > (first + last + 1) >> 1) this.anchor = first;
    }
    this.selectFromAnchor(index);
  }
}
