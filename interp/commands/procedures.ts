import { checkAliasLoop } from "../children/aliases.ts";
import { command, type Definition } from "../definition.ts";
import { abbreviate, attempt, Jump, OK, TclError, withInfo } from "../errors.ts";
import type { Frame } from "../eval/frame.ts";
import { Procedure } from "../eval/procedure.ts";
import type { Interp } from "../interp.ts";
import { tailOf } from "../namespaces/namespace.ts";
import type { Outcome } from "../steps.ts";
import { placedElements } from "../syntax/inline.ts";
import { Literal } from "../syntax/tree.ts";
import { str, type Value } from "../values/value.ts";
import { requireNamespace } from "./namespace.ts";

function proc(interp: Interp, [nameValue, parameters, body]: readonly Value[]): void {
  const name = str(nameValue);
  const namespace = interp.frame.namespace.holderOf(name);
  if (namespace === undefined)
    throw new TclError(`can't create procedure "${name}": unknown namespace`, "TCL VALUE COMMAND");
  let procedure: Procedure;
  try {
    procedure = new Procedure(parameters, body);
  } catch (thrown) {
    throw withInfo(thrown, `(creating proc "${tailOf(name)}")`);
  }
  const created = interp.commands.create(namespace, tailOf(name), (_interp, args, invokedAs) =>
    procedure.call(interp, args, invokedAs, created.namespace, 0),
  );
  procedure.runCommand = created.run;
  created.procedure = procedure;
  procedure.command = created;
}

class Lambda extends Procedure {
  readonly term: Value;
  readonly namespaceName: string;

  constructor(term: Value, [parameters, body, namespace = ""]: readonly Value[]) {
    super(parameters, body);
    this.term = term;
    this.namespaceName = str(namespace).startsWith("::") ? str(namespace) : `::${str(namespace)}`;
  }

  override identify(): Value[] {
    return ["lambda", this.term];
  }

  protected override describeSkipped(): string[] {
    return ["lambdaExpr"];
  }

  protected override describe(_frame: Frame): string {
    return `lambda term "${abbreviate(str(this.term), 60)}"`;
  }
}

function parseLambda(term: Value): Lambda {
  const words = attempt(() => placedElements(term)) ?? [];
  if (words.length !== 2 && words.length !== 3) {
    throw new TclError(`can't interpret "${str(term)}" as a lambda expression`, "TCL VALUE LAMBDA");
  }
  try {
    return new Lambda(term, words);
  } catch (thrown) {
    throw withInfo(thrown, `(parsing lambda expression "${str(term)}")`);
  }
}

const MAX_LAMBDAS = 1000;

/** Lambdas by their text, for those that are built anew for each call or are too short to have a cache. */
class Lambdas {
  private readonly byText = new Map<string, Lambda>();

  get(term: Value): Lambda {
    if (term instanceof Literal) return parseLambda(term);
    if (this.byText.size >= MAX_LAMBDAS) this.byText.clear();
    const lambda = this.byText.get(str(term)) ?? parseLambda(term);
    this.byText.set(str(term), lambda);
    return lambda;
  }
}

function apply(interp: Interp, args: readonly Value[], name: Value): Outcome {
  const term = args[0];
  const cached = typeof term === "object" ? term.cache : undefined;
  const lambda = cached instanceof Lambda ? cached : interp.state(Lambdas).get(term);
  if (typeof term === "object") term.cache = lambda;
  const namespace = lambda.namespaceName === "::" ? interp.global : requireNamespace(interp, lambda.namespaceName);
  return lambda.call(interp, args, name, namespace, 1);
}

function rename(interp: Interp, [oldName, newValue]: readonly Value[]): void {
  const newName = str(newValue);
  const found = interp.findCommand(oldName);
  if (found === undefined) {
    const verb = newName === "" ? "delete" : "rename";
    throw new TclError(`can't ${verb} "${str(oldName)}": command doesn't exist`, ["TCL", "LOOKUP", "COMMAND", oldName]);
  }
  if (newName === "") {
    interp.commands.delete(found);
    return;
  }
  const namespace = interp.frame.namespace.makeHolderOf(newName);
  if (namespace.findCommand(tailOf(newName))) {
    throw new TclError(`can't rename to "${newName}": command already exists`, "TCL OPERATION RENAME TARGET_EXISTS");
  }
  checkAliasLoop(found, namespace.qualify(tailOf(newName)));
  interp.commands.rename(found, namespace, tailOf(newName));
}

function tailcall(interp: Interp, words: readonly Value[]): never {
  const { frame } = interp;
  if (frame.procedure === undefined) {
    throw new TclError("tailcall can only be called from a proc, lambda or method", "TCL TAILCALL ILLEGAL");
  }
  frame.tailCall = words.length === 0 ? undefined : () => interp.call(words, frame.namespace);
  throw new Jump(OK, 1);
}

export const PROCEDURE_COMMANDS: readonly Definition[] = [
  command("proc", "name args body", proc),
  command("apply", "lambdaExpr ?arg ...?", apply),
  command("rename", "oldName newName", rename),
  command("tailcall", "?command? ?arg ...?", tailcall),
];
