/**
 * Sends the page what has changed. Nothing is ever queued for it: while the page is behind, damage only piles up in
 * the pixmaps, where it cannot grow beyond the windows, and the next update shows the newest pixels.
 */
import type { EventLoop } from "../../../interp/events/loop.ts";
import type { Clock } from "../../../interp/host.ts";
import type { WebManager } from "./manager.ts";
import type { Mirror } from "./mirror.ts";
import { encodePacket, RunWriter } from "./packets.ts";
import type { PageLink, Patch, Scene, TreeChanges, Update } from "./protocol.ts";

/** More than one, so that a program which paints twice and then computes is not left showing the first. */
const MOST_UNSHOWN = 4;
/** Describing the widgets may take one part in this many of the program's time. */
const TREE_SHARE = 20;

export class Publisher {
  mirror: Mirror | undefined;
  /** What goes out with the next update. */
  news: Pick<Update, "copied" | "rings"> = {};
  isConnected = false;
  private serial = 0;
  private shown = 0;
  private isFirst = false;
  private sentScene = "";
  /** The windows whose pixels the page has. */
  private known = new Set<number>();
  private isTreeStale = false;
  private treeDue = 0;
  private treeCost = 0;
  private isWaitingForTree = false;

  constructor(
    private readonly link: PageLink,
    private readonly manager: WebManager,
    private readonly loop: EventLoop,
    private readonly clock: Clock,
  ) {}

  get isPageBehind(): boolean {
    return this.serial - this.shown >= MOST_UNSHOWN;
  }

  /** A page has come, and needs everything. */
  restart(): void {
    this.isConnected = this.isFirst = true;
    this.shown = this.serial;
    this.sentScene = "";
    this.known.clear();
    this.news = {};
    this.treeDue = 0;
    this.mirror?.reset();
  }

  noteShown(serial: number): void {
    this.shown = Math.max(this.shown, Math.min(serial, this.serial));
  }

  /** The widgets may have changed in a way that paints nothing. */
  noteActivity(): void {
    this.isTreeStale = true;
  }

  publish(scene: Scene): void {
    const text = JSON.stringify(scene);
    const isNewScene = text !== this.sentScene;
    const { patches, bytes } = this.takeDamage();
    this.isTreeStale ||= isNewScene || patches.length > 0;
    const tree = this.takeTree();
    const { news, isFirst } = this;
    if (!isNewScene && patches.length === 0 && !tree && Object.keys(news).length === 0) return;
    const changes = { ...news, patches, tree, scene: isNewScene ? scene : undefined };
    this.link.send(
      encodePacket({ type: "update", serial: ++this.serial, isFirst, ...changes } satisfies Update, bytes),
    );
    this.sentScene = text;
    this.isFirst = false;
    this.news = {};
  }

  private takeDamage(): { patches: Patch[]; bytes: Uint8Array } {
    const surfaces = this.manager.visible();
    const damaged = surfaces.flatMap(({ id, pixmap }) => {
      if (!this.known.has(id)) pixmap.damage.add(0, 0, pixmap.width, pixmap.height);
      return pixmap.damage.take().map((area) => ({ pixmap, patch: { id, ...area } }));
    });
    this.known = new Set(surfaces.map(({ id }) => id));
    const writer = new RunWriter(damaged.reduce((sum, { patch }) => sum + patch.width * patch.height, 0));
    for (const { pixmap, patch } of damaged) writer.write(pixmap.pixels, pixmap.width, patch);
    return { patches: damaged.map(({ patch }) => patch), bytes: writer.bytes };
  }

  private takeTree(): TreeChanges | undefined {
    if (!this.isTreeStale) return undefined;
    const start = this.clock.monotonic();
    if (start < this.treeDue) return void this.wakeIn(this.treeDue - start);
    const changes = this.mirror?.takeChanges();
    this.isTreeStale = false;
    const cost = this.clock.monotonic() - start;
    // One slow turn, on cold code or a busy machine, says nothing of the next.
    this.treeDue = start + TREE_SHARE * Math.min(cost, this.treeCost);
    this.treeCost = cost;
    return changes;
  }

  /** The loop flushes again after any timer. */
  private wakeIn(milliseconds: number): void {
    if (this.isWaitingForTree) return;
    this.isWaitingForTree = true;
    this.loop.after(milliseconds, () => {
      this.isWaitingForTree = false;
    });
  }
}
