/**
 * `send` between programs, in the form that stock Tk speaks, so that either can be at the other end.
 *
 * A property of the root window lists each application's name with a window of its program. Scripts and their results
 * are appended to a property of that window. A message is a kind, "c" or "r", and fields such as "-s script", each
 * ended by a zero byte. Anyone who can connect to the server could send, so scripts are refused unless the server
 * admits only clients that have its key.
 */
import type { EventLoop } from "../../../interp/events/loop.ts";
import { toStrings } from "../../../interp/values/list.ts";
import { formatList } from "../../../interp/values/list-syntax.ts";
import type { Peers, RemoteResult } from "../../../tk/display.ts";
import type { Connection } from "./connection.ts";
import { EVENT_MASK, PROPERTY_CHANGED, type XEvent } from "./protocol.ts";

const REGISTRY = "InterpRegistry";
const MAILBOX = "Comm";
/** On a program's window, its applications' names: how a stale entry of the registry is told from a live one. */
const NAMES = "TK_APPLICATION";
const APPEND = 2;
const SERVER_INTERPRETED = 5;
/** How often a sender checks that the receiver is still alive. */
const PATIENCE = 2000;
/** The most that one request to the server can carry. */
const MAX_MESSAGE_SIZE = 262_000;

type Fields = ReadonlyMap<string, string>;
type Entry = readonly [name: string, window: number];

function failure(result: string): RemoteResult {
  return { code: 1, result };
}

/** A zero within a text is written as Tcl does internally. */
function encode(kind: string, fields: Record<string, string | undefined>): Buffer {
  const given = Object.entries(fields).filter(([, text]) => text !== undefined);
  const parts = ["", kind, ...given.map(([key, text]) => `-${key} ${text}`), ""];
  const latin1 = parts.map((part) => Buffer.from(part).toString("latin1").replaceAll("\0", "\xc0\x80"));
  return Buffer.from(latin1.join("\0"), "latin1");
}

function decode(data: Uint8Array): [kind: string, fields: Fields][] {
  const messages: [string, Map<string, string>][] = [];
  for (const raw of Buffer.from(data).toString("latin1").split("\0")) {
    const part = Buffer.from(raw.replaceAll("\xc0\x80", "\0"), "latin1").toString();
    if (part.startsWith("-")) messages.at(-1)?.[1].set(part[1], part.slice(3));
    else if (part !== "") messages.push([part, new Map()]);
  }
  return messages;
}

export class X11Peers implements Peers {
  readonly window: number;
  private readonly receivers = new Map<string, (script: string) => RemoteResult>();
  /** By serial number, the results that senders are waiting for. */
  private readonly awaited = new Map<string, RemoteResult | undefined>();
  private readonly requests: Fields[] = [];
  private serial = 0;

  constructor(
    private readonly connection: Connection,
    private readonly loop: EventLoop,
    private readonly user: string,
  ) {
    this.window = connection.newId();
    const attributes = { eventMask: EVENT_MASK.property };
    connection.send("CreateWindow", this.window, connection.setup.root, 0, 0, 1, 1, 0, 0, 0, 0, attributes);
  }

  names(): string[] {
    return [...new Set(this.entries().flatMap((entry) => (this.isLive(entry) ? [entry[0]] : [])))];
  }

  register(name: string, receive: (script: string) => RemoteResult): boolean {
    return this.rewrite(name, (namesakes) => {
      if (namesakes.some((entry) => this.isLive(entry))) return undefined;
      this.receivers.set(name, receive);
      return [[name, this.window]];
    });
  }

  unregister(name: string): void {
    if (this.receivers.delete(name)) this.rewrite(name, () => []);
  }

  send(name: string, script: string, isAsync: boolean): RemoteResult | undefined {
    const entry = this.entries().find((each) => each[0] === name && this.isLive(each));
    if (entry === undefined) return undefined;
    const serial = `${++this.serial}`;
    const message = encode("c", {
      n: name,
      r: isAsync ? undefined : `${this.window.toString(16)} ${serial}`,
      s: script,
    });
    if (message.length > MAX_MESSAGE_SIZE) return failure("the script is too long to send");
    this.post(entry[1], message);
    if (isAsync) return { code: 0, result: "" };
    this.awaited.set(serial, undefined);
    try {
      return this.awaitResult(serial, entry);
    } finally {
      this.awaited.delete(serial);
    }
  }

