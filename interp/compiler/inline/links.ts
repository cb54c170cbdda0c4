/** The commands that make a local variable another name for one elsewhere. */
import { requireNamespaceFrom } from "../../commands/namespace.ts";
import { frameTarget, namespaceTarget, upvarFrame } from "../../commands/variables.ts";
import { badLevel, type Frame } from "../../eval/frame.ts";
import type { Word } from "../../syntax/tree.ts";
import { str, type Value } from "../../values/value.ts";
import { elementStart, linkVariable } from "../../variables/lookup.ts";
import type { Inliners } from "../core-commands.ts";
import { asString, EMPTY, type Operand } from "../operand.ts";
import { emitQualifier, emitValues, emitWord, literalsOf, qualifiedName } from "../scripts.ts";
import { siteFor } from "../storage.ts";
import type { Unit } from "../unit.ts";

/** The plain local names that these words are, if they all are. */
function localNames(unit: Unit, words: readonly Word[]): string[] | undefined {
  const names = literalsOf(words)?.map(str);
  return unit.target.hasLocals && names?.every((name) => !name.includes("::") && elementStart(name) < 0)
    ? names
    : undefined;
}

function emitLinks(unit: Unit, names: readonly string[], targetOf: (name: string, index: number) => string): Operand {
  for (const [index, name] of names.entries()) {
    const target = targetOf(name, index);
    if (unit.links?.emit(name, target)) continue;
    unit.needFrame();
    unit.frameStorage.linked.add(name);
    unit.emit(`${unit.call(linkVariable, unit.frameStorage.cell(name) as string, unit.constant(name), target)};`);
  }
  return EMPTY;
}

/** `upvarFrame` for a procedure that has no frame, given its caller's. Any error makes it decline the call. */
function frameAbove(caller: Frame, level: Value | undefined): Frame {
  if (level === undefined || level === 1) return caller;
  if (typeof level === "number") return upvarFrame(caller, level - 1);
  return str(level)[0] === "#" ? upvarFrame(caller, level) : badLevel(level);
}

/** Links pairs of another variable and a local. `holderOf` finds the others' frame or namespace from any odd first word. */
function emitPairs(
  unit: Unit,
  args: readonly Word[],
  holderOf: (leading: string | undefined) => string,
  targetIn: (holder: never, name: string) => unknown,
): Operand | undefined {
  const [leading, pairs] = [args.slice(0, args.length % 2), args.slice(args.length % 2)];
  const names = localNames(
    unit,
    pairs.filter((_word, at) => at % 2 === 1),
  );
  if (names === undefined || names.length === 0) return undefined;
  const [first] = emitValues(unit, leading);
  const others = pairs.flatMap((word, at) =>
    at % 2 === 0 ? [unit.temporary(asString(unit, emitWord(unit, word)))] : [],
  );
  const holder = unit.temporary(holderOf(first));
  return emitLinks(unit, names, (_name, index) => unit.call(targetIn, holder, others[index]));
}

function inlineVariable(unit: Unit, args: readonly Word[]): Operand | undefined {
  if (args.length !== 1 || !unit.target.hasLocals) return undefined;
  const qualified = qualifiedName(args[0]);
  if (qualified?.rest.length === 0) {
    const qualifier = emitQualifier(unit, args[0]);
    return emitLinks(unit, [qualified.name], (name) => `${siteFor(unit, name)}.declare(namespace, ${qualifier})`);
  }
  const names = localNames(unit, args);
  return names && emitLinks(unit, names, (name) => `${siteFor(unit, name)}.declare(namespace)`);
}

export const LINK_INLINERS: Inliners = {
  global(unit, args) {
    const names = localNames(unit, args);
    return names && emitLinks(unit, names, (name) => `${siteFor(unit, name)}.target(interp.global)`);
  },
  variable: inlineVariable,
  upvar(unit, args) {
    const frameAt = (level = "undefined"): string =>
      unit.target.isFrameless ? unit.call(frameAbove, "interp.frame", level) : unit.call(upvarFrame, "frame", level);
    return emitPairs(unit, args, frameAt, frameTarget);
  },
  "namespace upvar"(unit, args) {
    const named = (name = ""): string => unit.call(requireNamespaceFrom, "namespace", name);
    return args.length % 2 === 1 ? emitPairs(unit, args, named, namespaceTarget) : undefined;
  },
};
