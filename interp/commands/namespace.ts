import { findChoice } from "../choice.ts";
import { command, type Definition, ensemble, wordsOf, wrongArgs } from "../definition.ts";
import { abbreviate, TclError } from "../errors.ts";
import { Frame } from "../eval/frame.ts";
import { leaveBody } from "../eval/trace-back.ts";
import type { Interp } from "../interp.ts";
import { invalidCommand } from "../namespaces/command-table.ts";
import { forgetCommands, importCommands } from "../namespaces/imports.ts";
import { type Namespace, qualifiersOf, tailOf } from "../namespaces/namespace.ts";
import type { Steps } from "../steps.ts";
import { globMatch } from "../text/glob.ts";
import { asList, concat, listOf, toList } from "../values/list.ts";
import { str, type Value } from "../values/value.ts";
import { inHashOrder } from "../variables/hash-order.ts";
import { findInOrGlobal, link } from "../variables/lookup.ts";
import type { Entry } from "../variables/variable.ts";
import { ENSEMBLE_COMMAND } from "./ensemble.ts";
import { joinScript } from "./evaluation.ts";
import { namespaceTarget } from "./variables.ts";

/** The empty name means the global namespace, but only from there. */
function findFrom(current: Namespace, name: Value): Namespace | undefined {
  return str(name) === "" && current !== current.interp.global ? undefined : current.find(str(name));
}

function findNamespace(interp: Interp, name: Value): Namespace | undefined {
  return findFrom(interp.frame.namespace, name);
}

export function requireNamespace(interp: Interp, name: Value): Namespace {
  return requireNamespaceFrom(interp.frame.namespace, name);
}

export function requireNamespaceFrom(current: Namespace, name: Value): Namespace {
  const namespace = findFrom(current, name);
  if (namespace !== undefined) return namespace;
  const where = str(name).startsWith("::") ? "" : ` in "${current.fullName}"`;
  throw new TclError(`namespace "${str(name)}" not found${where}`, ["TCL", "LOOKUP", "NAMESPACE", name]);
}

function* evaluateInside(
  interp: Interp,
  namespace: Namespace,
  script: Value,
  words: readonly Value[],
  verb: string,
): Steps {
  const frame = new Frame(namespace, interp.frame, words[0], words.slice(1));
  frame.enter(interp);
  try {
    return yield interp.evaluate(script);
  } catch (thrown) {
    throw leaveBody(thrown, `in namespace ${verb} "${abbreviate(namespace.fullName, 200)}" script`);
  } finally {
    frame.leave(interp);
  }
}

function evalCommand(interp: Interp, args: readonly Value[], name: Value): Steps {
  const current = interp.frame.namespace;
  if (str(args[0]) === "" && current !== interp.global) {
    const message = `can't create namespace "": only global namespace can have empty name`;
    throw new TclError(message, "TCL OPERATION NAMESPACE CREATEGLOBAL");
  }
  return evaluateInside(interp, current.make(str(args[0])), joinScript(args.slice(1)), wordsOf(name, args), "eval");
}

function inscope(interp: Interp, args: readonly Value[], name: Value): Steps {
  const script = args.length === 2 ? args[1] : concat([args[1], listOf(args.slice(2))]);
  return evaluateInside(interp, requireNamespace(interp, args[0]), script, wordsOf(name, args), "inscope");
}

function children(interp: Interp, [name, pattern]: readonly Value[]): string[] {
  const namespace = name === undefined ? interp.frame.namespace : requireNamespace(interp, name);
  const glob = str(pattern ?? "*").startsWith("::") ? str(pattern) : namespace.qualify(str(pattern ?? "*"));
  const names = inHashOrder(namespace.children.keys()).map((child) => namespace.qualify(child));
  return pattern === undefined ? names : names.filter((child) => globMatch(glob, child));
}

function deleteNamespaces(interp: Interp, names: readonly Value[]): void {
  const unknown = names.find((name) => findNamespace(interp, name)?.isDeleted !== false);
  if (unknown !== undefined) {
    throw new TclError(`unknown namespace "${str(unknown)}" in namespace delete command`, [
      "TCL",
      "LOOKUP",
      "NAMESPACE",
      unknown,
    ]);
  }
  for (const name of names) findNamespace(interp, name)?.delete();
}

