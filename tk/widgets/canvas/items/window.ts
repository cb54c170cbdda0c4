/** Window items. Each is the geometry manager of its one window. */
import { TclError } from "../../../../interp/errors.ts";
import { canContain, type GeometryManager, placeIn, removeFrom, wouldLoop } from "../../../geometry/manager.ts";
import { type OptionsOf, option, optionTable } from "../../../options/table.ts";
import { WINDOW } from "../../../options/types.ts";
import type { Size } from "../../../paint/geometry.ts";
import type { Painter } from "../../../paint/painter.ts";
import { Pixmap } from "../../../paint/pixmap.ts";
import type { Window } from "../../../window.ts";
import { itemType } from "../item.ts";
import { shared, WHOLE_PIXELS } from "../item-options.ts";
import { type Box, boxOf, pixelDistance } from "../plane/box.ts";
import type { PostScript } from "../postscript/writer.ts";
import { AnchoredItem, POINT_WORDS } from "./anchored.ts";

const OPTIONS = optionTable(
  {
    ...shared("anchor"),
    height: option(WHOLE_PIXELS, "0"),
    ...shared("state", "tags"),
    width: option(WHOLE_PIXELS, "0"),
    window: option(WINDOW),
  },
  { isOldStyle: true },
);

type WindowOptions = OptionsOf<typeof OPTIONS>;

function paintWithChildren(painter: Painter, window: Window): void {
  painter.clipTo(0, 0, window.width, window.height);
  window.widget?.paint(painter, painter.clip);
  for (const child of window.children) {
    if (!child.isMapped || child.isToplevel) continue;
    painter.save();
    painter.translate(child.x, child.y);
    paintWithChildren(painter, child);
    painter.restore();
  }
}

class WindowItem extends AnchoredItem<WindowOptions> implements GeometryManager {
  readonly name = "canvas";
  /** The window that is being managed. */
  private window: Window | undefined = undefined;
  private stopListening: (() => void) | undefined = undefined;
  private wasCanvasMapped = false;

  protected get size(): Size | undefined {
    const { width, height, window } = this.options;
    return (
      window && {
        width: width > 0 ? width : window.requestedWidth,
        height: height > 0 ? height : window.requestedHeight,
      }
    );
  }

  override configured(): void {
    const { window } = this.options;
    const container = this.canvas.window;
    if (window === this.window) return;
    if (window && (window.isToplevel || !canContain(container, window) || wouldLoop(container, window))) {
      throw new TclError(`can't use ${window.path} in a window item of this canvas`, "TK GEOMETRY HIERARCHY");
    }
    this.release();
    window?.manage(this);
    if (window === undefined || window.isDestroyed) {
      this.options.window = undefined;
      return;
    }
    window.container = container;
    this.window = window;
    this.stopListening = window.on("Destroy", () => this.lost());
  }

  /** With nothing to show, it still takes up one pixel. */
  override measure(): Box {
    const box = super.measure();
    return box.x2 > box.x1 ? box : boxOf(box.x1, box.y1, box.x1 + 1, box.y1 + 1);
  }

  override scale(originX: number, originY: number, scaleX: number, scaleY: number): void {
    super.scale(originX, originY, scaleX, scaleY);
    const { options } = this;
    if (options.width > 0) options.width = (scaleX * options.width) | 0;
    if (options.height > 0) options.height = (scaleY * options.height) | 0;
  }

  override distanceTo(x: number, y: number): number {
    return pixelDistance(this.box, x, y);
  }

  override position(): void {
    const { isMapped } = this.canvas.window;
    if (isMapped) this.place();
    else if (this.window && this.wasCanvasMapped) removeFrom(this.window);
    this.wasCanvasMapped = isMapped;
  }

  paint(): void {}

  print(output: PostScript): void {
    const { window, box } = this;
    if (!window?.isMapped) return;
    const pixmap = new Pixmap(window.width, window.height);
    paintWithChildren(pixmap.painter, window);
    output.picture(pixmap.toPicture(), box.x1, box.y1);
  }

  override deleted(): void {
    this.release();
  }

  requestChanged(): void {
    this.canvas.changed(this);
    if (this.bounds) this.place();
  }

  lost(): void {
    this.options.window = undefined;
    this.release();
    this.canvas.changed(this);
  }

  private place(): void {
    const { window, box } = this;
    const { view, window: container } = this.canvas;
    if (window === undefined) return;
    const [x, y] = [box.x1 - view.x.origin, box.y1 - view.y.origin];
    const [width, height] = [box.x2 - box.x1, box.y2 - box.y1];
    const isInView = x + width > 0 && y + height > 0 && x < container.width && y < container.height;
    if (!isInView || this.isHidden) {
      removeFrom(window);
      return;
    }
    placeIn(window, container, x, y, width, height);
    // Scrolling frames learn their size from this, before the canvas is on the screen.
    if (window.parent === container && !window.isDestroyed) window.map();
  }

  private release(): void {
    const { window } = this;
    if (window === undefined) return;
    this.window = undefined;
    this.stopListening?.();
    window.manage(undefined);
    removeFrom(window);
  }
}

export const WINDOW_ITEM = itemType({
  name: "window",
  options: OPTIONS,
  coordinateWords: POINT_WORDS,
  create: (canvas, options) => new WindowItem(canvas, options),
});
