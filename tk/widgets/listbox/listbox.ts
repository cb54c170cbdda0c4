/** The listbox widget: its `Items`, the view on them, and their ties to a variable and to the primary selection. */
import { asCompletion, TclError } from "../../../interp/errors.ts";
import { asList, type List } from "../../../interp/values/list.ts";
import type { Value } from "../../../interp/values/value.ts";
import type { Changes } from "../../options/table.ts";
import type { Rectangle } from "../../paint/geometry.ts";
import type { Painter } from "../../paint/painter.ts";
import { reportView } from "../../scrolling.ts";
import { Widget } from "../../widget.ts";
import { clamp, edgeWidth, half } from "../decoration.ts";
import { adoptVariable, mirrorVariable, offerVariable } from "../links.ts";
import { Items } from "./items.ts";
import type { ListboxOptions } from "./options.ts";
import { paintListbox } from "./paint.ts";

export class Listbox extends Widget<ListboxOptions> {
  readonly items = new Items();
  active = 0;
  anchor = 0;
  /** The first element in view, and how many pixels are hidden on the left. */
  top = 0;
  offset = 0;
  scanMark = { x: 0, y: 0, top: 0, offset: 0 };
  private readonly acrossReporter = this.idleTask(() => this.report("horizontal"));
  private readonly downReporter = this.idleTask(() => this.report("vertical"));
  private reportedWidth = 0;

  get inset(): number {
    return edgeWidth(this.options);
  }

  private get interior(): Rectangle {
    const { inset, window } = this;
    return { x: inset, y: inset, width: window.width - 2 * inset, height: window.height - 2 * inset };
  }

  get bevel(): number {
    return Math.max(this.options.selectborderwidth, 0);
  }

  get rowHeight(): number {
    return this.options.font.linespace + 1 + 2 * this.bevel;
  }

  /** How many rows are wholly in view. */
  get fullRows(): number {
    return Math.trunc((this.window.height - 2 * this.inset) / this.rowHeight);
  }

  get visibleRows(): number {
    return Math.max(Math.ceil((this.window.height - 2 * this.inset) / this.rowHeight), this.fullRows);
  }

  /** The step of horizontal scrolling. */
  get unit(): number {
    return Math.max(this.options.font.measure("0"), 1);
  }

  get textRoom(): number {
    return this.window.width - 2 * (this.inset + this.bevel);
  }

  get contentWidth(): number {
    return this.items.width(this.options.font);
  }

  private get greatestOffset(): number {
    return Math.max(Math.ceil((this.contentWidth - this.textRoom) / this.unit), 0) * this.unit;
  }

  get isEnabled(): boolean {
    return this.options.state === "normal";
  }

  protected override configured(changes: Changes<ListboxOptions>): void {
    if (changes.isInitial) this.app.desktop.selections.provide(this.window, () => this.exportedText());
    if (changes.has("listvariable")) this.followVariable(this.options.listvariable);
    if (changes.has("exportselection") && !changes.previous("exportselection")) this.claimSelection();
    if (changes.has("setgrid") && !changes.isInitial && !this.options.setgrid)
      this.window.toplevel.wm?.unsetGrid(this.window);
    this.downReporter.schedule();
    this.acrossReporter.schedule();
  }

  private followVariable(name: string): void {
    this.hold("mirror", undefined);
    if (name === "") return;
    const value = adoptVariable(this, name, this.items.list);
    try {
      this.replace(asList(value));
    } catch (thrown) {
      const error = asCompletion(thrown);
      if (error instanceof TclError) error.message += ": invalid -listvariable value";
      throw error;
    }
    mirrorVariable(this, name, { get: () => this.items.list, set: (next) => this.variableChanged(next) });
  }

  private variableChanged(value: Value): void {
    let list: List;
    try {
      list = asList(value);
    } catch {
      offerVariable(this, this.options.listvariable, this.items.list);
      throw new TclError("invalid listvar value");
    }
    this.replace(list);
  }

  private replace(list: List): void {
    if (list === this.items.list) return;
    this.items.replace(list);
    this.contentChanged();
  }

  insert(index: number, elements: readonly Value[]): void {
    const added = elements.length;
    this.items.insert(index, elements);
    if (index <= this.anchor) this.anchor += added;
    if (index < this.top) this.top += added;
    if (index <= this.active) this.active = clamp(this.active + added, 0, this.items.count - 1);
    this.publish();
  }

  delete(first: number, end: number): void {
    const pulled = (index: number): number => (index < first ? index : Math.max(index - (end - first), first));
    this.items.delete(first, end);
    this.anchor = pulled(this.anchor);
    this.top = pulled(this.top);
    this.active = this.items.count === 0 ? pulled(this.active) : Math.min(pulled(this.active), this.items.count - 1);
    this.publish();
  }

  private publish(): void {
    this.contentChanged();
    if (this.options.listvariable !== "") offerVariable(this, this.options.listvariable, this.items.list);
  }

  private contentChanged(): void {
    const { width, height, xscrollcommand } = this.options;
    if (width <= 0 || height <= 0) this.requestSize();
    this.scrollTo(this.top, this.offset);
    this.window.damage();
    this.downReporter.schedule();
    if (xscrollcommand !== "") this.widthChecker.schedule();
  }

