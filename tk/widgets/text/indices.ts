/** The grammar of indices: a base, such as `3.7`, `@x,y` or a mark, followed by any number of modifiers. */
import { TclError } from "../../../interp/errors.ts";
import { str, type Value } from "../../../interp/values/value.ts";
import type { Anchor, Position, Span } from "./model/line.ts";
import { rangesOf } from "./model/ranges.ts";
import * as movement from "./movement.ts";
import { hitTest } from "./view/coordinates.ts";
import type { TextWidget } from "./widget.ts";

/** As in C: a leading 0 makes it octal. */
const INTEGER = String.raw`\s*[-+]?(?:0[xX][\da-fA-F]+|0[0-7]*|[1-9]\d*)`;
const LINE_AND_CHARACTER = new RegExp(String.raw`(?=[-\d])(${INTEGER})\.(?:end|(${INTEGER}))`, "y");
const POINT = new RegExp(`@(${INTEGER}),(${INTEGER})`, "y");
const COUNT = new RegExp(String.raw`([-+])(${INTEGER})\s*`, "y");
const WORD = /[^\s+-]*/y;
const LETTERS = /[A-Za-z\d]*/y;
const SPACE = /\s*/y;
const NINE = 57;

function integerOf(spelling: string): number {
  if (spelling.length < 10 && /^[1-9]\d*$/.test(spelling)) return Number(spelling);
  const digits = spelling.replace(/^\s*[-+]?/, "");
  const magnitude = /^0\d/.test(digits) ? Number.parseInt(digits, 8) : Number(digits);
  return Math.min(magnitude, 2 ** 31) * (spelling.includes("-") ? -1 : 1);
}

function abbreviates(word: string, keyword: string, shortest = 1): boolean {
  return word.length >= shortest && keyword.startsWith(word);
}

function namedAnchor(text: TextWidget, name: string): Anchor | undefined {
  const { windows, images } = text.document;
  return text.findMark(name) ?? windows.get(name) ?? images.find(name);
}

class IndexParser {
  private cursor = 0;

  constructor(
    private readonly text: TextWidget,
    private readonly source: string,
  ) {}

  parse(): Position | undefined {
    let position = this.tagEnd() ?? this.base();
    while (position) {
      if (this.cursor < this.source.length) this.take(SPACE);
      if (this.cursor === this.source.length) break;
      const count = this.take(COUNT);
      position = count ? this.move(position, integerOf(count[2]), count[1] === "-") : this.snap(position);
    }
    return position;
  }

  private take(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.cursor;
    const match = pattern.exec(this.source) ?? undefined;
    if (match) this.cursor = pattern.lastIndex;
    return match;
  }

  private word(pattern: RegExp): string {
    return this.take(pattern)?.[0] ?? "";
  }

  /** `tag.first` and `tag.last` come before all other forms, since a tag's name may look like anything. */
  private tagEnd(): Position | undefined {
    const { text, source } = this;
    const dot = source.lastIndexOf(".");
    if (dot < 0 || source.charCodeAt(dot + 1) <= NINE) return undefined;
    const which = ["first", "last"].find((word) => source.startsWith(word, dot + 1));
    const tag = which && text.findTag(source.slice(0, dot));
    if (!which || !tag) return undefined;
    const range = rangesOf(tag, text.whole, which === "first" ? 1 : -1).next().value;
    if (!range) {
      const message = `text doesn't contain any characters tagged with "${tag.name}"`;
      throw new TclError(message, ["TK", "LOOKUP", "TEXT_INDEX", tag.name]);
    }
    this.cursor = dot + 1 + which.length;
    return which === "first" ? range.from : range.to;
  }

