/** One toplevel in the page: its frame, the canvas with its pixels, and the root of its accessibility tree. */
import type { Rectangle } from "../../../tk/paint/geometry.ts";
import type { RunReader } from "../../display/web/packets.ts";
import { FRAME, type WindowAction, type WindowState } from "../../display/web/protocol.ts";
import { cssCursor } from "./cursors.ts";
import { addElement, place, type Send, setAttribute, setText } from "./elements.ts";

const EDGES = ["n", "e", "s", "w", "ne", "se", "sw", "nw"];
const NO_FRAME = { left: 0, top: 0, right: 0, bottom: 0 };

function pulled({ x, y, width, height }: Rectangle, edges: string, dx: number, dy: number): Rectangle {
  if (edges === "") return { x: x + dx, y: y + dy, width, height };
  const [north, east, south, west] = [..."nesw"].map((edge) => Number(edges.includes(edge)));
  return {
    x: x + west * dx,
    y: y + north * dy,
    width: width + (east - west) * dx,
    height: height + (south - north) * dy,
  };
}

export class WindowView {
  readonly tree: HTMLElement;
  private readonly element: HTMLElement;
  private readonly canvas: HTMLCanvasElement;
  private readonly icon: HTMLImageElement;
  private readonly title: HTMLElement;
  private readonly buttons: Record<"iconify" | "zoom" | "close", HTMLElement>;
  /** Stands for the window while it is iconified. */
  private readonly token: HTMLElement;

  constructor(
    screen: HTMLElement,
    tray: HTMLElement,
    private state: WindowState,
    private readonly send: Send,
  ) {
    this.element = addElement(screen, "div", "window");
    this.canvas = addElement(this.element, "canvas", "");
    this.canvas.ariaHidden = "true";
    this.tree = addElement(this.element, "div", "tree");
    const bar = addElement(this.element, "div", "bar frame");
    this.icon = Object.assign(addElement(bar, "img", "icon"), { alt: "", draggable: false });
    this.title = addElement(bar, "span", "title");
    this.buttons = {
      iconify: this.addButton(bar, "iconify", "Minimize window", "\u2013"),
      zoom: this.addButton(bar, "zoom", "Maximize or restore window", "\u25a1"),
      close: this.addButton(bar, "close", "Close window", "\u00d7"),
    };
    this.token = this.addButton(tray, "raise", undefined, "");
    this.makeDraggable(bar, "");
    bar.ondblclick = ({ target }) =>
      !(target instanceof HTMLButtonElement) && this.state.isResizable && this.ask("zoom");
    for (const edges of EDGES) {
      const grip = addElement(this.element, "div", "edge frame");
      grip.dataset.edges = edges;
      grip.style.cursor = `${edges}-resize`;
      this.makeDraggable(grip, edges);
    }
  }

  show(state: WindowState, layer: number, scale: number): void {
    const { element, buttons } = this;
    const { kind, title, isActive, isResizable, isDialog, isIconic } = state;
    this.state = state;
    element.className = `window ${kind}${isActive ? " active" : ""}${isResizable ? " resizable" : ""}`;
    Object.assign(element.style, { zIndex: layer, opacity: state.alpha, cursor: cssCursor(state.cursor) });
    setAttribute(element, "role", kind === "popup" ? undefined : isDialog ? "dialog" : "region");
    setAttribute(element, "aria-label", kind === "popup" ? undefined : title);
    setAttribute(this.icon, "src", state.icon);
    setText(this.title, title);
    setText(this.token, title);
    element.hidden = isIconic;
    this.token.hidden = !isIconic;
    this.icon.hidden = state.icon === undefined;
    buttons.iconify.hidden = isDialog;
    buttons.zoom.hidden = isDialog || !isResizable;
    this.layOut(scale);
  }

  paint(area: Rectangle, runs: RunReader): void {
    const image = new ImageData(area.width, area.height);
    runs.read(image.data);
    this.canvas.getContext("2d")?.putImageData(image, area.x, area.y);
  }

  remove(): void {
    this.element.remove();
    this.token.remove();
  }

  /** The canvas has exactly one pixel for each of the screen's, and starts on one, so the browser never resamples it. */
  private layOut(scale: number): void {
    const { canvas } = this;
    const { bounds, resolution, kind } = this.state;
    const { left, top, right, bottom } = kind === "framed" ? FRAME : NO_FRAME;
    const snap = (length: number): number => Math.round(length * scale) / scale;
    const inside = { x: snap(left), y: snap(top), width: resolution.width / scale, height: resolution.height / scale };
    const size = { width: inside.x + inside.width + snap(right), height: inside.y + inside.height + snap(bottom) };
    place(this.element, { x: snap(bounds.x) - inside.x, y: snap(bounds.y) - inside.y, ...size });
    place(canvas, inside);
    place(this.tree, inside);
    canvas.style.imageRendering = scale === devicePixelRatio ? "pixelated" : "auto";
    if (canvas.width !== resolution.width || canvas.height !== resolution.height) Object.assign(canvas, resolution);
  }

  private ask(action: WindowAction): void {
    this.send({ type: "window", id: this.state.id, action });
  }

  private addButton(parent: HTMLElement, action: WindowAction, label: string | undefined, text: string): HTMLElement {
    const button = addElement(parent, "button", "frame");
    setAttribute(button, "aria-label", label);
    return Object.assign(button, { textContent: text, tabIndex: -1, onclick: () => this.ask(action) });
  }

  private makeDraggable(grip: HTMLElement, edges: string): void {
    grip.onpointerdown = (start) => {
      if (start.button !== 0 || start.target instanceof HTMLButtonElement) return;
      const { id, bounds } = this.state;
      this.ask("raise");
      grip.setPointerCapture(start.pointerId);
      grip.onpointermove = ({ clientX, clientY }) => {
        const [dx, dy] = [Math.round(clientX - start.clientX), Math.round(clientY - start.clientY)];
        this.send({ type: "drag", id, edges, ...pulled(bounds, edges, dx, dy) });
      };
    };
    grip.addEventListener("lostpointercapture", () => {
      grip.onpointermove = null;
    });
  }
}
