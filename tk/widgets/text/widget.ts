/**
 * One peer of a text: a view of some or all lines of a shared document.
 *
 *     document ─ edits ─▶ viewport: which rows are in the window ─ at idle ─▶ screen: what to copy, what to repaint
 *              └────────▶ heights: every line's height, measured in the background, for scrollbars
 *
 * A row is a display line. Only the rows in the window are kept, so the cost of a change follows what is visible.
 */
import { TclError, withInfo } from "../../../interp/errors.ts";
import type { TkEvent } from "../../events/event.ts";
import { isOdd } from "../../fonts/bidi.ts";
import type { BidirectionalEditor } from "../../fonts/editing-commands.ts";
import type { Changes } from "../../options/table.ts";
import type { Rectangle } from "../../paint/geometry.ts";
import type { Painter } from "../../paint/painter.ts";
import { Widget } from "../../widget.ts";
import type { Window } from "../../window.ts";
import { TextDocument } from "./document.ts";
import { type Line, Mark, type Position, type Span } from "./model/line.ts";
import type { Tag } from "./model/tag.ts";
import { compare, compareLines, lineNumber } from "./model/tree.ts";
import { LAYOUT, type TextOptions } from "./options.ts";
import { TextPointer } from "./pointer.ts";
import { TextSelection } from "./selection.ts";
import { Caret } from "./view/caret.ts";
import { reorderedGap } from "./view/coordinates.ts";
import { DebugLog } from "./view/debug.ts";
import { Heights } from "./view/heights.ts";
import { paintText } from "./view/paint.ts";
import { Screen } from "./view/screen.ts";
import { Styles } from "./view/style.ts";
import { parseTabStops, type TabStop } from "./view/tabs.ts";
import { Viewport } from "./view/viewport.ts";

const INHERITED_OPTIONS = ["autoseparators", "endline", "maxundo", "startline", "undo"] as const;

export class TextWidget extends Widget<TextOptions> implements BidirectionalEditor {
  readonly document: TextDocument;
  readonly currentMark: Mark;
  readonly insertMark: Mark;
  readonly debug: DebugLog;
  readonly styles: Styles;
  readonly heights: Heights;
  readonly viewport: Viewport;
  readonly screen: Screen;
  readonly caret: Caret;
  readonly selection: TextSelection;
  readonly pointer: TextPointer;
  tabStops: readonly TabStop[] = [];

  constructor(window: Window, options: TextOptions, source?: TextWidget) {
    super(window, options);
    if (source) for (const name of INHERITED_OPTIONS) Object.assign(options, { [name]: source.options[name] });
    this.document = source?.document ?? new TextDocument(this.app);
    this.currentMark = new Mark(this.start, "current", this);
    this.insertMark = new Mark(this.start, "insert", this);
    this.debug = new DebugLog(this);
    this.styles = new Styles(this);
    this.heights = new Heights(this);
    this.viewport = new Viewport(this);
    this.screen = new Screen(this);
    this.caret = new Caret(this);
    this.selection = new TextSelection(this);
    this.pointer = new TextPointer(this);
    this.document.peers = [this, ...this.document.peers];
  }

  get firstLine(): Line {
    return this.options.startline ?? this.document.tree.first;
  }

  /** The line after the last one shown, which serves this peer as the index `end`. */
  get endLine(): Line {
    return this.options.endline ?? this.document.tree.last;
  }

  get start(): Position {
    return this.firstLine.start;
  }

  get end(): Position {
    return this.endLine.start;
  }

  get whole(): Span {
    return { from: this.start, to: this.end };
  }

  get showsAllLines(): boolean {
    return this.options.startline === undefined && this.options.endline === undefined;
  }

  /** The nearest position that this peer shows, or its end. */
  clamp(position: Position): Position {
    const { startline, endline } = this.options;
    if (startline && compareLines(position.line, startline) < 0) return startline.start;
    return endline && compareLines(position.line, endline) >= 0 ? endline.start : position;
  }

  contains(position: Position): boolean {
    return this.showsAllLines || compare(this.clamp(position), position) === 0;
  }

  /** The same position, except that the end gives way to the last newline. */
  beforeEnd(position: Position): Position {
    const { line } = position;
    return line === this.endLine && line !== this.firstLine ? (line.previous as Line).end : position;
  }

  /** The position as scripts see it: line.char. */
  format({ line, offset }: Position): string {
    const { startline } = this.options;
    return `${lineNumber(line) - (startline ? lineNumber(startline) : 0) + 1}.${offset}`;
  }

  findTag(name: string): Tag | undefined {
    return name === "sel" ? this.selection.tag : this.document.tags.find(name);
  }

  /** Naming a tag is enough to create it. */
  tag(name: string): Tag {
    return this.findTag(name) ?? this.document.tags.create(name);
  }

  findMark(name: string): Mark | undefined {
    if (name === "insert") return this.insertMark;
    return name === "current" ? this.currentMark : this.document.marks.get(name);
  }

