/** How characters look: the widget's options, overridden by those of their tags in order of priority. */
import type { Font } from "../../../fonts/font.ts";
import type { Bitmap } from "../../../paint/bitmap.ts";
import type { Color } from "../../../paint/color.ts";
import type { Relief } from "../../../paint/painter.ts";
import type { Position } from "../model/line.ts";
import type { TagSet } from "../model/tag.ts";
import type { TabStyle, TagOptions, WrapMode } from "../options.ts";
import type { TextWidget } from "../widget.ts";
import type { TabStop } from "./tabs.ts";

export class Style {
  font: Font;
  foreground: Color;
  fgstipple: Bitmap | undefined = undefined;
  /** Undefined where the widget's own shows. */
  background: Color | undefined = undefined;
  bgstipple: Bitmap | undefined = undefined;
  borderwidth = 0;
  relief: Relief = "flat";
  elide = false;
  offset = 0;
  /** The colours of the two lines, where they are drawn. */
  underline: Color | undefined = undefined;
  overstrike: Color | undefined = undefined;
  /** If no tag says, a paragraph starts on the side from which it is read. */
  justify: "left" | "right" | "center" | undefined = undefined;
  lmargin1 = 0;
  lmargin2 = 0;
  rmargin = 0;
  lmargincolor: Color | undefined = undefined;
  rmargincolor: Color | undefined = undefined;
  spacing1: number;
  spacing2: number;
  spacing3: number;
  tabs: readonly TabStop[];
  tabstyle: TabStyle;
  wrap: WrapMode;

  constructor({ options, tabStops }: TextWidget) {
    this.font = options.font;
    this.foreground = options.foreground;
    this.spacing1 = options.spacing1;
    this.spacing2 = options.spacing2;
    this.spacing3 = options.spacing3;
    this.tabs = tabStops;
    this.tabstyle = options.tabstyle;
    this.wrap = options.wrap;
  }

  get hasBorder(): boolean {
    return this.relief !== "flat" && this.borderwidth > 0;
  }
}

/** The options that a tag simply replaces. */
const PLAIN_OPTIONS = [
  "bgstipple",
  "borderwidth",
  "elide",
  "fgstipple",
  "font",
  "justify",
  "lmargin1",
  "lmargin2",
  "lmargincolor",
  "offset",
  "relief",
  "rmargin",
  "rmargincolor",
  "spacing1",
  "spacing2",
  "spacing3",
  "tabs",
  "tabstyle",
  "wrap",
] as const satisfies readonly (keyof TagOptions & keyof Style)[];

function overlay(style: Style, options: TagOptions, isSelected: boolean, plainColor: Color): void {
  for (const name of PLAIN_OPTIONS) if (options[name] !== undefined) Object.assign(style, { [name]: options[name] });
  const foreground = (isSelected ? options.selectforeground : undefined) ?? options.foreground;
  style.foreground = foreground ?? style.foreground;
  style.background = (isSelected ? options.selectbackground : undefined) ?? options.background ?? style.background;
  if (options.underline !== undefined) {
    style.underline = options.underline ? (options.underlinefg ?? foreground ?? plainColor) : undefined;
  }
  if (options.overstrike !== undefined) {
    style.overstrike = options.overstrike ? (options.overstrikefg ?? foreground ?? plainColor) : undefined;
  }
}

export class Styles {
  private known = new WeakMap<TagSet, Style>();

  constructor(private readonly text: TextWidget) {}

  forget(): void {
    this.known = new WeakMap();
  }

  at(position: Position): Style {
    return this.of(this.text.document.ranges.tagsAt(position));
  }

  of(set: TagSet): Style {
    let style = this.known.get(set);
    if (!style) {
      style = this.combine(set);
      this.known.set(set, style);
    }
    return style;
  }

  private combine(set: TagSet): Style {
    const { text } = this;
    const { foreground, background, inactiveselectbackground } = text.options;
    const style = new Style(text);
    const tags = set.seenBy(text);
    const isSelected = tags.includes(text.selection.tag);
    for (const tag of tags) {
      if (!tag.options) continue;
      if (tag !== text.selection.tag || text.hasFocus) overlay(style, tag.options, isSelected, foreground);
      else if (inactiveselectbackground) {
        overlay(style, { ...tag.options, background: inactiveselectbackground }, isSelected, foreground);
      }
    }
    if (style.hasBorder) style.background ??= background;
    return style;
  }
}
