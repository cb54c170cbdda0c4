/** What a widget holds on behalf of its items: images and windows. */
import { type GeometryManager, placeIn, removeFrom } from "../../tk/geometry/manager.ts";
import type { ImageInstance } from "../../tk/images/image.ts";
import { Images } from "../../tk/images/registry.ts";
import { isEmpty, type Rectangle } from "../../tk/paint/geometry.ts";
import type { Window } from "../../tk/window.ts";
import type { ItemHost } from "./host.ts";
import type { Item } from "./item.ts";

/** One use of each image, however many items show it. */
export class SharedImages {
  private readonly uses = new Map<string, { readonly image: ImageInstance; count: number }>();

  constructor(private readonly host: ItemHost) {}

  get(name: string): ImageInstance | undefined {
    return this.uses.get(name)?.image;
  }

  take(name: string): void {
    this.host.app.state(Images).get(name);
    const use = this.uses.get(name) ?? { image: this.watch(name), count: 0 };
    use.count++;
    this.uses.set(name, use);
  }

  release(name: string): void {
    const use = this.uses.get(name);
    if (use === undefined || --use.count > 0) return;
    use.image.release();
    this.uses.delete(name);
  }

  releaseAll(): void {
    for (const { image } of this.uses.values()) image.release();
    this.uses.clear();
  }

  /** An animation only repaints; it takes a new size to have the items measured again. */
  private watch(name: string): ImageInstance {
    const { host } = this;
    const image = host.app.state(Images).use(name, () => {
      if (width === image.width && height === image.height) return host.window.damage();
      ({ width, height } = image);
      host.itemsChanged();
    });
    let { width, height } = image;
    return image;
  }
}

/** The geometry manager of window items. */
export class EmbeddedWindows implements GeometryManager {
  readonly name = "tixWindowItem";
  private readonly owners = new Map<Window, { readonly item: Item; readonly unwatch: () => void }>();
  private shown = new Set<Window>();

  constructor(private readonly host: ItemHost) {}

  get isEmpty(): boolean {
    return this.owners.size === 0 && this.shown.size === 0;
  }

  take(window: Window, item: Item): void {
    this.lost(window);
    window.manage(this);
    this.owners.set(window, { item, unwatch: window.on("Destroy", () => this.lost(window)) });
  }

  release(window: Window): void {
    this.owners.get(window)?.unwatch();
    this.owners.delete(window);
    window.manage(undefined);
  }

  requestChanged(): void {
    this.host.itemsChanged();
  }

  lost(window: Window): void {
    const owner = this.owners.get(window);
    if (!owner) return;
    owner.item.options.window = undefined;
    this.release(window);
    if (this.shown.delete(window)) removeFrom(window);
    this.host.itemsChanged();
  }

  /** Shows these windows, and hides the rest. */
  show(areas: ReadonlyMap<Window, Rectangle>): void {
    const before = this.shown;
    this.shown = new Set(areas.keys());
    for (const window of before) if (!areas.has(window) && (window.manager ?? this) === this) removeFrom(window);
    for (const [window, area] of areas) {
      if (window.manager !== this) continue;
      if (isEmpty(area)) removeFrom(window);
      else placeIn(window, this.host.window, area.x, area.y, area.width, area.height);
    }
  }
}
