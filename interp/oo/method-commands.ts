/** The commands that a method has at hand: `next`, `nextto` and `self`. */
import { choose } from "../choice.ts";
import { command, type Definition, type Reply, wrongArgs } from "../definition.ts";
import { TclError } from "../errors.ts";
import type { Frame } from "../eval/frame.ts";
import type { Interp } from "../interp.ts";
import type { Outcome } from "../steps.ts";
import { str, type Value } from "../values/value.ts";
import { MethodCall } from "./calls.ts";
import { describeChain, type Link } from "./chains.ts";
import { CONSTRUCTOR, DESTRUCTOR } from "./model.ts";

const CONTEXT_REQUIRED = "TCL OO CONTEXT_REQUIRED";
const UNMATCHED_CONTEXT = "TCL OO UNMATCHED_CONTEXT";

function callIn({ context }: Frame, name: Value): MethodCall {
  if (context instanceof MethodCall) return context;
  throw new TclError(`${str(name)} may only be called from inside a method`, CONTEXT_REQUIRED);
}

function kindOf({ link }: MethodCall): string {
  const { name } = link.method;
  return name === CONSTRUCTOR || name === DESTRUCTOR ? name.slice(1, -1) : "method";
}

function next(interp: Interp, args: readonly Value[], name: Value): Outcome {
  const call = callIn(interp.frame, name);
  const hasNext = call.index + 1 < call.chain.links.length && !call.object.isGone;
  if (hasNext) return call.at(call.index + 1).runForCaller(interp, args, name, 0);
  if (interp.isDeleted) return "";
  throw new TclError(`no next ${kindOf(call)} implementation`, "TCL OO NOTHING_NEXT");
}

const NEXT_TO = "class ?arg...?";

function nextTo(interp: Interp, args: readonly Value[], name: Value): Outcome {
  const call = callIn(interp.frame, name);
  if (args.length === 0) throw wrongArgs(name, NEXT_TO);
  const className = str(args[0]);
  const { asClass } = call.object.system.toObject(className);
  if (asClass === undefined) throw new TclError(`"${className}" is not a class`, "TCL OO CLASS_REQUIRED");
  const index = call.chain.links.findIndex((link) => !link.filterOwner && link.method.owner === asClass);
  if (index > call.index) return call.at(index).runForCaller(interp, args, name, 1);
  const kind = kindOf(call);
  if (index < 0)
    throw new TclError(`${kind} has no non-filter implementation by "${className}"`, "TCL OO CLASS_NOT_THERE");
  throw new TclError(`${kind} implementation by "${className}" not reachable from here`, "TCL OO CLASS_NOT_REACHABLE");
}

function describeLink(link: Link | undefined): Value[] {
  return link === undefined ? [] : [link.method.owner.name, link.method.name];
}

function describeCaller(caller: Frame | undefined): Value[] {
  if (!(caller?.context instanceof MethodCall)) throw new TclError("caller is not an object", CONTEXT_REQUIRED);
  const { link, object } = caller.context;
  return [link.method.owner.name, object.name, link.method.name];
}

const QUESTIONS = ["call", "caller", "class", "filter", "method", "namespace", "next", "object", "target"] as const;

function self(interp: Interp, args: readonly Value[], name: Value): Reply {
  const { object, chain, index, link } = callIn(interp.frame, name);
  if (args.length > 1) throw wrongArgs(name, "subcommand");
  const question = args.length === 0 ? "object" : choose(args[0], QUESTIONS, "subcommand");
  const { method, filterOwner } = link;
  switch (question) {
    case "object":
      return object.name;
    case "namespace":
      return object.namespace.fullName;
    case "method":
      return method.name;
    case "class":
      if (method.owner.kind === "object") throw new TclError("method not defined by a class", UNMATCHED_CONTEXT);
      return method.owner.name;
    case "call":
      return [describeChain(chain), index];
    case "caller":
      return describeCaller(interp.frame.caller);
    case "next":
      return describeLink(chain.links[index + 1]);
    default:
      if (filterOwner === undefined) throw new TclError("not inside a filtering context", UNMATCHED_CONTEXT);
      if (question === "filter") return [filterOwner.name, filterOwner.kind, method.name];
      return describeLink(chain.links.find((each) => each.filterOwner === undefined));
  }
}

export const METHOD_COMMANDS: readonly Definition[] = [
  command("::oo::Helpers::next", "?arg ...?", next),
  command("::oo::Helpers::nextto", { text: NEXT_TO, min: 0 }, nextTo),
  command("::oo::Helpers::self", { text: "?subcommand?", min: 0 }, self),
];