  /** Edits move the horizontal view only if they change the greatest width, which is found out once, when idle. */
  private readonly widthChecker = this.idleTask(() => {
    if (this.contentWidth !== this.reportedWidth) this.report("horizontal");
  });

  select(first: number, last: number, isSelected: boolean): void {
    const lastShown = Math.min(last, this.top + this.visibleRows);
    for (let index = Math.max(first, this.top - 1); index <= lastShown; index++) {
      if (this.items.selected.has(index) !== isSelected) this.damageRow(index);
    }
    this.items.select(first, last, isSelected);
    if (isSelected) this.claimSelection();
  }

  /** A raised selection joins up with its neighbours, so their edges are damaged too. */
  private damageRow(index: number): void {
    const { bevel, window } = this;
    window.damage({ x: 0, y: this.rowY(index) - bevel, width: window.width, height: this.rowHeight + 2 * bevel });
  }

  private claimSelection(): void {
    const { items, options, window } = this;
    if (items.selected.size === 0 || !options.exportselection || this.app.isSafe) return;
    this.app.desktop.selections.own(window, () => {
      if (!options.exportselection || items.count === 0) return;
      this.select(0, items.count - 1, false);
      window.sendVirtual("ListboxSelect");
    });
  }

  private exportedText(): string | undefined {
    const { items } = this;
    if (!this.options.exportselection || items.selected.size === 0) return undefined;
    return items
      .selectedIndices()
      .map((index) => items.textAt(index))
      .join("\n");
  }

  override worldChanged(): void {
    this.items.forgetWidths();
    super.worldChanged();
  }

  protected override measure(): void {
    const [columns, rows] = this.requestSize();
    const { window } = this;
    window.setInset(this.inset);
    if (this.options.setgrid) window.toplevel.wm?.setGrid(window, columns, rows, this.unit, this.rowHeight);
    this.layout();
  }

  private requestSize(): [columns: number, rows: number] {
    const { width, height } = this.options;
    const columns = width > 0 ? width : Math.max(Math.ceil(this.contentWidth / this.unit), 1);
    const rows = height > 0 ? height : Math.max(this.items.count, 1);
    this.window.request(columns * this.unit + 2 * (this.inset + this.bevel), rows * this.rowHeight + 2 * this.inset);
    return [columns, rows];
  }

  protected override layout(): void {
    this.scrollTo(this.top, this.offset);
    this.downReporter.schedule();
    this.acrossReporter.schedule();
  }

  protected override destroyed(): void {
    if (this.options.setgrid) this.window.toplevel.wm?.unsetGrid(this.window);
  }

  /** Goes as near as it can. The offset is rounded to whole units. */
  scrollTo(wantedTop: number, wantedOffset: number): void {
    const top = clamp(wantedTop, 0, this.items.count - this.fullRows);
    const rounded = wantedOffset <= 0 ? 0 : Math.floor((wantedOffset + half(this.unit)) / this.unit) * this.unit;
    const offset = rounded === 0 ? 0 : Math.min(rounded, this.greatestOffset);
    if (top !== this.top) this.downReporter.schedule();
    if (offset !== this.offset) this.acrossReporter.schedule();
    // A raised selection is closed off at the top of the window, so its pixels cannot simply be moved.
    if (offset !== this.offset || (top !== this.top && this.bevel > 0)) this.window.damage();
    else if (top !== this.top) this.window.scroll(this.interior, 0, (this.top - top) * this.rowHeight);
    this.top = top;
    this.offset = offset;
  }

  get viewAcross(): [first: number, last: number] {
    const total = this.contentWidth;
    return total === 0 ? [0, 1] : [this.offset / total, Math.min((this.offset + this.textRoom) / total, 1)];
  }

  get viewDown(): [first: number, last: number] {
    const { count } = this.items;
    return count === 0 ? [0, 1] : [this.top / count, Math.min((this.top + this.fullRows) / count, 1)];
  }

  private report(direction: "horizontal" | "vertical"): void {
    const isVertical = direction === "vertical";
    const script = isVertical ? this.options.yscrollcommand : this.options.xscrollcommand;
    if (script === "") return;
    if (!isVertical) this.reportedWidth = this.contentWidth;
    const [first, last] = isVertical ? this.viewDown : this.viewAcross;
    reportView(this.window, script, first, last, `(${direction} scrolling command executed by listbox)`);
  }

  /** The element in view that is nearest to a height, or -1 if there is none at all. */
  nearest(y: number): number {
    const row = clamp(Math.trunc((y - this.inset) / this.rowHeight), 0, this.visibleRows - 1);
    return Math.min(this.top + row, this.items.count - 1);
  }

  rowY(index: number): number {
    return this.inset + (index - this.top) * this.rowHeight;
  }

  /** Where an element's text lies. */
  textArea(index: number): Rectangle {
    const { font, justify } = this.options;
    const width = font.measure(this.items.textAt(index));
    let x = this.inset + this.bevel;
    if (justify === "right") x += this.textRoom - width + this.greatestOffset;
    else if (justify === "center") x = half(this.window.width - width) + half(this.greatestOffset);
    return { x: x - this.offset, y: this.rowY(index) + this.bevel, width, height: font.linespace };
  }

  paint(painter: Painter, area: Rectangle): void {
    paintListbox(this, painter, area);
  }
}
