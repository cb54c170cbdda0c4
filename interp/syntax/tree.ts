/** The parsed form of scripts, which the walker runs and the compiler translates. */
import type { Compilation } from "../compiler/tiers.ts";
import { CallSite } from "../namespaces/call-site.ts";
import { Text, type Value } from "../values/value.ts";
import type { Origin, Source } from "./source.ts";

export class VariableReference {
  readonly name: string;
  readonly index: Word | undefined;

  constructor(name: string, index: Word | undefined) {
    this.name = name;
    this.index = index;
  }
}

export type Part = string | VariableReference | Script;

export class Word {
  readonly parts: readonly Part[];
  /** The value of a word with nothing to substitute. */
  readonly literal: Value | undefined;
  /** Whether it starts with `{*}`. */
  readonly expands: boolean;
  readonly runsCommands: boolean;

  constructor(parts: readonly Part[], literal: Value | undefined, expands = false) {
    this.parts = parts;
    this.literal = literal;
    this.expands = expands;
    this.runsCommands = parts.some((part) => typeof part !== "string" && runsCommands(part));
  }
}

function runsCommands(part: VariableReference | Script): boolean {
  return part instanceof Script || part.index?.runsCommands === true;
}

/** One command as written. It remembers what its name last resolved to. */
export class Statement extends CallSite {
  readonly source: Source;
  readonly words: Word[];
  readonly start: number;
  end: number;
  private knownLine: number;

  constructor(source: Source, start: number) {
    super();
    this.source = source;
    this.words = [];
    this.start = start;
    this.end = start;
    this.knownLine = 0;
  }

  get text(): string {
    return this.source.text.slice(this.start, this.end);
  }

  get line(): number {
    this.knownLine ||= this.source.lineInUnit(this.start);
    return this.knownLine;
  }
}

export interface SyntaxFault {
  readonly message: string;
  /** The faulty command, up to the character at fault. */
  readonly statement: Statement;
  /** Whether more text could mend it. */
  readonly isIncomplete: boolean;
}

export class Script {
  readonly source: Source;
  readonly statements: readonly Statement[];
  /** A syntax error, which is raised once the statements before it have run. */
  readonly fault: SyntaxFault | undefined;
  /** How often the walker has run it. */
  runs: number;
  compilation: Compilation | undefined;

  constructor(source: Source, statements: readonly Statement[], fault?: SyntaxFault) {
    this.source = source;
    this.statements = statements;
    this.fault = fault;
    this.runs = 0;
    this.compilation = undefined;
  }
}

/** A word written out in a script. It knows its place, in case it is evaluated. */
export class Literal extends Text {
  readonly statement: Statement;
  readonly origin: Origin;

  constructor(text: string, statement: Statement, origin: Origin) {
    super(text);
    this.statement = statement;
    this.origin = origin;
  }
}
