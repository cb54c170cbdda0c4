/**
 * An interpreter's objects: finding, making and deleting them.
 *
 * An object is a command and a namespace. Deleting either one deletes the object, and with it the other.
 */
import { asCompletion, TclError } from "../errors.ts";
import type { Interp } from "../interp.ts";
import type { Command } from "../namespaces/command.ts";
import { Namespace, tailOf } from "../namespaces/namespace.ts";
import type { Outcome, Steps } from "../steps.ts";
import { str, type Value } from "../values/value.ts";
import { callMethod, MethodCall } from "./calls.ts";
import { chainOf, FROM_OUTSIDE, SPECIAL } from "./chains.ts";
import { CONSTRUCTOR, DESTRUCTOR, TclClass, TclObject } from "./model.ts";

export class ObjectSystem {
  /** Moves whenever a class that is in use changes. */
  epoch = 0;
  /** `oo::object` and `oo::class`. */
  readonly rootClass: TclClass;
  readonly classOfClasses: TclClass;
  readonly helpers: Namespace;
  private readonly interp: Interp;
  private readonly home: Namespace;
  private readonly objectPath: readonly Namespace[];
  private lastNumber = 0;

  constructor(interp: Interp) {
    this.interp = interp;
    this.home = interp.global.make("oo");
    this.helpers = this.home.make("Helpers");
    this.objectPath = [this.helpers];
    this.rootClass = this.makeClass(this.allocate("::oo::object"), []);
    this.classOfClasses = this.makeClass(this.allocate("::oo::class"), [this.rootClass]);
    this.rootClass.object.setClass(this.classOfClasses);
    this.classOfClasses.object.setClass(this.classOfClasses);
  }

  find(name: Value): TclObject | undefined {
    return this.interp.findCommand(name)?.origin.object;
  }

  toObject(name: Value): TclObject {
    const object = this.find(name);
    if (object !== undefined) return object;
    throw new TclError(`${str(name)} does not refer to an object`, ["TCL", "LOOKUP", "OBJECT", name]);
  }

  toClass(name: Value, complaint = `"${str(name)}" is not a class`): TclClass {
    const { asClass } = this.toObject(name);
    if (asClass !== undefined) return asClass;
    throw new TclError(complaint, ["TCL", "LOOKUP", "CLASS", name]);
  }

  /** Makes an object without running its constructor. Names that are left out are made up. */
  create(objectClass: TclClass, name?: string, namespaceName?: string): TclObject {
    const object = this.allocate(name, namespaceName);
    this.setClass(object, objectClass);
    return object;
  }

  /** An instance of a metaclass is a class, and no other object is. */
  setClass(object: TclObject, newClass: TclClass): void {
    const { asClass } = object;
    object.setClass(newClass);
    if (newClass.reaches(this.classOfClasses)) {
      if (asClass === undefined) this.makeClass(object, [this.rootClass]);
    } else if (asClass !== undefined) {
      object.asClass = undefined;
      this.deleteDependants(asClass);
      this.detach(asClass);
    }
  }

  /** Runs the constructor, and gives the object's name. The last three arguments are those of `MethodCall.run`. */
  construct(object: TclObject, args: readonly Value[], name: Value, skipped: number): Outcome {
    const chain = chainOf(object, CONSTRUCTOR, SPECIAL);
    if (chain.links.length === 0) return object.name;
    return this.runConstructor(new MethodCall(object, chain, 0, false), args, name, skipped);
  }

  /** What the method `destroy` does. Unlike other ways to delete an object, it passes on the destructor's errors. */
  destroy(object: TclObject): Outcome {
    if (chainOf(object, DESTRUCTOR, SPECIAL).links.length > 0) return this.destructAndDelete(object);
    this.delete(object);
    return "";
  }

  delete(object: TclObject): void {
    if (!object.command.isDeleted) this.interp.commands.delete(object.command);
  }

