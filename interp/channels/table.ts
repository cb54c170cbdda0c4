/** Which channels an interpreter has. A channel may be in several tables, and closes as it leaves the last. */
import { encodingsOf } from "../encodings/registry.ts";
import { asCompletion, TclError } from "../errors.ts";
import type { Cancel } from "../events/loop.ts";
import type { Direction } from "../host.ts";
import type { Interp } from "../interp.ts";
import { sharedState } from "../system/shared.ts";
import { str, type Value } from "../values/value.ts";
import { type Access, Channel } from "./channel.ts";
import type { Device } from "./device.ts";

export const STANDARD_NAMES = ["stdin", "stdout", "stderr"] as const;
export type StandardName = (typeof STANDARD_NAMES)[number];

/** All the open channels of an interpreter and its relatives. */
class OpenChannels {
  readonly byName = new Map<string, Channel>();
  /** A closed standard channel leaves `undefined`, and the next channel to open takes its place. */
  readonly standard = new Map<string, Channel | undefined>();
  private readonly root: Interp;
  private readonly serials = new Map<string, number>();

  constructor(root: Interp) {
    this.root = root;
    for (const name of STANDARD_NAMES) {
      const stream = root.host.standardStreams?.[name];
      if (!stream) continue;
      const channel = this.create(name, stream, { read: name === "stdin", write: name !== "stdin" });
      channel.buffering = name === "stderr" ? "none" : "line";
      this.standard.set(name, channel);
    }
  }

  newName(prefix: string, preferred?: number): string {
    if (preferred !== undefined && !this.byName.has(prefix + preferred)) return prefix + preferred;
    let serial = this.serials.get(prefix) ?? 0;
    while (this.byName.has(prefix + serial)) serial++;
    this.serials.set(prefix, serial + 1);
    return prefix + serial;
  }

  create(name: string, device: Device, access: Access): Channel {
    const channel = new Channel(name, device, access, this.root.loop);
    channel.setEncoding(encodingsOf(this.root).system);
    if (this.root.host.platform.family === "windows") channel.output.translation = channel.nativeTranslation = "crlf";
    this.byName.set(name, channel);
    const vacant = STANDARD_NAMES.find((role) => this.standard.has(role) && !this.standard.get(role));
    if (vacant) this.standard.set(vacant, channel);
    channel.closeActions.add(() => {
      this.byName.delete(name);
      for (const [role, holder] of this.standard) if (holder === channel) this.standard.set(role, undefined);
    });
    return channel;
  }
}

interface EventScript {
  readonly script: Value;
  readonly cancel: Cancel;
}

interface Entry {
  readonly channel: Channel;
  readonly scripts: { [Key in Direction]?: EventScript };
}

/** It is made on first use, so that `encoding system` at the start of a script applies to the standard channels. */
export class ChannelTable {
  private readonly interp: Interp;
  private readonly open: OpenChannels;
  private readonly entries = new Map<string, Entry>();
  /** The channel last looked up: comparing names is quicker than hashing one. */
  private recent: Channel | undefined;

  constructor(interp: Interp) {
    this.interp = interp;
    this.open = sharedState(interp, OpenChannels);
    if (!interp.isSafe) for (const channel of this.open.standard.values()) if (channel) this.add(channel);
    interp.onDelete(() => this.release());
  }

  names(): string[] {
    return [...this.entries.keys()];
  }

  find(name: string): Channel | undefined {
    return (this.entries.get(name) ?? this.entries.get(this.open.standard.get(name)?.name ?? name))?.channel;
  }

  get(name: Value): Channel {
    const text = str(name);
    if (this.recent?.name === text) return this.recent;
    this.recent = this.find(text);
    if (this.recent) return this.recent;
    throw new TclError(`can not find channel named "${text}"`, ["TCL", "LOOKUP", "CHANNEL", text]);
  }

  /** A standard channel, whether or not this interpreter has it. */
  standard(name: StandardName): Channel | undefined {
    return this.open.standard.get(name);
  }

  /** An unused channel name. */
  newName(prefix: string, preferredNumber?: number): string {
    return this.open.newName(prefix, preferredNumber);
  }

  /** Makes a channel, and adds it. */
  create(device: Device, access: Access, name = this.newName("file", device.descriptor)): Channel {
    const channel = this.open.create(name, device, access);
    this.add(channel);
    return channel;
  }

  add(channel: Channel): void {
    if (this.entries.has(channel.name)) return;
    this.entries.set(channel.name, { channel, scripts: {} });
    channel.references++;
  }

  remove(channel: Channel): void {
    if (this.forget(channel) && channel.references === 0) channel.close();
  }

  eventScript(channel: Channel, direction: Direction): Value {
    return this.entries.get(channel.name)?.scripts[direction]?.script ?? "";
  }

  /** As in stock, a script that fails is removed, so that it cannot fail without end. */
  setEventScript(channel: Channel, direction: Direction, script: Value): void {
    const scripts = this.entries.get(channel.name)?.scripts;
    if (!scripts) return;
    const previous = scripts[direction];
    const run = (): void => {
      try {
        this.interp.evalGlobal(script);
      } catch (thrown) {
        this.setEventScript(channel, direction, "");
        this.interp.backgroundError(thrown);
      }
    };
    scripts[direction] = str(script) === "" ? undefined : { script, cancel: channel.addHandler(direction, run) };
    previous?.cancel();
  }

  /** Whether any open channel holds output that would be lost if the process died. */
  hasUnsentOutput(): boolean {
    for (const channel of this.open.byName.values()) if (!channel.output.isEmpty) return true;
    return false;
  }

  /** Sends the output of all open channels, as the program is about to end, and gives the errors that this met. */
  finishAll(): TclError[] {
    const channels = [...this.open.byName.values()].reverse().filter((channel) => channel.canWrite);
    return channels.flatMap((channel) => failureOf(() => finish(channel, [...this.open.standard.values()])));
  }

  private forget(channel: Channel): boolean {
    if (this.entries.get(channel.name)?.channel !== channel) return false;
    this.setEventScript(channel, "read", "");
    this.setEventScript(channel, "write", "");
    this.entries.delete(channel.name);
    this.recent = undefined;
    channel.references--;
    return true;
  }

  private release(): void {
    const standard = [...this.open.standard.values()];
    for (const { channel } of this.entries.values()) {
      this.forget(channel);
      if (channel.references === 0) failureOf(() => finish(channel, standard));
    }
  }
}

/** Closes a channel that nobody will use again, without waiting for any process. A standard one is only flushed. */
function finish(channel: Channel, standard: readonly (Channel | undefined)[]): void {
  if (standard.includes(channel)) {
    if (!channel.canWrite) return;
    while (channel.pop());
    channel.output.finishText();
    channel.flush();
    return;
  }
  if (channel.device.processIds) {
    if (channel.canWrite) channel.flush();
    channel.setBlocking(false);
  }
  channel.close();
}

function failureOf(action: () => void): TclError[] {
  try {
    action();
    return [];
  } catch (thrown) {
    const completion = asCompletion(thrown);
    return completion instanceof TclError ? [completion] : [];
  }
}

export function channelOf(interp: Interp, name: Value): Channel {
  return interp.state(ChannelTable).get(name);
}
