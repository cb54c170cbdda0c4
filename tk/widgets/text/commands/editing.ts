/** The subcommands that change the text: `insert`, `delete`, `replace` and `edit`. */
import { command, group } from "../../../../interp/definition.ts";
import { TclError } from "../../../../interp/errors.ts";
import { toList } from "../../../../interp/values/list.ts";
import { toBoolean } from "../../../../interp/values/number.ts";
import { str, type Value } from "../../../../interp/values/value.ts";
import type { TextDocument } from "../document.ts";
import { toPosition, toSpan, toSpans } from "../indices.ts";
import type { Edit, EditKind } from "../model/history.ts";
import { isSame, type Line, Mark, type Position, type Span } from "../model/line.ts";
import { compare, distance, later } from "../model/tree.ts";
import { moveByCharacters } from "../movement.ts";
import type { TextWidget } from "../widget.ts";

/** Gives new text exactly the named tags. */
function retag(text: TextWidget, span: Span, names: readonly Value[]): void {
  const { document } = text;
  const wanted = names.map((name) => text.tag(str(name)));
  const { tags } = document.ranges.tagsAt(span.from);
  for (const tag of tags) if (!wanted.includes(tag)) document.setTag(tag, span, false);
  for (const tag of wanted) if (!tags.includes(tag)) document.setTag(tag, span, true);
}

/** A list of tags is mostly empty or one plain word, which needs no parsing. */
function toTagNames(list: Value): readonly Value[] {
  if (list === "") return [];
  return typeof list === "string" && /^\w+$/.test(list) ? [list] : toList(list);
}

/** `words` alternates characters with lists of tags. */
function insertTagged(text: TextWidget, position: Position, words: readonly Value[], kind: EditKind): void {
  if (text.firstLine === text.endLine) return;
  let from = text.beforeEnd(position);
  for (let index = 0; index < words.length; index += 2) {
    const names = index + 1 < words.length ? toTagNames(words[index + 1]) : undefined;
    const to = text.document.insert(from, str(words[index]), kind);
    if (names && to !== from) retag(text, { from, to }, names);
    else for (const name of names ?? []) text.tag(str(name));
    from = to;
  }
}

/** The last newline always stays. When whole lines go up to the end, the newline before them goes in its place. */
function deleteSpan(text: TextWidget, span: Span, kind: EditKind): void {
  const { document } = text;
  let { from, to } = span;
  if (compare(from, to) >= 0) return;
  if (to.line === text.endLine) {
    to = text.beforeEnd(to);
    if (from.offset === 0 && from.line !== text.firstLine) from = (from.line.previous as Line).end;
    for (const tag of document.ranges.tagsAt(to).tags) document.setTag(tag, { from: to, to: span.to }, false);
  }
  if (!isSame(from, to)) document.delete({ from, to }, kind);
}

/** In order, without empty ones, and with those that overlap or touch made one. */
function merged(spans: readonly Span[]): Span[] {
  const result: Span[] = [];
  const sorted = spans.filter(({ from, to }) => compare(from, to) < 0).sort((a, b) => compare(a.from, b.from));
  for (const span of sorted) {
    const last = result.at(-1);
    if (!last || compare(last.to, span.from) < 0) result.push(span);
    else result[result.length - 1] = { from: last.from, to: later(last.to, span.to) };
  }
  return result;
}

/** Follows a position while deleting destroys windows, whose bindings may change the text in any way. */
function tracking<Result>(text: TextWidget, positions: readonly Position[], use: (marks: Mark[]) => Result): Result {
  const marks = positions.map((position) => new Mark(position, undefined, text, true));
  try {
    return use(marks);
  } finally {
    for (const mark of marks) mark.line.unlink(mark);
  }
}

export const INSERT = command<TextWidget>(
  "insert",
  { text: "index chars ?tagList chars tagList ...?", min: 2 },
  (text, args) => {
    const position = toPosition(text, args[0]);
    if (text.options.state === "normal") insertTagged(text, position, args.slice(1), "insert");
  },
);

