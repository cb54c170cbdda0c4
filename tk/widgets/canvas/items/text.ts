/** Text items. The text is laid out unturned; its `corner` and angle then say where that layout lies in the plane. */
import { findChoice } from "../../../../interp/choice.ts";
import { TclError } from "../../../../interp/errors.ts";
import { parseInteger } from "../../../../interp/values/number.ts";
import { str, type Value } from "../../../../interp/values/value.ts";
import { roundPixels } from "../../../distance.ts";
import { direction, TextLayout, turnedRectangle } from "../../../fonts/layout.ts";
import { anchorAcross, anchorDown } from "../../../geometry/spacing.ts";
import { type Changes, type OptionsOf, option, optionTable } from "../../../options/table.ts";
import { FONT, INTEGER, STRING } from "../../../options/types.ts";
import type { Color } from "../../../paint/color.ts";
import type { Point, Rectangle } from "../../../paint/geometry.ts";
import type { Ink, Painter } from "../../../paint/painter.ts";
import { afterRemoval, type Selection } from "../editing.ts";
import { badIndex, type Editable, Item, itemType, parsePointIndex } from "../item.ts";
import { BLACK_BY_DEFAULT, DIRECTION, keyword, shared, WHOLE_PIXELS } from "../item-options.ts";
import { fillColor, fillInk } from "../looks.ts";
import { type Box, boxOf, type Relation } from "../plane/box.ts";
import { nearestPixel } from "../plane/pixels.ts";
import { polygon, relationOfAll } from "../plane/shapes.ts";
import type { PostScript } from "../postscript/writer.ts";
import { POINT_WORDS } from "./anchored.ts";

const OPTIONS = optionTable(
  {
    ...shared("activefill", "activestipple", "anchor"),
    angle: option(DIRECTION, "0.0"),
    ...shared("disabledfill", "disabledstipple"),
    fill: BLACK_BY_DEFAULT,
    font: option(FONT, "TkDefaultFont"),
    justify: option(keyword("justification", "TK VALUE JUSTIFY", ["left", "right", "center"]), "left"),
    ...shared("offset", "state", "stipple", "tags"),
    text: option(STRING),
    underline: option(INTEGER, "-1"),
    width: option(WHOLE_PIXELS, "0"),
  },
  { isOldStyle: true },
);

type TextOptions = OptionsOf<typeof OPTIONS>;

/** Where a run of characters lies, in whole pixels. Touching the area's far edge already counts as sticking out. */
function runRelation({ x, y, width, height }: Rectangle, area: Box): Relation {
  if (area.x2 < x || area.x1 >= x + width || area.y2 < y || area.y1 >= y + height) return "outside";
  return x < area.x1 || x + width >= area.x2 || y < area.y1 || y + height >= area.y2 ? "overlaps" : "inside";
}

class TextItem extends Item<TextOptions> implements Editable {
  cursor = 0;
  private corner: Point = { x: 0, y: 0 };
  private laidOut: TextLayout | undefined = undefined;

  override get editable(): Editable {
    return this;
  }

  get indexesPoints(): boolean {
    return false;
  }

  private get layout(): TextLayout {
    const { font, text, width, justify } = this.options;
    this.laidOut ??= new TextLayout(font, text, { wrapLength: width, justify });
    return this.laidOut;
  }

  setCoordinates(words: readonly Value[]): void {
    this.coordinates = this.toExactly(2, words);
  }

  override configured(changes: Changes<TextOptions>): void {
    const { length } = this.options.text;
    if (changes.has("font", "text", "width", "justify")) this.laidOut = undefined;
    this.cursor = Math.min(this.cursor, length);
    this.canvas.editing.replaced(this, length);
  }

  override fontsChanged(): void {
    this.laidOut = undefined;
  }

  measure(): Box {
    const { anchor, angle, fill } = this.options;
    const { width = 0, height = 0 } = this.isHidden || fill === undefined ? {} : this.layout;
    const [x, y] = this.coordinates;
    const area = {
      x: -(width * anchorAcross(anchor)) | 0,
      y: -(height * anchorDown(anchor)) | 0,
      width,
      height,
    };
    const [cornerX, cornerY] = turnedRectangle(area, x, y, angle);
    this.corner = { x: cornerX, y: cornerY };
    const { insertwidth, selectborderwidth } = this.canvas.options;
    const margin = Math.max((insertwidth + 1) >> 1, selectborderwidth);
    const outer = turnedRectangle({ ...area, x: area.x - margin, width: width + 2 * margin }, x, y, angle);
    const [x1, y1, x2, y2, x3, y3, x4, y4] = outer.map(nearestPixel);
    return boxOf(
      Math.min(x1, x2, x3, x4),
      Math.min(y1, y2, y3, y4),
      Math.max(x1, x2, x3, x4),
      Math.max(y1, y2, y3, y4),
    );
  }

  paint(painter: Painter): void {
    const ink = fillInk(this);
    if (ink === undefined || this.options.fill === undefined) return;
    const { editing, options } = this.canvas;
    const selection = editing.selectionIn(this);
    for (const area of selection ? this.selectedAreas(selection) : []) {
      this.paintRaised(painter, area, options.selectbackground, options.selectborderwidth);
    }
    const character = editing.showsCursor(this) && this.layout.cursorBox(this.cursor);
    if (character) {
      const area = { ...character, x: character.x - (options.insertwidth >> 1), width: options.insertwidth };
      this.paintRaised(painter, area, options.insertbackground, options.insertborderwidth);
    }
    this.paintCharacters(painter, ink, selection);
  }

