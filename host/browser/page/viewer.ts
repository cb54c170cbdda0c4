/**
 * A web display's screen, in an element of a page. It only shows what it is told and reports input, so it does not
 * matter to it where the program runs. Given the document's body, it takes over the whole page.
 */
import { type Packet, RunReader } from "../../display/web/packets.ts";
import type { DisplayMessage, Scene, Update } from "../../display/web/protocol.ts";
import { AriaTree } from "./aria.ts";
import { addElement, type Send } from "./elements.ts";
import { FocusKeeper } from "./focus.ts";
import { KeyboardInput } from "./keyboard.ts";
import { PointerInput } from "./pointer.ts";
import styles from "./viewer.css";
import { WindowView } from "./window-view.ts";

const BELL = { hertz: 660, seconds: 0.08, volume: 0.1 };

export class Viewer {
  private readonly container: HTMLElement;
  private readonly screen: HTMLElement;
  private readonly tray: HTMLElement;
  private readonly notice: HTMLElement;
  private readonly isWholePage: boolean;
  private readonly windows = new Map<number, WindowView>();
  private readonly tree: AriaTree;
  private readonly focus: FocusKeeper;
  private readonly keyboard: KeyboardInput;
  private readonly listening = new AbortController();
  private readonly resizes = new ResizeObserver(() => this.send({ type: "viewport", ...this.viewport() }));
  /** The newest update, from the first that was meant for this page. */
  private serial: number | undefined;
  private isAwaitingFrame = false;
  private audio: AudioContext | undefined;

  constructor(
    parent: HTMLElement,
    private readonly send: Send,
  ) {
    this.isWholePage = parent === document.body;
    this.container = addElement(parent, "div", "tswish");
    Object.assign(this.container.style, this.isWholePage ? { position: "fixed", inset: 0 } : { height: "100%" });
    const root = this.container.attachShadow({ mode: "open" });
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(styles);
    root.adoptedStyleSheets = [sheet];
    const desktop = addElement(root, "div", "desktop");
    this.screen = addElement(desktop, "div", "screen");
    this.tray = addElement(desktop, "div", "tray");
    this.notice = Object.assign(addElement(desktop, "div", "notice"), { role: "alert" });
    this.tree = new AriaTree((id) => this.windows.get(id)?.tree, send);
    this.focus = new FocusKeeper(root, this.screen, this.tree, send);
    this.keyboard = new KeyboardInput(this.screen, send, !this.isWholePage);
    this.listenForClicks();
  }

  /** The display is listening. */
  start(): void {
    this.send({ type: "hello", ...this.viewport() });
    if (this.isWholePage) this.focus.take();
    this.focus.report();
    this.resizes.observe(this.container);
    this.watchDensity();
  }

  receive({ message, bytes }: Packet<DisplayMessage>): void {
    if (message.type === "readClipboard") void this.keyboard.answerRead();
    else if (message.isFirst || this.serial !== undefined) this.apply(message, new RunReader(bytes));
  }

  /** The display has gone. */
  stop(notice: string): void {
    this.listening.abort();
    this.resizes.disconnect();
    void this.audio?.close();
    this.audio = undefined;
    this.screen.inert = this.tray.inert = true;
    this.notice.textContent = notice;
  }

  remove(): void {
    this.stop("");
    this.container.remove();
  }

  private viewport() {
    return { width: this.container.clientWidth, height: this.container.clientHeight, scale: devicePixelRatio };
  }

  /** Moving to another monitor changes the density and not the size. */
  private watchDensity(): void {
    const changed = (): void => {
      this.send({ type: "viewport", ...this.viewport() });
      this.watchDensity();
    };
    const query = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
    query.addEventListener("change", changed, { once: true, signal: this.listening.signal });
  }

  private listenForClicks(): void {
    const { screen, focus } = this;
    const pointer = new PointerInput(screen, this.send, this.listening.signal);
    for (const area of [screen, this.tray]) {
      // Tk decides which widget a click gives the focus to.
      area.addEventListener("mousedown", (event) => event.preventDefault());
      area.addEventListener("pointerdown", () => focus.take(), { capture: true });
    }
    // On X11 a middle click would paste into the field beneath.
    screen.addEventListener("mouseup", (event) => event.button === 1 && event.preventDefault());
    screen.addEventListener("click", (event) => {
      const node = this.tree.nodeOf(event.target);
      if (node !== undefined && !pointer.explains(event)) this.send({ type: "activate", node });
    });
  }

  private apply({ serial, scene, patches, tree, copied, rings }: Update, runs: RunReader): void {
    this.focus.follow(() => {
      if (scene) this.showScene(scene);
      if (tree) this.tree.apply(tree);
    });
    for (const patch of patches) this.windows.get(patch.id)?.paint(patch, runs);
    if (copied !== undefined) void this.keyboard.copy(copied);
    if (rings) this.ring();
    this.acknowledge(serial);
  }

  /** Once a frame at most, and not at all while the page is hidden, which is what holds the display back. */
  private acknowledge(serial: number): void {
    this.serial = serial;
    if (this.isAwaitingFrame) return;
    this.isAwaitingFrame = true;
    requestAnimationFrame(() => {
      this.isAwaitingFrame = false;
      this.send({ type: "shown", serial: this.serial ?? serial });
    });
  }

  private showScene({ windows, scale, isGrabbed, caret }: Scene): void {
    const present = new Set(windows.map(({ id }) => id));
    for (const [id, view] of this.windows) if (!present.has(id) && this.windows.delete(id)) view.remove();
    windows.forEach((state, layer) => {
      const view = this.windows.get(state.id) ?? new WindowView(this.screen, this.tray, state, this.send);
      this.windows.set(state.id, view);
      view.show(state, layer, scale);
    });
    this.screen.classList.toggle("grabbed", isGrabbed);
    this.focus.caret = caret;
    const [oldest] = windows.filter(({ kind }) => kind !== "popup").sort((a, b) => a.id - b.id);
    if (this.isWholePage && oldest) document.title = oldest.title;
  }

  private ring(): void {
    // A browser allows no sound before the user has touched the page.
    if (navigator.userActivation?.hasBeenActive === false) return;
    this.audio ??= new AudioContext();
    const { audio } = this;
    const tone = new OscillatorNode(audio, { frequency: BELL.hertz });
    tone.connect(new GainNode(audio, { gain: BELL.volume })).connect(audio.destination);
    tone.start();
    tone.stop(audio.currentTime + BELL.seconds);
  }
}
