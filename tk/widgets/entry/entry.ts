/** The entry widget, which is also the base of the spinbox: a `LineEditor` in a window. */
import { str } from "../../../interp/values/value.ts";
import { endOfCluster, startOfCluster } from "../../fonts/clusters.ts";
import { columnAt, columnFrom, columnShowingCursor, leftOfColumn } from "../../fonts/columns.ts";
import type { BidirectionalEditor } from "../../fonts/editing-commands.ts";
import { TextLayout } from "../../fonts/layout.ts";
import type { Changes } from "../../options/table.ts";
import type { Color } from "../../paint/color.ts";
import type { Rectangle } from "../../paint/geometry.ts";
import type { Painter } from "../../paint/painter.ts";
import { reportView } from "../../scrolling.ts";
import { Widget } from "../../widget.ts";
import { Blinker } from "../blinker.ts";
import { clamp, edgeWidth, half, paintEdge } from "../decoration.ts";
import { mirrorVariable, offerVariable } from "../links.ts";
import { alwaysShowsSelection } from "../settings.ts";
import { LineEditor, masked } from "./line-editor.ts";
import type { EntryOptions } from "./options.ts";
import { claimSelection, provideSelection } from "./selection.ts";
import { Validator } from "./validation.ts";

/** The space between the border and the text. */
const PADDING = 1;

export class Entry<Options extends EntryOptions = EntryOptions> extends Widget<Options> implements BidirectionalEditor {
  readonly editor = new LineEditor();
  readonly validator: Validator = new Validator(this, this.editor);
  /** The text as it is shown, and where its first character lies in the window, in view or not. */
  shown!: TextLayout;
  textX = 0;
  scanMark = { x: 0, index: 0 };
  private readonly blinker = new Blinker(this, () => this.window.damage(this.cursorArea));
  private readonly reporter = this.idleTask(() => this.reportView());

  get inset(): number {
    return edgeWidth(this.options) + PADDING;
  }

  /** The room on the right that is not for text. */
  get buttonWidth(): number {
    return 0;
  }

  /** The first column that is past the text's room. */
  get textLimit(): number {
    return this.window.width - this.inset - this.buttonWidth;
  }

  get textY(): number {
    return half(this.window.height - this.shown.height);
  }

  get averageWidth(): number {
    return Math.max(this.options.font.measure("0"), 1);
  }

  get isEditable(): boolean {
    return this.options.state === "normal";
  }

  protected override configured(changes: Changes<Options>): void {
    const { options } = this;
    options.insertborderwidth = Math.min(options.insertborderwidth, half(options.insertwidth));
    if (changes.isInitial) {
      this.measure();
      provideSelection(this);
    }
    this.followVariable(options.textvariable);
    if (changes.has("exportselection") && !changes.previous("exportselection")) this.selectionChanged();
    if (this.hasFocus) this.restartCursor();
    this.reporter.schedule();
  }

  private followVariable(name: string): void {
    this.hold("mirror", undefined);
    if (name === "") return;
    this.assign(str(this.app.interp.globals.find(name) ?? offerVariable(this, name, this.editor.text)));
    mirrorVariable(this, name, { get: () => this.editor.text, set: (next) => this.assign(str(next)) });
  }

  insert(index: number, text: string): void {
    const { editor } = this;
    if (text === "" || !this.isEditable) return;
    const edit = { kind: "insert", index, text } as const;
    if (!this.validator.allows({ reason: "key", text: editor.preview(index, index, text), edit })) return;
    editor.insert(index, text);
    this.publish();
  }

  delete(first: number, last: number): void {
    const { editor } = this;
    if (last <= first || !this.isEditable) return;
    const edit = { kind: "delete", index: first, text: editor.text.slice(first, last) } as const;
    if (!this.validator.allows({ reason: "key", text: editor.preview(first, last), edit })) return;
    editor.delete(first, last);
    this.publish();
  }

  /** Replaces the text, without telling the variable. */
  assign(text: string): void {
    if (text === this.editor.text || !this.validator.observeAssignment(text)) return;
    this.editor.replace(text);
    this.refresh();
  }

  /** Shows the text and gives it to the variable, whose traces may answer with another. */
  publish(): void {
    const name = this.options.textvariable;
    this.refresh();
    if (name !== "" && !this.window.isDestroyed) this.assign(str(this.app.interp.globals.set(name, this.editor.text)));
  }

  selectionChanged(): void {
    claimSelection(this);
  }

  protected override measure(): void {
    const { font, width } = this.options;
    const wasRightToLeft = this.isRightToLeft;
    this.shown = new TextLayout(font, masked(this.editor.text, this.options.show), { ignoreNewlines: true });
    if (this.isRightToLeft !== wasRightToLeft) this.editor.firstVisible = wasRightToLeft ? 0 : this.shown.text.length;
    const textWidth = width > 0 ? width * this.averageWidth : this.shown.width || this.averageWidth;
    this.layout();
    this.window.request(textWidth + 2 * this.inset + this.buttonWidth, font.linespace + 2 * this.inset);
    this.window.setInset(this.inset);
  }

  /** Text that fits is justified. Longer text is scrolled, but never so far that room is wasted on the right. */
  protected override layout(): void {
    const { editor, shown, inset } = this;
    const slack = this.textLimit - inset - shown.width;
    if (slack >= 0) {
      editor.firstVisible = 0;
      this.textX = inset + { left: 0, center: half(slack), right: slack }[this.options.justify];
    } else {
      editor.firstVisible = Math.min(editor.firstVisible, columnFrom(shown, -slack));
      this.textX = inset - leftOfColumn(shown, editor.firstVisible);
    }
    this.reporter.schedule();
  }

