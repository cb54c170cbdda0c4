/** Images embedded in a text. */
import { TclError } from "../../../../interp/errors.ts";
import type { Value } from "../../../../interp/values/value.ts";
import type { ImageInstance } from "../../../images/image.ts";
import { Images } from "../../../images/registry.ts";
import { type OptionsOf, type OptionType, option, optionTable } from "../../../options/table.ts";
import { STRING } from "../../../options/types.ts";
import type { Size } from "../../../paint/geometry.ts";
import type { Painter } from "../../../paint/painter.ts";
import type { Position } from "../model/line.ts";
import type { TextWidget } from "../widget.ts";
import { ALIGN, Attachment, PADDING, type Placement } from "./attachment.ts";

/** The name of an image that exists, so that a bad one is found before anything is put into the text. */
const IMAGE_NAME: OptionType<string> = {
  ...STRING,
  parse(value, window): string {
    const name = STRING.parse(value, window);
    if (name !== "")
      window.app
        .state(Images)
        .use(name, () => {})
        .release();
    return name;
  },
};

export const IMAGE_OPTIONS = optionTable({
  align: ALIGN,
  padx: PADDING,
  pady: PADDING,
  image: option(IMAGE_NAME),
  name: option(STRING),
});
type ImageOptions = OptionsOf<typeof IMAGE_OPTIONS>;

export class EmbeddedImage extends Attachment {
  readonly name: string;
  private instance: ImageInstance | undefined = undefined;

  private constructor(
    text: TextWidget,
    position: Position,
    readonly options: ImageOptions,
  ) {
    super(text.document, position);
    this.name = this.document.images.add(options.name || options.image, this);
    this.takeImage(text);
  }

  static create(text: TextWidget, position: Position, args: readonly Value[]): EmbeddedImage {
    const options = IMAGE_OPTIONS.defaults(text.window);
    IMAGE_OPTIONS.configure(options, text.window, args);
    if (options.name === "" && options.image === "") {
      const message = 'Either a "-name" or a "-image" argument must be provided to the "image create" subcommand';
      throw new TclError(message, "TK TEXT IMAGE_CREATE_USAGE");
    }
    return new EmbeddedImage(text, position, options);
  }

  get placement(): Placement {
    return this.options;
  }

  configure(text: TextWidget, args: readonly Value[]): void {
    if (IMAGE_OPTIONS.configure(this.options, text.window, args).has("image")) this.takeImage(text);
    this.document.embeddedChanged(this.line);
  }

  sizeIn(): Size {
    return this.instance ?? { width: 0, height: 0 };
  }

  override paint(painter: Painter, x: number, y: number): void {
    this.instance?.draw(painter, x, y);
  }

  dispose(): void {
    this.document.images.delete(this.name);
    this.instance?.release();
    this.instance = undefined;
  }

  private takeImage({ app }: TextWidget): void {
    const { image } = this.options;
    this.instance?.release();
    this.instance =
      image === "" ? undefined : app.state(Images).use(image, () => this.document.embeddedChanged(this.line));
  }
}

/** A text's images by name. A name that is taken gets a number: "name#1". */
export class NamedImages {
  private readonly byName = new Map<string, EmbeddedImage>();
  private readonly highestNumbers = new Map<string, number>();

  find(name: string): EmbeddedImage | undefined {
    return this.byName.get(name);
  }

  all(): EmbeddedImage[] {
    return [...this.byName.values()];
  }

  add(wanted: string, image: EmbeddedImage): string {
    const name = this.byName.has(wanted) ? `${wanted}#${(this.highestNumbers.get(wanted) ?? 0) + 1}` : wanted;
    const [, stem, number] = /^(.*)#(\d{1,15})$/s.exec(name) ?? [];
    if (stem !== undefined) this.highestNumbers.set(stem, Math.max(this.highestNumbers.get(stem) ?? 0, Number(number)));
    this.byName.set(name, image);
    return name;
  }

  delete(name: string): void {
    this.byName.delete(name);
    if (this.byName.size === 0) this.highestNumbers.clear();
  }
}
