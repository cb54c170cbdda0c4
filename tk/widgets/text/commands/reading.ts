/** The subcommands that read the text: `compare`, `count`, `get` and `index`. */
import { alternatives, findChoice } from "../../../../interp/choice.ts";
import { command } from "../../../../interp/definition.ts";
import { TclError } from "../../../../interp/errors.ts";
import { str, textOf, type Value } from "../../../../interp/values/value.ts";
import { toPosition, toSpan, toSpans } from "../indices.ts";
import { type Span, textBetween } from "../model/line.ts";
import { compare, distance, lineNumber } from "../model/tree.ts";
import { type PieceFilter, shownText, visitPieces } from "../view/elision.ts";
import { rowAt, rowsFrom } from "../view/rows.ts";
import type { TextWidget } from "../widget.ts";

/** For each operator, whether it holds when the first index is earlier, the same, or later. */
const COMPARISONS: ReadonlyMap<string, readonly boolean[]> = new Map([
  ["<", [true, false, false]],
  ["<=", [true, true, false]],
  ["==", [false, true, false]],
  [">=", [false, true, true]],
  [">", [false, false, true]],
  ["!=", [true, false, true]],
]);

export const COMPARE = command<TextWidget>("compare", "index1 op index2", (text, [first, operator, second]) => {
  const order = compare(toPosition(text, first), toPosition(text, second));
  const outcomes = COMPARISONS.get(str(operator));
  if (outcomes) return outcomes[Math.sign(order) + 1];
  const message = `bad comparison operator "${str(operator)}": must be ${alternatives([...COMPARISONS.keys()])}`;
  throw new TclError(message, "TK VALUE COMPARISON");
});

export const INDEX = command<TextWidget>("index", "index", (text, [index]) => text.format(toPosition(text, index)));

export const GET = command<TextWidget>(
  "get",
  { text: "?-displaychars? ?--? index1 ?index2 ...?", min: 1 },
  (text, args) => {
    const first = str(args[0]);
    const skipsElided = args.length > 1 && first.length > 1 && "-displaychars".startsWith(first);
    let start = skipsElided ? 1 : 0;
    if (start < args.length - 1 && str(args[start]) === "--") start++;
    const parts = toSpans(text, args.slice(start))
      .filter(({ from, to }) => compare(from, to) < 0)
      .map((span) => (skipsElided ? shownText(text, span) : textBetween(span.from, span.to)));
    return parts.length > 1 ? parts.map(textOf) : parts[0];
  },
);

function countIndices(text: TextWidget, span: Span, filter: PieceFilter): number {
  let count = 0;
  visitPieces(text, span, filter, 1, ({ start, end }) => {
    count += end - start;
    return false;
  });
  return count;
}

function countRows(text: TextWidget, { from, to }: Span): number {
  let count = 0;
  for (const row of rowsFrom(text, rowAt(text, from).start)) {
    if (compare(row.end, to) > 0) break;
    if (row.style) count++;
  }
  return count;
}

/** Each is given a span that runs forwards. */
const COUNTERS: Readonly<Record<string, (text: TextWidget, span: Span) => number>> = {
  "-chars": (text, span) => countIndices(text, span, { skipsElided: false, skipsEmbedded: true }),
  "-displaychars": (text, span) => countIndices(text, span, { skipsElided: true, skipsEmbedded: true }),
  "-displayindices": (text, span) => countIndices(text, span, { skipsElided: true, skipsEmbedded: false }),
  "-displaylines": countRows,
  "-indices": (_text, { from, to }) => distance(from, to),
  "-lines": (_text, { from, to }) => lineNumber(to.line) - lineNumber(from.line),
  "-xpixels": (text, { from, to }) => rowAt(text, to).columnOf(to) - rowAt(text, from).columnOf(from),
  "-ypixels": ({ heights }, { from, to }) => heights.aboveRowOf(to) - heights.aboveRowOf(from),
};

function countOption(word: Value): string {
  const names = [...Object.keys(COUNTERS), "-update"].sort();
  const name = findChoice(str(word), names);
  if (name !== undefined) return name;
  throw new TclError(`bad option "${str(word)}" must be ${alternatives(names)}`, "TK TEXT INDEX_OPTION");
}

export const COUNT = command<TextWidget>("count", "?-option value ...? index1 index2", (text, args) => {
  const { from, to } = toSpan(text, args[args.length - 2], args[args.length - 1]);
  const isReversed = compare(from, to) > 0;
  const span = isReversed ? { from: to, to: from } : { from, to };
  const counts: number[] = [];
  let updates = false;
  for (const name of args.slice(0, -2).map(countOption)) {
    if (name === "-update") updates = true;
    else if (name === "-ypixels" && updates) text.heights.finishBetween(span.from.line, span.to.line);
    if (name !== "-update") counts.push(COUNTERS[name](text, span));
  }
  if (counts.length === 0) counts.push(distance(span.from, span.to));
  const signed = counts.map((count) => (isReversed ? 0 - count : count));
  return signed.length === 1 ? signed[0] : signed;
});