  handle(event: XEvent): void {
    const { connection } = this;
    if (event.name !== "PropertyNotify" || event.state !== PROPERTY_CHANGED || event.atom !== connection.atom(MAILBOX))
      return;
    for (const [kind, fields] of decode(connection.property(this.window, MAILBOX, 1)?.data ?? new Uint8Array(0))) {
      const serial = fields.get("s") ?? "";
      if (kind === "c") this.requests.push(fields);
      else if (kind === "r" && this.awaited.has(serial)) {
        const [code, result, errorInfo, errorCode] = ["c", "r", "i", "e"].map((key) => fields.get(key));
        this.awaited.set(serial, { code: Number(code) | 0, result: result ?? "", errorInfo, errorCode });
      }
    }
    if (this.requests.length > 0) this.loop.queue(() => this.serve());
  }

  /** Serves others meanwhile, since the receiver may send to us before it answers. */
  private awaitResult(serial: string, entry: Entry): RemoteResult {
    const isAnswered = () => {
      this.serve();
      return this.awaited.get(serial) !== undefined;
    };
    while (!this.connection.waitUntil(isAnswered, PATIENCE)) {
      this.loop.sleep(1);
      if (!this.isLive(entry)) return failure("target application died");
    }
    return this.awaited.get(serial) as RemoteResult;
  }

  private serve(): void {
    for (let request = this.requests.shift(); request; request = this.requests.shift()) {
      const { code, result, errorInfo, errorCode } = this.answer(request);
      const [window, serial] = request.get("r")?.split(" ") ?? [];
      if (!/^[\da-f]{1,8}$/i.test(window ?? "")) continue;
      const message = encode("r", {
        s: serial,
        r: result,
        i: errorInfo,
        e: errorCode,
        c: code === 0 ? undefined : `${code}`,
      });
      const tooLong = encode("r", { s: serial, r: "the result is too long to send", c: "1" });
      this.post(Number.parseInt(window, 16), message.length > MAX_MESSAGE_SIZE ? tooLong : message);
    }
  }

  private answer(request: Fields): RemoteResult {
    if (!this.isServerSecure())
      return failure("X server insecure (must use xauth-style authorization); command ignored");
    const name = request.get("n") ?? "";
    return (
      this.receivers.get(name)?.(request.get("s") ?? "") ?? failure(`receiver never heard of interpreter "${name}"`)
    );
  }

  /** Desktops commonly admit the local user without a key, which lets in nobody who could not read that. */
  private isServerSecure(): boolean {
    const access = this.connection.ask("ListHosts");
    const isOwnUser = ({ family, address }: { family: number; address: Uint8Array }) =>
      family === SERVER_INTERPRETED && Buffer.from(address).toString() === `localuser\0${this.user}`;
    return access?.mode === 1 && access.hosts.every(isOwnUser);
  }

  private post(window: number, message: Uint8Array): void {
    const { connection } = this;
    connection.send(
      "ChangeProperty",
      APPEND,
      window,
      connection.atom(MAILBOX),
      connection.atom("STRING"),
      8,
      new Uint8Array(message),
    );
    connection.flush();
  }

  private text(window: number, property: string): string {
    return Buffer.from(this.connection.property(window, property)?.data ?? []).toString();
  }

  private entries(): Entry[] {
    const lines = this.text(this.connection.setup.root, REGISTRY).matchAll(/([\da-f]{1,8}) ([^\0]*)\0/g);
    return [...lines].map(([, window, name]) => [name, Number.parseInt(window, 16)]);
  }

  private isLive([name, window]: Entry): boolean {
    if (window === this.window) return this.receivers.has(name);
    try {
      return toStrings(this.text(window, NAMES).replace(/\0$/, "")).includes(name);
    } catch {
      return false;
    }
  }

  /** Replaces the registry's entries for one name, with the server to ourselves, unless `change` gives none. */
  private rewrite(name: string, change: (namesakes: Entry[]) => Entry[] | undefined): boolean {
    const { connection } = this;
    connection.send("GrabServer");
    const entries = this.entries();
    const replacements = change(entries.filter((entry) => entry[0] === name));
    if (replacements) {
      const all = [...entries.filter((entry) => entry[0] !== name), ...replacements];
      const registry = all.map(([each, window]) => `${window.toString(16)} ${each}\0`).join("");
      connection.setProperty(connection.setup.root, REGISTRY, "STRING", Buffer.from(registry));
      connection.setProperty(this.window, NAMES, "STRING", Buffer.from(formatList([...this.receivers.keys()])));
    }
    connection.send("UngrabServer");
    connection.flush();
    return replacements !== undefined;
  }
}