export const DELETE = command<TextWidget>("delete", "index1 ?index2 ...?", (text, args) => {
  if (text.options.state !== "normal") return;
  if (args.length <= 2) {
    deleteSpan(text, toSpan(text, args[0], args[1]), "delete");
    return;
  }
  const ends = merged(toSpans(text, args)).flatMap(({ from, to }) => [from, to]);
  tracking(text, ends, (marks) => {
    for (let index = marks.length - 2; index >= 0 && !text.window.isDestroyed; index -= 2) {
      deleteSpan(text, { from: marks[index].position, to: marks[index + 1].position }, "delete");
    }
  });
});

export const REPLACE = command<TextWidget>(
  "replace",
  { text: "index1 index2 chars ?tagList chars tagList ...?", min: 3 },
  (text, args) => {
    const span = toSpan(text, args[0], args[1]);
    if (compare(span.from, span.to) > 0) {
      throw new TclError(`index "${str(args[1])}" before "${str(args[0])}" in the text`, "TK TEXT INDEX_ORDER");
    }
    if (text.options.state !== "normal") return;
    const { insertMark, viewport } = text;
    const isInside = (position: Position): boolean =>
      compare(span.from, position) < 0 && compare(position, span.to) < 0;
    const cursor = isInside(insertMark) ? distance(span.from, insertMark) : undefined;
    const top = isInside(viewport.topPosition) ? text.format(viewport.topPosition) : undefined;
    tracking(text, [span.from], ([start]) => {
      deleteSpan(text, span, "replace");
      if (text.window.isDestroyed) return;
      insertTagged(text, start.position, args.slice(2), "replace");
      if (cursor !== undefined) text.moveMark(insertMark, moveByCharacters(text, start.position, cursor));
      if (top !== undefined) viewport.scrollTo(toPosition(text, top));
    });
  },
);

/**
 * Undoing goes through the command of a peer that shows all lines, as in stock, so that a script which wraps that
 * command sees the edits. Without such a peer, the document is changed directly.
 */
function replay(text: TextWidget, { isInsertion, from, to, text: characters }: Edit): void {
  const { document, app } = text;
  const peer = [text, ...document.peers].find((each) => each.showsAllLines && !each.window.isDestroyed);
  if (!peer) {
    if (isInsertion) document.insert(absolutePosition(document, from), characters);
    else document.delete({ from: absolutePosition(document, from), to: absolutePosition(document, to) });
    return;
  }
  const name = app.interp.findCommand(peer.window.path) ? peer.window.path : (peer.command?.fullName ?? "");
  app.interp.invokeGlobal(isInsertion ? [name, "insert", from, characters] : [name, "delete", from, to]);
  app.interp.invokeGlobal([name, "mark", "set", "insert", isInsertion ? to : from]);
  app.interp.invokeGlobal([name, "see", "insert"]);
}

function absolutePosition({ tree }: TextDocument, index: string): Position {
  const [number, offset] = index.split(".").map(Number);
  if (number >= tree.root.lineCount) return (tree.last.previous as Line).end;
  const line = tree.lineAt(number - 1);
  return { line, offset: Math.min(offset, line.text.length - 1) };
}

function travel(text: TextWidget, direction: "undo" | "redo"): void {
  const { history } = text.document;
  if (!history.isEnabled) return;
  history.separate();
  if (!(direction === "undo" ? history.canUndo : history.canRedo)) {
    throw new TclError(`nothing to ${direction}`, ["TK", "TEXT", `NO_${direction.toUpperCase()}`]);
  }
  history.replay(direction, (edit) => replay(text, edit));
}

export const EDIT = group<TextWidget>(
  "edit",
  "option ?arg ...?",
  [
    command("canundo", "", ({ document: { history } }) => history.isEnabled && history.canUndo),
    command("canredo", "", ({ document: { history } }) => history.isEnabled && history.canRedo),
    command("modified", "?boolean?", ({ document: { history } }, [flag]) =>
      flag === undefined ? history.isModified : history.setModified(toBoolean(flag)),
    ),
    command("redo", "", (text) => travel(text, "redo")),
    command("reset", "", (text) => text.document.history.reset()),
    command("separator", "", (text) => text.document.history.separate()),
    command("undo", "", (text) => travel(text, "undo")),
  ],
  "edit option",
);
