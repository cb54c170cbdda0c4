import { canContain, type GeometryManager, placeIn, removeFrom } from "../geometry/manager.ts";
import type { IdleTask } from "../idle.ts";
import type { Rectangle, Size } from "../paint/geometry.ts";
import type { Widget } from "../widget.ts";
import type { Window } from "../window.ts";

type Owner = Pick<Widget<{ labelwidget: unknown }>, "window" | "hold" | "idleTask" | "refresh" | "setOption">;

/** Manages the `-labelwidget` of a classic or themed labelframe. */
export class LabelWindow implements GeometryManager {
  readonly name = "labelframe";
  private label: Window | undefined;
  private readonly placing: IdleTask;

  /** `whereTo` gives the label's place within the frame. */
  constructor(
    private readonly owner: Owner,
    whereTo: () => Rectangle,
  ) {
    this.placing = owner.idleTask(() => {
      if (this.label === undefined || !owner.window.isMapped) return;
      const { x, y, width, height } = whereTo();
      placeIn(this.label, owner.window, x, y, width, height);
    });
    owner.window.on("Map", () => this.move());
  }

  /** What the label asks for, if there is one. */
  get size(): Size | undefined {
    return this.label && { width: this.label.requestedWidth, height: this.label.requestedHeight };
  }

  accepts(label: Window): boolean {
    const { window } = this.owner;
    return label === this.label || (!label.isToplevel && label !== window && canContain(window, label));
  }

  adopt(label: Window | undefined): void {
    const { window } = this.owner;
    const previous = this.label;
    if (label === previous) return;
    this.label = label;
    this.owner.hold(
      this,
      label?.on("Destroy", () => this.lost()),
    );
    if (previous) {
      previous.manage(undefined);
      removeFrom(previous, window);
    }
    label?.manage(this);
    if (label && label.parent !== window) this.raiseAboveFrame(label);
  }

  /** Places the label again at idle time. */
  move(): void {
    if (this.label) this.placing.schedule();
  }

  requestChanged(): void {
    this.owner.refresh();
  }

  lost(): void {
    this.owner.setOption("labelwidget", "");
    this.adopt(undefined);
    this.owner.refresh();
  }

  private raiseAboveFrame(label: Window): void {
    let sibling = this.owner.window;
    while (sibling.parent !== label.parent) sibling = sibling.parent as Window;
    label.restack("above", sibling);
  }
}
