import { serverChannel, socketChannel } from "../channels/socket.ts";
import { chooseExactly } from "../choice.ts";
import { command, type Definition, wrongArgsEither } from "../definition.ts";
import { TclError } from "../errors.ts";
import type { Interp } from "../interp.ts";
import { explained, failureName, posixCode, posixError, required, unlessFailing } from "../system/posix.ts";
import { latin1Text } from "../values/bytes.ts";
import { parseInteger, toInt } from "../values/number.ts";
import { str, type Value } from "../values/value.ts";

const OPTIONS = ["-async", "-myaddr", "-myport", "-server"] as const;
type Options = Map<(typeof OPTIONS)[number], Value>;

const CLIENT_SYNOPSIS = "?-myaddr addr? ?-myport myport? ?-async? host port";
const CONTEXT = "couldn't open socket";
/** A server is reached from other machines only if its script asks for that with `-myaddr`. */
const DEFAULT_SERVER_ADDRESS = "localhost";

function portOfService(interp: Interp, name: string): number | undefined {
  const services = unlessFailing(() => interp.host.files?.readFile("/etc/services"));
  for (const [, service, port, aliases] of latin1Text(services ?? new Uint8Array()).matchAll(
    /^(\S+)\s+(\d+)\/tcp([^#\n]*)/gm,
  )) {
    if (service === name || aliases.match(/\S+/g)?.includes(name)) return Number(port);
  }
  return undefined;
}

function toPort(interp: Interp, value: Value): number {
  const port = (parseInteger(value) === undefined ? portOfService(interp, str(value)) : undefined) ?? toInt(value);
  if (port > 0xffff) throw new TclError(`${CONTEXT}: port number too high`);
  if (port < 0) throw posixError(CONTEXT, "EINVAL");
  return port;
}

function opening<Result>(open: () => Result): Result {
  try {
    return open();
  } catch (thrown) {
    const name = failureName(thrown);
    if (name !== "ENOTFOUND") throw explained(CONTEXT, thrown);
    throw new TclError(`${CONTEXT}: Name or service not known`, posixCode("EHOSTUNREACH"));
  }
}

function openServer(interp: Interp, options: Options, callback: Value, port: Value): string {
  const network = required(interp.host.network, "sockets");
  const address = str(options.get("-myaddr") ?? DEFAULT_SERVER_ADDRESS);
  const listener = opening(() => network.listen(address, toPort(interp, port)));
  return serverChannel(interp, network, listener, callback).name;
}

function openClient(interp: Interp, options: Options, host: Value, port: Value): string {
  const network = required(interp.host.network, "sockets");
  const address = str(options.get("-myaddr") ?? "") || undefined;
  const local = { address, port: toPort(interp, options.get("-myport") ?? 0) };
  const socket = opening(() => network.connect(str(host) || "localhost", toPort(interp, port), local));
  try {
    const failure = !options.has("-async") && socket.settle(true) ? socket.takeError() : undefined;
    if (failure !== undefined) throw posixError(CONTEXT, failure);
  } catch (thrown) {
    socket.close();
    throw thrown;
  }
  return socketChannel(interp, network, socket).name;
}

function socket(interp: Interp, args: readonly Value[], name: Value): string {
  const options: Options = new Map();
  let at = 0;
  while (at < args.length && str(args[at]).startsWith("-")) {
    const option = chooseExactly(args[at++], OPTIONS);
    const value = option === "-async" ? "" : args[at++];
    options.set(option, value ?? "");
    if (options.has("-server") && options.has("-async"))
      throw new TclError("cannot set -async option for server sockets");
    if (value === undefined) throw new TclError(`no argument given for ${option} option`);
  }
  const callback = options.get("-server");
  if (callback !== undefined && options.has("-myport")) throw new TclError("option -myport is not valid for servers");
  if (callback !== undefined && at === args.length - 1) return openServer(interp, options, callback, args[at]);
  if (callback === undefined && at === args.length - 2) return openClient(interp, options, args[at], args[at + 1]);
  throw wrongArgsEither(name, CLIENT_SYNOPSIS, "-server command ?-myaddr addr? port");
}

export const SOCKET_COMMANDS: readonly Definition[] = [command("socket", { text: CLIENT_SYNOPSIS, min: 0 }, socket)];
