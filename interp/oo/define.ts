/**
 * `oo::define` and `oo::objdefine`. Each runs its script in a namespace of defining commands, and in a frame that
 * tells those what is being defined.
 */
import { findChoice } from "../choice.ts";
import { command, type Definition, Invocation, type Reply } from "../definition.ts";
import { abbreviate, TclError } from "../errors.ts";
import { Frame } from "../eval/frame.ts";
import type { Interp } from "../interp.ts";
import type { Command } from "../namespaces/command.ts";
import { invalidCommand } from "../namespaces/command-table.ts";
import type { Namespace } from "../namespaces/namespace.ts";
import type { Outcome } from "../steps.ts";
import { str, type Value } from "../values/value.ts";
import { Forward, ScriptMethod } from "./methods.ts";
import { type Behaviour, CONSTRUCTOR, DESTRUCTOR, type Method, type TclClass, type TclObject } from "./model.ts";
import { evaluateWithin, within } from "./scripts.ts";
import { ObjectSystem } from "./system.ts";

export const MISUSE = "TCL OO MONKEY_BUSINESS";

class DefinitionContext {
  readonly object: TclObject;

  constructor(object: TclObject) {
    this.object = object;
  }
}

function definedObject({ frame: { context } }: Interp): TclObject {
  if (!(context instanceof DefinitionContext)) {
    const where = "from within the context of an ::oo::define or ::oo::objdefine command";
    throw new TclError(`this command may only be called ${where}`, MISUSE);
  }
  if (context.object.isDeleted)
    throw new TclError("this command cannot be called when the object has been deleted", MISUSE);
  return context.object;
}

export function definedClass(interp: Interp): TclClass {
  const { asClass } = definedObject(interp);
  if (asClass === undefined) throw new TclError("attempt to misuse API", MISUSE);
  return asClass;
}

export function definedOwnBehaviour(interp: Interp): Behaviour {
  return definedObject(interp).ownBehaviour();
}

/** A class that a definition names, as seen from where the definition was started. */
export function toClassOutside(interp: Interp, name: Value, complaint: string): TclClass {
  const { frame } = interp;
  while (interp.frame.context instanceof DefinitionContext) interp.frame = interp.frame.caller as Frame;
  try {
    return interp.state(ObjectSystem).toClass(name, complaint);
  } finally {
    interp.frame = frame;
  }
}

function findAbbreviated(namespace: Namespace, name: Value): Command | undefined {
  const { commands } = namespace;
  return commands.get(findChoice(str(name), [...commands.keys()]) ?? "");
}

/** `args` from `start` on are a script, or the words of one command. */
function define(
  interp: Interp,
  object: TclObject,
  subject: string,
  args: readonly Value[],
  start: number,
  name: Value,
): Outcome {
  const namespace = interp.global.find(subject === "class" ? "oo::define" : "oo::objdefine");
  if (namespace === undefined) throw new TclError("cannot process definitions; support namespace deleted", MISUSE);
  const frame = new Frame(namespace, interp.frame, name, args);
  frame.context = new DefinitionContext(object);
  if (args.length === start + 1) {
    const firstName = object.name;
    const describe = (): string =>
      `in definition script for ${subject} "${abbreviate(object.isDeleted ? firstName : object.name, 30)}"`;
    return evaluateWithin(interp, frame, args[start], describe);
  }
  return within(interp, frame, () => {
    const target = findAbbreviated(namespace, args[start]);
    if (target === undefined) return interp.call(args.slice(start));
    return target.run(interp, args.slice(start + 1), new Invocation(target.fullName, name, args.slice(0, start + 1)));
  });
}

function toMethod({ methods }: Behaviour, name: Value): Method {
  const method = methods.get(str(name));
  if (method === undefined) throw new TclError(`method ${str(name)} does not exist`, ["TCL", "LOOKUP", "METHOD", name]);
  return method;
}

