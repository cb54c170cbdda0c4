import { ChannelTable } from "../channels/table.ts";
import { Family, findInterp, pathTo, resolveInterp } from "../children/family.ts";
import { makeSafe } from "../children/hiding.ts";
import { createAlias, deleteAlias, describeAlias, OPERATIONS } from "../children/operations.ts";
import { choose } from "../choice.ts";
import { command, type Definition, group, type Reply, type Synopsis, wrongArgs } from "../definition.ts";
import { TclError } from "../errors.ts";
import { initialize } from "../initialize.ts";
import type { Interp } from "../interp.ts";
import { listOf, toStrings } from "../values/list.ts";
import { str, type Value } from "../values/value.ts";
import { inHashOrder } from "../variables/hash-order.ts";

/** Stock writes `..` where it takes any number of words. */
function synopsisOf(text: string, min: number): Synopsis {
  return text.endsWith(" ..?") ? { text, min } : text;
}

const CHILD_ALIAS = "aliasName ?targetName? ?arg ...?";

function childCommand(name: string, child: Interp): Definition {
  const alias = command("alias", CHILD_ALIAS, (caller, [token, ...words], invokedAs) => {
    if (words.length === 0) return describeAlias(child, token);
    if (str(words[0]) !== "") return createAlias(child, token, caller, words);
    if (words.length > 1) throw wrongArgs(invokedAs, CHILD_ALIAS);
    return deleteAlias(child, token);
  });
  const others = OPERATIONS.map(({ name: verb, synopsis, run }) =>
    command(verb, synopsisOf(synopsis, 1), (caller, args, invokedAs) => run(caller, child, args, invokedAs)),
  );
  return group(name, "cmd ?arg ...?", [alias, ...others]);
}

const CREATE = "?-safe? ?--? ?path?";

function create(interp: Interp, args: readonly Value[], invokedAs: Value): Value {
  let isSafe = interp.isSafe;
  let takesOptions = true;
  let path: Value | undefined;
  for (const word of args) {
    if (takesOptions && str(word).startsWith("-")) {
      takesOptions = choose(word, ["-safe", "--"]) === "-safe";
      isSafe ||= takesOptions;
    } else if (path === undefined) path = word;
    else throw wrongArgs(invokedAs, CREATE);
  }
  for (let number = 0; path === undefined; number++)
    if (!interp.findCommand(`interp${number}`)) path = `interp${number}`;
  const names = toStrings(path);
  const parent = resolveInterp(interp, listOf(names.slice(0, -1)));
  createChild(parent, names.length > 1 ? names[names.length - 1] : str(path), isSafe || parent.isSafe);
  return path;
}

function createChild(parent: Interp, name: string, isSafe: boolean): void {
  const { children } = parent.state(Family);
  if (children.has(name)) throw new TclError(`interpreter named "${name}" already exists, cannot create`);
  const child = parent.spawn();
  children.set(name, child);
  child.state(Family).name = name;
  child.recursionLimit = parent.recursionLimit;
  const handle = parent.define(childCommand(name, child), () => child.delete());
  child.onDelete(() => {
    children.delete(name);
    parent.deleteCommand(handle);
  });
  child.globals.set("tcl_interactive", 0);
  if (isSafe) makeSafe(child);
  initialize(child);
  child.supervisor.inheritLimits(parent.supervisor);
}

const ALIAS = "slavePath slaveCmd ?masterPath masterCmd? ?arg ...?";

function alias(interp: Interp, [path, token, targetPath, ...words]: readonly Value[], invokedAs: Value): Reply {
  const owner = resolveInterp(interp, path);
  if (targetPath === undefined) return describeAlias(owner, token);
  if (words.length > 0) return createAlias(owner, token, resolveInterp(interp, targetPath), words);
  if (str(targetPath) !== "") throw wrongArgs(invokedAs, ALIAS);
  return deleteAlias(owner, token);
}

const CANCEL = "?-unwind? ?--? ?path? ?result?";

function cancel(interp: Interp, args: readonly Value[], invokedAs: Value): void {
  let at = 0;
  let unwinds = false;
  while (at < args.length && str(args[at]).startsWith("-") && choose(args[at++], ["-unwind", "--"]) === "-unwind")
    unwinds = true;
  if (args.length > at + 2) throw wrongArgs(invokedAs, CANCEL);
  const [path = "", message] = args.slice(at);
  const cancelled = resolveInterp(interp, path);
  cancelled.supervisor.cancel(message === undefined ? undefined : str(message), unwinds);
  if (cancelled === interp) interp.checkpoint();
}

function deleteInterps(interp: Interp, paths: readonly Value[]): void {
  for (const path of paths) {
    const doomed = resolveInterp(interp, path);
    if (doomed === interp)
      throw new TclError("cannot delete the current interpreter", "TCL OPERATION INTERP DELETESELF");
    doomed.delete();
  }
}

function target(interp: Interp, [path, token]: readonly Value[]): Value[] {
  const found = resolveInterp(interp, path).state(Family).aliases.get(str(token));
  const what = `alias "${str(token)}" in path "${str(path)}"`;
  if (found === undefined) throw new TclError(`${what} not found`, ["TCL", "LOOKUP", "ALIAS", token]);
  const targetPath = pathTo(interp, found.target);
  if (targetPath === undefined) {
    throw new TclError(`target interpreter for ${what} is not my descendant`, "TCL OPERATION INTERP TARGETSHROUDED");
  }
  return [listOf(targetPath), listOf(found.words)];
}

function channelCommand(name: "share" | "transfer"): Definition {
  return command(name, "srcPath channelId destPath", (interp, [sourcePath, id, destinationPath]) => {
    const source = resolveInterp(interp, sourcePath).state(ChannelTable);
    const channel = source.get(id);
    resolveInterp(interp, destinationPath).state(ChannelTable).add(channel);
    if (name === "transfer") source.remove(channel);
  });
}

function childrenCommand(name: string): Definition {
  return command(name, "?path?", (interp, [path = ""]) =>
    inHashOrder(resolveInterp(interp, path).state(Family).children.keys()),
  );
}

const ORDER =
  "alias aliases bgerror cancel children create debug delete eval exists expose hide hidden issafe invokehidden limit " +
  "marktrusted recursionlimit slaves share target transfer";

const SUBCOMMANDS: readonly Definition[] = [
  command("alias", ALIAS, alias),
  command("cancel", { text: CANCEL, min: 0 }, cancel),
  command("create", { text: CREATE, min: 0 }, create),
  command("delete", "?path ...?", deleteInterps),
  command("exists", "?path?", (interp, [path = ""]) => findInterp(interp, toStrings(path)) !== undefined),
  command("target", "path alias", target),
  channelCommand("share"),
  channelCommand("transfer"),
  childrenCommand("children"),
  childrenCommand("slaves"),
  ...OPERATIONS.map(({ name, synopsis, hasOptionalPath, run }) =>
    command(
      name,
      synopsisOf(`${hasOptionalPath ? "?path?" : "path"} ${synopsis}`.trim(), 2),
      (interp, [path = "", ...args], invokedAs) => run(interp, resolveInterp(interp, path), args, invokedAs),
    ),
  ),
];

export const INTERP_COMMANDS: readonly Definition[] = [
  group(
    "interp",
    "cmd ?arg ...?",
    ORDER.split(" ").flatMap((name) => SUBCOMMANDS.filter((each) => each.name === name)),
  ),
];
