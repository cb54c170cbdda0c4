/** Which bodies stock compiles into the script around them. That decides what stack traces show: see `SourceKind`. */
import { asList } from "../values/list.ts";
import { parseList } from "../values/list-syntax.ts";
import { str, type Value } from "../values/value.ts";
import { Source } from "./source.ts";
import { Literal, type Statement } from "./tree.ts";

/** What it takes, besides the body being written out. */
type Condition = "nothing" | "no doubt about options" | "all words literal" | "procedure";

const CONDITIONS: ReadonlyMap<string, Condition> = new Map([
  ["if", "all words literal"],
  ["while", "all words literal"],
  ["for", "all words literal"],
  ["expr", "all words literal"],
  ["switch", "no doubt about options"],
  ["subst", "nothing"],
  ["catch", "procedure"],
  ["try", "procedure"],
  ["foreach", "procedure"],
  ["lmap", "procedure"],
  ["dict for", "procedure"],
  ["dict map", "procedure"],
  ["dict update", "procedure"],
  ["dict with", "procedure"],
]);

function conditionOf({ words }: Statement): Condition | undefined {
  const name = str(words[0]?.literal ?? "");
  return CONDITIONS.get(name === "dict" ? `dict ${words[1]?.literal}` : name);
}

export function hasInlineBodies({ words }: Statement): boolean {
  return words.length > 0 && typeof words[0].literal === "string" && CONDITIONS.has(words[0].literal);
}

function isInline(statement: Statement): boolean {
  const { words } = statement;
  const { kind } = statement.source.unit;
  if (kind === "file" || words.some((word) => word.expands)) return false;
  switch (conditionOf(statement)) {
    case "all words literal":
      return words.every((word) => word.literal !== undefined);
    case "procedure":
      return kind === "procedure";
    case "no doubt about options":
      return words.length === 3 || words.some(({ literal }) => literal !== undefined && str(literal) === "--");
    case "nothing":
      return true;
    default:
      return false;
  }
}

/** The source of a value that is about to be parsed as a script or expression. */
export function sourceOf(value: Value): Source {
  if (!(value instanceof Literal)) return new Source(str(value), "script");
  return new Source(value.text, isInline(value.statement) ? "inline" : "script", value.origin);
}

/** A list's elements. Those of a list written out in a script, such as the arms of a `switch`, keep their places. */
export function placedElements(list: Value): readonly Value[] {
  if (!(list instanceof Literal)) return asList(list).elements();
  const starts: number[] = [];
  const source = new Source(list.text, "inline", list.origin);
  return parseList(list.text, "list", starts).map(
    (element, index) => new Literal(str(element), list.statement, { source, offset: starts[index], joins: undefined }),
  );
}
