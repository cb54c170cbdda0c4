/** The scrolling of themed widgets, which count what they show in whole units: characters, rows or pixels. */
import { withInfo } from "../../interp/errors.ts";
import { formatDouble } from "../../interp/values/double.ts";
import { toInt } from "../../interp/values/number.ts";
import { str, type Value } from "../../interp/values/value.ts";
import type { TkEvent } from "../events/event.ts";
import { type Changes, GEOMETRY } from "../options/table.ts";
import { parseScroll, viewFractions } from "../scrolling.ts";
import { type CoreOptions, ThemedWidget } from "./widget.ts";

export class ScrollAxis {
  /** The unit after the last that is in view. */
  last = 1;
  total = 1;
  /** The fractions that the scroll command was last given. Undefined if it has to run in any case. */
  private reported: string | undefined;

  /** `position` is for a widget whose edits move the first unit in view. */
  constructor(
    private readonly widget: Pick<ScrolledWidget, "window" | "settle" | "viewChanged">,
    private readonly script: () => Value,
    private readonly position = { firstVisible: 0 },
  ) {}

  get first(): number {
    return this.position.firstVisible;
  }

  /** For `arrange`: records how many units fit, and scrolls back if there would be room after the last. */
  fit(shown: number, total: number): void {
    const first = Math.max(0, Math.min(this.first, total - shown));
    this.position.firstVisible = total > 0 ? first : 0;
    this.total = Math.max(total, 1);
    this.last = total > 0 ? Math.min(first + shown, total) : 1;
  }

  /** It does not go forwards if the end is in view already. */
  scrollTo(wanted: number): void {
    this.widget.settle();
    const first = Math.max(0, Math.min(wanted, this.last >= this.total ? this.first : this.total - 1));
    if (first === this.first) return;
    this.position.firstVisible = first;
    this.widget.viewChanged();
  }

  /** The subcommand `xview` or `yview`. */
  view(args: readonly Value[], name: Value): Value[] | undefined {
    this.widget.settle();
    if (args.length === 0) return viewFractions(this.first / this.total, this.last / this.total);
    this.scrollTo(args.length === 1 ? toInt(args[0]) : this.requested(args, name));
    return undefined;
  }

  /** Has the next `report` run the scroll command even if the view is the same. */
  forgetReport(): void {
    this.reported = undefined;
  }

  /** A command that fails is tried again the next time, since its scrollbar may not have been made yet. */
  report(): void {
    const { app, path, isDestroyed } = this.widget.window;
    const [script, view] = [str(this.script()), `${this.first} ${this.last} ${this.total}`];
    if (isDestroyed || script === "" || view === this.reported) return;
    this.reported = view;
    try {
      app.interp.evalGlobal(
        `${script} ${formatDouble(this.first / this.total)} ${formatDouble(this.last / this.total)}`,
      );
    } catch (thrown) {
      this.forgetReport();
      app.interp.backgroundError(withInfo(thrown, `(scrolling command executed by ${path})`));
    }
  }

  private requested(args: readonly Value[], name: Value): number {
    const request = parseScroll(args, name);
    if (request.kind === "moveto") return Math.trunc(request.fraction * this.total + 0.5);
    return this.first + request.count * (request.kind === "pages" ? this.last - this.first : 1);
  }
}

/** A widget that works out what is in view only when that is needed: at idle time while it is mapped, or for a query. */
export abstract class ScrolledWidget<Options extends CoreOptions = CoreOptions> extends ThemedWidget<Options> {
  protected abstract readonly axes: readonly ScrollAxis[];
  private isSettled = false;
  private isAllStale = true;
  private readonly updater = this.idleTask(() => this.update());

  /** The elements have been placed. Fits the content into them, and tells the axes. It runs no script. */
  protected abstract arrange(): void;

  /** The view is settled. Has it painted; with `isAllStale`, more than the view has changed. */
  protected showView(_isAllStale: boolean): void {
    this.window.damage();
  }

  /** Other parts of the content may now be in view. */
  viewChanged(): void {
    this.isSettled = false;
    if (this.window.isMapped) this.updater.schedule();
  }

  /** Anything may have changed. */
  invalidate(): void {
    this.isAllStale = true;
    this.viewChanged();
  }

  settle(): void {
    if (this.isSettled) return;
    this.isSettled = true;
    this.place();
    this.arrange();
  }

  protected override configured(changes: Changes<Options>): void {
    super.configured(changes);
    // `measure` follows a change of geometry, and queues the update behind the manager's answer.
    if (changes.isVisible && !changes.hasFlag(GEOMETRY)) this.invalidate();
  }

  protected override measure(): void {
    super.measure();
    this.invalidate();
  }

  protected override stateChanged(): void {
    this.invalidate();
  }

  override handleEvent(event: TkEvent): void {
    if (event.type === "Map" || event.type === "Configure") this.invalidate();
    super.handleEvent(event);
  }

  private update(): void {
    if (!this.window.isMapped) return;
    this.settle();
    this.showView(this.isAllStale);
    this.isAllStale = false;
    for (const axis of this.axes) axis.report();
  }
}
