/** The insertion cursor: where it is drawn, and its blinking. */
import type { Rectangle } from "../../../paint/geometry.ts";
import type { Painter } from "../../../paint/painter.ts";
import { Blinker } from "../../blinker.ts";
import type { TextWidget } from "../widget.ts";
import { placedRowAt } from "./coordinates.ts";
import type { Row } from "./row.ts";
import type { PlacedRow } from "./viewport.ts";

export class Caret {
  /** Where it is in the window, if it is in view and there is one to show. */
  private box: Rectangle | undefined = undefined;
  private row: Row | undefined = undefined;
  private readonly blinker: Blinker;

  constructor(private readonly text: TextWidget) {
    this.blinker = new Blinker(text, () => this.damage());
  }

  /** Starts blinking afresh, or stops, as the focus and the options require. */
  restart(): void {
    const { hasFocus, options, screen } = this.text;
    this.blinker.start(options.insertontime, hasFocus && options.state === "normal" ? options.insertofftime : 0);
    this.damage();
    screen.schedule();
  }

  /** Moves it to the insert mark. The old picture is damaged before `moveRows`, which might carry it along. */
  follow(moveRows: () => void): void {
    const { text } = this;
    const { state, insertunfocussed } = text.options;
    const isShown = state === "normal" && (text.hasFocus || insertunfocussed !== "none");
    const placed = isShown ? placedRowAt(text, text.insertMark) : undefined;
    const box = placed && this.boxIn(placed);
    const hasMoved = placed?.row !== this.row || box?.x !== this.box?.x || box?.y !== this.box?.y;
    if (hasMoved) this.damage();
    moveRows();
    this.row = placed?.row;
    this.box = box;
    if (hasMoved) this.damage();
    if (box && text.hasFocus) text.app.desktop.setCaret(text.window, box.x, box.y, box.height);
  }

  private boxIn({ row, y }: PlacedRow): Rectangle {
    const { options, viewport, insertMark, characterWidth } = this.text;
    const isBlank = /\s/.test(insertMark.line.text[insertMark.offset]);
    const covered = !options.blockcursor ? 0 : isBlank ? characterWidth : row.boxOf(insertMark).width;
    const x = row.reordered && covered > 0 && !isBlank ? row.boxOf(insertMark).x : row.xOf(insertMark);
    return {
      x: viewport.area.x + x - viewport.left - Math.trunc(options.insertwidth / 2),
      y: y + row.spaceAbove,
      width: options.insertwidth + covered,
      height: row.height - row.spaceAbove - row.spaceBelow,
    };
  }

  private damage(): void {
    if (this.box) this.text.screen.damage(this.box);
  }

  /** Paints it if it lies between two heights. */
  paint(painter: Painter, top: number, bottom: number): void {
    const { box, text } = this;
    if (!box || !this.blinker.isOn || box.y < top || box.y >= bottom) return;
    const { insertbackground: color, insertborderwidth: border, insertunfocussed } = text.options;
    const { x, y, width, height } = box;
    if (text.hasFocus || insertunfocussed === "solid") painter.fillBorder(color, x, y, width, height, border, "raised");
    else if (border > 0) painter.drawBorder(color, x, y, width, height, border, "raised");
    else painter.drawRing(color, x, y, width, height, 1);
  }
}
