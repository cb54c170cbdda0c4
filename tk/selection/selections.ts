/**
 * Who owns each selection, and how its content is had. A widget that exports its selection calls
 * `app.desktop.selections.provide(window, () => text)` once, and `own` each time that it gets a selection.
 */
import { TclError } from "../../interp/errors.ts";
import { toStrings } from "../../interp/values/list.ts";
import { formatList } from "../../interp/values/list-syntax.ts";
import type { Display, SelectionData } from "../display.ts";
import type { Window } from "../window.ts";

export interface SelectionHandler {
  /** The type that other programs are told: STRING, ATOM, INTEGER… */
  readonly format: string;
  /** Undefined if there is nothing to give. */
  fetch(): string | undefined;
}

interface Ownership {
  readonly window: Window;
  readonly time: number;
  onLost: (() => void) | undefined;
}

const TEXT_FORMATS = ["STRING", "UTF8_STRING", "TEXT", "COMPOUND_TEXT"];
const BUILT_IN_TARGETS = ["MULTIPLE", "TARGETS", "TIMESTAMP", "TK_APPLICATION", "TK_WINDOW"];

function toData(format: string, text: string): SelectionData {
  if (TEXT_FORMATS.includes(format)) return { type: format, value: text };
  if (format === "ATOM") return { type: format, value: toStrings(text) };
  return { type: format, value: (text.match(/\S+/g) ?? []).map((word) => Number(word) | 0) };
}

/** As in stock, a list of items ends with a space. */
function fromData({ value }: SelectionData): string {
  if (typeof value === "string") return value;
  return `${formatList(value.map((item) => (typeof item === "number" ? `0x${(item >>> 0).toString(16)}` : item)))} `;
}

export class Selections {
  private readonly owners = new Map<string, Ownership>();
  /** By window, selection and target. */
  private readonly handlers = new WeakMap<Window, Map<string, Map<string, SelectionHandler>>>();

  constructor(private readonly display: Display) {}

  /** Offers a window's text as the PRIMARY selection, whenever it owns that. A safe interpreter offers nothing. */
  provide(window: Window, fetch: () => string | undefined): void {
    if (!window.app.isSafe) this.handle(window, "PRIMARY", "STRING", { format: "STRING", fetch });
  }

  /** Sets or removes the handler for one target. One for STRING serves UTF8_STRING too. */
  handle(window: Window, selection: string, target: string, handler: SelectionHandler | undefined): void {
    const bySelection = this.handlers.get(window) ?? new Map<string, Map<string, SelectionHandler>>();
    const byTarget = bySelection.get(selection) ?? new Map<string, SelectionHandler>();
    this.handlers.set(window, bySelection.set(selection, byTarget));
    if (handler) byTarget.set(target, handler);
    else byTarget.delete(target);
    if (this.owner(selection) === window) this.display.selectionChanged?.(selection);
  }

  handlerOf(window: Window, selection: string, target: string): SelectionHandler | undefined {
    return this.handlers.get(window)?.get(selection)?.get(target);
  }

  /** Claims a selection. If another window had it, that one's `onLost` is called. */
  own(window: Window, onLost?: () => void, selection = "PRIMARY"): void {
    const previous = this.owners.get(selection);
    const ownership = { window, onLost, time: window.app.desktop.inputTime };
    this.owners.set(selection, ownership);
    this.display.selectionChanged?.(selection);
    if (previous === undefined) {
      this.display.ownSelection(selection, {
        convert: (target) => this.convert(selection, target),
        lost: () => this.drop(selection),
      });
    } else if (previous.window !== window) previous.window.app.guard(() => previous.onLost?.());
  }

  owner(selection = "PRIMARY"): Window | undefined {
    return this.owners.get(selection)?.window;
  }

  /** Leaves a selection with no owner, in this program or any other. */
  clear(selection: string): void {
    const previous = this.owners.get(selection);
    this.owners.delete(selection);
    this.display.ownSelection(selection, undefined);
    previous?.window.app.guard(() => previous.onLost?.());
  }

  /** The selection's content, from whichever program owns it, or stock's error. */
  read(selection: string, target: string): string {
    if (this.owners.has(selection)) {
      const text = this.handlerFor(selection, target)?.fetch();
      if (text !== undefined) return text;
    } else {
      const data = this.display.readSelection(selection, target);
      if (data === "timeout") throw new TclError("selection owner didn't respond", "TK SELECTION IGNORED");
      if (data !== "refused") return fromData(data);
    }
    throw new TclError(`${selection} selection doesn't exist or form "${target}" not defined`, "TK SELECTION NONE");
  }

  /** A destroyed window gives up its selections without being told. */
  forget(window: Window): void {
    for (const [selection, ownership] of this.owners) {
      if (ownership.window !== window) continue;
      ownership.onLost = undefined;
      this.clear(selection);
    }
  }

  private drop(selection: string): void {
    const previous = this.owners.get(selection);
    this.owners.delete(selection);
    previous?.window.app.guard(() => previous.onLost?.());
  }

  private convert(selection: string, target: string): SelectionData | undefined {
    const handler = this.handlerFor(selection, target);
    let data: SelectionData | undefined;
    this.owner(selection)?.app.guard(() => {
      const text = handler?.fetch();
      if (handler && text !== undefined) data = toData(handler.format, text);
    });
    return data;
  }

  private handlerFor(selection: string, target: string): SelectionHandler | undefined {
    const ownership = this.owners.get(selection);
    if (ownership === undefined) return undefined;
    const { window, time } = ownership;
    const byTarget = this.handlers.get(window)?.get(selection) ?? new Map<string, SelectionHandler>();
    const plain = byTarget.get("STRING");
    if (byTarget.has(target)) return byTarget.get(target);
    if (target === "UTF8_STRING") return plain && { format: target, fetch: () => plain.fetch() };
    if (target === "TIMESTAMP") return { format: "INTEGER", fetch: () => `0x${(time >>> 0).toString(16)}` };
    if (target === "TK_APPLICATION") return { format: "STRING", fetch: () => window.app.root.name };
    if (target === "TK_WINDOW") return { format: "STRING", fetch: () => window.path };
    if (target !== "TARGETS") return undefined;
    const own = [...byTarget.keys()].flatMap((name) => (name === "STRING" ? [name, "UTF8_STRING"] : [name]));
    return { format: "ATOM", fetch: () => formatList([...new Set([...BUILT_IN_TARGETS, ...own.reverse()])]) };
  }
}
