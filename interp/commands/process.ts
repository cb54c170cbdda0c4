/** `exec`, `pid` and `exit`. */
import { ChannelTable, channelOf } from "../channels/table.ts";
import { chooseExactly } from "../choice.ts";
import { command, type Definition, type Reply, wrongArgs } from "../definition.ts";
import { Exit, TclError } from "../errors.ts";
import type { Interp } from "../interp.ts";
import { Pipeline } from "../processes/pipeline.ts";
import { parsePipeline } from "../processes/syntax.ts";
import { attempt, unlessFailing } from "../system/posix.ts";
import { toBytes } from "../values/bytes.ts";
import { toInt } from "../values/number.ts";
import { str, type Value } from "../values/value.ts";

const EXEC_SYNOPSIS = "?-option ...? arg ?arg ...?";

function collect(pipeline: Pipeline, keepsNewline: boolean): string {
  const output = attempt("error reading output from command", () => pipeline.readText(pipeline.streamFor("read")));
  const complaint = pipeline.finish();
  const text = output + (complaint?.text ?? "");
  const result = !keepsNewline && text.endsWith("\n") ? text.slice(0, -1) : text;
  if (complaint) throw new TclError(result, complaint.code);
  return result;
}

function exec(interp: Interp, args: readonly Value[], name: Value): Reply {
  const options = new Set<string>();
  let at = 0;
  while (at < args.length && !options.has("--") && str(args[at]).startsWith("-")) {
    options.add(chooseExactly(args[at++], ["-ignorestderr", "-keepnewline", "--"]));
  }
  if (at === args.length) throw wrongArgs(name, EXEC_SYNOPSIS);
  const words = args.slice(at).map(str);
  const waits = words.at(-1) !== "&";
  const wishes = { write: false, read: waits, errors: waits && !options.has("-ignorestderr") };
  const pipeline = new Pipeline(interp, parsePipeline(waits ? words : words.slice(0, -1)), wishes);
  try {
    return waits ? collect(pipeline, options.has("-keepnewline")) : pipeline.processIds;
  } finally {
    pipeline.abandon();
  }
}

/** Whether output was lost though somebody wanted it, which is not so when the reader has gone. */
function isLoss({ code }: TclError): boolean {
  return Array.isArray(code) && code[0] === "POSIX" && !["EPIPE", "ECONNRESET", "ENOTCONN"].includes(code[1]);
}

/** Sends all buffered output as the program ends. What cannot be written is reported, and makes this false. */
export function finishOutput(interp: Interp): boolean {
  const table = interp.state(ChannelTable);
  const losses = table.finishAll().filter(isLoss);
  for (const loss of losses) {
    const bytes = toBytes(`output was lost at exit: ${loss.message}\n`);
    unlessFailing(() => interp.host.standardStreams?.stderr?.write(bytes, true));
  }
  return losses.length === 0;
}

/** What is to be done before the process ends, while scripts can still run. The outermost interpreter keeps it. */
export class ExitActions {
  readonly pending: (() => void)[] = [];
}

function runExitActions(interp: Interp): void {
  if (interp.parent) runExitActions(interp.parent);
  const { pending } = interp.state(ExitActions);
  for (let action = pending.pop(); action; action = pending.pop()) action();
}

export function exit(interp: Interp, status: number): never {
  runExitActions(interp);
  if (interp.host.exit) interp.host.exit(finishOutput(interp) ? status : status || 1);
  throw new Exit(status);
}

export const PROCESS_COMMANDS: readonly Definition[] = [
  command("exec", EXEC_SYNOPSIS, exec),
  command("exit", "?returnCode?", (interp, [status = 0]) => exit(interp, toInt(status))),
  command("pid", "?channelId?", (interp, [name]) =>
    name === undefined ? interp.host.platform.processId : channelOf(interp, name).device.processIds,
  ),
];
