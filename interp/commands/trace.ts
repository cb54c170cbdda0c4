import { alternatives, choose, chooseExactly } from "../choice.ts";
import { command, type Definition, group, wrongArgs } from "../definition.ts";
import { asCompletion, TclError } from "../errors.ts";
import { callTrace, ExecutionTraces, type ScriptTrace } from "../eval/execution-traces.ts";
import type { Interp } from "../interp.ts";
import type { Command, CommandObserver } from "../namespaces/command.ts";
import { listOf, toList } from "../values/list.ts";
import { str, type Value } from "../values/value.ts";
import type { VariableOperation, VariableTrace } from "../variables/variable.ts";

/** What can be traced. `operations` are in the order that `trace info` gives them. */
interface Kind {
  readonly operations: readonly string[];
  list(interp: Interp, name: Value): readonly ScriptTrace[];
  add(interp: Interp, name: Value, trace: ScriptTrace): void;
  remove(interp: Interp, name: Value, trace: ScriptTrace): void;
}

class VariableScript implements VariableTrace, ScriptTrace {
  readonly operations: readonly VariableOperation[];
  readonly script: Value;
  private readonly interp: Interp;
  /** Whether `trace variable` made it, whose scripts get an operation's initial only. */
  private readonly isOldStyle: boolean;

  constructor(interp: Interp, { operations, script }: ScriptTrace, isOldStyle: boolean) {
    this.interp = interp;
    this.operations = operations as readonly VariableOperation[];
    this.script = script;
    this.isOldStyle = isOldStyle;
  }

  callback(operation: VariableOperation, key: string | undefined, name: string): void {
    if (str(this.script) !== "")
      callTrace(this.interp, this, [name, key ?? "", this.isOldStyle ? operation[0] : operation]);
  }
}

const VARIABLE: Kind = {
  operations: ["array", "read", "write", "unset"],
  list: (interp, name) =>
    interp.variables.lookUp(name)?.traces?.list.filter((each) => each instanceof VariableScript) ?? [],
  add: (interp, name, trace) => interp.variables.addTrace(name, new VariableScript(interp, trace, false)),
  remove: (interp, name, trace) => interp.variables.lookUp(name)?.removeTrace(trace as VariableScript),
};

function requireCommand(interp: Interp, name: Value): Command {
  const found = interp.findCommand(name);
  if (found === undefined) throw new TclError(`unknown command "${str(name)}"`, ["TCL", "LOOKUP", "COMMAND", name]);
  return found;
}

type CommandScript = CommandObserver & ScriptTrace;

const COMMAND: Kind = {
  operations: ["rename", "delete"],
  list: (interp, name) =>
    requireCommand(interp, name).observers?.filter((each): each is CommandScript => "script" in each) ?? [],
  add(interp, name, trace) {
    const traced = requireCommand(interp, name);
    const observer: CommandObserver = (oldName, newName) => {
      const operation = newName === "" ? "delete" : "rename";
      try {
        if (trace.operations.includes(operation)) callTrace(interp, trace, [oldName, newName, operation]);
      } catch (thrown) {
        // As in stock, a failing trace cannot stop a rename or a deletion.
        asCompletion(thrown);
      }
    };
    traced.observers = [Object.assign(observer, trace), ...(traced.observers ?? [])];
  },
  remove(interp, name, trace) {
    const traced = requireCommand(interp, name);
    traced.observers = traced.observers?.filter((observer) => observer !== (trace as CommandScript));
  },
};

const EXECUTION: Kind = {
  operations: ["enter", "leave", "enterstep", "leavestep"],
  list: (interp, name) => interp.state(ExecutionTraces).of(requireCommand(interp, name)),
  add(interp, name, trace) {
    interp.state(ExecutionTraces).set(requireCommand(interp, name), [trace, ...this.list(interp, name)]);
  },
  remove(interp, name, trace) {
    const others = this.list(interp, name).filter((each) => each !== trace);
    interp.state(ExecutionTraces).set(requireCommand(interp, name), others);
  },
};

const KINDS = { execution: EXECUTION, command: COMMAND, variable: VARIABLE } as const;

function parseOperations(kind: Kind, list: Value): string[] {
  const choices = kind === EXECUTION ? kind.operations : kind.operations.toSorted();
  const given = toList(list).map((word) => chooseExactly(word, choices, "operation"));
  if (given.length === 0) {
    throw new TclError(
      `bad operation list "": must be one or more of ${alternatives(choices)}`,
      "TCL OPERATION TRACE NOOPS",
    );
  }
  return kind.operations.filter((operation) => given.includes(operation));
}

function parseLetters(letters: Value): string[] {
  if (!/^[rwua]+$/.test(str(letters))) {
    throw new TclError(`bad operations "${str(letters)}": should be one or more of rwua`, "TCL OPERATION TRACE BADOPS");
  }
  return VARIABLE.operations.filter((operation) => str(letters).includes(operation[0]));
}

function removeLike(interp: Interp, kind: Kind, name: Value, { operations, script }: ScriptTrace): void {
  const isSame = (trace: ScriptTrace): boolean =>
    str(trace.script) === str(script) && `${trace.operations}` === `${operations}`;
  const trace = kind.list(interp, name).find(isSame);
  if (trace) kind.remove(interp, name, trace);
}

function change(verb: string, act: (interp: Interp, kind: Kind, name: Value, trace: ScriptTrace) => void): Definition {
  return command(verb, "type ?arg ...?", (interp, args, invokedAs) => {
    const type = choose(args[0], ["execution", "command", "variable"]);
    if (args.length !== 4) throw wrongArgs(invokedAs, `${type} name opList command`);
    act(interp, KINDS[type], args[1], { operations: parseOperations(KINDS[type], args[2]), script: args[3] });
  });
}

function info(interp: Interp, args: readonly Value[], invokedAs: Value): Value[] {
  const type = choose(args[0], ["execution", "command", "variable"]);
  if (args.length !== 2) throw wrongArgs(invokedAs, `${type} name`);
  return KINDS[type].list(interp, args[1]).map(({ operations, script }) => listOf([listOf(operations), script]));
}

export const TRACE_COMMANDS: readonly Definition[] = [
  group("trace", "option ?arg ...?", [
    change("add", (interp, kind, name, trace) => kind.add(interp, name, trace)),
    command("info", { text: "type name", min: 1 }, info),
    change("remove", removeLike),
    command("variable", "name ops command", (interp, [name, letters, script]) => {
      interp.variables.addTrace(name, new VariableScript(interp, { operations: parseLetters(letters), script }, true));
    }),
    command("vdelete", "name ops command", (interp, [name, letters, script]) =>
      removeLike(interp, VARIABLE, name, { operations: parseLetters(letters), script }),
    ),
    command("vinfo", "name", (interp, [name]) =>
      VARIABLE.list(interp, name).map(({ operations, script }) => {
        const letters = [..."rwua"].filter((letter) => operations.some((operation) => operation[0] === letter));
        return listOf([letters.join(""), script]);
      }),
    ),
  ]),
];
