/** `info object` and `info class`. */
import { choose } from "../choice.ts";
import { command, type Definition, ensemble, type Reply, wrongArgs } from "../definition.ts";
import { TclError } from "../errors.ts";
import type { Interp } from "../interp.ts";
import { globMatch } from "../text/glob.ts";
import { str, type Value } from "../values/value.ts";
import { inHashOrder } from "../variables/hash-order.ts";
import { chainOf, describeChain, FROM_OUTSIDE, methodNames, type Receiver } from "./chains.ts";
import { Forward, parameterList, ScriptMethod } from "./methods.ts";
import {
  type Behaviour,
  CONSTRUCTOR,
  DESTRUCTOR,
  type Implementation,
  type TclClass,
  type TclObject,
} from "./model.ts";
import { ObjectSystem } from "./system.ts";

type Answer<Subject> = (subject: Subject, args: readonly Value[], interp: Interp) => Reply;

function aboutObject(name: string, rest: string, answer: Answer<TclObject>): Definition {
  return command(name, `objName ${rest}`.trim(), (interp, args) =>
    answer(interp.state(ObjectSystem).toObject(args[0]), args.slice(1), interp),
  );
}

function aboutClass(name: string, rest: string, answer: Answer<TclClass>): Definition {
  return command(name, `className ${rest}`.trim(), (interp, args) =>
    answer(interp.state(ObjectSystem).toClass(args[0]), args.slice(1), interp),
  );
}

function matching(names: readonly string[], pattern: Value = "*"): string[] {
  return names.filter((name) => globMatch(str(pattern), name));
}

function namesOf(things: Iterable<TclObject | TclClass>): string[] {
  return Array.from(things, (thing) => thing.name);
}

function implementationOf(behaviour: Behaviour, name: Value): Implementation | undefined {
  const method = behaviour.methods.get(str(name));
  if (method === undefined) throw unknownMethod(name);
  return method.implementation;
}

function unknownMethod(name: Value): TclError {
  return new TclError(`unknown method "${str(name)}"`, ["TCL", "LOOKUP", "METHOD", name]);
}

function definitionOf(implementation: Implementation | undefined, errorCode: Value | Value[]): Value[] {
  if (implementation instanceof ScriptMethod) return [parameterList(implementation), implementation.body];
  throw new TclError("definition not available for this kind of method", errorCode);
}

function specialDefinition(subject: TclClass, name: string): Value[] {
  const method = subject.specials.get(name);
  return method === undefined ? [] : definitionOf(method.implementation, "TCL OO METHOD_TYPE");
}

function listMethods({ methods }: Behaviour, receiver: Receiver, words: readonly Value[]): string[] {
  const options = words.map((word) => choose(word, ["-all", "-localprivate", "-private"]));
  const scope = options.findLast((option) => option !== "-all");
  if (options.includes("-all")) return methodNames(receiver, scope === undefined);
  // Only methods made in C can be local and private.
  if (scope === "-localprivate") return [];
  return inHashOrder(methods.keys()).filter((name) => {
    const method = methods.get(name);
    return method?.implementation !== undefined && (method.isPublic || scope === "-private");
  });
}

/** The questions that objects and classes have in common. */
function commonQuestions<Subject>(
  about: (name: string, rest: string, answer: Answer<Subject>) => Definition,
  behaviourOf: (subject: Subject) => Behaviour,
  receiverOf: (subject: Subject) => Receiver,
): Definition[] {
  return [
    about("call", "methodName", (subject, [name]) => {
      const chain = chainOf(receiverOf(subject), str(name), FROM_OUTSIDE);
      if (chain.links.length === 0) throw new TclError("cannot construct any call chain");
      return describeChain(chain);
    }),
    about("definition", "methodName", (subject, [name]) =>
      definitionOf(implementationOf(behaviourOf(subject), name), ["TCL", "LOOKUP", "METHOD", name]),
    ),
    about("filters", "", (subject) => behaviourOf(subject).filters),
    about("forward", "methodName", (subject, [name]) => {
      const implementation = implementationOf(behaviourOf(subject), name);
      if (implementation instanceof Forward) return implementation.prefix;
      throw new TclError("prefix argument list not available for this kind of method", [
        "TCL",
        "LOOKUP",
        "METHOD",
        name,
      ]);
    }),
    about("methods", "?-option value ...?", (subject, args) =>
      listMethods(behaviourOf(subject), receiverOf(subject), args),
    ),
    about("methodtype", "methodName", (subject, [name]) => {
      const implementation = implementationOf(behaviourOf(subject), name);
      if (implementation === undefined) throw unknownMethod(name);
      return implementation.type;
    }),
    about("mixins", "", (subject) => namesOf(behaviourOf(subject).mixins)),
    about("variables", "", (subject) => behaviourOf(subject).variables),
  ];
}

function isa(interp: Interp, args: readonly Value[], name: Value): boolean {
  const category = choose(args[0], ["class", "metaclass", "mixin", "object", "typeof"], "category");
  const needsClass = category === "mixin" || category === "typeof";
  if (args.length !== (needsClass ? 3 : 2))
    throw wrongArgs(name, `${category} objName ${needsClass ? "className" : ""}`);
  const system = interp.state(ObjectSystem);
  const object = system.find(args[1]);
  if (object === undefined || category === "object") return object !== undefined;
  if (category === "class") return object.asClass !== undefined;
  if (category === "metaclass") return object.asClass?.reaches(system.classOfClasses) ?? false;
  const wanted = system.find(args[2])?.asClass;
  const candidates = category === "typeof" ? [object.class] : (object.own?.mixins ?? []);
  return wanted !== undefined && candidates.some((candidate) => candidate.reaches(wanted));
}

function sorted(definitions: Definition[]): Definition[] {
  return definitions.sort((a, b) => (a.name < b.name ? -1 : 1));
}

export const INFO_OBJECT: Definition = ensemble(
  "::oo::InfoObject",
  sorted([
    ...commonQuestions(
      aboutObject,
      (object) => object.ownBehaviour(),
      (object) => object,
    ),
    aboutObject("class", "?className?", (object, [className]) => {
      if (className === undefined) return object.class.name;
      const wanted = object.system.toClass(className);
      return [object.class, ...(object.own?.mixins ?? [])].some((candidate) => candidate.reaches(wanted));
    }),
    command("isa", "category objName ?arg ...?", isa),
    aboutObject("namespace", "", (object) => object.namespace.fullName),
    aboutObject("vars", "?pattern?", ({ namespace: { variables } }, [pattern]) => {
      const isDefined = (name: string): boolean => Boolean(variables.get(name)?.isSet || variables.get(name)?.link);
      return matching(inHashOrder(variables.keys()).filter(isDefined), pattern);
    }),
  ]),
);

export const INFO_CLASS: Definition = ensemble(
  "::oo::InfoClass",
  sorted([
    ...commonQuestions(
      aboutClass,
      (subject) => subject,
      (subject) => ({ own: undefined, class: subject }),
    ),
    aboutClass("constructor", "", (subject) => specialDefinition(subject, CONSTRUCTOR)),
    aboutClass("destructor", "", (subject) => specialDefinition(subject, DESTRUCTOR)[1]),
    aboutClass("instances", "?pattern?", ({ instances }, [pattern]) => matching(namesOf(instances), pattern)),
    aboutClass("subclasses", "?pattern?", ({ subclasses, mixers }, [pattern]) =>
      matching(namesOf([...subclasses, ...mixers]), pattern),
    ),
    aboutClass("superclasses", "", ({ superclasses }) => namesOf(superclasses)),
  ]),
);