  private *runConstructor(call: MethodCall, args: readonly Value[], name: Value, skipped: number): Steps {
    const { object } = call;
    try {
      yield call.run(this.interp, args, name, skipped);
    } catch (thrown) {
      const completion = asCompletion(thrown);
      if (completion instanceof TclError || !object.isDeleted) {
        this.delete(object);
        throw completion;
      }
    }
    if (object.isDeleted) throw new TclError("object deleted in constructor", "TCL OO STILLBORN");
    return object.name;
  }

  private *destructAndDelete(object: TclObject): Steps {
    try {
      return yield this.runDestructor(object);
    } finally {
      this.delete(object);
    }
  }

  private runDestructor(object: TclObject): Outcome {
    if (object.hasRunDestructor) return "";
    object.hasRunDestructor = true;
    const chain = chainOf(object, DESTRUCTOR, SPECIAL);
    return chain.links.length === 0 ? "" : new MethodCall(object, chain, 0, false).run(this.interp, [], "", 0);
  }

  private makeClass(object: TclObject, superclasses: readonly TclClass[]): TclClass {
    object.asClass = new TclClass(object);
    object.asClass.setSuperclasses(superclasses);
    this.interp.commands.setPath(object.namespace, [this.helpers, this.home]);
    return object.asClass;
  }

  private allocate(name?: string, namespaceName?: string): TclObject {
    const { commands, frame } = this.interp;
    const holder = name === undefined ? undefined : frame.namespace.makeHolderOf(name);
    if (name !== undefined && holder?.commands.has(tailOf(name))) {
      const message = `can't create object "${name}": command already exists with that name`;
      throw new TclError(message, "TCL OO OVERWRITE_OBJECT");
    }
    const isAvailable = namespaceName !== undefined && frame.namespace.find(namespaceName) === undefined;
    const namespace = isAvailable ? frame.namespace.make(namespaceName) : this.numberedNamespace();
    const object = new TclObject(this, namespace);
    commands.setPath(namespace, this.objectPath);
    object.command = commands.create(
      holder ?? (namespace.parent as Namespace),
      name === undefined ? namespace.name : tailOf(name),
      (interp, args, invokedAs) => callMethod(interp, object, FROM_OUTSIDE, args, invokedAs),
    );
    const my = commands.create(namespace, "my", (interp, args, invokedAs) =>
      callMethod(interp, object, 0, args, invokedAs),
    );
    object.command.onDelete = namespace.onDelete = () => this.dismantle(object, my);
    object.command.object = object;
    return object;
  }

  private numberedNamespace(): Namespace {
    let name: string;
    do name = `Obj${++this.lastNumber}`;
    while (this.home.children.has(name));
    return new Namespace(this.interp, name, this.home);
  }

  /** Called when the object's command or namespace is being deleted. The destructor can still use both. */
  private dismantle(object: TclObject, my: Command): void {
    if (object.isDeleted) return;
    object.isDeleted = true;
    const { interp } = this;
    const { asClass, namespace, command } = object;
    const isNamespaceGoing = namespace.onDelete === undefined;
    namespace.onDelete = undefined;
    if (asClass !== undefined) this.deleteDependants(asClass);
    try {
      if (!interp.isDeleted) interp.finish(this.runDestructor(object));
    } catch (thrown) {
      interp.backgroundError(asCompletion(thrown));
    }
    if (!command.isDying) this.delete(object);
    if (!my.isDying) interp.commands.delete(my);
    object.isGone = true;
    command.object = undefined;
    object.own?.setMixins([]);
    object.class.instances.delete(object);
    if (asClass !== undefined) this.detach(asClass);
    if (!isNamespaceGoing && !namespace.isDeleted) namespace.delete();
  }

  /** The newest go first. The two root classes depend on each other. */
  private deleteDependants(doomed: TclClass): void {
    const classes = [...doomed.subclasses, ...doomed.mixers].map((each) => each.object);
    for (const object of [...doomed.instances, ...classes].reverse())
      if (!object.isDeleted && object !== doomed.object) this.delete(object);
  }

  private detach(doomed: TclClass): void {
    doomed.setMixins([]);
    doomed.setSuperclasses([]);
    doomed.methods.clear();
    doomed.specials.clear();
    doomed.filters = [];
  }
}
