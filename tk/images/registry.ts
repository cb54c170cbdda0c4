import { command } from "../../interp/definition.ts";
import { TclError } from "../../interp/errors.ts";
import type { Command } from "../../interp/namespaces/command.ts";
import { str, type Value } from "../../interp/values/value.ts";
import type { App } from "../app.ts";
import type { Rectangle } from "../paint/geometry.ts";
import type { Painter } from "../paint/painter.ts";
import type { Picture } from "../paint/picture.ts";
import { bitmapType } from "./bitmap-image.ts";
import type { ImageInstance, ImageListener, ImageModel, ImageType } from "./image.ts";
import { photoType } from "./photo/photo.ts";

/** A name and its users, which outlive the image: they take up whichever image gets the name next. */
class Slot {
  readonly users = new Map<ImageInstance, ImageListener>();
  image: Image | undefined;
  width = 0;
  height = 0;

  /** Without an area, all of it changed. */
  notify(area?: Rectangle): void {
    const { width, height } = this.image?.model ?? this;
    const whole = { x: 0, y: 0, width: Math.max(width, this.width), height: Math.max(height, this.height) };
    this.width = width;
    this.height = height;
    for (const listener of this.users.values()) listener(area ?? whole);
  }
}

interface Image {
  readonly type: ImageType;
  readonly model: ImageModel;
  readonly command: Command;
}

class Instance implements ImageInstance {
  constructor(
    readonly name: string,
    private readonly slot: Slot,
    private readonly released: () => void,
  ) {}

  get width(): number {
    return this.slot.width;
  }

  get height(): number {
    return this.slot.height;
  }

  draw(painter: Painter, x: number, y: number): void {
    this.slot.image?.model.draw(painter, x, y);
  }

  picture(): Picture {
    return this.slot.image?.model.picture() ?? { width: 0, height: 0, data: new Uint8Array(0) };
  }

  release(): void {
    if (this.slot.users.delete(this)) this.released();
  }
}

/** An application's images: `app.state(Images)`. */
export class Images {
  readonly types = new Map<string, ImageType>();
  /** Told of each name that is looked up, or of none if all are listed, so that images can be made on first need. */
  beforeAccess: ((name?: string) => void) | undefined;
  private readonly slots = new Map<string, Slot>();
  private serial = 0;

  constructor(private readonly app: App) {
    for (const type of [photoType(app), bitmapType(app)]) this.types.set(type.name, type);
  }

  /** Starts to use an image. `onChange` must not take up or release images itself. */
  use(name: Value, onChange: ImageListener): ImageInstance {
    this.get(name);
    const slot = this.slots.get(str(name)) as Slot;
    const instance = new Instance(str(name), slot, () => this.dropIfUnused(str(name), slot));
    slot.users.set(instance, onChange);
    return instance;
  }

  find(name: Value): Image | undefined {
    this.beforeAccess?.(str(name));
    return this.slots.get(str(name))?.image;
  }

  get(name: Value): Image {
    const image = this.find(name);
    if (!image) throw new TclError(`image "${str(name)}" doesn't exist`, ["TK", "LOOKUP", "IMAGE", name]);
    return image;
  }

  names(): string[] {
    this.beforeAccess?.();
    return [...this.slots.keys()].filter((name) => this.find(name));
  }

  isInUse(name: Value): boolean {
    this.get(name);
    return this.slots.get(str(name))?.users.size !== 0;
  }

  unusedName(): string {
    do this.serial++;
    while (this.app.interp.findCommand(`image${this.serial}`));
    return `image${this.serial}`;
  }

  /** Makes an image and its command, in place of any that has the name. */
  create(type: ImageType, name: string, options: readonly Value[]): void {
    let image: Image | undefined;
    const model = type.create(name, options, (area) => image && slot.image === image && slot.notify(area));
    if (this.find(name)) this.delete(name);
    const slot = this.slots.get(name) ?? new Slot();
    const definition = command(name, "?arg ...?", (_interp, args, invokedAs) => model.run(args, invokedAs));
    image = { type, model, command: this.app.interp.define(definition, () => this.forget(name, slot)) };
    slot.image = image;
    this.slots.set(name, slot);
    slot.notify();
  }

  delete(name: Value): void {
    this.app.interp.deleteCommand(this.get(name).command);
  }

  private forget(name: string, slot: Slot): void {
    slot.image?.model.dispose?.();
    slot.image = undefined;
    this.dropIfUnused(name, slot);
    slot.notify();
  }

  private dropIfUnused(name: string, slot: Slot): void {
    if (!slot.image && slot.users.size === 0) this.slots.delete(name);
  }
}
