/** The ghost of a sash, which follows the pointer while the panes stay as they are. It is a window that has no name. */
import { placeIn, removeFrom } from "../../geometry/manager.ts";
import type { Rectangle } from "../../paint/geometry.ts";
import type { Painter } from "../../paint/painter.ts";
import { Widget } from "../../widget.ts";
import { Window } from "../../window.ts";
import type { PanedWindowOptions } from "./options.ts";

export class SashProxy extends Widget<PanedWindowOptions> {
  /** It is a sibling of the panedwindow, so that it can lie above panes that are too. */
  constructor(
    private readonly container: Window,
    options: PanedWindowOptions,
  ) {
    super(new Window(container.app, container.enclosing ?? container, "SashProxy"), options);
    this.window.widget = this as Widget<object> & this;
    this.window.bindtags = [];
    this.window.parent?.children.push(this.window);
  }

  show({ x, y, width, height }: Rectangle): void {
    this.window.restack("above");
    placeIn(this.window, this.container, x, y, Math.max(width, 1), Math.max(height, 1));
  }

  hide(): void {
    removeFrom(this.window);
  }

  paint(painter: Painter): void {
    const {
      background,
      proxybackground = background,
      sashrelief,
      proxyrelief = sashrelief,
      proxyborderwidth,
    } = this.options;
    painter.fillBorder(proxybackground, 0, 0, this.window.width, this.window.height, proxyborderwidth, proxyrelief);
  }
}
