import { group } from "../../interp/definition.ts";
import { TclError, withInfo } from "../../interp/errors.ts";
import { readFile } from "../../interp/files/access.ts";
import { latin1Text } from "../../interp/values/bytes.ts";
import type { Value } from "../../interp/values/value.ts";
import type { App } from "../app.ts";
import { type Changes, type OptionsOf, option, optionTable } from "../options/table.ts";
import { STRING } from "../options/types.ts";
import type { Bitmap } from "../paint/bitmap.ts";
import { parseColor } from "../paint/color.ts";
import type { Painter } from "../paint/painter.ts";
import { blankPicture, type Picture, setPixel } from "../paint/picture.ts";
import { type Configurable, OPTION_SUBCOMMANDS } from "./configurable.ts";
import { parseXbm } from "./formats/xbm.ts";
import type { ImageModel, ImageType } from "./image.ts";

const BITMAP_OPTIONS = optionTable(
  {
    background: option(STRING),
    data: option(STRING),
    file: option(STRING),
    foreground: option(STRING, "#000000"),
    maskdata: option(STRING),
    maskfile: option(STRING),
  },
  { isOldStyle: true },
);
type BitmapOptions = OptionsOf<typeof BITMAP_OPTIONS>;

const DISPATCHER = group<Configurable>("bitmap", "option ?arg ...?", OPTION_SUBCOMMANDS);

class BitmapImage implements ImageModel, Configurable {
  readonly table = BITMAP_OPTIONS;
  readonly options: BitmapOptions;
  private source: Bitmap | undefined;
  private mask: Bitmap | undefined;
  /** Made when first drawn, which is also when a bad colour is reported. */
  private pixels: Picture | undefined;

  constructor(
    private readonly app: App,
    private readonly name: string,
    private readonly changed: () => void,
  ) {
    this.options = BITMAP_OPTIONS.defaults(app.root);
  }

  get width(): number {
    return this.source?.width ?? 0;
  }

  get height(): number {
    return this.source?.height ?? 0;
  }

  configure(args: readonly Value[]): void {
    BITMAP_OPTIONS.configure(this.options, this.app.root, args, (changes) => this.apply(changes));
  }

  private apply(changes: Changes<BitmapOptions>): void {
    if (changes.isRollback) return;
    const { data, file, maskdata, maskfile } = this.options;
    const source = changes.has("data", "file") ? this.load(data, file) : this.source;
    const mask = changes.has("maskdata", "maskfile") ? this.load(maskdata, maskfile) : this.mask;
    if (mask && !source) throw new TclError("can't have mask without bitmap", "TK IMAGE BITMAP NO_BITMAP");
    if (mask && (mask.width !== source?.width || mask.height !== source.height)) {
      throw new TclError("bitmap and mask have different sizes", "TK IMAGE BITMAP MASK_SIZE");
    }
    [this.source, this.mask, this.pixels] = [source, mask, undefined];
    this.changed();
  }

  private load(data: string, file: string): Bitmap | undefined {
    if (data !== "") return parseXbm(data);
    if (file === "") return undefined;
    if (this.app.isSafe) {
      throw new TclError("can't get bitmap data from a file in a safe interpreter", "TK SAFE BITMAP_FILE");
    }
    return parseXbm(latin1Text(this.read(file)));
  }

  private read(file: string): Uint8Array {
    try {
      return readFile(this.app.interp, file);
    } catch (thrown) {
      if (!(thrown instanceof TclError)) throw thrown;
      const reason = /": ([^"]*)$/.exec(thrown.message)?.[1] ?? "no such file or directory";
      throw new TclError(`couldn't read bitmap file "${file}": ${reason}`, thrown.code);
    }
  }

  picture(): Picture {
    if (this.pixels) return this.pixels;
    this.pixels = blankPicture(this.width, this.height);
    try {
      this.paintInto(this.pixels);
    } catch (thrown) {
      this.app.interp.backgroundError(withInfo(thrown, `(while configuring image "${this.name}")`));
    }
    return this.pixels;
  }

  private paintInto(picture: Picture): void {
    const background = this.options.background === "" ? undefined : parseColor(this.options.background);
    const foreground = parseColor(this.options.foreground);
    this.source?.coverage.forEach((isSet, index) => {
      const color = isSet ? foreground : background;
      const isMasked = background !== undefined && this.mask?.coverage[index] === 0;
      if (color && !isMasked) setPixel(picture, index, color.rgb);
    });
  }

  draw(painter: Painter, x: number, y: number): void {
    painter.drawPicture(this.picture(), x, y);
  }

  run(args: readonly Value[], name: Value): Value {
    return this.app.interp.finish(DISPATCHER.run(this, args, name));
  }
}

export function bitmapType(app: App): ImageType {
  return {
    name: "bitmap",
    create(name, options, changed) {
      const image = new BitmapImage(app, name, changed);
      image.configure(options);
      return image;
    },
  };
}