  print(output: PostScript): void {
    const ink = fillInk(this);
    const { text, anchor, angle, justify } = this.options;
    if (ink === undefined || text === "") return;
    const fontName = str(OPTIONS.get(this.options, "-font"));
    output.text(this.layout, ink, { fontName, x: this.coordinates[0], y: this.coordinates[1], anchor, angle, justify });
  }

  distanceTo(x: number, y: number): number {
    if (this.options.text === "" || fillColor(this) === undefined) return Infinity;
    return this.layout.distanceTo(...this.inLayout(x - this.corner.x, y - this.corner.y));
  }

  relationTo(area: Box): Relation {
    const { corner, options } = this;
    const runs = this.layout.boxes();
    if (options.angle !== 0) {
      return relationOfAll(
        runs.map((run) => polygon(turnedRectangle(run, corner.x, corner.y, options.angle))),
        area,
      );
    }
    const [x, y] = [Math.trunc(area.x1 + 0.5 - corner.x), Math.trunc(area.y1 + 0.5 - corner.y)];
    const local = boxOf(x, y, x + Math.round(area.x2 - area.x1), y + Math.round(area.y2 - area.y1));
    return relationOfAll(
      runs.map((run) => ({ relationTo: (box) => runRelation(run, box) })),
      local,
    );
  }

  indexOf(word: Value): number {
    const { length } = this.options.text;
    const index = parseInteger(word);
    if (typeof index === "number") return Math.max(0, Math.min(index, length));
    const text = str(word);
    const name = findChoice(text, ["end", "insert", "sel.first", "sel.last"]);
    if (name === "end") return length;
    if (name === "insert") return this.cursor;
    if (name !== undefined) {
      const selection = this.canvas.editing.selectionIn(this);
      if (selection === undefined) throw new TclError("selection isn't in item", "TK CANVAS UNSELECTED");
      return name === "sel.first" ? selection.first : selection.last;
    }
    const point = parsePointIndex(text)?.map(roundPixels);
    if (point === undefined) throw badIndex(text, this);
    const { corner } = this;
    return this.layout.indexAt(...this.inLayout(point[0] - Math.trunc(corner.x), point[1] - Math.trunc(corner.y)));
  }

  insert(before: number, content: Value): void {
    const { text } = this.options;
    const added = str(content);
    const index = Math.min(before, text.length);
    this.setText(text.slice(0, index) + added + text.slice(index));
    this.canvas.editing.inserted(this, index, added.length);
    if (this.cursor >= index) this.cursor += added.length;
  }

  remove(first: number, last: number): void {
    const { text } = this.options;
    const count = Math.min(last + 1, text.length) - first;
    if (count <= 0) return;
    this.setText(text.slice(0, first) + text.slice(first + count));
    this.canvas.editing.removed(this, first, count);
    this.cursor = afterRemoval(this.cursor, first, count);
  }

  textBetween(first: number, last: number): string {
    return this.options.text.slice(first, last + 1);
  }

  private setText(text: string): void {
    this.options.text = text;
    this.laidOut = undefined;
  }

  /** The layout's pixel at a displacement from its corner. */
  private inLayout(dx: number, dy: number): [number, number] {
    const [cosine, sine] = direction(this.options.angle);
    return [Math.trunc(dx * cosine - dy * sine), Math.trunc(dy * cosine + dx * sine)];
  }

  /** One area for each line. All but the last reach to the right edge of the whole text. */
  private selectedAreas({ first, last }: Selection): Rectangle[] {
    const { layout } = this;
    const border = this.canvas.options.selectborderwidth;
    if (layout.reordered) {
      return layout
        .rangeBoxes(first, last + 1)
        .map((box) => ({ ...box, x: box.x - border, width: box.width + 2 * border }));
    }
    const start = layout.characterBox(first);
    const end = layout.characterBox(Math.min(last, layout.text.length));
    if (!start || !end || first > last) return [];
    const areas: Rectangle[] = [];
    for (let { x, y } = start; y <= end.y; x = 0, y += start.height) {
      const right = y === end.y ? end.x + end.width : layout.width;
      areas.push({ x: x - border, y, width: right - x + 2 * border, height: start.height });
    }
    return areas;
  }

  private paintRaised(painter: Painter, area: Rectangle, color: Color, borderWidth: number): void {
    const { corner, options } = this;
    const points = turnedRectangle(area, nearestPixel(corner.x), nearestPixel(corner.y), options.angle);
    painter.fillPolygonBorder(color, points.map(nearestPixel), borderWidth, borderWidth === 0 ? "flat" : "raised");
  }

  private paintCharacters(painter: Painter, ink: Ink, selection: Selection | undefined): void {
    const { layout, corner } = this;
    const { text, angle, underline } = this.options;
    const [x, y] = [nearestPixel(corner.x), nearestPixel(corner.y)];
    const [first, end] = selection ? [selection.first, selection.last + 1] : [text.length, text.length];
    layout.draw(painter, ink, x, y, 0, first, angle);
    if (selection) {
      layout.draw(painter, this.canvas.options.selectforeground ?? ink, x, y, first, end, angle);
      layout.draw(painter, ink, x, y, Math.max(first, end), text.length, angle);
    }
    if (underline >= 0) layout.underline(painter, ink, x, y, underline, angle);
  }
}

export const TEXT_ITEM = itemType({
  name: "text",
  options: OPTIONS,
  coordinateWords: POINT_WORDS,
  create: (canvas, options) => new TextItem(canvas, options),
});
