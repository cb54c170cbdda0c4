/** `ttk::entry`, which is also the base of the combobox and the spinbox: a `LineEditor` in a layout's text area. */
import { str, type Value } from "../../../../interp/values/value.ts";
import type { TkEvent } from "../../../events/event.ts";
import { endOfCluster, startOfCluster } from "../../../fonts/clusters.ts";
import { columnAt, columnFrom, columnShowingCursor, leftOfColumn } from "../../../fonts/columns.ts";
import type { BidirectionalEditor } from "../../../fonts/editing-commands.ts";
import { TextLayout } from "../../../fonts/layout.ts";
import type { Changes } from "../../../options/table.ts";
import { COLOR, PIXELS } from "../../../options/types.ts";
import { BLACK, WHITE } from "../../../paint/color.ts";
import type { Rectangle } from "../../../paint/geometry.ts";
import type { Painter } from "../../../paint/painter.ts";
import { Blinker } from "../../../widgets/blinker.ts";
import { clamp, half } from "../../../widgets/decoration.ts";
import { LineEditor, masked } from "../../../widgets/entry/line-editor.ts";
import { claimSelection, provideSelection } from "../../../widgets/entry/selection.ts";
import { isCovered, type Proposal } from "../../../widgets/entry/validation.ts";
import { NO_BOX } from "../../box.ts";
import { ScrollAxis, ScrolledWidget } from "../../scrolling.ts";
import { DISABLED, INVALID, READONLY } from "../../state.ts";
import type { EntryOptions } from "./options.ts";
import { Validator } from "./validation.ts";

const CURSOR_ON_TIME = 600;
const CURSOR_OFF_TIME = 300;