  private base(): Position | undefined {
    const { text, source } = this;
    if (/^[-\d]/.test(source)) {
      const match = this.take(LINE_AND_CHARACTER);
      return match && movement.positionOnLine(text, integerOf(match[1]) - 1, match[2] ? integerOf(match[2]) : Infinity);
    }
    if (source[0] === "@") {
      const match = this.take(POINT);
      return match && text.clamp(hitTest(text, integerOf(match[1]), integerOf(match[2])).position);
    }
    const name = this.word(WORD);
    if (abbreviates(name, "end")) return text.end;
    const anchor = namedAnchor(text, name);
    return anchor && text.contains(anchor) ? anchor.position : undefined;
  }

  /** A keyword, after any `display` or `any`. Written in full, those need no space after them. */
  private keyword(pattern: RegExp): { word: string; scope?: "display" | "any" } {
    const word = this.word(pattern);
    for (const scope of ["display", "any"] as const) {
      if (word.length > scope.length && word.startsWith(scope)) return { word: word.slice(scope.length), scope };
      if (!abbreviates(word, scope)) continue;
      this.take(SPACE);
      return { word: this.word(pattern), scope };
    }
    return { word };
  }

  private move(from: Position, amount: number, isBackward: boolean): Position | undefined {
    const { text } = this;
    const count = isBackward ? -amount : amount;
    const { word, scope } = this.keyword(WORD);
    const skipsElided = scope === "display";
    if (abbreviates(word, "lines"))
      return skipsElided ? movement.moveByRows(text, from, count) : movement.moveByLines(text, from, count, isBackward);
    if (word === "graphemes") return movement.moveByClusters(text, from, count, { skipsElided, skipsEmbedded: false });
    if (!abbreviates(word, "chars") && !abbreviates(word, "indices")) return undefined;
    if (isBackward && amount === 0) return from;
    // Plain "chars" has always counted windows and images too.
    const skipsEmbedded = word[0] === "c" && scope !== undefined;
    return movement.moveByCharacters(text, from, count, { skipsElided, skipsEmbedded });
  }

  private snap(from: Position): Position | undefined {
    const { text } = this;
    const { word, scope } = this.keyword(LETTERS);
    const isDisplay = scope === "display";
    if (abbreviates(word, "linestart", 5)) return isDisplay ? movement.rowStart(text, from) : from.line.start;
    if (abbreviates(word, "lineend", 5)) return isDisplay ? movement.rowEnd(text, from) : text.clamp(from.line.end);
    if (abbreviates(word, "wordstart", 5)) return movement.wordStart(text, from, isDisplay);
    return abbreviates(word, "wordend", 5) ? movement.wordEnd(text, from, isDisplay) : undefined;
  }
}

/** A shortcut for the commonest form: two decimal numbers and nothing more. */
function plainIndex(text: TextWidget, source: string): Position | undefined {
  if (!/^[1-9]\d*\.(?:0|[1-9]\d*)$/.test(source)) return undefined;
  const dot = source.indexOf(".");
  return movement.positionOnLine(text, Number(source.slice(0, dot)) - 1, Number(source.slice(dot + 1)));
}

/** The position that an index names. It lies between the widget's start and its end. */
export function toPosition(text: TextWidget, index: Value): Position {
  const source = str(index);
  const anchor = namedAnchor(text, source);
  let position: Position | undefined;
  if (anchor) position = text.contains(anchor) ? anchor.position : undefined;
  else position = source === "end" ? text.end : (plainIndex(text, source) ?? new IndexParser(text, source).parse());
  if (position) return position;
  throw new TclError(`bad text index "${source}"`, "TK TEXT BAD_INDEX");
}

/** The span of a pair of indices, or without the second, of one character. It may be empty or backwards. */
export function toSpan(text: TextWidget, first: Value, second: Value | undefined): Span {
  const from = toPosition(text, first);
  return { from, to: second === undefined ? movement.moveByCharacters(text, from, 1) : toPosition(text, second) };
}

/** The spans of a list of index pairs, the last of which may lack its second. */
export function toSpans(text: TextWidget, indices: readonly Value[]): Span[] {
  const spans: Span[] = [];
  for (let index = 0; index < indices.length; index += 2) spans.push(toSpan(text, indices[index], indices[index + 1]));
  return spans;
}
