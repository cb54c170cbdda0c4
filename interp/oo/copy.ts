/** `oo::copy`. */
import { command, type Definition } from "../definition.ts";
import { TclError, withInfo } from "../errors.ts";
import type { Interp } from "../interp.ts";
import type { Steps } from "../steps.ts";
import { str, type Value } from "../values/value.ts";
import { callMethod, type MethodCall } from "./calls.ts";
import { parameterList } from "./methods.ts";
import type { Behaviour, TclClass, TclObject } from "./model.ts";
import { ObjectSystem } from "./system.ts";

function copyBehaviour(source: Behaviour, target: Behaviour): void {
  for (const [name, { implementation, isPublic }] of source.methods) target.define(name, implementation, isPublic);
  target.filters = source.filters;
  target.variables = source.variables;
  target.setMixins(source.mixins);
}

function copyClass(source: TclClass, target: TclClass): void {
  copyBehaviour(source, target);
  target.setSuperclasses(source.superclasses);
  for (const [name, { implementation }] of source.specials) target.setSpecial(name, implementation);
}

/** The method `<cloned>`, which copies the procedures and variables of another object. */
export function copyNamespace(interp: Interp, [origin]: readonly Value[], { object }: MethodCall): void {
  const source = object.system.toObject(origin).namespace;
  const target = object.namespace;
  for (const [name, { procedure }] of [...source.commands]) {
    if (procedure) interp.invoke(["::proc", target.qualify(name), parameterList(procedure), procedure.body]);
  }
  for (const [name, variable] of [...source.variables]) {
    if (variable.target.elements !== undefined) {
      interp.invoke(["::array", "set", target.qualify(name), interp.invoke(["::array", "get", source.qualify(name)])]);
    } else if (variable.target.isSet) {
      interp.globals.set(target.qualify(name), interp.globals.get(source.qualify(name)));
    }
  }
}

function* finishCopy(interp: Interp, source: TclObject, copy: TclObject): Steps {
  try {
    yield callMethod(interp, copy, 0, ["<cloned>", source.name], copy.name);
  } catch (thrown) {
    const completion = withInfo(thrown, "(while performing post-copy callback)");
    copy.system.delete(copy);
    throw completion;
  }
  return copy.name;
}

export const COPY: Definition = command("::oo::copy", "sourceName ?targetName? ?targetNamespace?", (interp, args) => {
  const system = interp.state(ObjectSystem);
  const source = system.toObject(args[0]);
  const [name, namespaceName] = args.slice(1).map((word) => str(word) || undefined);
  if (namespaceName !== undefined && interp.frame.namespace.find(namespaceName)) {
    throw new TclError(`${namespaceName} refers to an existing namespace`);
  }
  if (source === system.classOfClasses.object) {
    throw new TclError("may not clone the class of classes", "TCL OO CLONING_CLASS");
  }
  const copy = system.create(source.class, name, namespaceName);
  if (source.own) copyBehaviour(source.own, copy.ownBehaviour());
  if (source.asClass && copy.asClass) copyClass(source.asClass, copy.asClass);
  return finishCopy(interp, source, copy);
});
