import type { EventLoop } from "../../../interp/events/loop.ts";
import type { Clock } from "../../../interp/host.ts";
import type {
  Codecs,
  Display,
  DisplayEvent,
  Keyboard,
  PointerState,
  Screen,
  SelectionData,
  SelectionOwner,
  Surface,
} from "../../../tk/display.ts";
import type { Typesetter } from "../../../tk/fonts/typesetter.ts";
import type { Point } from "../../../tk/paint/geometry.ts";
import { Listeners } from "../listeners.ts";
import { VirtualInput } from "./input.ts";
import { WindowManager } from "./window-manager.ts";

/** 96 dots an inch. */
const SCREEN: Screen = { width: 1280, height: 1024, widthInMillimeters: 339, heightInMillimeters: 271, depth: 24 };

/** A screen in memory. Input comes only through `input`. */
export class HeadlessDisplay implements Display {
  readonly name: string = "headless:0.0";
  readonly server: string = "tswish headless";
  readonly isUnattended: boolean = true;
  readonly manager: WindowManager;
  readonly input: VirtualInput;
  readonly keyboard: Keyboard;
  /** How often the bell has rung. */
  bells = 0;
  protected readonly owners = new Map<string, SelectionOwner>();
  private readonly listeners: Listeners;
  private readonly atoms = ["PRIMARY", "SECONDARY"];

  constructor(
    protected readonly loop: EventLoop,
    private readonly clock: Clock,
    readonly typesetter: Typesetter,
    readonly codecs: Codecs,
    Manager = WindowManager,
  ) {
    this.listeners = new Listeners(loop);
    this.manager = new Manager(SCREEN, this.listeners, () => this.input.trackHover());
    this.input = new VirtualInput(this.manager, clock);
    this.keyboard = this.input.keyboard;
  }

  get screen(): Screen {
    return SCREEN;
  }

  createSurface(): Surface {
    return this.manager.create();
  }

  listen(listener: (event: DisplayEvent) => void): () => void {
    return this.listeners.add(listener);
  }

  // Nothing is batched, and nothing is held open.
  flush(): void {}
  sync(): void {}
  close(): void {}

  stackingOrder(): Surface[] {
    return this.manager.visible();
  }

  pointer(): PointerState {
    return this.input.pointer;
  }

  warpPointer(to: Point): void {
    this.input.moveTo(to);
  }

  grab(surface: Surface): string | undefined {
    if (surface.state !== "normal") return "window not viewable";
    this.input.grabber = surface;
    return undefined;
  }

  releaseGrab(): void {
    this.input.grabber = undefined;
  }

  ownSelection(selection: string, owner: SelectionOwner | undefined): void {
    const previous = this.owners.get(selection);
    if (owner) this.owners.set(selection, owner);
    else this.owners.delete(selection);
    if (owner && previous && previous !== owner) this.loop.queue(() => previous.lost());
  }

  readSelection(selection: string, target: string): SelectionData | "refused" {
    return this.owners.get(selection)?.convert(target) ?? "refused";
  }

  atom(name: string): number {
    return this.atoms.indexOf(name) + 1 || this.atoms.push(name);
  }

  atomName(atom: number): string | undefined {
    return this.atoms[atom - 1];
  }

  inactiveTime(): number {
    return Math.floor(this.clock.monotonic() - this.input.lastUse);
  }

  resetInactiveTime(): void {
    this.input.lastUse = this.clock.monotonic();
  }

  bell(): void {
    this.bells++;
  }
}
