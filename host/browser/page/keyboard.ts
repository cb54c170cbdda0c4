/** Keys, and the system's clipboard, which a page may only touch in answer to them. */
import { CONTROL_MASK, LOCK_MASK, SHIFT_MASK } from "../../../tk/display.ts";
import { MAX_TEXT, type PageMessage } from "../../display/web/protocol.ts";
import type { Send } from "./elements.ts";
import { tapKey } from "./field.ts";
import { modifiersOf } from "./modifiers.ts";

/** The `keyCode` of a key that an input method has taken. */
const TAKEN = 229;

function messageFor(event: KeyboardEvent): PageMessage<"key"> | undefined {
  const { key, code, type } = event;
  if (!key || event.isComposing || event.keyCode === TAKEN || key === "Dead" || key === "Unidentified")
    return undefined;
  return { type: "key", key, code, modifiers: modifiersOf(event), isDown: type === "keydown" };
}

function isPasting({ key, code, modifiers }: PageMessage<"key">): boolean {
  const isV = /^[a-z]$/i.test(key) ? key.toLowerCase() === "v" : code === "KeyV";
  return (isV && (modifiers & ~LOCK_MASK) === CONTROL_MASK) || (key === "Insert" && (modifiers & SHIFT_MASK) !== 0);
}

/** Zooming, full screen, the address bar and the developer's tools stay the browser's, as well as the program's. */
function isShared({ key, modifiers }: PageMessage<"key">): boolean {
  return /^F(6|11|12)$/.test(key) || ((modifiers & CONTROL_MASK) !== 0 && /^[-+=0]$/.test(key));
}

export class KeyboardInput {
  /** A key that pastes waits for the browser to say what. */
  private held: PageMessage | undefined;
  private previousKey = "";

  /** With `mayLeave`, Escape and then Tab goes on to the rest of the page. */
  constructor(
    private readonly root: HTMLElement,
    private readonly send: Send,
    private readonly mayLeave: boolean,
  ) {
    root.addEventListener("keydown", (event) => this.press(event));
    root.addEventListener("keyup", (event) => this.press(event));
    root.addEventListener("paste", (event) => this.paste(event));
  }

  async copy(text: string): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
    } catch {
      // A page that is not on localhost or HTTPS has only the old way.
      const supply = (event: ClipboardEvent): void => {
        event.clipboardData?.setData("text/plain", text);
        event.preventDefault();
      };
      this.root.addEventListener("copy", supply);
      document.execCommand("copy");
      this.root.removeEventListener("copy", supply);
    }
  }

  /** For a Paste button or menu entry. A program that only polls the clipboard must not bring up questions. */
  async answerRead(): Promise<void> {
    const isAsked = navigator.userActivation?.isActive !== false;
    this.offer(isAsked ? await navigator.clipboard?.readText().catch(() => undefined) : undefined);
  }

  private offer(text: string | undefined): void {
    const isKnown = text !== undefined;
    // Part of a text would pass for all of it, so one that is too long counts as empty.
    this.send({
      type: "clipboard",
      text: isKnown && text.length <= MAX_TEXT ? text.replaceAll("\r\n", "\n") : "",
      isKnown,
    });
  }

  private press(event: KeyboardEvent): void {
    const message = messageFor(event);
    this.releaseHeld();
    if (message === undefined || this.isLeaving(message)) return;
    if (message.isDown && isPasting(message)) {
      this.held = message;
      setTimeout(() => this.releaseHeld());
      return;
    }
    if (!isShared(message)) event.preventDefault();
    this.send(message);
  }

  private isLeaving({ key, isDown }: PageMessage<"key">): boolean {
    const isLeaving = this.mayLeave && key === "Tab" && this.previousKey === "Escape";
    if (isDown && key !== "Shift") this.previousKey = key;
    return isLeaving;
  }

  private paste(event: ClipboardEvent): void {
    event.preventDefault();
    this.offer(event.clipboardData?.getData("text/plain"));
    if (this.held) this.releaseHeld();
    else tapKey(this.send, "Paste");
  }

  private releaseHeld(): void {
    if (this.held) this.send(this.held);
    this.held = undefined;
  }
}
