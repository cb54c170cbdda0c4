import { resolveInterp } from "../children/family.ts";
import { command, type Definition, ensemble, wordsOf } from "../definition.ts";
import { TclError } from "../errors.ts";
import type { Procedure } from "../eval/procedure.ts";
import type { Interp } from "../interp.ts";
import type { Command } from "../namespaces/command.ts";
import { isAbsolute, type Namespace, tailOf } from "../namespaces/namespace.ts";
import { PackageDatabase } from "../packages/database.ts";
import { isComplete } from "../syntax/parser.ts";
import { globMatch, isLiteralPattern } from "../text/glob.ts";
import { listOf } from "../values/list.ts";
import { toInt } from "../values/number.ts";
import { str, type Value } from "../values/value.ts";
import { inHashOrder } from "../variables/hash-order.ts";
import type { Entry } from "../variables/variable.ts";
import { INFO_FRAME } from "./info-frame.ts";

function requireProcedure(interp: Interp, name: Value): Procedure {
  const procedure = interp.findCommand(name)?.origin.procedure;
  if (procedure === undefined)
    throw new TclError(`"${str(name)}" isn't a procedure`, ["TCL", "LOOKUP", "PROCEDURE", name]);
  return procedure;
}

function defaultCommand(interp: Interp, [name, argument, variable]: readonly Value[]): boolean {
  const parameter = requireProcedure(interp, name).parameters.find((each) => each.name === str(argument));
  if (parameter === undefined) {
    const message = `procedure "${str(name)}" doesn't have an argument "${str(argument)}"`;
    throw new TclError(message, ["TCL", "LOOKUP", "ARGUMENT", argument]);
  }
  interp.variables.set(variable, parameter.fallback ?? "");
  return parameter.fallback !== undefined;
}

function matching(names: Iterable<string>, pattern: Value | undefined): string[] {
  return [...names].filter((name) => pattern === undefined || globMatch(str(pattern), name));
}

/** A qualified pattern lists full names from its namespace. Any other lists plain names from those given. */
function listNames(
  interp: Interp,
  pattern: Value | undefined,
  searched: readonly Namespace[],
  namesIn: (namespace: Namespace, glob: string) => string[],
): string[] {
  const text = str(pattern ?? "*");
  const glob = tailOf(text);
  if (glob === text) return matching(new Set(searched.flatMap((namespace) => namesIn(namespace, glob))), glob);
  const holder = interp.frame.namespace.holderOf(text) ?? interp.global.holderOf(text);
  return holder ? matching(namesIn(holder, glob), glob).map((name) => holder.qualify(name)) : [];
}

function commandsIn(namespace: Namespace, glob: string): Command[] {
  if (!isLiteralPattern(glob)) return namespace.listCommands();
  const found = namespace.findCommand(glob);
  return found ? [found] : [];
}

function commands(interp: Interp, [pattern]: readonly Value[]): string[] {
  const { namespace } = interp.frame;
  const text = str(pattern ?? "*");
  if (isAbsolute(text) && isLiteralPattern(text)) {
    const found = interp.findCommand(text);
    return found ? [found.knownAs ?? found.fullName] : [];
  }
  const searched = [namespace, ...namespace.path.filter((each) => !each.isDeleted), interp.global];
  return listNames(interp, pattern, [...new Set(searched)], (each, glob) =>
    commandsIn(each, glob).map(({ name }) => name),
  );
}

function procs(interp: Interp, [pattern]: readonly Value[]): string[] {
  return listNames(interp, pattern, [interp.frame.namespace], (namespace, glob) =>
    commandsIn(namespace, glob).flatMap(({ name, origin }) => (origin.procedure ? [name] : [])),
  );
}

function variablesIn({ variables }: Namespace, glob: string, withDeclared: boolean): string[] {
  return (isLiteralPattern(glob) ? [glob] : inHashOrder(variables.keys())).filter((name) => {
    const variable = variables.get(name) as Entry | undefined;
    return variable && (variable.isSet || variable.link || (withDeclared && variable.isDeclared));
  });
}

