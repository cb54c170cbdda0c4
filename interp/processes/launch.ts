/** Starting the processes of a pipeline, each with its three streams. */
import { APPEND, OVERWRITE, READ } from "../channels/mode.ts";
import { ChannelTable, type StandardName } from "../channels/table.ts";
import { encodeAll } from "../encodings/encoding.ts";
import { encodingsOf } from "../encodings/registry.ts";
import { TclError } from "../errors.ts";
import { Files, writeAll } from "../files/access.ts";
import type { ChildProcess, Direction, Processes, Stream } from "../host.ts";
import type { Interp } from "../interp.ts";
import { attempt, required, unlessFailing } from "../system/posix.ts";
import type { Plan, Redirection, Stage } from "./syntax.ts";

/** Which of a pipeline's streams the caller wants, unless they are redirected. */
export interface Wishes {
  readonly write: boolean;
  readonly read: boolean;
  readonly errors: boolean;
}

export class Launch {
  readonly children: ChildProcess[] = [];
  /** Our ends of the pipes to the first process and from the last. */
  writer: Stream | undefined;
  reader: Stream | undefined;
  /** A file that collects error output. Unlike a pipe it never fills, and needs no reader meanwhile. */
  errors: Stream | undefined;
  private readonly interp: Interp;
  private readonly processes: Processes;
  /** Streams that were opened for the children alone. */
  private readonly lent: Stream[] = [];

  constructor(interp: Interp, plan: Plan, wishes: Wishes) {
    this.interp = interp;
    this.processes = required(interp.host.processes, "processes");
    try {
      this.start(plan, wishes);
    } catch (thrown) {
      for (const stream of [this.writer, this.reader, this.errors]) stream?.close();
      for (const child of this.children) child.detach();
      throw thrown;
    } finally {
      for (const stream of this.lent) stream.close();
    }
  }

  private start(plan: Plan, wishes: Wishes): void {
    let input = plan.input ? this.open(plan.input, "read") : this.defaultInput(wishes.write);
    const output = plan.output ? this.open(plan.output, "write") : this.defaultOutput(wishes.read);
    const errors = plan.errors === "output" ? output : this.openErrors(plan.errors, wishes.errors);
    for (const stage of plan.stages.slice(0, -1)) {
      const { reader, writer } = this.pipe();
      this.lent.push(reader, writer);
      this.spawn(stage, [input, writer, stage.pipesErrors ? writer : errors]);
      input = reader;
    }
    this.spawn(plan.stages[plan.stages.length - 1], [input, output, errors]);
  }

  private spawn({ words }: Stage, streams: readonly (Stream | undefined)[]): void {
    const program = words[0].startsWith("~") ? this.interp.state(Files).native(words[0]) : words[0];
    const start = (): ChildProcess => this.processes.spawn(words.with(0, program), streams);
    this.children.push(attempt(`couldn't execute "${words[0]}"`, start));
  }

  private pipe(): ReturnType<Processes["pipe"]> {
    return attempt("couldn't create pipe", () => this.processes.pipe());
  }

  private defaultInput(isWanted: boolean): Stream | undefined {
    if (!isWanted) return this.standard("stdin", "read");
    const { reader, writer } = this.pipe();
    this.writer = writer;
    return this.lend(reader);
  }

  private defaultOutput(isWanted: boolean): Stream | undefined {
    if (!isWanted) return this.standard("stdout", "write");
    const { reader, writer } = this.pipe();
    this.reader = reader;
    return this.lend(writer);
  }

  private openErrors(redirection: Redirection | undefined, isWanted: boolean): Stream | undefined {
    if (redirection) return this.open(redirection, "write");
    if (!isWanted) return this.standard("stderr", "write");
    this.errors = this.temporaryFile("error");
    return this.errors;
  }

  private standard(name: StandardName, direction: Direction): Stream | undefined {
    const device = this.interp.state(ChannelTable).standard(name)?.device;
    return device?.streamFor ? device.streamFor(direction) : device;
  }

  private open({ kind, target }: Redirection, direction: Direction): Stream {
    if (kind === "channel") return this.streamOfChannel(target, direction);
    if (kind !== "text") {
      const mode = direction === "read" ? READ : kind === "append" ? APPEND : OVERWRITE;
      return this.lend(this.interp.state(Files).open(target, mode, 0o666, `couldn't ${direction} file "${target}"`));
    }
    const file = this.lend(this.temporaryFile("input"));
    const bytes = encodeAll(encodingsOf(this.interp).system, target);
    attempt("couldn't create input file for command", () => writeAll(file, bytes));
    file.seek?.(0, "start");
    return file;
  }

  private streamOfChannel(name: string, direction: Direction): Stream {
    const channel = this.interp.state(ChannelTable).get(name);
    const { device } = channel;
    const stream = device.streamFor ? device.streamFor(direction) : device;
    if (!stream || !channel.allows(direction)) {
      const use = direction === "read" ? "reading" : "writing";
      throw new TclError(`channel "${channel.name}" wasn't opened for ${use}`, "TCL OPERATION EXEC BADCHAN");
    }
    if (direction === "write") channel.flush();
    return stream;
  }

  private temporaryFile(purpose: string): Stream {
    const files = this.interp.state(Files);
    const { path, stream } = attempt(`couldn't create ${purpose} file for command`, () => files.openTemporary());
    unlessFailing(() => files.system.removeFile(path));
    return stream;
  }

  private lend(stream: Stream): Stream {
    this.lent.push(stream);
    return stream;
  }
}
