/** The windows as the page is told of them. */
import { latin1Text } from "../../../interp/values/bytes.ts";
import type { Codecs } from "../../../tk/display.ts";
import { encodePng } from "../../../tk/images/formats/png.ts";
import type { Cursor } from "../../../tk/input/cursor.ts";
import type { Bitmap } from "../../../tk/paint/bitmap.ts";
import { blankPicture, type Picture, setPixel } from "../../../tk/paint/picture.ts";
import type { WebSurface } from "./manager.ts";
import type { WindowState } from "./protocol.ts";

function pictureOf({ mask, foreground, background }: Cursor, shape: Bitmap): Picture {
  const picture = blankPicture(shape.width, shape.height);
  shape.coverage.forEach((coverage, index) => {
    const color = coverage ? foreground : background;
    if (color && (mask ?? shape).coverage[index]) setPixel(picture, index, color.rgb);
  });
  return picture;
}

export class WindowDescriber {
  private readonly urls = new WeakMap<object, string>();

  constructor(private readonly codecs: Codecs) {}

  describe(surface: WebSurface, isActive: boolean): WindowState {
    const { id, bounds, kind, hints, pixmap, cursor } = surface;
    const { minimum, maximum } = hints.size ?? {};
    const icon = hints.icons?.[0];
    return {
      id,
      title: hints.title ?? "",
      icon: icon && this.urlOf(icon, () => icon),
      bounds,
      resolution: { width: pixmap.width, height: pixmap.height },
      kind,
      isIconic: surface.state === "iconic",
      isActive,
      isResizable: !maximum || maximum.width !== minimum?.width || maximum.height !== minimum?.height,
      isDialog: hints.transientFor !== undefined || hints.types?.includes("dialog") === true,
      alpha: hints.alpha ?? 1,
      cursor: cursor && this.describeCursor(cursor),
    };
  }

  private describeCursor(cursor: Cursor): WindowState["cursor"] {
    const { shape } = cursor;
    if (typeof shape === "string") return shape;
    return { x: 0, y: 0, ...shape.hotSpot, image: this.urlOf(cursor, () => pictureOf(cursor, shape)) };
  }

  private urlOf(key: object, draw: () => Picture): string {
    const url = this.urls.get(key) ?? `data:image/png;base64,${btoa(latin1Text(encodePng(this.codecs, draw())))}`;
    this.urls.set(key, url);
    return url;
  }
}