function locals({ frame }: Interp, pattern: Value | undefined, withLinks: boolean): string[] {
  const visible = frame.locals().filter(([, variable]) => variable.isSet || (withLinks && variable.link));
  return matching(
    visible.map(([name]) => name),
    pattern,
  );
}

function vars(interp: Interp, [pattern]: readonly Value[]): string[] {
  const { frame, global } = interp;
  if (frame.procedure && !str(pattern ?? "").includes("::")) return locals(interp, pattern, true);
  return listNames(interp, pattern, [frame.namespace, global], (namespace, glob) => variablesIn(namespace, glob, true));
}

function globals({ global }: Interp, [pattern = "*"]: readonly Value[]): string[] {
  const glob = str(pattern).replace(/^::+/, "");
  return matching(variablesIn(global, glob, false), glob);
}

function functions(interp: Interp, [pattern = "*"]: readonly Value[]): string[] {
  const holders = [interp.global, interp.frame.namespace].flatMap((each) => each.find("tcl::mathfunc") ?? []);
  return matching(new Set(holders.flatMap((holder) => holder.listCommands().map(({ name }) => name))), pattern);
}

function level({ frame }: Interp, [number]: readonly Value[]): Value | Value[] {
  if (number === undefined) return frame.level;
  const wanted = toInt(number);
  const found = frame.atLevel(wanted > 0 ? wanted : frame.level + wanted);
  if (found === undefined || found.level === 0) {
    throw new TclError(`bad level "${str(number)}"`, ["TCL", "LOOKUP", "STACK_LEVEL", number]);
  }
  return found.procedure?.wordsOf(found) ?? wordsOf(found.name, found.args);
}

function library(interp: Interp): Value {
  const path = interp.globals.find("tcl_library");
  if (path === undefined)
    throw new TclError("no library has been specified for Tcl", "TCL LOOKUP VARIABLE tcl_library");
  return path;
}

/** Tk is the one package that counts as loaded: stock has it as a shared library. */
function loaded(interp: Interp, [path = ""]: readonly Value[]): Value[] {
  const hasTk = resolveInterp(interp, path).state(PackageDatabase).provided("Tk") !== undefined;
  return hasTk ? [listOf(["", "Tk"])] : [];
}

const LIBRARY_EXTENSIONS: Readonly<Record<string, string>> = { Darwin: ".dylib", "Windows NT": ".dll" };

export const INFO_COMMANDS: readonly Definition[] = [
  ensemble("info", [
    command("args", "procname", (interp, [name]) => requireProcedure(interp, name).parameters.map((each) => each.name)),
    command("body", "procname", (interp, [name]) => str(requireProcedure(interp, name).body)),
    command("cmdcount", "", (interp) => interp.supervisor.commandCount),
    command("commands", "?pattern?", commands),
    command("complete", "command", (_interp, [script]) => isComplete(str(script))),
    command("coroutine", "", ({ coroutine }) => (coroutine?.command.isDeleted ? "" : coroutine?.command.fullName)),
    command("default", "procname arg varname", defaultCommand),
    command("errorstack", "?interp?", (interp, [path = ""]) => [...resolveInterp(interp, path).errorStack]),
    command("exists", "varName", (interp, [name]) => interp.variables.exists(name)),
    INFO_FRAME,
    command("functions", "?pattern?", functions),
    command("globals", "?pattern?", globals),
    command("hostname", "", (interp) => interp.host.platform.hostName),
    command("level", "?number?", level),
    command("library", "", library),
    command("loaded", "?interp?", loaded),
    command("locals", "?pattern?", (interp, [pattern]) => locals(interp, pattern, false)),
    command("nameofexecutable", "", (interp) => interp.host.platform.executable),
    command("patchlevel", "", (interp) => interp.globals.get("tcl_patchLevel")),
    command("procs", "?pattern?", procs),
    command("script", "?filename?", (interp, [path = interp.scriptPath]) => {
      interp.scriptPath = path;
      return path;
    }),
    command("sharedlibextension", "", (interp) => LIBRARY_EXTENSIONS[interp.host.platform.os] ?? ".so"),
    command("tclversion", "", (interp) => interp.globals.get("tcl_version")),
    command("vars", "?pattern?", vars),
  ]),
];
