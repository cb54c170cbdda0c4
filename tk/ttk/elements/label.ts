/** The elements that show a text, an image, or both. */
import { attempt } from "../../../interp/errors.ts";
import { parseInteger } from "../../../interp/values/number.ts";
import { TextLayout } from "../../fonts/layout.ts";
import { Bitmaps } from "../../images/bitmaps.ts";
import { Images } from "../../images/registry.ts";
import { option, type Parsed } from "../../options/table.ts";
import { ANCHOR, BOOLEAN, FONT, INTEGER, JUSTIFY, oneOf, optional, STRING, VALUE } from "../../options/types.ts";
import { type Color, WHITE } from "../../paint/color.ts";
import type { Rectangle, Size } from "../../paint/geometry.ts";
import type { Painter } from "../../paint/painter.ts";
import type { Window } from "../../window.ts";
import { anchored, carve, type Side, stick } from "../box.ts";
import { element, type Look } from "../element.ts";
import { DISABLED, parseImageSpec, pickByState } from "../state.ts";
import { BACKGROUND, color, orElse, pixels } from "./options.ts";

export const COMPOUND = oneOf("compound", ["none", "text", "image", "center", "top", "bottom", "left", "right"]);

const TEXT_OPTIONS = {
  text: option(STRING),
  font: option(FONT, "TkDefaultFont"),
  foreground: color("black"),
  underline: option(INTEGER, "-1"),
  width: option(VALUE, "-1"),
  anchor: option(orElse(ANCHOR, "center"), "w"),
  justify: option(JUSTIFY, "left"),
  wraplength: pixels(0),
  embossed: option(BOOLEAN, "0"),
};

const IMAGE_OPTIONS = {
  image: option(optional({ parse: parseImageSpec })),
  stipple: option(STRING, "gray50"),
  background: BACKGROUND,
};

/** A text or an image, in the size that it really has. */
interface Piece extends Size {
  draw(painter: Painter, box: Rectangle): void;
}

class TextPiece implements Piece {
  readonly width: number;
  readonly height: number;
  private readonly layout: TextLayout;

  constructor(private readonly values: Parsed<typeof TEXT_OPTIONS>) {
    const { font, text, wraplength, justify } = values;
    this.layout = new TextLayout(font, text, { wrapLength: wraplength, justify });
    this.width = this.layout.width;
    this.height = this.layout.height;
  }

  /** `-width` is in characters. A negative one is a minimum. */
  get wantedWidth(): number {
    const characters = Number(parseInteger(this.values.width) ?? 0);
    if (characters === 0) return this.width;
    const width = characters * this.values.font.measure("0");
    return width > 0 ? width : Math.max(this.width, -width);
  }

  draw(painter: Painter, parcel: Rectangle): void {
    const { anchor, embossed, foreground } = this.values;
    const { x, y, width, height } = anchored(parcel, this, anchor);
    painter.save();
    if (width < this.width) painter.clipTo(x, y, width + Number(embossed), height + Number(embossed));
    if (embossed) this.drawIn(painter, WHITE, x + 1, y + 1);
    this.drawIn(painter, foreground, x, y);
    painter.restore();
  }

  private drawIn(painter: Painter, ink: Color, x: number, y: number): void {
    this.layout.draw(painter, ink, x, y);
    this.layout.underline(painter, ink, x, y, this.values.underline);
  }
}

/** The image for a state, if it exists. A disabled widget that has no image for that state greys out its usual one. */
function imagePiece(values: Parsed<typeof IMAGE_OPTIONS>, state: number, { app }: Window): Piece | undefined {
  const { image, background } = values;
  const name = image && pickByState(image, state);
  const model = name === undefined ? undefined : app.state(Images).find(name)?.model;
  if (!image || !model) return undefined;
  const { width, height } = model;
  const isGreyed = (state & DISABLED) !== 0 && name === pickByState(image, 0);
  const stipple = isGreyed && attempt(() => app.state(Bitmaps).get(values.stipple));
  return {
    width,
    height,
    draw(painter, { x, y }) {
      app
        .state(Images)
        .find(name as string)
        ?.model.draw(painter, x, y);
      if (stipple) painter.fillRectangle({ color: background, stipple }, x, y, width, height);
    },
  };
}

/** Tells when the image has come, gone or changed its size since it was `piece`. */
function imageCheck(values: Parsed<typeof IMAGE_OPTIONS>, state: number, window: Window, piece?: Size) {
  if (!values.image) return undefined;
  return (): boolean => {
    const now = imagePiece(values, state, window);
    return now?.width !== piece?.width || now?.height !== piece?.height;
  };
}

const OPPOSITE = { left: "right", right: "left", top: "bottom", bottom: "top" } as const;

/** `side` is the image's. */
function combine(image: Piece, text: Piece, side: Side | "center", space: number): Piece {
  const [isBeside, isStacked] = [side === "left" || side === "right", side === "top" || side === "bottom"];
  return {
    width: isBeside ? image.width + space + text.width : Math.max(image.width, text.width),
    height: isStacked ? image.height + space + text.height : Math.max(image.height, text.height),
    draw(painter, box) {
      const [imageParcel, rest] = side === "center" ? [box, box] : carve(box, image, side);
      const [textParcel] = side === "center" ? [box] : carve(rest, text, OPPOSITE[side]);
      image.draw(painter, stick(imageParcel, image, ""));
      text.draw(painter, stick(textParcel, text, ""));
    },
  };
}

export const TEXT = element(TEXT_OPTIONS, (values): Look => {
  const text = new TextPiece(values);
  return { width: text.wantedWidth, height: text.height, draw: (painter, box) => text.draw(painter, box) };
});

export const IMAGE = element(IMAGE_OPTIONS, (values, state, window) => {
  const image = imagePiece(values, state, window);
  return { ...image, isOutdated: imageCheck(values, state, window, image) };
});

export const LABEL = element(
  { compound: option(COMPOUND, "none"), space: pixels(4), ...TEXT_OPTIONS, width: option(VALUE), ...IMAGE_OPTIONS },
  (values, state, window) => {
    const { compound, space, anchor } = values;
    const image = imagePiece(values, state, window);
    const lookOf = (shown: Piece, width: number): Look => ({
      width,
      height: shown.height,
      draw: (painter, box) => shown.draw(painter, anchored(box, shown, anchor)),
      isOutdated: imageCheck(values, state, window, image),
    });
    if (image && (compound === "none" || compound === "image")) return lookOf(image, image.width);
    const text = new TextPiece(values);
    if (!image || compound === "none" || compound === "image" || compound === "text")
      return lookOf(text, text.wantedWidth);
    const isBeside = compound === "left" || compound === "right";
    const width = isBeside ? image.width + space + text.wantedWidth : Math.max(image.width, text.wantedWidth);
    return lookOf(combine(image, text, compound, space), width);
  },
);