function exportCommand({ frame: { namespace } }: Interp, args: readonly Value[]): readonly string[] | undefined {
  if (args.length === 0) return namespace.exports;
  const patterns = args.map(str);
  namespace.revision++;
  if (patterns[0] === "-clear") namespace.exports = [];
  for (const pattern of patterns.slice(patterns[0] === "-clear" ? 1 : 0)) {
    if (pattern.includes("::")) {
      throw new TclError(
        `invalid export pattern "${pattern}": pattern can't specify a namespace`,
        "TCL EXPORT INVALID",
      );
    }
    if (!namespace.exports.includes(pattern)) namespace.exports = [...namespace.exports, pattern];
  }
  return undefined;
}

function importCommand({ frame: { namespace } }: Interp, args: readonly Value[]): string[] | undefined {
  if (args.length === 0) return namespace.listCommands().flatMap((each) => (each.imported ? [each.name] : []));
  const mayOverwrite = str(args[0]) === "-force";
  for (const pattern of args.slice(mayOverwrite ? 1 : 0)) importCommands(namespace, str(pattern), mayOverwrite);
  return undefined;
}

function path(interp: Interp, [list]: readonly Value[]): string[] | undefined {
  const { namespace } = interp.frame;
  if (list === undefined) return namespace.path.filter((each) => !each.isDeleted).map((each) => each.fullName);
  interp.commands.setPath(
    namespace,
    toList(list).map((name) => requireNamespace(interp, name)),
  );
  return undefined;
}

function unknown({ frame: { namespace }, global }: Interp, [handler]: readonly Value[]): Value {
  if (handler === undefined) return namespace.unknownHandler ?? (namespace === global ? "::unknown" : "");
  namespace.unknownHandler = asList(handler).length === 0 ? undefined : handler;
  return handler;
}

const UPVAR = "ns ?otherVar myVar ...?";

function upvar(interp: Interp, args: readonly Value[], name: Value): void {
  if (args.length % 2 === 0) throw wrongArgs(name, UPVAR);
  const namespace = requireNamespace(interp, args[0]);
  for (let at = 1; at < args.length; at += 2)
    link(interp.frame, str(args[at + 1]), namespaceTarget(namespace, str(args[at])));
}

const WHICH = "?-command? ?-variable? name";

function which(interp: Interp, args: readonly Value[], invokedAs: Value): string | undefined {
  const kind = args.length === 2 ? findChoice(str(args[0]), ["-command", "-variable"]) : "-command";
  if (kind === undefined || args.length > 2) throw wrongArgs(invokedAs, WHICH);
  const name = args[args.length - 1];
  if (kind === "-command") return interp.findCommand(name)?.fullName;
  const variable = findInOrGlobal(interp.frame.namespace, str(name)) as Entry | undefined;
  return variable && `${variable.namespaceName === "::" ? "" : variable.namespaceName}::${variable.name}`;
}

export const NAMESPACE_COMMANDS: readonly Definition[] = [
  ensemble("namespace", [
    command("children", "?name? ?pattern?", children),
    command("code", "arg", (interp, [script]) =>
      /^::namespace inscope ./s.test(str(script))
        ? script
        : ["::namespace", "inscope", interp.frame.namespace.fullName, script],
    ),
    command("current", "", (interp) => interp.frame.namespace.fullName),
    command("delete", "?name name...?", deleteNamespaces),
    ENSEMBLE_COMMAND,
    command("eval", "name arg ?arg...?", evalCommand),
    command("exists", "name", (interp, [name]) => findNamespace(interp, name) !== undefined),
    command("export", "?-clear? ?pattern pattern...?", exportCommand),
    command("forget", "?pattern pattern...?", (interp, patterns) => {
      for (const pattern of patterns) forgetCommands(interp.frame.namespace, str(pattern));
    }),
    command("import", "?-force? ?pattern pattern...?", importCommand),
    command("inscope", "name arg ?arg...?", inscope),
    command("origin", "name", (interp, [name]) => {
      const found = interp.findCommand(name);
      if (found === undefined) throw invalidCommand(name);
      return found.origin.fullName;
    }),
    command(
      "parent",
      "?name?",
      (interp, [name]) =>
        (name === undefined ? interp.frame.namespace : requireNamespace(interp, name)).parent?.fullName,
    ),
    command("path", "?pathList?", path),
    command("qualifiers", "string", (_interp, [name]) => qualifiersOf(str(name))),
    command("tail", "string", (_interp, [name]) => tailOf(str(name))),
    command("unknown", "?script?", unknown),
    command("upvar", UPVAR, upvar),
    command("which", WHICH, which),
  ]),
];
