/** A running pipeline as a device. Closing it waits for the processes, and raises their failure. */
import type { Access } from "../channels/channel.ts";
import type { Device } from "../channels/device.ts";
import { decodeAll, NO_BYTES } from "../encodings/encoding.ts";
import { encodingsOf } from "../encodings/registry.ts";
import { TclError } from "../errors.ts";
import { readAll } from "../files/access.ts";
import type { Direction, Stream } from "../host.ts";
import type { Interp } from "../interp.ts";
import { signalMessage } from "../system/posix.ts";
import type { Value } from "../values/value.ts";
import { Launch, type Wishes } from "./launch.ts";
import { type Plan, parsePipeline } from "./syntax.ts";

/** What went wrong in a pipeline. The text may end in a newline. */
export interface Complaint {
  readonly text: string;
  readonly code: Value | readonly Value[];
}

export class Pipeline implements Device {
  readonly processIds: readonly number[];
  private readonly interp: Interp;
  private readonly launch: Launch;
  private waitsOnClose = true;

  constructor(interp: Interp, plan: Plan, wishes: Wishes) {
    this.interp = interp;
    this.launch = new Launch(interp, plan, wishes);
    this.processIds = this.launch.children.map((child) => child.id);
  }

  get descriptor(): number | undefined {
    return (this.launch.reader ?? this.launch.writer)?.descriptor;
  }

  streamFor(direction: Direction): Stream | undefined {
    return direction === "read" ? this.launch.reader : this.launch.writer;
  }

  read(size: number, blocking: boolean): Uint8Array | undefined {
    return this.launch.reader ? this.launch.reader.read(size, blocking) : NO_BYTES;
  }

  write(bytes: Uint8Array, blocking: boolean): number {
    return this.launch.writer?.write(bytes, blocking) ?? bytes.length;
  }

  isReady(direction: Direction): boolean {
    return this.streamFor(direction)?.isReady?.(direction) ?? true;
  }

  setBlocking(blocking: boolean): void {
    this.waitsOnClose = blocking;
  }

  shutDown(direction: Direction): void {
    const stream = this.streamFor(direction);
    this.launch[direction === "read" ? "reader" : "writer"] = undefined;
    stream?.close();
  }

  close(): void {
    try {
      const complaint = this.waitsOnClose ? this.finish() : undefined;
      if (complaint) throw new TclError(complaint.text.replace(/\n$/, ""), complaint.code);
    } finally {
      this.abandon();
    }
  }

  /** All of a stream as text, with plain line ends. */
  readText(stream: Stream | undefined): string {
    return stream ? decodeAll(encodingsOf(this.interp).system, readAll(stream)).replace(/\r\n?/g, "\n") : "";
  }

  /** Closes the pipes and waits for the processes. */
  finish(): Complaint | undefined {
    this.shutDown("write");
    this.shutDown("read");
    let code: Value[] | undefined;
    let deaths = "";
    for (const child of this.launch.children) {
      const ending = child.wait();
      if ("signal" in ending) {
        code = ["CHILDKILLED", child.id, ending.signal, signalMessage(ending.signal)];
        deaths += `child killed: ${signalMessage(ending.signal)}\n`;
      } else if (ending.status !== 0) {
        code = ["CHILDSTATUS", child.id, ending.status];
      }
    }
    this.launch.errors?.seek?.(0, "start");
    const text = this.readText(this.launch.errors) || deaths || (code ? "child process exited abnormally" : "");
    return text === "" ? undefined : { text, code: code ?? "NONE" };
  }

  /** Lets go of everything, and leaves the processes to run on. */
  abandon(): void {
    this.shutDown("write");
    this.shutDown("read");
    this.launch.errors?.close();
    for (const child of this.launch.children) child.detach();
  }
}

export function openPipeline(interp: Interp, words: readonly string[], access: Access): Device {
  const plan = parsePipeline(words);
  const code = "TCL OPERATION EXEC BADREDIRECT";
  if (access.read && plan.output)
    throw new TclError("can't read output from command: standard output was redirected", code);
  if (access.write && plan.input)
    throw new TclError("can't write input to command: standard input was redirected", code);
  return new Pipeline(interp, plan, { read: access.read, write: access.write, errors: true });
}
