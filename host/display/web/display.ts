/**
 * A headless display that a page shows and operates. The program neither knows nor waits for the page, which may come,
 * go and be reloaded at any time.
 */
import type { Cancel, EventLoop } from "../../../interp/events/loop.ts";
import type { Host } from "../../../interp/host.ts";
import type { Desktop } from "../../../tk/desktop.ts";
import type { Codecs, Screen, SelectionData } from "../../../tk/display.ts";
import type { Typesetter } from "../../../tk/fonts/typesetter.ts";
import type { Rectangle } from "../../../tk/paint/geometry.ts";
import { clamp } from "../../../tk/widgets/decoration.ts";
import { HeadlessDisplay } from "../headless/display.ts";
import type { ManagedSurface } from "../headless/window-manager.ts";
import { pressKey, typeText } from "./keys.ts";
import { WebManager, type WebSurface } from "./manager.ts";
import { Mirror } from "./mirror.ts";
import { encodePacket } from "./packets.ts";
import type { DisplayMessage, PageLink, PageMessage, WindowAction } from "./protocol.ts";
import { Publisher } from "./publisher.ts";
import { WindowDescriber } from "./scene.ts";

export interface WebDisplayParts {
  readonly host: Host;
  readonly loop: EventLoop;
  readonly link: PageLink;
  readonly typesetter: Typesetter;
  readonly codecs: Codecs;
  /** Whether the first window takes the whole page, without a frame. */
  readonly fillsPage: boolean;
}

type Deferred = Exclude<PageMessage["type"], "shown">;
type Handlers = { readonly [Type in Deferred]: (message: PageMessage<Type>) => void };

const CLIPBOARD = "CLIPBOARD";
const TEXT_TARGETS = ["STRING", "TEXT", "UTF8_STRING"];
/** A CSS pixel. */
const MILLIMETERS_PER_PIXEL = 25.4 / 96;
const MAX_SIDE = 8192;
const MAX_SCALE = 8;
/** Long enough to answer the browser's question whether the page may read the clipboard. */
const CLIPBOARD_PATIENCE_MILLISECONDS = 10_000;
/** How long what the page last said of the clipboard is believed without asking again. */
const CLIPBOARD_FRESH_MILLISECONDS = 1000;

export class WebDisplay extends HeadlessDisplay {
  override readonly isUnattended = false;
  override readonly name = "web:0.0";
  override readonly server = "tswish web";
  declare readonly manager: WebManager;
  private readonly host: Host;
  private readonly link: PageLink;
  private readonly publisher: Publisher;
  private readonly describer: WindowDescriber;
  private readonly removeSource: Cancel;
  private readonly inbox: PageMessage<Deferred>[] = [];
  private desktop: Desktop | undefined;
  /** The system's clipboard, as far as we know. */
  private clipboard = { text: "", time: -Infinity };
  private cancelCopy: Cancel | undefined;
  /** The window that had the focus when the page lost it. */
  private lastFocused: ManagedSurface | undefined;
  private readonly handlers: Handlers = {
    hello: (message) => this.connect(message),
    gone: () => this.disconnect(),
    viewport: (message) => this.setViewport(message),
    presence: ({ hasFocus }) => this.setPresence(hasFocus),
    move: (message) => this.usePointer(message),
    button: (message) => this.usePointer(message),
    key: (message) => pressKey(this.input, message),
    text: ({ text }) => typeText(this.input, text),
    clipboard: ({ isKnown }) => isKnown && this.yieldClipboard(),
    drag: (message) => this.surfaceWith(message.id)?.pull(message, message.edges),
    window: ({ id, action }) => this.operate(this.surfaceWith(id), action as WindowAction),
    activate: (message) => this.assist(message),
    focus: (message) => this.assist(message),
    select: (message) => this.assist(message),
  };

  constructor({ host, loop, link, typesetter, codecs, fillsPage }: WebDisplayParts) {
    super(loop, host.clock, typesetter, codecs, WebManager);
    this.host = host;
    this.link = link;
    this.manager.fillsPage = fillsPage;
    this.publisher = new Publisher(link, this.manager, loop, host.clock);
    this.describer = new WindowDescriber(codecs);
    this.removeSource = loop.addSource({ poll: () => this.poll(), flush: () => this.flush() });
    link.listen((message) => this.note(message));
  }

  override get screen(): Screen {
    const { width, height } = this.manager.screen;
    const [widthInMillimeters, heightInMillimeters] = [width * MILLIMETERS_PER_PIXEL, height * MILLIMETERS_PER_PIXEL];
    return { width, height, widthInMillimeters, heightInMillimeters, depth: 24 };
  }

  attach(desktop: Desktop): void {
    this.desktop = desktop;
    this.publisher.mirror = new Mirror(desktop, this.input);
    // A page that is already there decides the size of the screen before the script asks.
    while (this.inbox[0]?.type === "hello") this.poll();
  }

  override flush(): void {
    const { publisher, manager } = this;
    if (publisher.isPageBehind) this.link.receive();
    if (!publisher.isConnected || publisher.isPageBehind) return;
    const surfaces = manager.all().filter(({ state }) => state !== "withdrawn");
    const windows = surfaces.map((surface) => this.describer.describe(surface, surface === manager.focused));
    publisher.publish({ windows, scale: manager.scale, isGrabbed: Boolean(this.input.grabber), caret: this.caret() });
  }

  override sync(): void {
    this.flush();
  }

  override close(): void {
    this.removeSource();
    this.link.close();
  }

