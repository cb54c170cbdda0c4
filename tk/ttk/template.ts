/** What `ttk::style layout` defines: a tree of element names, each with its way of being placed. */
import { choose } from "../../interp/choice.ts";
import { attempt, TclError } from "../../interp/errors.ts";
import { listOf, toList } from "../../interp/values/list.ts";
import { toBoolean } from "../../interp/values/number.ts";
import { str, type Value } from "../../interp/values/value.ts";
import { parseSticky, SIDES, type Side, type Sticky } from "./box.ts";

export interface TemplateNode {
  readonly name: string;
  side: Side | undefined;
  sticky: Sticky;
  /** Whether it takes the whole cavity, and yet leaves that to those after it. */
  expands: boolean;
  /** Whether it is drawn after its children. */
  isBorder: boolean;
  /** Whether its children share its state, and count as part of it for `identify`. */
  isUnit: boolean;
  children: Template;
}

export type Template = readonly TemplateNode[];

const OPTIONS = ["-side", "-sticky", "-expand", "-border", "-unit", "-children"] as const;
const MAX_DEPTH = 200;

export function plainNode(name: string): TemplateNode {
  return { name, side: undefined, sticky: "nswe", expands: false, isBorder: false, isUnit: false, children: [] };
}

export function parseTemplate(spec: Value, depth = 0): Template {
  const words = toList(spec);
  const nodes: TemplateNode[] = [];
  for (let index = 0; index < words.length; ) {
    const node = plainNode(str(words[index++]));
    for (; index < words.length && str(words[index]).startsWith("-"); index += 2) {
      const name = choose(words[index], OPTIONS);
      const value = words[index + 1];
      if (value === undefined) throw new TclError(`Missing value for option ${str(words[index])}`, "TTK VALUE LAYOUT");
      if (name === "-side") node.side = choose(value, SIDES, "side");
      else if (name === "-sticky") node.sticky = parseSticky(value);
      else if (name === "-children") node.children = parseChildren(value, depth + 1);
      else node[name === "-expand" ? "expands" : name === "-border" ? "isBorder" : "isUnit"] = toBoolean(value);
    }
    nodes.push(node);
  }
  return nodes;
}

function parseChildren(spec: Value, depth: number): Template {
  const children = depth < MAX_DEPTH ? attempt(() => parseTemplate(spec, depth)) : undefined;
  if (!children?.length) throw new TclError("Invalid -children value", "TTK VALUE CHILDREN");
  return children;
}

export function formatTemplate(template: Template): Value {
  return listOf(
    template.flatMap(({ name, side, sticky, expands, isBorder, isUnit, children }) => [
      name,
      ...(expands ? ["-expand", 1] : side ? ["-side", side] : []),
      ...["-sticky", sticky],
      ...(isBorder ? ["-border", 1] : []),
      ...(isUnit ? ["-unit", 1] : []),
      ...(children.length > 0 ? ["-children", formatTemplate(children)] : []),
    ]),
  );
}
