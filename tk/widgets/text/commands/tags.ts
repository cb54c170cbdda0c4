/** `tag`. */
import { command, type Definition, group, type Reply } from "../../../../interp/definition.ts";
import { TclError } from "../../../../interp/errors.ts";
import { str, type Value } from "../../../../interp/values/value.ts";
import { toPosition, toSpan } from "../indices.ts";
import { isSame, type Span } from "../model/line.ts";
import { rangesOf } from "../model/ranges.ts";
import type { Tag } from "../model/tag.ts";
import { compare } from "../model/tree.ts";
import { affectsLayout, LAYOUT, TAG_OPTIONS, type TagOptions } from "../options.ts";
import type { TextWidget } from "../widget.ts";

function existingTag(text: TextWidget, name: Value): Tag {
  const tag = text.findTag(str(name));
  if (tag) return tag;
  throw new TclError(`tag "${str(name)}" isn't defined in text widget`, ["TK", "LOOKUP", "TEXT_TAG", str(name)]);
}

function optionsOf(text: TextWidget, tag: Tag): TagOptions {
  return tag.options ?? TAG_OPTIONS.defaults(text.window);
}

function tagging(name: string, isOn: boolean): Definition<TextWidget> {
  return command(name, { text: "tagName index1 ?index2 index1 index2 ...?", min: 2 }, (text, args) => {
    const tag = text.tag(str(args[0]));
    for (let index = 1; index < args.length && !text.window.isDestroyed; index += 2) {
      const span = toSpan(text, args[index], args[index + 1]);
      if (compare(span.from, span.to) >= 0) return;
      if (tag === text.selection.tag) text.selection.set(span, isOn);
      else text.document.setTag(tag, span, isOn);
    }
  });
}

function configure(text: TextWidget, args: readonly Value[]): Reply {
  const tag = text.tag(str(args[0]));
  const options = optionsOf(text, tag);
  if (args.length <= 2) return TAG_OPTIONS.describe(options, args[1]);
  const changes = TAG_OPTIONS.configure(options, text.window, args.slice(1));
  tag.options = options;
  if (tag === text.selection.tag) text.selection.tagConfigured();
  text.document.restyle(tag, changes.hasFlag(LAYOUT));
}

function deleteTags(text: TextWidget, names: readonly Value[]): void {
  for (const name of names) {
    const tag = text.document.tags.find(str(name));
    if (tag) text.document.deleteTag(tag);
  }
}

function restacking(name: "lower" | "raise", other: string): Definition<TextWidget> {
  return command(name, `tagName ?${other}?`, (text, args) => {
    const [tag, reference] = args.map((word) => existingTag(text, word));
    text.document.tags[name](tag, reference);
    if (tag.options) text.document.restyle(tag, affectsLayout(tag.options));
  });
}

function names(text: TextWidget, [index]: readonly Value[]): string[] {
  const { tags, ranges } = text.document;
  return (index === undefined ? tags : ranges.tagsAt(toPosition(text, index))).seenBy(text).map((tag) => tag.name);
}

function indicesOf(text: TextWidget, { from, to }: Span): string[] {
  return [text.format(from), text.format(to)];
}

/** The first range that starts from the first index on and before the second. */
function nextRange(text: TextWidget, [name, first, second]: readonly Value[]): string[] | undefined {
  const { document } = text;
  const tag = text.findTag(str(name));
  if (!tag) return undefined;
  const { from, to } = toSpan(text, first, second ?? "end");
  if (!document.isUsed(tag)) return undefined;
  const isContinued = !isSame(from, text.start) && document.carries(tag, document.tree.advance(from, -1));
  for (const range of rangesOf(tag, { from, to: text.end })) {
    if (!isContinued || !isSame(range.from, from))
      return compare(range.from, to) < 0 ? indicesOf(text, range) : undefined;
  }
  return undefined;
}

/** The last range that starts before the first index and not before the second. */
function previousRange(text: TextWidget, [name, first, second]: readonly Value[]): string[] | undefined {
  const tag = text.findTag(str(name));
  if (!tag) return undefined;
  const { from: to, to: limit } = toSpan(text, first, second ?? "1.0");
  const start = rangesOf(tag, { from: text.start, to }, -1).next().value?.from;
  if (!start || compare(start, limit) < 0) return undefined;
  return indicesOf(text, rangesOf(tag, { from: start, to: text.end }).next().value);
}

function allRanges(text: TextWidget, [name]: readonly Value[]): string[] {
  const tag = text.findTag(str(name));
  return tag ? [...rangesOf(tag, text.whole)].flatMap((range) => indicesOf(text, range)) : [];
}

export const TAG = group<TextWidget>(
  "tag",
  "option ?arg ...?",
  [
    tagging("add", true),
    command("bind", "tagName ?sequence? ?command?", (text, [name, sequence, script]) =>
      text.document.bindings.bind(text.tag(str(name)).name, sequence, script),
    ),
    command("cget", "tagName option", (text, [name, option]) =>
      TAG_OPTIONS.get(optionsOf(text, existingTag(text, name)), option),
    ),
    command("configure", "tagName ?-option? ?value? ?-option value ...?", configure),
    command("delete", "tagName ?tagName ...?", deleteTags),
    restacking("lower", "belowThis"),
    command("names", "?index?", names),
    command("nextrange", "tagName index1 ?index2?", nextRange),
    command("prevrange", "tagName index1 ?index2?", previousRange),
    restacking("raise", "aboveThis"),
    command("ranges", "tagName", allRanges),
    tagging("remove", false),
  ],
  "tag option",
);
