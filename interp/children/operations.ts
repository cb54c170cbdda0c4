/** What both `interp NAME path …` and `path NAME …` do. */
import { choose } from "../choice.ts";
import { type Reply, wrongArgs } from "../definition.ts";
import { TclError } from "../errors.ts";
import { Frame } from "../eval/frame.ts";
import { BackgroundErrors } from "../events/background-errors.ts";
import type { Interp } from "../interp.ts";
import { asList, concat } from "../values/list.ts";
import { toBoolean, toInt } from "../values/number.ts";
import { str, type Value } from "../values/value.ts";
import { inHashOrder } from "../variables/hash-order.ts";
import { Alias, across, checkAliasLoop } from "./aliases.ts";
import { Family } from "./family.ts";
import { expose, findHidden, hide } from "./hiding.ts";
import { limitCommand } from "./limit-command.ts";

export interface Operation {
  readonly name: string;
  /** The words after the path. */
  readonly synopsis: string;
  /** Whether `interp` lets the path be left out. */
  readonly hasOptionalPath?: boolean;
  run(caller: Interp, child: Interp, args: readonly Value[], name: Value): Reply;
}

function requireTrust(caller: Interp, complaint: string): void {
  if (caller.isSafe) throw new TclError(complaint, "TCL OPERATION INTERP UNSAFE");
}

export function createAlias(owner: Interp, name: Value, target: Interp, words: readonly Value[]): string {
  const alias = new Alias(owner, str(name), target, words);
  try {
    checkAliasLoop(alias.command, alias.command.fullName);
  } catch (thrown) {
    owner.deleteCommand(alias.command);
    throw thrown;
  }
  return alias.token;
}

export function describeAlias(owner: Interp, token: Value): readonly Value[] | undefined {
  return owner.state(Family).aliases.get(str(token))?.words;
}

export function deleteAlias(owner: Interp, token: Value): void {
  const alias = owner.state(Family).aliases.get(str(token));
  if (alias === undefined) throw new TclError(`alias "${str(token)}" not found`, ["TCL", "LOOKUP", "ALIAS", token]);
  owner.deleteCommand(alias.command);
}

const INVOKE_HIDDEN = "?-namespace ns? ?-global? ?--? cmd ?arg ..?";

function invokeHidden(caller: Interp, child: Interp, args: readonly Value[], invokedAs: Value): Reply {
  let namespace: Value | undefined;
  let at = 0;
  while (at < args.length && str(args[at]).startsWith("-")) {
    const option = choose(args[at++], ["-global", "-namespace", "--"]);
    if (option === "--") break;
    namespace = option === "-global" ? "::" : args[at++];
  }
  if (at >= args.length) throw wrongArgs(invokedAs, INVOKE_HIDDEN);
  requireTrust(caller, "not allowed to invoke hidden commands from safe interpreter");
  const command = findHidden(child, str(args[at]));
  if (command === undefined) {
    throw new TclError(`invalid hidden command name "${str(args[at])}"`, ["TCL", "LOOKUP", "HIDDENTOKEN", args[at]]);
  }
  if (caller === child && namespace === undefined) return command.run(child, args.slice(at + 1), args[at]);
  const frame =
    namespace === undefined
      ? undefined
      : new Frame(child.global.make(str(namespace)), child.frame, args[at], args.slice(at + 1));
  frame?.enter(child);
  try {
    return across(caller, child, () => child.invokeCommand(command, args.slice(at + 1), args[at]));
  } finally {
    frame?.leave(child);
  }
}

function bgerror(_caller: Interp, child: Interp, [prefix]: readonly Value[]): Value {
  const errors = child.state(BackgroundErrors);
  if (prefix !== undefined && asList(prefix).length === 0) {
    throw new TclError("cmdPrefix must be list of length >= 1", "TCL OPERATION INTERP BGERRORFORMAT");
  }
  errors.handler = prefix ?? errors.handler;
  return errors.handler;
}

/** `info frame` always has its full detail here, so the setting is only kept. */
function debug(_caller: Interp, child: Interp, [option, value]: readonly Value[]): Reply {
  const family = child.state(Family);
  if (option === undefined) return ["-frame", Number(family.debugsFrames)];
  choose(option, ["-frame"], "debug option");
  if (value !== undefined && toBoolean(value)) family.debugsFrames = true;
  return family.debugsFrames;
}

function recursionLimit(caller: Interp, child: Interp, [value]: readonly Value[]): Value {
  if (value === undefined) return child.recursionLimit;
  requireTrust(caller, "permission denied: safe interpreters cannot change recursion limit");
  const limit = toInt(value);
  if (limit <= 0) throw new TclError("recursion limit must be > 0", "TCL OPERATION INTERP BADLIMIT");
  child.recursionLimit = limit;
  if (caller === child && child.depth > limit)
    throw new TclError("falling back due to new recursion limit", "TCL RECURSION");
  return value;
}

export const OPERATIONS: readonly Operation[] = [
  {
    name: "aliases",
    synopsis: "",
    hasOptionalPath: true,
    run: (_caller, child) => inHashOrder(child.state(Family).aliases.keys()),
  },
  { name: "bgerror", synopsis: "?cmdPrefix?", run: bgerror },
  { name: "debug", synopsis: "?-frame ?bool??", run: debug },
  {
    name: "eval",
    synopsis: "arg ?arg ...?",
    run: (caller, child, args) => across(caller, child, () => child.eval(args.length === 1 ? args[0] : concat(args))),
  },
  {
    name: "expose",
    synopsis: "hiddenCmdName ?cmdName?",
    run(caller, child, [token, name = token]) {
      requireTrust(caller, "permission denied: safe interpreter cannot expose commands");
      expose(child, str(token), str(name));
    },
  },
  {
    name: "hide",
    synopsis: "cmdName ?hiddenCmdName?",
    run(caller, child, [name, token = name]) {
      requireTrust(caller, "permission denied: safe interpreter cannot hide commands");
      hide(child, str(name), str(token));
    },
  },
  {
    name: "hidden",
    synopsis: "",
    hasOptionalPath: true,
    run: (_caller, child) => inHashOrder(child.state(Family).hidden.keys()).filter((token) => findHidden(child, token)),
  },
  { name: "issafe", synopsis: "", hasOptionalPath: true, run: (_caller, child) => child.isSafe },
  { name: "invokehidden", synopsis: INVOKE_HIDDEN, run: invokeHidden },
  { name: "limit", synopsis: "limitType ?-option value ...?", run: limitCommand },
  {
    name: "marktrusted",
    synopsis: "",
    run(caller, child) {
      requireTrust(caller, "permission denied: safe interpreter cannot mark trusted");
      child.isSafe = false;
    },
  },
  { name: "recursionlimit", synopsis: "?newlimit?", run: recursionLimit },
];
