/** Exchanging selections with other programs as ICCCM prescribes. Long ones travel in pieces (INCR). */
import type { EventLoop } from "../../../interp/events/loop.ts";
import type { SelectionData, SelectionOwner } from "../../../tk/display.ts";
import { type Connection, wordsOf } from "./connection.ts";
import { EVENT_MASK, PROPERTY_CHANGED, PROPERTY_DELETED, type Property, type XEvent } from "./protocol.ts";

const PIECE_SIZE = 65536;
const TIMEOUT = 5000;
/** The property of our window in which answers arrive. */
const MAILBOX = "TK_SELECTION";

export class Selections {
  private readonly owners = new Map<number, SelectionOwner>();
  private readonly requests: XEvent[] = [];
  /** What remains to be sent of long selections, by window and property. */
  private readonly transfers = new Map<string, { readonly type: string; rest: Uint8Array }>();
  private readonly window: number;
  private answer: XEvent | undefined;
  private hasMail = false;

  constructor(
    private readonly connection: Connection,
    private readonly loop: EventLoop,
  ) {
    this.window = connection.newId();
    const attributes = { eventMask: EVENT_MASK.property };
    connection.send("CreateWindow", this.window, connection.setup.root, 0, 0, 1, 1, 0, 0, 0, 0, attributes);
  }

  own(name: string, owner: SelectionOwner | undefined): void {
    const selection = this.connection.atom(name);
    const previous = this.owners.get(selection);
    if (owner) {
      this.owners.set(selection, owner);
      this.connection.send("SetSelectionOwner", this.window, selection, 0);
      if (previous && previous !== owner) this.loop.queue(() => previous.lost());
    } else if (!this.owners.delete(selection) || this.isOurs(selection)) {
      this.connection.send("SetSelectionOwner", 0, selection, 0);
    }
  }

  read(name: string, target: string): SelectionData | "refused" | "timeout" {
    const { connection } = this;
    const selection = connection.atom(name);
    if (this.isOurs(selection)) return this.owners.get(selection)?.convert(target) ?? "refused";
    this.answer = undefined;
    connection.send("ConvertSelection", this.window, selection, connection.atom(target), connection.atom(MAILBOX), 0);
    const isAnswered = () => this.answer?.selection === selection && this.answer.target === connection.atom(target);
    if (!this.waitUntil(isAnswered)) return "timeout";
    const first = (this.answer as XEvent | undefined)?.property ? this.takeMail() : undefined;
    if (!first?.type) return "refused";
    const property = first.type === connection.atom("INCR") ? this.readPieces() : first;
    return property ? this.decode(property) : "timeout";
  }

  handle(event: XEvent): void {
    if (event.name === "SelectionNotify") {
      this.answer = event;
    } else if (event.name === "SelectionRequest") {
      this.requests.push(event);
      this.loop.queue(() => this.serveRequests());
    } else if (event.name === "SelectionClear" && !this.isOurs(event.selection)) {
      const owner = this.owners.get(event.selection);
      this.owners.delete(event.selection);
      this.loop.queue(() => owner?.lost());
    } else if (event.name === "PropertyNotify") {
      if (event.state === PROPERTY_CHANGED && event.wid === this.window) this.hasMail = true;
      if (event.state === PROPERTY_DELETED) this.sendPiece(event.wid, event.atom);
    }
  }

  private isOurs(selection: number): boolean {
    return this.connection.ask("GetSelectionOwner", selection) === this.window;
  }

  /** Serves others meanwhile, since the program that we wait for may be waiting for us. */
  private waitUntil(isDone: () => boolean): boolean {
    return this.connection.waitUntil(() => {
      this.serveRequests();
      return isDone();
    }, TIMEOUT);
  }

  private takeMail(): Property | undefined {
    this.hasMail = false;
    return this.connection.property(this.window, MAILBOX, 1);
  }

  private readPieces(): Property | undefined {
    const pieces: Uint8Array[] = [];
    while (this.waitUntil(() => this.hasMail)) {
      const piece = this.takeMail();
      if (!piece?.type) continue;
      if (piece.data.length === 0) return { ...piece, data: new Uint8Array(Buffer.concat(pieces)) };
      pieces.push(piece.data);
    }
    return undefined;
  }

  private decode(property: Property): SelectionData {
    const { connection } = this;
    const type = connection.atomName(property.type) ?? "";
    if (property.format === 32) {
      return {
        type,
        value: wordsOf(property).map((word) => (type === "ATOM" ? (connection.atomName(word) ?? word) : word)),
      };
    }
    const bytes = Buffer.from(property.data);
    if (isUtf8(type)) return { type, value: bytes.toString() };
    return { type, value: /STRING|TEXT|^text\//.test(type) ? bytes.toString("latin1") : [...bytes] };
  }

  private serveRequests(): void {
    for (let request = this.requests.shift(); request; request = this.requests.shift()) {
      const { requestor, selection, target, time } = request;
      const data = this.owners.get(selection)?.convert(this.connection.atomName(target) ?? "");
      const property = data ? request.property || target : 0;
      if (data) this.deliver(requestor, property, data);
      const notice = { name: "SelectionNotify", time, requestor, selection, target, property };
      this.connection.send("SendEvent", requestor, 0, 0, notice);
      this.connection.flush();
    }
  }

  private deliver(window: number, property: number, { type, value }: SelectionData): void {
    const { connection } = this;
    const data =
      typeof value === "string"
        ? Buffer.from(isUtf8(type) ? value : value.replace(/[^\0-\xff]/gu, "?"), isUtf8(type) ? "utf8" : "latin1")
        : value.map((item) => (typeof item === "string" ? connection.atom(item) : item));
    if (data instanceof Uint8Array && data.length > PIECE_SIZE) {
      connection.send("ChangeWindowAttributes", window, { eventMask: EVENT_MASK.property });
      this.transfers.set(`${window} ${property}`, { type, rest: data });
      connection.setProperty(window, property, "INCR", [data.length]);
    } else {
      connection.setProperty(window, property, type, data);
    }
  }

  /** The requestor deletes the property to ask for the next piece. An empty one ends the transfer. */
  private sendPiece(window: number, property: number): void {
    const transfer = this.transfers.get(`${window} ${property}`);
    if (!transfer) return;
    if (transfer.rest.length === 0) this.transfers.delete(`${window} ${property}`);
    this.connection.setProperty(window, property, transfer.type, transfer.rest.subarray(0, PIECE_SIZE));
    transfer.rest = transfer.rest.subarray(PIECE_SIZE);
  }
}

function isUtf8(type: string): boolean {
  return /utf-?8/i.test(type);
}