function renameMethod(behaviour: Behaviour, [oldName, newName]: readonly Value[]): void {
  const method = toMethod(behaviour, oldName);
  const name = str(newName);
  if (name === method.name) throw new TclError("cannot rename method to itself", "TCL OO RENAME_TO_SELF");
  if (behaviour.methods.has(name)) throw new TclError(`method called ${name} already exists`, "TCL OO RENAME_OVER");
  behaviour.methods.delete(method.name);
  method.name = name;
  behaviour.methods.set(name, method);
  behaviour.changed();
}

function deleteMethods(behaviour: Behaviour, names: readonly Value[]): void {
  for (const name of names) {
    behaviour.methods.delete(toMethod(behaviour, name).name);
    behaviour.changed();
  }
}

/** The commands that classes and objects have in common. */
function methodCommands(namespace: string, subjectOf: (interp: Interp) => Behaviour): Definition[] {
  const defining = (
    name: string,
    synopsis: string,
    act: (subject: Behaviour, args: readonly Value[]) => Reply,
  ): Definition => command(`${namespace}::${name}`, synopsis, (interp, args) => act(subjectOf(interp), args));
  const exporting = (name: string, isPublic: boolean): Definition =>
    defining(name, "name ?name ...?", (subject, names) => {
      for (const method of names) subject.setPublic(str(method), isPublic);
    });
  return [
    defining("deletemethod", "name ?name ...?", deleteMethods),
    exporting("export", true),
    defining("forward", "name cmdName ?arg ...?", (subject, args) =>
      subject.define(str(args[0]), new Forward(args.slice(1))),
    ),
    defining("method", "name args body", (subject, [name, parameters, body]) =>
      subject.define(str(name), new ScriptMethod(parameters, body)),
    ),
    defining("renamemethod", "oldName newName", renameMethod),
    exporting("unexport", false),
  ];
}

function changeClass(interp: Interp, [name]: readonly Value[]): void {
  const object = definedObject(interp);
  const { system, asClass } = object;
  if (asClass === system.rootClass) throw new TclError("may not modify the class of the root object class", MISUSE);
  if (asClass === system.classOfClasses) throw new TclError("may not modify the class of the class of classes", MISUSE);
  const newClass = toClassOutside(interp, name, "the class of an object must be a class");
  if (newClass === asClass) throw new TclError("may not change classes into an instance of themselves", MISUSE);
  system.setClass(object, newClass);
}

/** An empty body removes a constructor or destructor. */
function defineSpecial(interp: Interp, name: string, parameters: Value, body: Value): void {
  definedClass(interp).setSpecial(name, str(body) === "" ? undefined : new ScriptMethod(parameters, body));
}

export const UNKNOWN_DEFINITION = "::oo::UnknownDefinition";

export const DEFINING_COMMANDS: readonly Definition[] = [
  command("::oo::define", "className arg ?arg ...?", (interp, args, name) => {
    const { object } = interp.state(ObjectSystem).toClass(args[0], `${str(args[0])} does not refer to a class`);
    return define(interp, object, "class", args, 1, name);
  }),

  command("::oo::objdefine", "objectName arg ?arg ...?", (interp, args, name) =>
    define(interp, interp.state(ObjectSystem).toObject(args[0]), "object", args, 1, name),
  ),

  command(UNKNOWN_DEFINITION, "?arg ...?", (interp, args) => {
    if (args.length === 0) throw new TclError("bad call of unknown handler", "TCL OO BAD_UNKNOWN");
    definedObject(interp);
    const target = findAbbreviated(interp.frame.namespace, args[0]);
    if (target === undefined) throw invalidCommand(args[0]);
    return target.run(interp, args.slice(1), target.name);
  }),

  ...methodCommands("::oo::define", definedClass),
  ...methodCommands("::oo::objdefine", definedOwnBehaviour),

  command("::oo::define::constructor", "arguments body", (interp, [parameters, body]) =>
    defineSpecial(interp, CONSTRUCTOR, parameters, body),
  ),

  command("::oo::define::destructor", "body", (interp, [body]) => defineSpecial(interp, DESTRUCTOR, "", body)),

  command("::oo::define::self", "arg ?arg ...?", (interp, args, name) =>
    define(interp, definedObject(interp), "class object", args, 0, name),
  ),

  command("::oo::objdefine::class", "className", changeClass),
];
