/** The `compound` type of image: lines of text, bitmaps, images and spaces. */
import { group } from "../../interp/definition.ts";
import { TclError } from "../../interp/errors.ts";
import type { Value } from "../../interp/values/value.ts";
import type { App } from "../../tk/app.ts";
import { anchorAcross, anchorDown } from "../../tk/geometry/spacing.ts";
import { IdleTask } from "../../tk/idle.ts";
import { type Configurable, OPTION_SUBCOMMANDS } from "../../tk/images/configurable.ts";
import type { ImageModel, ImageType } from "../../tk/images/image.ts";
import { Images } from "../../tk/images/registry.ts";
import { type OptionsOf, option } from "../../tk/options/table.ts";
import { BOOLEAN, RELIEF, WINDOW } from "../../tk/options/types.ts";
import type { Size } from "../../tk/paint/geometry.ts";
import type { Painter } from "../../tk/paint/painter.ts";
import { checkPictureSize, type Picture } from "../../tk/paint/picture.ts";
import { Pixmap } from "../../tk/paint/pixmap.ts";
import type { Window } from "../../tk/window.ts";
import { COMMON, padding, tixTable } from "../options.ts";
import { checkPairs, counted, loosely, pick, takeOption } from "../subcommands.ts";
import { type Owner, PARTS, type Part, parseLine, type Spacing } from "./compound-parts.ts";

const OPTIONS = tixTable({
  background: COMMON.background,
  bd: COMMON.bd,
  bg: COMMON.bg,
  borderwidth: { ...padding("0", "borderWidth"), databaseClass: "" },
  fg: COMMON.fg,
  font: COMMON.font,
  foreground: COMMON.foreground,
  padx: padding("0"),
  pady: padding("0"),
  relief: option(RELIEF, "flat"),
  showbackground: option(BOOLEAN, "0"),
  window: option(WINDOW),
});

interface Line {
  readonly spacing: Spacing;
  readonly parts: Part[];
}

function padded({ width, height }: Size, { padx, pady }: Spacing): Size {
  return { width: width + 2 * padx, height: height + 2 * pady };
}

function sizeOfLine({ parts, spacing }: Line): Size {
  const line = { width: 0, height: 0 };
  for (const part of parts) {
    const { width, height } = padded(part.size(), part.spacing);
    line.width += width;
    line.height = Math.max(line.height, height);
  }
  return padded(line, spacing);
}

class CompoundImage implements ImageModel, Configurable, Owner {
  readonly table = OPTIONS;
  readonly options: OptionsOf<typeof OPTIONS>;
  width = 0;
  height = 0;
  private readonly lines: Line[] = [];
  private readonly announcer: IdleTask;
  /** An image may be made to hold itself. These two keep that from going round for ever. */
  private isDrawing = false;
  private isAnnouncing = false;
  unwatch: (() => void) | undefined;

  constructor(
    readonly window: Window,
    announce: () => void,
  ) {
    this.options = OPTIONS.fromDatabase(window);
    this.announcer = new IdleTask(window.app, () => {
      this.isAnnouncing = true;
      this.measure();
      announce();
      this.isAnnouncing = false;
    });
  }

  changed(): void {
    if (!this.isAnnouncing) this.announcer.schedule();
  }

  configure(args: readonly Value[]): void {
    OPTIONS.configure(this.options, this.window, args, () => {
      if (this.options.window !== this.window) throw new TclError("can't change the -window of a compound image");
    });
    this.changed();
  }

  add([word, ...args]: readonly Value[]): void {
    const kind = pick(word, ["bitmap", "image", "line", "space", "text"], "unknown option", ",");
    if (kind === "line") {
      this.lines.push({ spacing: parseLine(this, args), parts: [] });
    } else {
      const part = PARTS[kind](this, args);
      if (this.lines.length === 0) this.add(["line"]);
      this.lines[this.lines.length - 1].parts.push(part);
    }
    this.changed();
  }

  draw(painter: Painter, x: number, y: number): void {
    if (this.isDrawing) return;
    this.isDrawing = true;
    const { background, borderwidth, padx, pady, relief, showbackground } = this.options;
    if (showbackground)
      painter.fillBorder(
        background,
        x + padx,
        y + pady,
        this.width - 2 * padx,
        this.height - 2 * pady,
        borderwidth,
        relief,
      );
    let top = y + pady + borderwidth;
    for (const line of this.lines) {
      const { width, height } = sizeOfLine(line);
      const slack = this.width - 2 * (padx + borderwidth) - width;
      drawLine(
        painter,
        line,
        x + padx + borderwidth + Math.trunc(slack * anchorAcross(line.spacing.anchor)),
        top,
        height,
      );
      top += height;
    }
    this.isDrawing = false;
  }

  picture(): Picture {
    checkPictureSize(this.width, this.height);
    const pixmap = new Pixmap(this.width, this.height);
    pixmap.painter.fillRectangle(this.options.background, 0, 0, this.width, this.height);
    this.draw(pixmap.painter, 0, 0);
    return pixmap.toPicture();
  }

  run(args: readonly Value[], name: Value): Value {
    return this.window.app.interp.finish(DISPATCHER.run(this, args, name));
  }

  dispose(): void {
    this.announcer.cancel();
    this.unwatch?.();
    for (const { parts } of this.lines) for (const part of parts) part.release?.();
  }

  private measure(): void {
    const { borderwidth, padx, pady } = this.options;
    const sizes = this.lines.map(sizeOfLine);
    this.width = Math.max(
      sizes.reduce((widest, { width }) => Math.max(widest, width), 0) + 2 * (padx + borderwidth),
      0,
    );
    this.height = Math.max(sizes.reduce((sum, { height }) => sum + height, 0) + 2 * (pady + borderwidth), 0);
  }
}

function drawLine(painter: Painter, { parts, spacing }: Line, x: number, y: number, height: number): void {
  let left = x + spacing.padx;
  for (const part of parts) {
    const size = padded(part.size(), part.spacing);
    const drop = Math.trunc((height - 2 * spacing.pady - size.height) * anchorDown(part.spacing.anchor));
    part.draw(painter, left + part.spacing.padx, y + spacing.pady + part.spacing.pady + drop);
    left += size.width;
  }
}

const DISPATCHER = group<CompoundImage>("compound", "option ?arg arg ...?", [
  counted("add", loosely("type ?option value? ...", 1), (image, args) => image.add(args)),
  ...OPTION_SUBCOMMANDS,
]);

export function compoundType(app: App): ImageType {
  return {
    name: "compound",
    create(name, options, changed) {
      checkPairs(options);
      const [path] = takeOption(options, "-window", 2);
      if (path === undefined) throw new TclError("no value given for -window option.");
      const image = new CompoundImage(app.window(path), changed);
      image.options.window = image.window;
      image.configure(options);
      image.unwatch = image.window.on("Destroy", () => app.state(Images).delete(name));
      return image;
    },
  };
}
