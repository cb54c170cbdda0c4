/** `chan`, the older commands that it gathers, and `open`. */
import { Copy } from "../channels/copy.ts";
import { READ, toChannelMode } from "../channels/mode.ts";
import { allOptions, getOption, setOption } from "../channels/options.ts";
import { createReflected, postEvents } from "../channels/reflected.ts";
import { ChannelTable, channelOf } from "../channels/table.ts";
import { pushTransform } from "../channels/transform.ts";
import { choose } from "../choice.ts";
import {
  command,
  type Definition,
  ensemble,
  type Handler,
  type Reply,
  type Synopsis,
  wrongArgs,
  wrongArgsEither,
} from "../definition.ts";
import { TclError } from "../errors.ts";
import { Files } from "../files/access.ts";
import type { Interp } from "../interp.ts";
import { openPipeline } from "../processes/pipeline.ts";
import { attempt, required, unlessFailing } from "../system/posix.ts";
import { globMatch } from "../text/glob.ts";
import { toStrings } from "../values/list.ts";
import { parseInteger, toInt, toWide } from "../values/number.ts";
import { str, textOf, type Value } from "../values/value.ts";

const READ_SYNOPSIS = "channelId ?numChars?";
const PUTS_SYNOPSIS = "?-nonewline? ?channelId? string";
const CONFIGURE_SYNOPSIS = "channelId ?-option value ...?";
const COPY_SYNOPSIS = "input output ?-size size? ?-command callback?";

function puts(interp: Interp, args: readonly Value[], name: Value): void {
  const first = args.length > 1 && str(args[0]) === "-nonewline" ? 1 : 0;
  const isOldForm = args.length === 3 && first === 0;
  if (isOldForm && str(args[2]) !== "nonewline") throw wrongArgs(name, PUTS_SYNOPSIS);
  const isNamed = args.length - first > 1;
  const channel = channelOf(interp, isNamed ? args[first] : "stdout").require("write");
  channel.write(args[isNamed ? first + 1 : first], first === 1 || isOldForm ? "" : "\n");
}

function gets(interp: Interp, args: readonly Value[]): Value {
  const line = channelOf(interp, args[0]).require("read").readLine();
  if (args.length === 1) return textOf(line ?? "");
  interp.variables.set(args[1], textOf(line ?? ""));
  return line === undefined ? -1 : line.length;
}

function toCount(value: Value): number {
  const count = parseInteger(value);
  if (typeof count === "number" && count >= 0) return count;
  throw new TclError(`expected non-negative integer but got "${str(value)}"`, "TCL VALUE NUMBER");
}

function read(interp: Interp, args: readonly Value[], name: Value): Value {
  const first = args.length > 0 && str(args[0]) === "-nonewline" ? 1 : 0;
  if (args.length === first || args.length > 2) {
    throw wrongArgsEither(name, READ_SYNOPSIS, "?-nonewline? channelId");
  }
  const channel = channelOf(interp, args[first]).require("read");
  const count = args[first + 1];
  if (count !== undefined && str(count) !== "nonewline") return channel.read(toCount(count));
  const data = channel.read();
  return (first === 1 || count !== undefined) && str(data).endsWith("\n") ? str(data).slice(0, -1) : data;
}

function close(interp: Interp, [name, side]: readonly Value[]): void {
  const channel = channelOf(interp, name);
  const direction = side === undefined ? undefined : choose(side, ["read", "write"], "direction");
  if (direction && !channel.allows(direction)) {
    throw new TclError(`Half-close of ${direction}-side not possible, side not opened or already closed`);
  }
  if (direction && channel.canRead && channel.canWrite) channel.shutDown(direction);
  else interp.state(ChannelTable).remove(channel);
}

function configure(interp: Interp, [name, ...words]: readonly Value[], invokedAs: Value): Reply {
  if (words.length > 1 && words.length % 2 === 1) throw wrongArgs(invokedAs, CONFIGURE_SYNOPSIS);
  const channel = channelOf(interp, name);
  if (words.length === 0) return allOptions(channel);
  if (words.length === 1) return getOption(channel, str(words[0]));
  for (let at = 0; at < words.length; at += 2) setOption(interp, channel, str(words[at]), words[at + 1]);
}

function copy(interp: Interp, [input, output, ...words]: readonly Value[], name: Value): Reply {
  if (words.length % 2 === 1) throw wrongArgs(name, COPY_SYNOPSIS);
  const source = channelOf(interp, input).require("read");
  const target = channelOf(interp, output).require("write");
  let size = -1;
  let callback: Value | undefined;
  for (let at = 0; at < words.length; at += 2) {
    if (choose(words[at], ["-size", "-command"]) === "-size") size = Number(toWide(words[at + 1]));
    else callback = words[at + 1];
  }
  const job = new Copy(interp, source, target, size < 0 ? Infinity : size);
  return callback === undefined ? job.run() : job.start(callback);
}

