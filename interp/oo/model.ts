/**
 * Objects, classes and methods, as data.
 *
 * An object and a class each have a `Behaviour`: what `oo::objdefine` gives to the one object, or what `oo::define`
 * gives to all instances. A class is an object with a second, class-side record. Whoever edits a behaviour or the
 * inheritance calls `changed`, which drops the call chains that were worked out from it.
 */
import type { Interp } from "../interp.ts";
import type { Command } from "../namespaces/command.ts";
import type { Namespace } from "../namespaces/namespace.ts";
import type { Outcome } from "../steps.ts";
import type { Value } from "../values/value.ts";
import type { MethodCall } from "./calls.ts";
import { ChainCache } from "./chains.ts";
import type { ObjectSystem } from "./system.ts";

export interface Implementation {
  /** What `info class methodtype` shows. */
  readonly type: string;
  /** The arguments are those of `MethodCall.run`. */
  invoke(interp: Interp, call: MethodCall, args: readonly Value[], name: Value, skipped: number): Outcome;
}

export const CONSTRUCTOR = "<constructor>";
export const DESTRUCTOR = "<destructor>";

export class Method {
  name: string;
  isPublic: boolean;
  readonly owner: Behaviour;
  /** Undefined where the record only exports or hides an inherited method. */
  readonly implementation: Implementation | undefined;

  constructor(owner: Behaviour, name: string, implementation: Implementation | undefined, isPublic?: boolean) {
    this.name = name;
    this.isPublic = isPublic ?? /^[a-z]/.test(name);
    this.owner = owner;
    this.implementation = implementation;
  }
}

export abstract class Behaviour {
  abstract readonly kind: "class" | "object";
  /** The object that it belongs to, or the class as an object. */
  readonly object: TclObject;
  readonly methods = new Map<string, Method>();
  readonly chains = new ChainCache();
  filters: readonly string[] = [];
  mixins: readonly TclClass[] = [];
  variables: readonly string[] = [];

  constructor(object: TclObject) {
    this.object = object;
  }

  get name(): string {
    return this.object.name;
  }

  abstract changed(): void;

  abstract setMixins(mixins: readonly TclClass[]): void;

  define(name: string, implementation: Implementation | undefined, isPublic?: boolean): void {
    this.methods.set(name, new Method(this, name, implementation, isPublic));
    this.changed();
  }

  setPublic(name: string, isPublic: boolean): void {
    this.define(name, this.methods.get(name)?.implementation, isPublic);
  }
}

export class OwnBehaviour extends Behaviour {
  readonly kind = "object";

  changed(): void {
    this.chains.clear();
  }

  setMixins(mixins: readonly TclClass[]): void {
    const { object } = this;
    for (const old of this.mixins) if (old !== object.class) old.instances.delete(object);
    for (const mixin of mixins) mixin.instances.add(object);
    this.mixins = mixins;
    this.changed();
  }
}

export class TclClass extends Behaviour {
  readonly kind = "class";
  superclasses: readonly TclClass[] = [];
  readonly subclasses = new Set<TclClass>();
  /** The classes that have it as a mixin. */
  readonly mixers = new Set<TclClass>();
  /** The objects that have it as their class or as a mixin. */
  readonly instances = new Set<TclObject>();
  /** Its constructor and destructor, by their special names. */
  readonly specials = new Map<string, Method>();

  changed(): void {
    if (this.subclasses.size + this.mixers.size + this.instances.size === 0) this.chains.clear();
    else this.object.system.epoch++;
  }

  setMixins(mixins: readonly TclClass[]): void {
    for (const old of this.mixins) old.mixers.delete(this);
    for (const mixin of mixins) mixin.mixers.add(this);
    this.mixins = mixins;
    this.changed();
  }

  setSuperclasses(superclasses: readonly TclClass[]): void {
    for (const old of this.superclasses) old.subclasses.delete(this);
    for (const superclass of superclasses) superclass.subclasses.add(this);
    this.superclasses = superclasses;
    this.changed();
  }

  setSpecial(name: string, implementation: Implementation | undefined): void {
    if (implementation === undefined) this.specials.delete(name);
    else this.specials.set(name, new Method(this, name, implementation));
    this.changed();
  }

  /** Whether it is that class, or inherits or mixes it in, however indirectly. */
  reaches(ancestor: TclClass): boolean {
    const leadsThere = (parent: TclClass): boolean => parent.reaches(ancestor);
    return this === ancestor || this.superclasses.some(leadsThere) || this.mixins.some(leadsThere);
  }
}

export class TclObject {
  readonly system: ObjectSystem;
  readonly namespace: Namespace;
  /** These two are set by `ObjectSystem` as it makes the object. */
  command!: Command;
  class!: TclClass;
  /** Most objects have no behaviour of their own, and share their class's call chains. */
  own: OwnBehaviour | undefined = undefined;
  asClass: TclClass | undefined = undefined;
  /** Set while a filter runs, which keeps the calls that it makes from being filtered. */
  isFiltering = false;
  hasRunDestructor = false;
  /** The first is set as its deletion starts, and the second as that ends. */
  isDeleted = false;
  isGone = false;

  constructor(system: ObjectSystem, namespace: Namespace) {
    this.system = system;
    this.namespace = namespace;
  }

  get name(): string {
    return this.command.knownAs ?? this.command.fullName;
  }

  ownBehaviour(): OwnBehaviour {
    this.own ??= new OwnBehaviour(this);
    return this.own;
  }

  setClass(newClass: TclClass): void {
    if (!this.own?.mixins.includes(this.class)) this.class?.instances.delete(this);
    newClass.instances.add(this);
    this.class = newClass;
    this.own?.changed();
  }
}
