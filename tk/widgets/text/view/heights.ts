/**
 * The height of every line in one peer, for scrollbars and `count -ypixels`. A line starts with an estimate and is
 * measured later, a few at a time from the event loop. It is up to date if it was measured in the present epoch, so
 * starting a new epoch makes all of them stale at no cost. Lines that are displayed as one count on the first.
 */
import { withInfo } from "../../../../interp/errors.ts";
import type { Cancel } from "../../../../interp/events/loop.ts";
import type { Value } from "../../../../interp/values/value.ts";
import { type EmbeddedWindow, windowsToCreate } from "../embedded/window.ts";
import type { Line, Position } from "../model/line.ts";
import { compareLines, type Measure, type Node, sumBefore } from "../model/tree.ts";
import type { TextWidget } from "../widget.ts";
import { paragraphStart } from "./elision.ts";
import { layOutRow } from "./layout.ts";
import { rowsThrough } from "./rows.ts";

/** About a fifth of a millisecond's work, after which input gets its turn. */
const ROWS_PER_TURN = 200;
/** How often the scrollbar is told of progress. */
const TURNS_PER_REPORT = 100;

export class Heights implements Measure {
  /** Whether some line's height may be out of date. */
  isPending = false;
  private readonly slot: number;
  private epoch = 1;
  private turns = 0;
  private cancelTurn: Cancel | undefined = undefined;
  private whenDone: Value | undefined = undefined;

  constructor(private readonly text: TextWidget) {
    const { peers, tree, store } = text.document;
    let slot = 0;
    while (peers.some((peer) => peer.heights.slot === slot)) slot++;
    this.slot = slot;
    tree.slots = Math.max(tree.slots, slot + 1);
    store.estimates[slot] = text.rowHeight;
    this.estimate(tree.root);
  }

  ofLine(line: Line): number {
    return line.heightIn(this.slot);
  }

  ofNode(node: Node): number {
    return node.pixels[this.slot];
  }

  /** The distance from the top of the widget's text to the top of a line. */
  above(line: Line): number {
    const { startline } = this.text.options;
    return sumBefore(line, this) - (startline ? sumBefore(startline, this) : 0);
  }

  get total(): number {
    return this.above(this.text.endLine);
  }

  /** The distance from the top of the text to the top of the row that holds a position. */
  aboveRowOf(position: Position): number {
    const { text } = this;
    const { line, offset } = position;
    if (line === text.endLine || (offset === 0 && paragraphStart(text, line) === line)) return this.above(line);
    const rows = rowsThrough(text, position);
    return rows.slice(0, -1).reduce((sum, row) => sum + row.height, this.above(rows[0].start.line));
  }

  /** The line that lies so far from the top, and in `offset`, how many of its pixels are above that. */
  lineAt(pixels: number): Position {
    const { document, firstLine } = this.text;
    return document.tree.locate(pixels + sumBefore(firstLine, this), this);
  }

  /** Improves a line's height with what a view happens to know. The line is still to be measured. */
  suggest(line: Line, height: number): void {
    this.set(line, height, line.epochIn(this.slot));
  }

  invalidate(first: Line, last: Line): void {
    const { slot } = this;
    for (let line = first; ; line = line.next as Line) {
      line.setMetrics(slot, line.heightIn(slot), 0);
      for (let node: Node | undefined = line.leaf; node?.measuredIn[slot]; node = node.parent)
        node.measuredIn[slot] = 0;
      if (line === last) break;
    }
    this.fallBehind();
  }

  invalidateAll(): void {
    this.epoch++;
    this.text.document.store.estimates[this.slot] = this.text.rowHeight;
    this.fallBehind();
  }

  /** Measuring waits while the window is not mapped, since its width may yet change. */
  resume(delay = 0): void {
    const { app, window } = this.text;
    if (this.isPending && window.isMapped && !window.isDestroyed) {
      this.cancelTurn ??= app.after(delay, () => this.takeTurn());
    }
  }

  /** Measures all that is stale now. Creating windows runs scripts. */
  finish(): void {
    // A second round measures the lines whose windows the first one created.
    for (let round = 0; round < 2 && !this.text.window.isDestroyed; round++) this.measureSome(Infinity);
    this.checkDone();
  }