  moveMark(mark: Mark, position: Position): void {
    if (mark !== this.insertMark) mark.moveTo(position);
    else {
      mark.moveTo(this.beforeEnd(position));
      this.screen.schedule();
    }
  }

  /** The tags of a span, or their options, have changed. */
  appearanceChanged({ from, to }: Span, movesText: boolean): void {
    // A span that ends with a newline leaves the next line alone, unless hiding that newline joins the two.
    const sparesLast = to.offset === 0 && to.line !== from.line && this.document.elidingTags.size === 0;
    this.viewport.invalidate(from.line, sparesLast ? (to.line.previous as Line) : to.line);
    if (movesText) this.heights.invalidate(from.line, to.line);
  }

  announce(event: "Modified" | "Selection" | "UndoStack"): void {
    this.window.makeExist();
    this.window.sendVirtual(event);
  }

  protected override configured(changes: Changes<TextOptions>): void {
    const { options, viewport } = this;
    const { history } = this.document;
    if (compareLines(this.firstLine, this.endLine) > 0) {
      throw new TclError("-startline must be less than or equal to -endline", "TK TEXT INDEX_ORDER");
    }
    if (changes.has("tabs")) this.parseTabs();
    if (changes.has("undo")) history.isEnabled = options.undo;
    if (changes.has("autoseparators")) history.separatesAutomatically = options.autoseparators;
    if (changes.has("maxundo")) history.setLimit(options.maxundo);
    if (changes.has("startline", "endline")) this.confineMarks();
    this.selection.configured(changes);
    if (changes.has("state", "insertontime", "insertofftime")) this.caret.restart();
    if (changes.hasFlag(LAYOUT)) this.heights.invalidateAll();
    if (!changes.isVisible) return;
    this.styles.forget();
    viewport.reset();
  }

  private parseTabs(): void {
    try {
      this.tabStops = parseTabStops(this.options.tabs, this.app);
    } catch (thrown) {
      throw withInfo(thrown, "(while processing -tabs option)");
    }
  }

  private confineMarks(): void {
    const { insertMark, currentMark } = this;
    if (!this.contains(insertMark) || insertMark.line === this.endLine) {
      insertMark.moveTo(this.beforeEnd(this.clamp(insertMark)));
    }
    if (!this.contains(currentMark)) currentMark.moveTo(this.clamp(currentMark));
  }

  protected override measure(): void {
    const { window } = this;
    const { borderwidth, highlightthickness, padx, pady, width, height } = this.options;
    const edge = borderwidth + highlightthickness;
    window.request(width * this.characterWidth + 2 * (edge + padx), height * this.rowHeight + 2 * (edge + pady));
    window.setInset(edge + padx, edge + pady);
    const { wm } = window.toplevel;
    if (this.options.setgrid) wm?.setGrid(window, width, height, this.characterWidth, this.lineHeight);
    else wm?.unsetGrid(window);
  }

  get characterWidth(): number {
    return Math.max(this.options.font.measure("0"), 1);
  }

  get lineHeight(): number {
    return Math.max(this.options.font.linespace, 1);
  }

  /** That of a line which has no tags and does not wrap. */
  get rowHeight(): number {
    return this.lineHeight + this.options.spacing1 + this.options.spacing3;
  }

  get isRightToLeft(): boolean {
    const { line, offset } = this.insertMark;
    return isOdd(this.options.font.directionsOf(line.text)?.baseAt(offset) ?? 0);
  }

  reorderedGap(x: number, y: number): string | undefined {
    const gap = reorderedGap(this, x, y);
    return gap && this.format(gap);
  }

  override worldChanged(): void {
    this.heights.invalidateAll();
    this.viewport.reset();
    super.worldChanged();
  }

  protected override layout(): void {
    this.viewport.fitWindow();
  }

  protected override focusChanged(): void {
    this.document.restyle(this.selection.tag, false);
    this.caret.restart();
    this.screen.damageHighlight();
  }

  override handleEvent(event: TkEvent): void {
    super.handleEvent(event);
    if (this.window.isDestroyed) return;
    if (event.type === "Map") {
      this.heights.resume();
      this.screen.schedule();
    } else this.pointer.handle(event);
  }

  paint(painter: Painter, area: Rectangle): void {
    paintText(this, painter, area);
  }

  protected override destroyed(): void {
    const { document, window } = this;
    document.peers = document.peers.filter((peer) => peer !== this);
    if (this.options.setgrid) window.toplevel.wm?.unsetGrid(window);
    this.heights.dispose();
    this.viewport.dispose();
    for (const mark of [this.insertMark, this.currentMark]) mark.line.unlink(mark);
    document.deleteTag(this.selection.tag);
    for (const embedded of new Set(document.windows.values())) embedded.windowIn(this)?.destroy();
    if (document.peers.length === 0) for (const image of document.images.all()) image.dispose();
  }
}
