/** The page, as the worker knows it: the source of all news, and the other end of the display. */
import type { Scheduler } from "../../../interp/host.ts";
import { decodePacket, type Packet } from "../../display/web/packets.ts";
import type { PageLink, PageMessage } from "../../display/web/protocol.ts";
import type { Answer, Errand, Mail, WorkerMessage } from "../messages.ts";
import type { Inlet } from "./inlet.ts";

const LENGTH_SIZE = 4;

export class Page implements Scheduler, PageLink {
  /** What the page's own script has sent, and the program has not yet taken. */
  readonly messages: string[] = [];
  private readonly answers = new Map<number, Packet<Answer>>();
  private serial = 0;
  /** What came for the display before there was one. */
  private readonly early: PageMessage[] = [];
  private listener = (message: PageMessage): void => void this.early.push(message);
  /** Whether mail has been handed out since the event loop last asked. */
  private hasNews = false;
  /** A length or a packet that is arriving. */
  private part = { bytes: new Uint8Array(LENGTH_SIZE), filled: 0, isLength: true };

  constructor(
    private readonly inlet: Inlet,
    readonly post: (message: WorkerMessage, transfer?: Transferable[]) => void,
  ) {}

  poll(): void {
    this.take(0);
    this.hasNews = false;
  }

  wait(milliseconds: number): void {
    this.take(this.hasNews ? 0 : milliseconds);
    this.hasNews = false;
  }

  defer(): never {
    throw new Error("a program in a worker never returns to the worker's own event loop");
  }

  listen(listener: (message: PageMessage) => void): void {
    this.listener = listener;
    for (const message of this.early.splice(0)) listener(message);
  }

  receive(): void {
    this.take(0);
  }

  send(packet: Uint8Array<ArrayBuffer>): void {
    this.post({ type: "display", packet }, [packet.buffer]);
  }

  close(): void {}

  /** Blocks until the page has done it. `waitUntil` can keep events running meanwhile. */
  ask(errand: Errand, waitUntil = (isDone: () => boolean) => this.blockUntil(isDone)): Packet<Answer> {
    const serial = ++this.serial;
    this.post({ type: "errand", serial, errand });
    waitUntil(() => this.answers.has(serial));
    const answer = this.answers.get(serial) as Packet<Answer>;
    this.answers.delete(serial);
    return answer;
  }

  /** The first mail says how large the page is. */
  awaitHello(): void {
    this.blockUntil(() => this.early.length > 0);
  }

  private blockUntil(isDone: () => boolean): void {
    while (!isDone()) this.take(Infinity);
  }

  private take(milliseconds: number): void {
    for (let rest = this.inlet(milliseconds); rest.length > 0; ) {
      const { part } = this;
      const piece = rest.subarray(0, part.bytes.length - part.filled);
      part.bytes.set(piece, part.filled);
      part.filled += piece.length;
      rest = rest.subarray(piece.length);
      if (part.filled < part.bytes.length) return;
      const size = part.isLength ? new DataView(part.bytes.buffer).getUint32(0) : LENGTH_SIZE;
      this.part = { bytes: new Uint8Array(size), filled: 0, isLength: !part.isLength };
      if (!part.isLength) this.handOut(decodePacket<Mail>(part.bytes));
    }
  }

  private handOut({ message, bytes }: Packet<Mail>): void {
    this.hasNews = true;
    if (message.type === "answer") this.answers.set(message.serial, { message, bytes });
    else if (message.type === "message") this.messages.push(message.text);
    else this.listener(message);
  }
}