  override bell(): void {
    this.publisher.news = { ...this.publisher.news, rings: true };
  }

  /** A browser takes the clipboard's text in advance, and not when it is pasted. */
  selectionChanged(selection: string): void {
    if (selection !== CLIPBOARD) return;
    this.cancelCopy?.();
    this.cancelCopy = this.loop.whenIdle(() => {
      const text = this.owners.get(CLIPBOARD)?.convert("UTF8_STRING")?.value;
      if (typeof text !== "string") return;
      this.clipboard = { text, time: -Infinity };
      this.publisher.news = { ...this.publisher.news, copied: text };
    });
  }

  override readSelection(selection: string, target: string): SelectionData | "refused" {
    if (selection !== CLIPBOARD || this.owners.has(selection)) return super.readSelection(selection, target);
    if (target !== "TARGETS" && !TEXT_TARGETS.includes(target)) return "refused";
    this.askForClipboard();
    const { text } = this.clipboard;
    if (text === "") return "refused";
    return target === "TARGETS" ? { type: "ATOM", value: TEXT_TARGETS } : { type: target, value: text };
  }

  private askForClipboard(): void {
    const { clock, scheduler } = this.host;
    const [known, start] = [this.clipboard, clock.monotonic()];
    if (!this.publisher.isConnected || start - known.time < CLIPBOARD_FRESH_MILLISECONDS) return;
    this.link.send(encodePacket({ type: "readClipboard" } satisfies DisplayMessage));
    const timeLeft = (): number => start + CLIPBOARD_PATIENCE_MILLISECONDS - clock.monotonic();
    while (this.clipboard === known && this.publisher.isConnected && timeLeft() > 0) scheduler.wait?.(timeLeft());
  }

  private caret(): Rectangle | undefined {
    const { window, x = 0, y = 0, height = 0 } = this.desktop?.caret ?? {};
    if (!window || window.isDestroyed || window !== this.desktop?.focus.window) return undefined;
    return { x: window.rootX + x, y: window.rootY + y, width: 1, height };
  }

  /** What the program may be waiting for takes effect at once. All else waits for the event loop. */
  private note(message: PageMessage): void {
    const { inbox } = this;
    if (message.type === "gone") this.publisher.isConnected = false;
    if (message.type === "clipboard") {
      const text = message.isKnown ? message.text : this.clipboard.text;
      this.clipboard = { text, time: this.host.clock.monotonic() };
    }
    if (["move", "drag", "viewport"].includes(message.type) && inbox.at(-1)?.type === message.type) inbox.pop();
    if (message.type === "shown") this.publisher.noteShown(message.serial);
    else inbox.push(message);
  }

  /** One at a time, so that each meets the windows and the focus as the one before left them. */
  private poll(): void {
    const message = this.inbox.shift();
    if (message === undefined) return;
    (this.handlers[message.type] as (message: PageMessage) => void)(message);
    this.loop.queue(() => this.publisher.noteActivity());
  }

  private connect(message: PageMessage<"hello">): void {
    this.publisher.restart();
    this.setViewport(message);
  }

  private disconnect(): void {
    this.publisher.isConnected = false;
    this.input.releaseAll();
  }

  private assist(message: PageMessage<"activate" | "focus" | "select">): void {
    this.loop.queue(() => this.publisher.mirror?.act(message));
  }

  private setViewport({ width, height, scale }: PageMessage<"hello" | "viewport">): void {
    const screen = { width: clamp(width, 1, MAX_SIDE), height: clamp(height, 1, MAX_SIDE) };
    this.manager.setScreen(screen, clamp(scale, 1, MAX_SCALE));
  }

  private setPresence(hasFocus: boolean): void {
    const { manager } = this;
    if (hasFocus) {
      if (!manager.focused) this.lastFocused?.focus();
      return;
    }
    this.lastFocused = manager.focused ?? this.lastFocused;
    manager.focus(undefined);
    this.input.setModifiers(0);
    // Anything may be copied while the user is away, so from now on the page must be asked.
    this.loseClipboard();
  }

  private yieldClipboard(): void {
    if (this.owners.get(CLIPBOARD)?.convert("UTF8_STRING")?.value !== this.clipboard.text) this.loseClipboard();
  }

  private loseClipboard(): void {
    const owner = this.owners.get(CLIPBOARD);
    this.owners.delete(CLIPBOARD);
    if (owner) this.loop.queue(() => owner.lost());
  }

  private usePointer(message: PageMessage<"move" | "button">): void {
    const { input } = this;
    const { rootX, rootY } = input.pointer;
    input.setModifiers(message.modifiers);
    if (message.x !== rootX || message.y !== rootY) input.moveTo(message);
    if (message.type === "move" || message.button < 1 || message.button > 9) return;
    const surface = this.manager.surfaceAt(message);
    if (message.isDown && message.button <= 3 && !input.grabber) surface?.restack("above");
    input.setButton(message.button, message.isDown);
  }

  private surfaceWith(id: number): WebSurface | undefined {
    return this.manager.all().find((surface) => surface.id === id && surface.state !== "withdrawn");
  }

  private operate(surface: WebSurface | undefined, action: WindowAction): void {
    if (surface === undefined) return;
    if (action === "close") surface.askToClose();
    else if (action === "iconify") surface.change("iconic");
    else if (action === "zoom") surface.change("normal", { zoomed: !surface.hints.zoomed });
    else if (surface.state === "iconic") surface.change("normal");
    else {
      surface.restack("above");
      surface.focus();
    }
  }
}
