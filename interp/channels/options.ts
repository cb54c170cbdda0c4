/** `fconfigure`: the options of every channel, then those of its devices from the top down. */
import { alternatives, findChoice } from "../choice.ts";
import { BINARY } from "../encodings/encoding.ts";
import { encodingsOf } from "../encodings/registry.ts";
import { TclError } from "../errors.ts";
import type { Interp } from "../interp.ts";
import { listOf, toStrings } from "../values/list.ts";
import { toBoolean, toInt } from "../values/number.ts";
import { str, type Value } from "../values/value.ts";
import type { Channel } from "./channel.ts";
import type { Device, DeviceOptions } from "./device.ts";
import type { Translation } from "./input.ts";

interface Option {
  readonly name: string;
  get(channel: Channel): Value;
  set(channel: Channel, value: Value, interp: Interp): void;
}

const MAX_BUFFER_SIZE = 1 << 20;

function badValue(option: string, reason: string): TclError {
  return new TclError(`bad value for ${option}: ${reason}`);
}

/** A setting of each side: one value, or a list of two for a channel with both. */
function perSide(channel: Channel, input: string, output: string): Value {
  if (channel.canRead && channel.canWrite) return listOf([input, output]);
  return channel.canWrite ? output : input;
}

function setBuffering(channel: Channel, value: Value): void {
  const buffering = findChoice(str(value) || "full", ["full", "line", "none"]);
  if (!buffering) throw badValue("-buffering", "must be one of full, line, or none");
  channel.buffering = buffering;
}

function setEndCharacters(channel: Channel, value: Value): void {
  const words = toStrings(value).map((word) => word.charAt(0));
  if (words.length > 2) throw badValue("-eofchar", "should be a list of zero, one, or two elements");
  if (words.some((word) => word === "\0" || word > "\x7f"))
    throw badValue("-eofchar", "must be non-NUL ASCII character");
  if (channel.canRead) channel.input.endCharacter = words[0] ?? "";
  if (channel.canWrite) channel.output.endCharacter = words.at(-1) ?? "";
  channel.input.reset();
}

function toTranslation(channel: Channel, word: string, side: "input" | "output"): Translation {
  if (word === "binary") {
    channel.setEncoding(BINARY);
    channel[side].endCharacter = "";
    return "lf";
  }
  if (word === "platform" || (word === "auto" && side === "output")) return channel.nativeTranslation;
  if (word === "auto" || word === "lf" || word === "cr" || word === "crlf") return word;
  throw badValue("-translation", "must be one of auto, binary, cr, lf, crlf, or platform");
}

function setTranslations(channel: Channel, value: Value): void {
  const words = toStrings(value);
  if (words.length !== 1 && words.length !== 2) throw badValue("-translation", "must be a one or two element list");
  const [input, output = input] = words;
  if (channel.canRead && input !== "") channel.input.translation = toTranslation(channel, input, "input");
  if (channel.canWrite && output !== "") channel.output.setTranslation(toTranslation(channel, output, "output"));
  channel.input.reset();
}

const OPTIONS: readonly Option[] = [
  {
    name: "-blocking",
    get: (channel) => Number(channel.blocking),
    set: (channel, value) => channel.setBlocking(toBoolean(value)),
  },
  { name: "-buffering", get: (channel) => channel.buffering, set: setBuffering },
  {
    name: "-buffersize",
    get: (channel) => channel.bufferSize,
    set(channel, value) {
      channel.bufferSize = Math.min(Math.max(toInt(value), 1), MAX_BUFFER_SIZE);
    },
  },
  {
    name: "-encoding",
    get: (channel) => channel.encoding.name,
    set(channel, value, interp) {
      const name = str(value);
      channel.setEncoding(name === "" || name === "binary" ? BINARY : encodingsOf(interp).get(name));
    },
  },
  {
    name: "-eofchar",
    get: (channel) => perSide(channel, channel.input.endCharacter, channel.output.endCharacter),
    set: setEndCharacters,
  },
  {
    name: "-translation",
    get: (channel) => perSide(channel, channel.input.translation, channel.output.translation),
    set: setTranslations,
  },
];

function findOption(name: string): Option | undefined {
  const matches = OPTIONS.filter((option) => option.name.startsWith(name));
  return matches.length === 1 ? matches[0] : undefined;
}

function deviceOptions(device: Device | undefined): DeviceOptions[] {
  if (!device) return [];
  return device.options ? [device.options, ...deviceOptions(device.below)] : deviceOptions(device.below);
}

function badOption(name: string, others: readonly string[]): TclError {
  const names = [...OPTIONS.map((option) => option.name), ...others];
  return new TclError(`bad option "${name}": should be one of ${alternatives(names)}`);
}

export function allOptions(channel: Channel): Value[] {
  const common = OPTIONS.flatMap((option) => [option.name, option.get(channel)]);
  return common.concat(deviceOptions(channel.device).flatMap((options) => options.all()));
}

export function getOption(channel: Channel, name: string): Value {
  const devices = deviceOptions(channel.device);
  let value = findOption(name)?.get(channel);
  for (const options of devices) value ??= options.get(name);
  if (value === undefined) throw badOption(name, devices.at(-1)?.readable ?? []);
  return value;
}

export function setOption(interp: Interp, channel: Channel, name: string, value: Value): void {
  if (channel.busy.read || channel.busy.write) {
    throw new TclError("unable to set channel options: background copy in progress");
  }
  const option = findOption(name);
  const devices = deviceOptions(channel.device);
  if (option) option.set(channel, value, interp);
  else if (!devices.some((options) => options.set?.(name, value)))
    throw badOption(name, devices.at(-1)?.writable ?? []);
}
