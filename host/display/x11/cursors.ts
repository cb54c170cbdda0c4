import { CURSOR_NAMES, type Cursor } from "../../../tk/input/cursor.ts";
import type { Bitmap } from "../../../tk/paint/bitmap.ts";
import type { Color } from "../../../tk/paint/color.ts";
import type { Connection } from "./connection.ts";
import type { Rgb } from "./protocol.ts";

const INVISIBLE: Bitmap = { width: 1, height: 1, coverage: new Uint8Array(1) };

function rgbOf({ red, green, blue }: Color): Rgb {
  return { R: red, G: green, B: blue };
}

export class Cursors {
  private font: number | undefined;

  constructor(private readonly connection: Connection) {}

  show(window: number, cursor: Cursor | undefined): void {
    const { connection } = this;
    const id = cursor ? this.create(cursor) : 0;
    connection.send("ChangeWindowAttributes", window, { cursor: id });
    if (id === 0) return;
    // The server keeps it for as long as the window shows it.
    connection.send("FreeCursor", id);
    connection.releaseId(id);
  }

  private create({ shape, mask, foreground, background }: Cursor): number {
    const { connection } = this;
    const id = connection.newId();
    const colors = [rgbOf(foreground), rgbOf(background ?? foreground)] as const;
    if (typeof shape === "string" && shape !== "none") {
      const font = this.cursorFont();
      const glyph = 2 * CURSOR_NAMES.indexOf(shape);
      connection.send("CreateGlyphCursor", id, font, font, glyph, background ? glyph + 1 : glyph, ...colors);
      return id;
    }
    const bitmap = typeof shape === "string" ? INVISIBLE : shape;
    const [source, outline] = [this.upload(bitmap), this.upload(mask ?? bitmap)];
    connection.send("CreateCursor", id, source, outline, ...colors, bitmap.hotSpot?.x ?? 0, bitmap.hotSpot?.y ?? 0);
    for (const pixmap of [source, outline]) {
      connection.send("FreePixmap", pixmap);
      connection.releaseId(pixmap);
    }
    return id;
  }

  private cursorFont(): number {
    if (this.font === undefined) {
      this.font = this.connection.newId();
      this.connection.send("OpenFont", this.font, "cursor");
    }
    return this.font;
  }

  private upload({ width, height, coverage }: Bitmap): number {
    const { connection } = this;
    const stride = 4 * Math.ceil(width / 32);
    const bits = new Uint8Array(stride * height);
    coverage.forEach((isSet, at) => {
      if (isSet) bits[Math.floor(at / width) * stride + ((at % width) >> 3)] |= 1 << ((at % width) & 7);
    });
    const [pixmap, context] = [connection.newId(), connection.newId()];
    connection.send("CreatePixmap", pixmap, connection.setup.root, 1, width, height);
    connection.send("CreateGC", context, pixmap, {});
    connection.send("PutImage", 2, pixmap, context, width, height, 0, 0, 0, 1, bits);
    connection.send("FreeGC", context);
    connection.releaseId(context);
    return pixmap;
  }
}
