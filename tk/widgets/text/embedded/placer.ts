/** Keeps the embedded windows of one peer where their rows are, and unmaps those that have gone out of view. */
import { placeIn, removeFrom } from "../../../geometry/manager.ts";
import type { Rectangle } from "../../../paint/geometry.ts";
import type { Window } from "../../../window.ts";
import type { PlacedRow } from "../view/viewport.ts";
import type { TextWidget } from "../widget.ts";
import { EmbeddedWindow } from "./window.ts";

export class WindowPlacer {
  private readonly shown = new Map<Window, Rectangle>();

  constructor(private readonly text: TextWidget) {}

  /** A window is no longer the text's to place. */
  forget(window: Window): void {
    this.shown.delete(window);
  }

  /** The windows' bindings run meanwhile. Whatever they take out of the text is forgotten, and so skipped. */
  place(rows: readonly PlacedRow[], left: number): void {
    const { window: container, document } = this.text;
    if (document.windows.size === 0) return;
    const wanted = this.areasIn(rows, left);
    const { shown } = this;
    for (const [window, area] of wanted) shown.set(window, area);
    for (const [window, { x, y, width, height }] of shown) {
      if (wanted.has(window)) placeIn(window, container, x, y, width, height);
      else {
        shown.delete(window);
        removeFrom(window, container);
      }
    }
  }

  private areasIn(rows: readonly PlacedRow[], left: number): Map<Window, Rectangle> {
    const { text } = this;
    const { area } = text.viewport;
    const areas = new Map<Window, Rectangle>();
    for (const { row, y } of rows) {
      for (const chunk of row.chunks) {
        const window = chunk.attachment instanceof EmbeddedWindow ? chunk.attachment.windowIn(text) : undefined;
        if (!window || area.x + chunk.right - left <= 0 || chunk.x - left >= area.width) continue;
        const box = (chunk.attachment as EmbeddedWindow).boxIn(row, chunk);
        areas.set(window, { ...box, x: area.x + box.x - left, y: y + box.y });
      }
    }
    return areas;
  }
}
