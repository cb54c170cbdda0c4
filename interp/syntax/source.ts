/** Where a piece of script text came from, for line numbers in stack traces and `info frame`. */

/** The place of a text within the text of another script. */
export interface Origin {
  readonly source: Source;
  readonly offset: number;
  /** For each backslash-newline that became a space: its offset in the inner text, and how many characters went. */
  readonly joins: readonly number[] | undefined;
}

/**
 * How stock would run the text, which shows in stack traces. It compiles a "procedure" body or other "script" as one
 * unit, with the bodies of its control structures "inline", and names only a unit's innermost failing command. It runs
 * a "file" command by command, and names every enclosing command.
 */
export type SourceKind = "file" | "script" | "procedure" | "inline";

export interface Position {
  readonly source: Source;
  readonly line: number;
}

export class Source {
  readonly text: string;
  readonly kind: SourceKind;
  readonly origin: Origin | undefined;
  readonly path: string | undefined;

  constructor(text: string, kind: SourceKind, origin?: Origin, path?: string) {
    this.text = text;
    this.kind = kind;
    this.origin = origin;
    this.path = path;
  }

  /** The source that this one is inline in, or itself. */
  get unit(): Source {
    return this.kind === "inline" && this.origin ? this.origin.source.unit : this;
  }

  /** The line of an offset, counted from the start of the unit. */
  lineInUnit(offset: number): number {
    if (this.kind === "inline" && this.origin) return this.origin.source.lineInUnit(outerOffset(this.origin, offset));
    return lineAt(this.text, offset);
  }

  /** The line of an offset in the file that this text was written in, if there is one. */
  positionInFile(offset: number): Position | undefined {
    if (this.path !== undefined) return { source: this, line: lineAt(this.text, offset) };
    return this.origin?.source.positionInFile(outerOffset(this.origin, offset));
  }
}

function outerOffset({ offset, joins = [] }: Origin, inner: number): number {
  let outer = offset + inner;
  for (let join = 0; join < joins.length && joins[join] < inner; join += 2) outer += joins[join + 1];
  return outer;
}

function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf("\n"); at >= 0 && at < offset; at = text.indexOf("\n", at + 1)) line++;
  return line;
}