  get isRightToLeft(): boolean {
    return this.shown?.reordered?.[0].isRightToLeft ?? false;
  }

  reorderedGap(x: number): number | undefined {
    return this.shown.reordered?.[0].gapAt(clamp(x, this.inset, this.textLimit) - this.textX)[1];
  }

  seeReordered(): boolean {
    const { shown, editor } = this;
    const room = this.textLimit - this.inset - 1;
    if (shown.reordered) this.scrollTo(columnShowingCursor(shown, editor.cursor, editor.firstVisible, room));
    return shown.reordered !== undefined;
  }

  scrollTo(column: number): void {
    this.editor.firstVisible = clamp(column, 0, this.editor.text.length - 1);
    this.layout();
    this.window.damage();
  }

  /** The character at x. Beyond the right edge, the one after the last in view. */
  indexAt(x: number): number {
    const last = this.textLimit - 1;
    const index = this.shown.indexAt(Math.min(Math.max(x, this.inset), last) - this.textX, 0);
    return x > last && !this.shown.reordered ? endOfCluster(this.shown.text, index) : index;
  }

  get view(): [first: number, last: number] {
    const { text, firstVisible } = this.editor;
    if (text === "") return [0, 1];
    const end = Math.min(columnAt(this.shown, this.textLimit - this.textX - 1) + 1, text.length);
    return [firstVisible / text.length, (end === firstVisible ? end + 1 : end) / text.length];
  }

  private reportView(): void {
    const { window, options } = this;
    if (this.hasFocus) this.app.desktop.setCaret(window, this.cursorArea.x, this.textY, this.shown.height);
    if (options.xscrollcommand === "") return;
    const context = `(horizontal scrolling command executed by ${window.path})`;
    reportView(window, options.xscrollcommand, ...this.view, context);
  }

  moveCursor(index: number): void {
    this.editor.cursor = index;
    this.window.damage();
    if (this.hasFocus) this.app.desktop.setCaret(this.window, this.cursorArea.x, this.textY, this.shown.height);
  }

  private restartCursor(): void {
    if (this.hasFocus && this.isEditable) this.blinker.start(this.options.insertontime, this.options.insertofftime);
    else this.blinker.stop();
  }

  protected override focusChanged(): void {
    this.restartCursor();
    this.moveCursor(this.editor.cursor);
    this.validator.allows({ reason: this.hasFocus ? "focusin" : "focusout", text: this.editor.text });
  }

  private get cursorArea(): Rectangle {
    const { insertwidth: width, font } = this.options;
    const x = this.textX + this.shown.cursorBox(this.editor.cursor).x - Math.max(half(width), 1);
    return { x, y: this.bandY, width, height: font.linespace };
  }

  /** The top of the selection and of the cursor. */
  private get bandY(): number {
    const { ascent, descent } = this.options.font;
    return half(this.window.height + ascent - descent) - ascent;
  }

  private get background(): Color {
    const { state, background, disabledbackground, readonlybackground } = this.options;
    return { normal: background, disabled: disabledbackground, readonly: readonlybackground }[state] ?? background;
  }

  protected get foreground(): Color {
    const { state, foreground, disabledforeground } = this.options;
    return state === "disabled" ? (disabledforeground ?? foreground) : foreground;
  }

  paint(painter: Painter): void {
    const { shown, textX, textY, foreground } = this;
    const { length } = shown.text;
    const start = shown.reordered ? 0 : startOfCluster(shown.text, this.editor.firstVisible);
    const end = shown.reordered ? length : endOfCluster(shown.text, this.indexAt(this.window.width));
    const showsSelection = this.options.state !== "disabled" && (this.hasFocus || alwaysShowsSelection(this.app));
    const selection = showsSelection ? this.editor.selection : undefined;
    const [first, last] = [selection?.first ?? end, selection?.last ?? end].map((index) => clamp(index, start, end));
    painter.fillRectangle(this.background, 0, 0, this.window.width, this.window.height);
    if (selection) this.paintSelection(painter, first, selection.last);
    this.paintCursor(painter);
    painter.save();
    if (shown.reordered) painter.clipTo(this.inset, 0, this.window.width, this.window.height);
    shown.draw(painter, foreground, textX, textY, start, first);
    shown.draw(painter, this.options.selectforeground ?? foreground, textX, textY, first, last);
    shown.draw(painter, foreground, textX, textY, last, end);
    painter.restore();
    this.paintButtons(painter);
    paintEdge(painter, this, this.background);
  }

  private paintSelection(painter: Painter, first: number, last: number): void {
    const { selectbackground } = this.options;
    const edge = Math.max(this.options.selectborderwidth, 0);
    for (const { x: offset, width, height } of this.shown.rangeBoxes(first, last)) {
      const x = this.textX + offset - edge;
      if (x >= this.textLimit) return;
      painter.fillBorder(selectbackground, x, this.bandY - edge, width + 2 * edge, height + 2 * edge, edge, "raised");
    }
  }

  /** A cursor in the colour of the selection blinks as a gap in it. */
  private paintCursor(painter: Painter): void {
    const { insertbackground, insertborderwidth, selectbackground } = this.options;
    if (!this.hasFocus || !this.isEditable) return;
    const { x, y, width, height } = this.cursorArea;
    if (x >= this.textLimit + (this.isRightToLeft ? width : 0) || x + Math.max(half(width), 1) < this.inset) return;
    if (this.blinker.isOn) painter.fillBorder(insertbackground, x, y, width, height, insertborderwidth, "raised");
    else if (insertbackground.rgb === selectbackground.rgb) painter.fillRectangle(this.background, x, y, width, height);
  }

  protected paintButtons(_painter: Painter): void {}
}