  /** Measures what is stale between two lines, without running any script. */
  finishBetween(first: Line, last: Line): void {
    const end = last.next;
    for (let line: Line | undefined = first; line && line !== end; line = line.next) {
      if (line !== this.text.endLine && line.epochIn(this.slot) !== this.epoch) this.measure(line, []);
    }
    this.text.screen.scheduleReport();
  }

  /** Runs a script from the event loop once nothing is stale. It replaces one that is waiting. */
  afterFinishing(script: Value): void {
    this.whenDone = script;
    if (!this.isPending) this.text.idleTask(() => this.runWaitingScript()).schedule();
  }

  dispose(): void {
    this.cancelTurn?.();
  }

  private estimate(node: Node): void {
    for (const line of node.lines) line.setMetrics(this.slot, this.text.rowHeight, 0);
    for (const child of node.children) this.estimate(child);
    node.sumPixels(this.slot);
  }

  private set(line: Line, height: number, epoch: number): void {
    const { slot } = this;
    const change = height - line.heightIn(slot);
    line.setMetrics(slot, height, epoch);
    if (change !== 0)
      for (let node: Node | undefined = line.leaf; node; node = node.parent) node.pixels[slot] += change;
  }

  private fallBehind(): void {
    if (!this.isPending) this.text.window.sendVirtual("WidgetViewSync", 0);
    this.isPending = true;
    this.resume();
  }

  /** The first turn comes at once, so that `update` settles a small edit. Further ones leave time for input. */
  private takeTurn(): void {
    const { window, screen } = this.text;
    this.cancelTurn = undefined;
    if (!this.isPending || !window.isMapped) return;
    this.measureSome(ROWS_PER_TURN);
    if (++this.turns % TURNS_PER_REPORT === 0) screen.scheduleReport();
    this.checkDone();
    this.resume(1);
  }

  private checkDone(): void {
    const { text } = this;
    if (!this.isPending || text.window.isDestroyed || this.firstStale(text.document.tree.root)) return;
    this.isPending = false;
    text.screen.scheduleReport();
    text.window.sendVirtual("WidgetViewSync", 1);
    this.runWaitingScript();
  }

  private runWaitingScript(): void {
    const { interp } = this.text.app;
    const script = this.whenDone;
    this.whenDone = undefined;
    try {
      if (script !== undefined) interp.evalGlobal(script);
    } catch (thrown) {
      interp.backgroundError(withInfo(thrown, "(text sync)"));
    }
  }

  private firstStale(node: Node): Line | undefined {
    const { slot, epoch } = this;
    if (node.measuredIn[slot] === epoch) return undefined;
    for (const line of node.lines) if (line.epochIn(slot) !== epoch) return line;
    for (const child of node.children) {
      const line = this.firstStale(child);
      if (line) return line;
    }
    node.measuredIn[slot] = epoch;
    return undefined;
  }

  private measureSome(budget: number): void {
    const { text } = this;
    const wanted: EmbeddedWindow[] = [];
    let line = this.firstStale(text.document.tree.root);
    for (let spent = 0; line && spent < budget; ) {
      if (this.isShown(line)) spent += this.measure(line, wanted);
      else this.set(line, line.heightIn(this.slot), this.epoch);
      const next: Line | undefined = line.next;
      line = next && next.epochIn(this.slot) !== this.epoch ? next : this.firstStale(text.document.tree.root);
    }
    text.debug.publish();
    for (const embedded of wanted) embedded.createIn(text);
  }

  private isShown(line: Line): boolean {
    const { firstLine, endLine, showsAllLines } = this.text;
    return showsAllLines ? line !== endLine : compareLines(line, firstLine) >= 0 && compareLines(line, endLine) < 0;
  }

  /** Measures a line's paragraph, collects the windows in it that do not exist yet, and counts its rows. */
  private measure(line: Line, wanted: EmbeddedWindow[]): number {
    const { text } = this;
    const first = paragraphStart(text, line);
    let height = 0;
    let count = 0;
    let next = first.start;
    for (let isDone = false; !isDone; count++) {
      const row = layOutRow(text, next);
      text.debug.note("tk_textHeightCalc", row);
      windowsToCreate(text, row, wanted);
      height += row.height;
      next = row.end;
      isDone = row.endsParagraph;
    }
    this.set(first, height, this.epoch);
    for (let joined = first.next as Line; joined !== next.line; joined = joined.next as Line) {
      this.set(joined, 0, this.epoch);
    }
    return count;
  }
}
