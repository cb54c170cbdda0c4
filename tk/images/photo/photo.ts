import { toDouble } from "../../../interp/values/number.ts";
import { str, type Value } from "../../../interp/values/value.ts";
import type { App } from "../../app.ts";
import { type Changes, type OptionsOf, option, optionTable } from "../../options/table.ts";
import { DOUBLE, INTEGER, optional, STRING, VALUE } from "../../options/types.ts";
import { intersection, isEmpty, type Rectangle } from "../../paint/geometry.ts";
import type { Painter } from "../../paint/painter.ts";
import { blankPicture, type Picture } from "../../paint/picture.ts";
import type { Configurable } from "../configurable.ts";
import type { ImageModel, ImageType } from "../image.ts";
import { PHOTO_DISPATCHER } from "./commands.ts";
import { PhotoFormats, unrecognizedData } from "./formats.ts";
import { type CompositingRule, corrected, crop, tile } from "./pixels.ts";

const PHOTO_OPTIONS = optionTable(
  {
    data: option(optional(VALUE)),
    format: option(STRING),
    file: option(STRING),
    gamma: option({ ...DOUBLE, parse: (value) => (toDouble(value) > 0 ? toDouble(value) : 1) }, "1"),
    height: option(INTEGER, "0"),
    palette: option(STRING),
    width: option(INTEGER, "0"),
  },
  { isOldStyle: true },
);
type PhotoOptions = OptionsOf<typeof PHOTO_OPTIONS>;

/** A full-colour image. It grows to hold what is put in it, except along a side that `-width` or `-height` fixes. */
export class Photo implements ImageModel, Configurable {
  readonly table = PHOTO_OPTIONS;
  readonly options: PhotoOptions;
  pixels: Picture = blankPicture(0, 0);
  /** The pixels as they are shown. */
  private appearance: Picture | undefined;

  constructor(
    readonly app: App,
    private readonly notify: (area?: Rectangle) => void,
  ) {
    this.options = PHOTO_OPTIONS.defaults(app.root);
  }

  get width(): number {
    return this.pixels.width;
  }

  get height(): number {
    return this.pixels.height;
  }

  configure(args: readonly Value[]): void {
    PHOTO_OPTIONS.configure(this.options, this.app.root, args, (changes) => this.apply(changes));
  }

  private apply(changes: Changes<PhotoOptions>): void {
    if (changes.isRollback) return;
    const loaded = this.load(changes);
    this.resize((loaded ?? this).width, (loaded ?? this).height);
    if (loaded) this.put(loaded, { x: 0, y: 0, width: loaded.width, height: loaded.height }, "set");
    this.changed();
  }

  private load(changes: Changes<PhotoOptions>): Picture | undefined {
    const { data, file, format } = this.options;
    const formats = this.app.state(PhotoFormats);
    if (file !== "") return changes.has("file", "format") ? formats.readFile(file, format) : undefined;
    if (data === undefined || !changes.has("data", "format")) return undefined;
    const picture = formats.readData(data, str(format));
    if (!picture) throw unrecognizedData();
    return picture;
  }

  resize(wantedWidth: number, wantedHeight: number): void {
    const width = this.options.width > 0 ? this.options.width : wantedWidth;
    const height = this.options.height > 0 ? this.options.height : wantedHeight;
    if (width === this.width && height === this.height) return;
    this.pixels = crop(this.pixels, { x: 0, y: 0, width, height });
    this.changed();
  }

  /** Fills an area with repeats of a picture. */
  put(source: Picture, area: Rectangle, rule: CompositingRule): void {
    if (isEmpty(source) || isEmpty(area)) return;
    this.resize(Math.max(this.width, area.x + area.width), Math.max(this.height, area.y + area.height));
    const inside = intersection(area, { x: 0, y: 0, width: this.width, height: this.height });
    tile(this.pixels, inside, source, rule);
    this.changed(inside);
  }

  changed(area?: Rectangle): void {
    this.appearance = undefined;
    this.notify(area);
  }

  picture(): Picture {
    return this.pixels;
  }

  draw(painter: Painter, x: number, y: number): void {
    this.appearance ??= corrected(this.pixels, this.options.gamma, this.options.palette);
    painter.drawPicture(this.appearance, x, y);
  }

  run(args: readonly Value[], name: Value): Value {
    return this.app.interp.finish(PHOTO_DISPATCHER.run(this, args, name));
  }
}

export function photoType(app: App): ImageType {
  return {
    name: "photo",
    create(_name, options, changed) {
      const photo = new Photo(app, changed);
      photo.configure(options);
      return photo;
    },
  };
}