function event(interp: Interp, [name, kind, script]: readonly Value[]): Reply {
  const eventName = choose(kind, ["readable", "writable"], "event name");
  const channel = channelOf(interp, name);
  const direction = eventName === "readable" ? "read" : "write";
  if (!channel.allows(direction)) throw new TclError(`channel is not ${eventName}`);
  const table = interp.state(ChannelTable);
  return script === undefined
    ? table.eventScript(channel, direction)
    : table.setEventScript(channel, direction, script);
}

function seek(interp: Interp, [name, offset, origin = "start"]: readonly Value[]): void {
  channelOf(interp, name).seek(Number(toWide(offset)), choose(origin, ["start", "current", "end"], "origin"));
}

function pending(interp: Interp, [mode, name]: readonly Value[]): number {
  const side = choose(mode, ["input", "output"], "mode");
  const channel = channelOf(interp, name);
  return (side === "input" ? channel.canRead : channel.canWrite) ? channel[side].buffered : -1;
}

function truncate(interp: Interp, [name, length]: readonly Value[]): void {
  const channel = channelOf(interp, name);
  const size = length === undefined ? channel.tell() : Number(toWide(length));
  if (length !== undefined && size < 0) throw new TclError("cannot truncate to negative length of file");
  channel.truncate(size);
}

function pipe(interp: Interp): Reply {
  const table = interp.state(ChannelTable);
  const { reader, writer } = attempt("pipe creation failed", () => required(interp.host.processes, "pipes").pipe());
  return [table.create(reader, READ).name, table.create(writer, { read: false, write: true }).name];
}

export function channelNames(interp: Interp, [pattern = "*"]: readonly Value[]): Reply {
  const names = interp.state(ChannelTable).names();
  return names.filter((name) => globMatch(str(pattern), name));
}

function open(interp: Interp, [name, access = "r", permissions = 0o666]: readonly Value[]): Value {
  const bits = toInt(permissions);
  const mode = toChannelMode(access);
  const isPipeline = str(name).startsWith("|");
  const device = isPipeline
    ? openPipeline(interp, toStrings(str(name).slice(1)), mode)
    : interp.state(Files).open(name, mode, bits);
  if (mode.append) unlessFailing(() => device.seek?.(0, "end"));
  const channel = interp.state(ChannelTable).create(device, mode);
  if (device.isTerminal) channel.buffering = "line";
  if (mode.binary) channel.setBinary();
  return channel.name;
}

/** A subcommand of `chan`, and the same under its older name. */
interface Twins {
  readonly current: Definition;
  readonly old: Definition;
}

function twins(name: string, oldName: string, synopsis: Synopsis, handler: Handler<Interp>): Twins {
  const current = command(name, synopsis, handler);
  return { current, old: { ...current, name: oldName } };
}

const TWINS = [
  twins(
    "blocked",
    "fblocked",
    "channelId",
    (interp, [name]) => channelOf(interp, name).require("read").input.isBlocked,
  ),
  twins("close", "close", "channelId ?direction?", close),
  twins("configure", "fconfigure", CONFIGURE_SYNOPSIS, configure),
  twins("copy", "fcopy", COPY_SYNOPSIS, copy),
  twins("eof", "eof", "channelId", (interp, args) => channelOf(interp, args[0]).input.atEnd),
  twins("event", "fileevent", "channelId event ?script?", event),
  twins("flush", "flush", "channelId", (interp, [name]) => channelOf(interp, name).require("write").flush()),
  twins("gets", "gets", "channelId ?varName?", gets),
  twins("puts", "puts", PUTS_SYNOPSIS, puts),
  twins("read", "read", { text: READ_SYNOPSIS, min: 0 }, read),
  twins("seek", "seek", "channelId offset ?origin?", seek),
  twins("tell", "tell", "channelId", (interp, [name]) => channelOf(interp, name).tell()),
];

const CHAN_SUBCOMMANDS: readonly Definition[] = [
  ...TWINS.map(({ current }) => current),
  command("create", "mode cmdprefix", (interp, [mode, prefix]) => createReflected(interp, mode, prefix).name),
  command("names", "?pattern?", channelNames),
  command("pending", "mode channelId", pending),
  command("pipe", "", pipe),
  command("pop", "channel", (interp, [name]) => void channelOf(interp, name).pop()),
  command("postevent", "channel eventspec", (interp, [name, events]) => postEvents(interp, name, events)),
  command("push", "channel cmdprefix", (interp, [name, prefix]) =>
    pushTransform(interp, channelOf(interp, name), prefix),
  ),
  command("truncate", "channelId ?length?", truncate),
];

export const CHANNEL_COMMANDS: readonly Definition[] = [
  ensemble(
    "chan",
    CHAN_SUBCOMMANDS.toSorted((first, second) => (first.name < second.name ? -1 : 1)),
  ),
  ...TWINS.map(({ old }) => old),
  command("open", "fileName ?access? ?permissions?", open),
];
