/**
 * Call chains: the implementations that one call runs through as each says `next`.
 *
 * Filters come first, then all that is mixed in, then the object's own method and its classes, depth first. A method
 * that is reached twice takes the later place. Along each path, the first record of a name says whether it is public.
 */
import { listOf } from "../values/list.ts";
import type { Value } from "../values/value.ts";
import type { MethodCall } from "./calls.ts";
import type { Behaviour, Implementation, Method, OwnBehaviour, TclClass } from "./model.ts";

export interface Link {
  readonly method: Method;
  readonly implementation: Implementation;
  /** If the method runs as a filter, who declared it one. */
  readonly filterOwner: Behaviour | undefined;
}

export interface Chain {
  readonly links: readonly Link[];
  /** Whether the name had no method, so that the links are those of `unknown`. */
  readonly isUnknown: boolean;
  /** Whether it is for a call made from within a filter. */
  readonly skipsFilters: boolean;
  /** Its last call, which serves again for the same object. */
  recent: MethodCall | undefined;
}

/** What chains are built from: an object, or a typical instance of a class. */
export interface Receiver {
  readonly own: OwnBehaviour | undefined;
  readonly class: TclClass;
}

/** The ways to call a method. The first two combine. */
export const FROM_OUTSIDE = 1;
export const FROM_FILTER = 2;
export const SPECIAL = 4;

/** Calls of unknown methods could otherwise fill a cache without end. */
const MAX_CACHED = 1024;

export class ChainCache {
  private byManner: (Map<string, Chain> | undefined)[] = [];
  private epoch = 0;

  clear(): void {
    this.byManner = [];
  }

  get(receiver: Receiver, name: string, manner: number): Chain {
    const { epoch } = receiver.class.object.system;
    if (this.epoch !== epoch) {
      this.epoch = epoch;
      this.clear();
    }
    return this.byManner[manner]?.get(name) ?? this.add(name, manner, buildChain(receiver, name, manner));
  }

  private add(name: string, manner: number, chain: Chain): Chain {
    this.byManner[manner] ??= new Map();
    const chains = this.byManner[manner];
    if (chains.size >= MAX_CACHED) chains.clear();
    chains.set(name, chain);
    return chain;
  }
}

export function chainOf(receiver: Receiver, name: string, manner: number): Chain {
  return (receiver.own ?? receiver.class).chains.get(receiver, name, manner);
}

/** Decides at each behaviour whether to go on to its superclasses, and with what state. */
type Visitor<State> = (behaviour: Behaviour, state: State, isMixedIn: boolean) => State | undefined;

function visitClass<State>(start: TclClass, state: State, isMixedIn: boolean, visit: Visitor<State>): void {
  for (const mixin of start.mixins) visitClass(mixin, state, true, visit);
  const next = visit(start, state, isMixedIn);
  if (next !== undefined) for (const superclass of start.superclasses) visitClass(superclass, next, isMixedIn, visit);
}

/** The methods that the visits reach, those of mixins first, and each in its last place. */
class MethodOrder {
  private readonly mixedIn: Method[] = [];
  private readonly inherited: Method[] = [];

  add(method: Method | undefined, isMixedIn: boolean): void {
    if (method?.implementation !== undefined) (isMixedIn ? this.mixedIn : this.inherited).push(method);
  }

  links(filterOwner?: Behaviour): Link[] {
    return this.mixedIn
      .concat(this.inherited)
      .filter((method, index, all) => all.lastIndexOf(method) === index)
      .map((method) => ({ method, implementation: method.implementation as Implementation, filterOwner }));
  }
}

function methodLinks(receiver: Receiver, name: string, mustBePublic: boolean, filterOwner?: Behaviour): Link[] {
  const order = new MethodOrder();
  const visit: Visitor<boolean> = (behaviour, needsExport, isMixedIn) => {
    const method = behaviour.methods.get(name);
    if (method === undefined) return needsExport;
    if (needsExport && !method.isPublic) return undefined;
    order.add(method, isMixedIn);
    return false;
  };
  const needsExport = receiver.own === undefined ? mustBePublic : visit(receiver.own, mustBePublic, false);
  if (needsExport === undefined) return [];
  for (const mixin of receiver.own?.mixins ?? []) visitClass(mixin, needsExport, true, visit);
  visitClass(receiver.class, needsExport, false, visit);
  return order.links(filterOwner);
}

function specialLinks(receiver: Receiver, name: string): Link[] {
  const order = new MethodOrder();
  visitClass(receiver.class, true, false, (behaviour, _state, isMixedIn) => {
    order.add((behaviour as TclClass).specials.get(name), isMixedIn);
    return true;
  });
  return order.links();
}

/** A class with its mixins and ancestors, in the order of the search for a method. */
function lineage(start: TclClass, onlyMixedIn = false): Behaviour[] {
  const classes: Behaviour[] = [];
  visitClass(start, true, false, (behaviour, _state, isMixedIn) => {
    if (isMixedIn || !onlyMixedIn) classes.push(behaviour);
    return true;
  });
  return classes;
}

function filterLinks(receiver: Receiver): Link[] {
  const own = receiver.own ? [...receiver.own.mixins.flatMap((mixin) => lineage(mixin)), receiver.own] : [];
  const owners = new Map<string, Behaviour>();
  for (const owner of [...own, ...lineage(receiver.class, true), ...lineage(receiver.class)]) {
    for (const name of owner.filters) if (!owners.has(name)) owners.set(name, owner);
  }
  return [...owners].flatMap(([name, owner]) => methodLinks(receiver, name, false, owner));
}

function buildChain(receiver: Receiver, name: string, manner: number): Chain {
  if (manner === SPECIAL)
    return { links: specialLinks(receiver, name), isUnknown: false, skipsFilters: false, recent: undefined };
  const links = methodLinks(receiver, name, (manner & FROM_OUTSIDE) !== 0);
  return links.length > 0 ? filtered(receiver, links, manner, false) : unknownChain(receiver, manner);
}

export function unknownChain(receiver: Receiver, manner: number): Chain {
  return filtered(receiver, methodLinks(receiver, "unknown", false), manner, true);
}

function filtered(receiver: Receiver, links: Link[], manner: number, isUnknown: boolean): Chain {
  const skipsFilters = (manner & FROM_FILTER) !== 0;
  const hasNoFilters = skipsFilters || links.length === 0;
  return {
    links: hasNoFilters ? links : filterLinks(receiver).concat(links),
    isUnknown,
    skipsFilters,
    recent: undefined,
  };
}

/** The sorted names of the methods that can be called. */
export function methodNames({ own, class: base }: Receiver, mustBePublic: boolean): string[] {
  const isPublic = new Map<string, boolean>();
  const implemented = new Set<string>();
  const classes = [...(own?.mixins ?? []), base].flatMap((start) => lineage(start));
  for (const { methods } of own ? [own, ...classes] : classes) {
    for (const [name, method] of methods) {
      if (!isPublic.has(name)) isPublic.set(name, method.isPublic);
      if (method.implementation !== undefined) implemented.add(name);
    }
  }
  return [...implemented].filter((name) => !mustBePublic || isPublic.get(name)).sort();
}

/** What `info object call` shows. */
export function describeChain({ links, isUnknown }: Chain): Value {
  return listOf(
    links.map(({ method, implementation, filterOwner }) => {
      const role = filterOwner ? "filter" : isUnknown ? "unknown" : "method";
      return listOf([
        role,
        method.name,
        method.owner.kind === "class" ? method.owner.name : "object",
        implementation.type,
      ]);
    }),
  );
}
