/** The methods of `oo::object` and `oo::class`. */

import { wrongArgs } from "../definition.ts";
import { TclError } from "../errors.ts";
import { Frame } from "../eval/frame.ts";
import type { Interp } from "../interp.ts";
import type { Outcome } from "../steps.ts";
import { concat } from "../values/list.ts";
import { str, type Value } from "../values/value.ts";
import { declare, findIn, link, splitName } from "../variables/lookup.ts";
import { Entry } from "../variables/variable.ts";
import type { MethodCall } from "./calls.ts";
import { methodNames } from "./chains.ts";
import { copyNamespace } from "./copy.ts";
import { coreMethod, type MethodHandler } from "./methods.ts";
import { CONSTRUCTOR, type TclClass } from "./model.ts";
import { evaluateWithin } from "./scripts.ts";
import type { ObjectSystem } from "./system.ts";

function unknownMethod(_interp: Interp, args: readonly Value[], call: MethodCall, name: Value): never {
  if (args.length === 0) throw wrongArgs(name, "method ?arg ...?");
  const { object, isPublic } = call;
  const names = methodNames(object, isPublic);
  const code = ["TCL", "LOOKUP", "METHOD", args[0]];
  if (names.length === 0)
    throw new TclError(`object "${object.name}" has no ${isPublic ? "visible " : ""}methods`, code);
  const choices = names.length === 1 ? names[0] : `${names.slice(0, -1).join(", ")} or ${names.at(-1)}`;
  throw new TclError(`unknown method "${str(args[0])}": must be ${choices}`, code);
}

function evaluateInObject(interp: Interp, args: readonly Value[], call: MethodCall, name: Value): Outcome {
  const { object } = call;
  const frame = new Frame(object.namespace, interp.frame, name, args);
  const script = args.length === 1 ? args[0] : concat(args);
  return evaluateWithin(interp, frame, script, () => `in "${call.isPublic ? object.name : "my"} eval" script`);
}

function linkVariables(interp: Interp, args: readonly Value[], { object }: MethodCall): void {
  for (const name of args.map(str)) {
    if (name.includes("::")) {
      throw new TclError(`variable name "${name}" illegal: must not contain namespace separator`, "TCL UPVAR INVERTED");
    }
    link(interp.frame, name, declare(object.namespace, name));
  }
}

/** The full name of an object's variable, or of the variable that it links to. */
function variableName(interp: Interp, [name]: readonly Value[], { object }: MethodCall): string {
  const fullName = str(name).startsWith("::") ? str(name) : object.namespace.qualify(str(name));
  const [base, key] = splitName(fullName);
  if (interp.global.holderOf(base) === undefined) {
    const message = `can't refer to "${fullName}": parent namespace doesn't exist`;
    throw new TclError(message, ["TCL", "LOOKUP", "VARIABLE", name]);
  }
  const target = findIn(interp.global, base)?.target;
  if (!(target instanceof Entry) || target.namespaceName === undefined) return fullName;
  const targetName = `${target.namespaceName === "::" ? "" : target.namespaceName}::${target.name}`;
  return key === undefined ? targetName : `${targetName}(${key})`;
}

/** The first `nameCount` arguments name the object and its namespace, and the rest are for the constructor. */
function instantiate(call: MethodCall, args: readonly Value[], name: Value, nameCount: number): Outcome {
  const { system, asClass } = call.object;
  if (asClass === undefined) {
    throw new TclError(`object "${call.object.name}" is not a class`, "TCL OO INSTANTIATE_NONCLASS");
  }
  const names = args.slice(0, nameCount).map(str);
  if (names.includes("")) {
    throw new TclError(`${names[0] === "" ? "object" : "namespace"} name must not be empty`, "TCL OO EMPTY_NAME");
  }
  return system.construct(system.create(asClass, names[0], names[1]), args, name, nameCount);
}

export function defineRootMethods(system: ObjectSystem): void {
  const { rootClass, classOfClasses } = system;
  for (const [owner, name, isPublic, synopsis, handler] of [
    [rootClass, "destroy", true, "", (_interp, _args, { object }) => system.destroy(object)],
    [rootClass, "eval", false, "arg ?arg ...?", evaluateInObject],
    [rootClass, "unknown", false, "?arg ...?", unknownMethod],
    [rootClass, "variable", false, "?varName ...?", linkVariables],
    [rootClass, "varname", false, "varName", variableName],
    [rootClass, "<cloned>", false, "originObject", copyNamespace],
    [
      classOfClasses,
      "create",
      true,
      "objectName ?arg ...?",
      (_interp, args, call, name) => instantiate(call, args, name, 1),
    ],
    [classOfClasses, "new", true, "?arg ...?", (_interp, args, call, name) => instantiate(call, args, name, 0)],
    [
      classOfClasses,
      "createWithNamespace",
      false,
      "objectName namespaceName ?arg ...?",
      (_interp, args, call, name) => instantiate(call, args, name, 2),
    ],
  ] satisfies [TclClass, string, boolean, string, MethodHandler][]) {
    owner.define(name, coreMethod(name, synopsis, handler), isPublic);
  }
  classOfClasses.object.ownBehaviour().setPublic("new", false);
  classOfClasses.setSpecial(
    CONSTRUCTOR,
    coreMethod("oo::class constructor", "?definitionScript?", (interp, [script], { object }) =>
      script === undefined ? "" : interp.call(["::oo::define", object.name, script]),
    ),
  );
}
