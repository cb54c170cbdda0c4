/** `oo::Slot`, and its instances through which definitions set filters, mixins, superclasses and variables. */
import { TclError } from "../errors.ts";
import type { Interp } from "../interp.ts";
import type { Outcome, TailSteps } from "../steps.ts";
import { listOf, toList } from "../values/list.ts";
import { str, type Value } from "../values/value.ts";
import { elementStart } from "../variables/lookup.ts";
import { callMethod, type MethodCall } from "./calls.ts";
import { definedClass, definedOwnBehaviour, MISUSE, toClassOutside } from "./define.ts";
import { coreMethod, Forward, type MethodHandler } from "./methods.ts";
import { type Behaviour, TclClass } from "./model.ts";
import type { ObjectSystem } from "./system.ts";

const DEFAULT_OPERATION = "--default-operation";

interface Slot<Subject extends Behaviour> {
  readonly name: string;
  /** What "wrong # args" calls the list. */
  readonly parameter: string;
  /** Whether bare items replace the contents, rather than join them. */
  readonly replaces: boolean;
  get(subject: Subject): readonly Value[];
  set(subject: Subject, items: readonly Value[], interp: Interp): void;
}

const FILTER: Slot<Behaviour> = {
  name: "filter",
  parameter: "filterList",
  replaces: false,
  get: (subject) => subject.filters,
  set(subject, names) {
    subject.filters = names.map(str);
    subject.changed();
  },
};

const MIXIN: Slot<Behaviour> = {
  name: "mixin",
  parameter: "mixinList",
  replaces: true,
  get: (subject) => subject.mixins.map((mixin) => mixin.name),
  set(subject, names, interp) {
    const mixins = names.map((name) => toClassOutside(interp, name, "may only mix in classes"));
    if (subject instanceof TclClass && mixins.some((mixin) => mixin.reaches(subject))) {
      throw new TclError("may not mix a class into itself", "TCL OO SELF_MIXIN");
    }
    subject.setMixins(mixins);
  },
};

const SUPERCLASS: Slot<TclClass> = {
  name: "superclass",
  parameter: "superclassList",
  replaces: true,
  get: (subject) => subject.superclasses.map((superclass) => superclass.name),
  set(subject, names, interp) {
    const { rootClass, classOfClasses } = subject.object.system;
    if (subject === rootClass) throw new TclError("may not modify the superclass of the root object", MISUSE);
    const superclasses = names.map((name) => toClassOutside(interp, name, "only a class can be a superclass"));
    if (new Set(superclasses).size < superclasses.length) {
      throw new TclError("class should only be a direct superclass once", "TCL OO REPETITIOUS");
    }
    if (superclasses.some((superclass) => superclass.reaches(subject))) {
      throw new TclError("attempt to form circular dependency graph", "TCL OO CIRCULARITY");
    }
    const staysMetaclass = subject !== classOfClasses && subject.reaches(classOfClasses);
    subject.setSuperclasses(names.length > 0 ? superclasses : [staysMetaclass ? classOfClasses : rootClass]);
  },
};

const VARIABLE: Slot<Behaviour> = {
  name: "variable",
  parameter: "variableList",
  replaces: false,
  get: (subject) => subject.variables,
  set(subject, names) {
    subject.variables = [...new Set(names.map(toDeclaredName))];
  },
};

function toDeclaredName(value: Value): string {
  const name = str(value);
  if (!name.includes("::") && elementStart(name) < 0) return name;
  const fault = name.includes("::") ? "contain namespace separators" : "refer to an array element";
  throw new TclError(`invalid declared variable name "${name}": must not ${fault}`, "TCL OO BAD_DECLVAR");
}

function callSlot(interp: Interp, { object }: MethodCall, words: readonly Value[]): Outcome {
  return callMethod(interp, object, 0, words, object.namespace.qualify("my"));
}

function* append(interp: Interp, items: readonly Value[], call: MethodCall): TailSteps {
  const present = toList(yield callSlot(interp, call, ["Get"]));
  return callSlot(interp, call, ["Set", listOf(present.concat(items))]);
}

function applyDefault(interp: Interp, args: readonly Value[], call: MethodCall, name: Value): Outcome {
  if (!str(args[0] ?? "").startsWith("-")) return callSlot(interp, call, [DEFAULT_OPERATION, ...args]);
  return call.at(call.index + 1).run(interp, args, name, 0);
}

function leftToInstances(): never {
  throw new TclError("unimplemented");
}

const SLOT_METHODS: readonly (readonly [name: string, synopsis: string, handler: MethodHandler])[] = [
  ["Get", "", leftToInstances],
  ["Set", "list", leftToInstances],
  ["-set", "?arg ...?", (interp, items, call) => callSlot(interp, call, ["Set", listOf(items)])],
  ["-append", "?arg ...?", append],
  ["-clear", "", (interp, _args, call) => callSlot(interp, call, ["Set", ""])],
  ["unknown", "?arg ...?", applyDefault],
];

function createSlot<Subject extends Behaviour>(
  slotClass: TclClass,
  namespace: string,
  slot: Slot<Subject>,
  subjectOf: (interp: Interp) => Subject,
): void {
  const name = `${namespace}::${slot.name}`;
  const own = slotClass.object.system.create(slotClass, `::oo::${name}`).ownBehaviour();
  const get: MethodHandler = (interp) => slot.get(subjectOf(interp));
  const set: MethodHandler = (interp, [items]) => slot.set(subjectOf(interp), toList(items), interp);
  own.define("Get", coreMethod(`${name} Getter`, "", get));
  own.define("Set", coreMethod(`${name} Setter`, slot.parameter, set));
  if (slot.replaces) own.define(DEFAULT_OPERATION, new Forward(["my", "-set"]));
}

export function createSlots(system: ObjectSystem): void {
  const slotClass = system.create(system.classOfClasses, "::oo::Slot").asClass as TclClass;
  for (const [name, synopsis, handler] of SLOT_METHODS) {
    slotClass.define(name, coreMethod(name, synopsis, handler), name.startsWith("-"));
  }
  slotClass.define(DEFAULT_OPERATION, new Forward(["my", "-append"]));
  slotClass.setPublic("destroy", false);
  for (const slot of [FILTER, MIXIN, SUPERCLASS, VARIABLE]) createSlot(slotClass, "define", slot, definedClass);
  for (const slot of [FILTER, MIXIN, VARIABLE]) createSlot(slotClass, "objdefine", slot, definedOwnBehaviour);
}
