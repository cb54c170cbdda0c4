import { TextLayout } from "../../fonts/layout.ts";
import type { Color } from "../../paint/color.ts";
import { intersection, isEmpty, type Rectangle } from "../../paint/geometry.ts";
import type { Ink, Painter } from "../../paint/painter.ts";
import { paintGraphic } from "../caption.ts";
import { half, halftone, paintBorder } from "../decoration.ts";
import { paintIndicator } from "../indicators.ts";
import { isStrictMotif } from "../settings.ts";
import type { MenuEntry } from "./entry.ts";
import { ARROW, arrangeLabel, BAR_PADDING, fontOf, MARGIN, showsText } from "./layout.ts";
import type { Menu } from "./menu.ts";

const DASH = 6;
const ARROW_BORDER = 2;
/** How far a menubar's entries keep their background from its top and bottom. */
const BAR_MARGIN = 3;

export function paintMenu(menu: Menu, painter: Painter, area: Rectangle): void {
  const { background, relief } = menu.options;
  painter.fillRectangle(background, area.x, area.y, area.width, area.height);
  for (const entry of menu.entries) {
    if (!isEmpty(intersection(menu.areaOf(entry), area))) new EntryPainter(menu, entry, painter).paint();
  }
  paintBorder(painter, menu.window, 0, background, menu.border, relief);
}

class EntryPainter {
  private readonly area: Rectangle;
  private readonly background: Color;
  private readonly foreground: Color;

  constructor(
    private readonly menu: Menu,
    private readonly entry: MenuEntry,
    private readonly painter: Painter,
  ) {
    const [own, shared] = [entry.options, menu.options];
    const area = menu.areaOf(entry);
    const isLit = menu.active === entry && !isStrictMotif(menu.app);
    const margin = menu.kind === "menubar" ? BAR_MARGIN : 0;
    this.area = { ...area, y: area.y + margin, height: area.height - 2 * margin };
    this.background = isLit ? (own.activebackground ?? shared.activebackground) : (own.background ?? shared.background);
    this.foreground = isLit ? (own.activeforeground ?? shared.activeforeground) : (own.foreground ?? shared.foreground);
    if (entry.isDisabled) this.foreground = shared.disabledforeground ?? this.foreground;
  }

  paint(): void {
    const { menu, entry } = this;
    this.paintBackground();
    if (entry.isLine) {
      this.paintLine();
      return;
    }
    this.paintLabel();
    if (menu.kind !== "menubar") this.paintAccelerator();
    if (entry.options.indicatoron && !entry.options.hidemargin) this.paintIndicator();
  }

  /** In a menubar an active entry rises only once its menu is down. */
  private paintBackground(): void {
    const { menu, entry } = this;
    const { x, y, width, height } = menu.areaOf(entry);
    const isRaised = menu.active === entry && (menu.kind !== "menubar" || menu.posted?.entry === entry);
    this.painter.fillBorder(this.background, x, y, width, height, menu.activeBorder, isRaised ? "raised" : "flat");
  }

  private paintLine(): void {
    const { x, width, height } = this.area;
    const y = this.area.y + half(height);
    const end = x + width - 1;
    const dash = this.entry.type === "tearoff" ? DASH : width;
    const { dark, light } = this.menu.options.background;
    for (let start = x; start < Math.min(end, this.menu.window.width) && height > 0; start += 2 * dash) {
      const length = Math.min(dash, end - start);
      this.painter.fillRectangle(dark, start, y - 1, length, 1);
      this.painter.fillRectangle(light, start - 1, y, length + 2, 1);
    }
  }

  /** The left edge of what follows the border and the menubar's padding. */
  private get left(): number {
    return this.area.x + this.menu.activeBorder + (this.menu.kind === "menubar" ? BAR_PADDING : 0);
  }

  private get baseline(): number {
    const { ascent, descent } = fontOf(this.menu, this.entry);
    return this.area.y + half(this.area.height + ascent - descent);
  }

  /** How far the graphic and the text move from the middle when one is above the other. */
  private get stacking(): [graphic: number, text: number] {
    const { graphic, options } = this.entry;
    if (!graphic || !showsText(this.entry)) return [0, 0];
    const [halfGraphic, halfText] = [half(graphic.height), half(fontOf(this.menu, this.entry).linespace)];
    if (options.compound === "top") return [-halfText, halfGraphic + MARGIN];
    return options.compound === "bottom" ? [halfText + MARGIN, -halfGraphic] : [0, 0];
  }

  private paintLabel(): void {
    const { menu, entry, painter, area } = this;
    const label = arrangeLabel(menu, entry);
    const takesMargin = entry.options.hidemargin && entry.graphic && entry.options.compound === "left";
    const left = this.left + (takesMargin ? 0 : menu.cellOf(entry).indicatorWidth);
    const graphic = entry.image && entry.isSelected ? (entry.selectImage ?? entry.image) : entry.graphic;
    const [graphicDrop, textDrop] = this.stacking;
    const corner = {
      x: left + label.graphic.x,
      y: area.y + half(area.height - (entry.graphic?.height ?? 0)) + graphicDrop,
    };
    if (graphic) paintGraphic(painter, graphic, corner, this.foreground, this.background);
    if (showsText(entry)) this.paintText(left + label.text.x, this.baseline + textDrop);
    if (!entry.isDisabled) return;
    const veil: Ink = halftone(menu.app, this.background);
    if (!menu.options.disabledforeground) painter.fillRectangle(veil, area.x, area.y, area.width, area.height);
    else if (entry.image) painter.fillRectangle(veil, corner.x, corner.y, entry.image.width, entry.image.height);
  }

  private paintText(x: number, baseline: number): void {
    const { painter, foreground } = this;
    const { label = "", underline = -1 } = this.entry.options;
    const font = fontOf(this.menu, this.entry);
    painter.drawText(foreground, font, label, x, baseline);
    if (underline < 0 || underline >= label.length) return;
    const layout = new TextLayout(font, label, { ignoreTabs: true, ignoreNewlines: true });
    const { x: start = 0, width = 0 } = layout.characterBox(underline) ?? {};
    painter.fillRectangle(foreground, x + start, baseline + font.underlinePosition, width, font.underlineThickness);
  }

  private paintAccelerator(): void {
    const { menu, entry, painter, area } = this;
    if (entry.type === "cascade") {
      const x = area.x + area.width - menu.border - menu.activeBorder - ARROW.width;
      const y = area.y + half(area.height - ARROW.height);
      const corners = [x, y, x, y + ARROW.height, x + ARROW.width, y + half(ARROW.height)];
      painter.fillPolygonBorder(
        this.background,
        corners,
        ARROW_BORDER,
        menu.posted?.entry === entry ? "sunken" : "raised",
      );
    } else if (entry.options.accelerator) {
      const { indicatorWidth, labelWidth } = menu.cellOf(entry);
      const x = this.left + indicatorWidth + labelWidth;
      painter.drawText(this.foreground, fontOf(menu, entry), entry.options.accelerator, x, this.baseline);
    }
  }

  private paintIndicator(): void {
    const { menu, entry, area } = this;
    if (!entry.isSelected) return;
    const color = entry.options.selectcolor ?? menu.options.selectcolor;
    const mark = entry.isDisabled ? (menu.options.disabledforeground ?? color) : color;
    const x = area.x + menu.activeBorder + MARGIN + half(menu.cellOf(entry).indicatorWidth);
    const kind = entry.type === "checkbutton" ? "checkbutton" : "radiobutton";
    paintIndicator(this.painter, kind, x, area.y + half(area.height), { mark });
  }
}
