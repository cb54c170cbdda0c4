/** The `pixmap` type of image. */
import { group } from "../../interp/definition.ts";
import { TclError } from "../../interp/errors.ts";
import { readFile } from "../../interp/files/access.ts";
import { latin1Text } from "../../interp/values/bytes.ts";
import type { Value } from "../../interp/values/value.ts";
import type { App } from "../../tk/app.ts";
import { type Configurable, OPTION_SUBCOMMANDS } from "../../tk/images/configurable.ts";
import type { ImageModel, ImageType } from "../../tk/images/image.ts";
import { type OptionsOf, option } from "../../tk/options/table.ts";
import { STRING } from "../../tk/options/types.ts";
import type { Painter } from "../../tk/paint/painter.ts";
import { blankPicture, type Picture } from "../../tk/paint/picture.ts";
import { tixTable } from "../options.ts";
import { parseXpm } from "./xpm.ts";

const OPTIONS = tixTable({ data: option(STRING), file: option(STRING), id: option(STRING) });
const DISPATCHER = group<Configurable>("pixmap", "option ?arg arg ...?", OPTION_SUBCOMMANDS);

class PixmapImage implements ImageModel, Configurable {
  readonly table = OPTIONS;
  readonly options: OptionsOf<typeof OPTIONS>;
  width = 0;
  height = 0;
  private pixels = blankPicture(0, 0);

  constructor(
    private readonly app: App,
    private readonly changed: () => void,
  ) {
    this.options = OPTIONS.defaults(app.root);
  }

  configure(args: readonly Value[]): void {
    OPTIONS.configure(this.options, this.app.root, args, ({ isRollback }) => {
      if (isRollback) return;
      this.pixels = parseXpm(this.source());
      ({ width: this.width, height: this.height } = this.pixels);
      this.changed();
    });
  }

  picture(): Picture {
    return this.pixels;
  }

  draw(painter: Painter, x: number, y: number): void {
    painter.drawPicture(this.pixels, x, y);
  }

  run(args: readonly Value[], name: Value): Value {
    return this.app.interp.finish(DISPATCHER.run(this, args, name));
  }

  private source(): string {
    const { data, file, id } = this.options;
    if (id !== "") throw new TclError(`unknown pixmap ID "${id}"`);
    if (data !== "") return data;
    if (file === "") throw new TclError("must specify one of -data, -file or -id");
    if (this.app.isSafe) throw new TclError("can't get image from a file in a safe interpreter");
    return latin1Text(readFile(this.app.interp, file, `couldn't read file "${file}"`));
  }
}

export function pixmapType(app: App): ImageType {
  return {
    name: "pixmap",
    create(_name, options, changed) {
      const image = new PixmapImage(app, changed);
      image.configure(options);
      return image;
    },
  };
}