export class Entry<Options extends EntryOptions = EntryOptions>
  extends ScrolledWidget<Options>
  implements BidirectionalEditor
{
  readonly editor = new LineEditor();
  readonly axis: ScrollAxis = new ScrollAxis(this, () => this.options.xscrollcommand, this.editor);
  protected readonly axes = [this.axis];
  private readonly validator: Validator = new Validator(this, this.editor);
  private readonly blinker = new Blinker(this, () => this.window.damage(this.cursorArea));
  private laidOut: TextLayout | undefined;
  /** The room for text, and where the first character lies in the window, in view or not. They follow `settle`. */
  private area = NO_BOX;
  private textX = 0;
  private textY = 0;
  private wasRightToLeft = false;

  /** The text as it is shown. */
  get shown(): TextLayout {
    const { font, show } = this.options;
    this.laidOut ??= new TextLayout(font, masked(this.editor.text, show), { ignoreNewlines: true });
    return this.laidOut;
  }

  get isEditable(): boolean {
    return (this.state & (DISABLED | READONLY)) === 0;
  }

  protected override configured(changes: Changes<Options>): void {
    super.configured(changes);
    if (changes.isInitial) provideSelection(this);
    if (changes.has("show", "font")) this.laidOut = undefined;
    if (changes.has("xscrollcommand")) this.axis.forgetReport();
    if (changes.has("exportselection")) claimSelection(this);
    if (changes.has("textvariable")) this.follow("text", this.options.textvariable, (value) => this.store(value));
  }

  override worldChanged(): void {
    this.laidOut = undefined;
    super.worldChanged();
  }

  insert(index: number, text: string): void {
    if (text === "") return;
    const proposal = { text: this.editor.preview(index, index, text), edit: { kind: "insert", index, text } } as const;
    this.edit({ reason: "key", ...proposal }, () => this.editor.insert(index, text));
  }

  delete(first: number, last: number): void {
    if (last <= first) return;
    const edit = { kind: "delete", index: first, text: this.editor.text.slice(first, last) } as const;
    this.edit({ reason: "key", text: this.editor.preview(first, last), edit }, () => this.editor.delete(first, last));
  }

  /** Replaces the text and gives it to the variable, whose traces may answer with another. */
  assign(text: Value): void {
    const name = this.options.textvariable;
    this.store(text);
    if (name !== "") this.store(this.app.interp.globals.set(name, text));
  }

  private edit(proposal: Proposal, change: () => void): void {
    if (!this.isEditable || !this.validator.allows(proposal)) return;
    change();
    this.assign(proposal.text);
  }

  private store(value: Value | undefined): void {
    this.editor.replace(str(value ?? ""));
    this.laidOut = undefined;
    this.invalidate();
  }

  /** Judges the text as it is, and sets the state "invalid" to match. */
  revalidate(reason: Proposal["reason"]): boolean {
    const isValid = this.validator.allows({ reason, text: this.editor.text });
    this.setFlag(INVALID, !isValid);
    return isValid;
  }

  moveCursor(index: number): void {
    this.editor.cursor = index;
    this.invalidate();
  }

  selectionChanged(): void {
    claimSelection(this);
  }

  override handleEvent(event: TkEvent): void {
    super.handleEvent(event);
    if (this.window.isDestroyed || (event.type !== "FocusIn" && event.type !== "FocusOut")) return;
    const reason = event.type === "FocusIn" ? "focusin" : "focusout";
    if (isCovered(this.options.validate, { reason })) this.app.guard(() => this.revalidate(reason));
  }

  protected override focusChanged(): void {
    if (this.hasFocus) this.blinker.start(CURSOR_ON_TIME, CURSOR_OFF_TIME);
    else this.blinker.stop();
    this.invalidate();
  }

  /** Text that fits is justified. Longer text is scrolled, but never so far that much room is wasted on the right. */
  protected arrange(): void {
    const { editor, shown } = this;
    const area = this.elements.interior("textarea");
    const { length } = shown.text;
    const slack = area.width - shown.width;
    if (this.isRightToLeft !== this.wasRightToLeft) editor.firstVisible = this.isRightToLeft ? length : 0;
    this.wasRightToLeft = this.isRightToLeft;
    this.area = area;
    this.textY = area.y + half(area.height - shown.height);
    if (slack >= 0) {
      this.textX = area.x + { left: 0, center: half(slack), right: slack }[this.options.justify];
      this.axis.fit(length, length);
    } else {
      editor.firstVisible = Math.min(editor.firstVisible, columnFrom(shown, 1 - slack));
      const hidden = leftOfColumn(shown, editor.firstVisible);
      this.textX = area.x - hidden;
      this.axis.fit(columnAt(shown, hidden + area.width) - editor.firstVisible, length);
    }
    if (this.hasFocus) this.app.desktop.setCaret(this.window, this.cursorArea.x, this.textY, shown.height);
  }

  /** The character at x. Beyond the right edge, the one after the last in view. */
  indexAt(x: number): number {
    this.settle();
    const { shown, window } = this;
    const index = shown.indexAt(clamp(x, Math.min(this.area.x, window.width), window.width) - this.textX, 0);
    return x > window.width && !shown.reordered ? endOfCluster(shown.text, index) : index;
  }

  /** In the window's coordinates. */
  characterBox(index: number): Rectangle {
    this.settle();
    const box = this.shown.characterBox(index) ?? NO_BOX;
    return { ...box, x: this.textX + box.x, y: this.textY };
  }

  get isRightToLeft(): boolean {
    return this.shown.reordered?.[0].isRightToLeft ?? false;
  }

  reorderedGap(x: number): number | undefined {
    this.settle();
    const { area } = this;
    return this.shown.reordered?.[0].gapAt(clamp(x, area.x, area.x + area.width) - this.textX)[1];
  }

  seeReordered(): boolean {
    const { shown, editor } = this;
    if (!shown.reordered) return false;
    this.settle();
    this.axis.scrollTo(columnShowingCursor(shown, editor.cursor, editor.firstVisible, this.area.width - 1));
    return true;
  }

  /** At either end of the text, it is kept inside the field's border. */
  private get cursorArea(): Rectangle {
    const width = Math.max(this.elements.setting("insertwidth", PIXELS, this.state) ?? 1, 1);
    const field = this.elements.interior("field");
    const x = this.textX + this.shown.cursorBox(this.editor.cursor).x - half(width);
    return { x: clamp(x, field.x, field.x + field.width - width), y: this.textY, width, height: this.shown.height };
  }

  override paint(painter: Painter): void {
    this.settle();
    super.paint(painter);
    const { shown, area, elements, state, axis, textX, textY } = this;
    const start = shown.reordered ? 0 : startOfCluster(shown.text, axis.first);
    const end = shown.reordered ? shown.text.length : endOfCluster(shown.text, Math.min(axis.last, shown.text.length));
    const selection = this.isDisabled ? undefined : this.editor.selection;
    const [first, last] = [selection?.first ?? end, selection?.last ?? end].map((index) => clamp(index, start, end));
    const foreground = elements.setting("foreground", COLOR, state) ?? BLACK;
    this.paintSelection(painter, first, last);
    this.paintCursor(painter);
    painter.save();
    painter.clipTo(area.x, area.y, area.width, area.height);
    shown.draw(painter, foreground, textX, textY, start, first);
    shown.draw(painter, elements.setting("selectforeground", COLOR, state) ?? WHITE, textX, textY, first, last);
    shown.draw(painter, foreground, textX, textY, last, end);
    painter.restore();
  }

  private paintSelection(painter: Painter, first: number, last: number): void {
    const { area, elements, state } = this;
    const background = elements.setting("selectbackground", COLOR, state) ?? BLACK;
    const edge = Math.max(elements.setting("selectborderwidth", PIXELS, state) ?? 0, 0);
    // As in stock, the last character in view is highlighted whole, even where that covers the border.
    const limit = this.shown.reordered ? area.x + area.width : Infinity;
    for (const { x, width, height } of this.shown.rangeBoxes(first, last)) {
      const [left, right] = [x, x + width].map((side) => clamp(this.textX + side, area.x, limit));
      if (left === right) continue;
      const y = this.textY - edge;
      painter.fillBorder(background, left - edge, y, right - left + 2 * edge, height + 2 * edge, edge, "raised");
    }
  }

  private paintCursor(painter: Painter): void {
    const { area, elements, state } = this;
    if (!this.blinker.isOn || !this.isEditable) return;
    const place = this.textX + this.shown.cursorBox(this.editor.cursor).x;
    if (place < area.x || place > area.x + area.width) return;
    const { x, y, width, height } = this.cursorArea;
    painter.fillRectangle(elements.setting("insertcolor", COLOR, state) ?? BLACK, x, y, width, height);
  }
}
