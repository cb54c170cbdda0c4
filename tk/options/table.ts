/**
 * Option tables: the one place that parses, abbreviates, defaults, describes and rolls back `-option value` pairs.
 *
 * A table is declared once, and serves widgets as well as things that have no window: menu entries, canvas items,
 * text tags. Each of those holds one plain record of parsed values, keyed by the option's name without its dash. A
 * record starts as a copy of the parsed defaults, and remembers the spelling of only the values that were given.
 */
import { TclError, withInfo } from "../../interp/errors.ts";
import { listOf } from "../../interp/values/list.ts";
import { str, type Value } from "../../interp/values/value.ts";
import type { Window } from "../window.ts";

export interface OptionType<Parsed> {
  /** `window` is the widget's, or that of the widget which owns the item. */
  parse(value: Value, window: Window): Parsed;
  /** What `cget` shows. Without this, it shows the value as it was given. */
  format?(parsed: Parsed): Value;
}

/** A change of the option may change the size that the widget asks for. Any change redraws. */
export const GEOMETRY = 1;
/** A change of the option is not visible, and by itself redraws nothing. */
export const INVISIBLE = 2;
/** This bit and higher ones are free for a table's own use. */
export const FIRST_OWN_FLAG = 4;

export interface Option<Parsed> {
  readonly type: OptionType<Parsed>;
  readonly fallback: string;
  readonly databaseName: string;
  readonly databaseClass: string;
  readonly flags: number;
}

export interface Synonym {
  readonly target: string;
}

/** `database` is "name Class", or only "name" when the class is the same with a capital, or "" for neither. */
export function option<Parsed>(type: OptionType<Parsed>, fallback = "", database = "", flags = 0): Option<Parsed> {
  const [databaseName, databaseClass = database.charAt(0).toUpperCase() + database.slice(1)] = database.split(" ");
  return { type, fallback, databaseName, databaseClass, flags };
}

/** Another name for the option `target`, which is written without its dash. */
export function synonym(target: string): Synonym {
  return { target };
}

export type Declarations = { readonly [name: string]: Option<unknown> | Synonym };
export type Parsed<Declared extends Declarations> = {
  -readonly [Name in keyof Declared as Declared[Name] extends Synonym ? never : Name]: Declared[Name] extends Option<
    infer Type
  >
    ? Type
    : never;
};
/** The type of a table's records: `type FrameOptions = OptionsOf<typeof FRAME_OPTIONS>`. */
export type OptionsOf<Table> = Table extends OptionTable<infer Options> ? Options : never;

/** What one `configure` did. */
export interface Changes<Options> {
  /** Whether the record has just been made, so that every option counts as changed. */
  readonly isInitial: boolean;
  /** Whether a failed `configure` has just put the old values back. */
  readonly isRollback: boolean;
  /** Whether any of these options was given, even with the value that it had. */
  has(...names: (keyof Options)[]): boolean;
  /** Whether an option with this flag was given. */
  hasFlag(flag: number): boolean;
  readonly isVisible: boolean;
  /** The value before this change. */
  previous<Name extends keyof Options>(name: Name): Options[Name];
}

const GIVEN = Symbol("given");
/** `GIVEN` alternates option names with the values that they were given. It is replaced, never changed. */
type Store = { [name: string]: unknown; [GIVEN]: readonly Value[] };

interface Entry extends Option<unknown> {
  readonly name: string;
}

/** An option that was given, and the value that it had. A chain of these costs far less than a growing array. */
interface Change {
  readonly name: string;
  value: unknown;
  readonly earlier: Change | undefined;
}

class Journal implements Changes<Record<string, unknown>> {
  isRollback = false;
  isVisible: boolean;
  private flags = 0;
  private latest: Change | undefined = undefined;
  private given: readonly Value[];

  constructor(
    private readonly store: Store,
    readonly isInitial: boolean,
  ) {
    this.isVisible = isInitial;
    this.given = store[GIVEN];
  }

  has(...names: string[]): boolean {
    for (let index = 0; index < names.length; index++) if (this.changeOf(names[index])) return true;
    return this.isInitial;
  }

  hasFlag(flag: number): boolean {
    return this.isInitial || (this.flags & flag) !== 0;
  }

  previous(name: string): unknown {
    const change = this.changeOf(name);
    return change ? change.value : this.store[name];
  }

  remember({ name, flags }: Entry): void {
    if (this.changeOf(name)) return;
    this.latest = { name, value: this.store[name], earlier: this.latest };
    this.flags |= flags;
    this.isVisible ||= (flags & INVISIBLE) === 0;
  }

  /** Swaps the old values and the new, so that `previous` then gives those that failed. */
  rollBack(): void {
    const { store } = this;
    for (let change = this.latest; change; change = change.earlier) {
      const { name } = change;
      [store[name], change.value] = [change.value, store[name]];
    }
    [store[GIVEN], this.given] = [this.given, store[GIVEN]];
    this.isRollback = true;
  }

  private changeOf(name: string): Change | undefined {
    let change = this.latest;
    while (change && change.name !== name) change = change.earlier;
    return change;
  }
}

/** Each table's parsed defaults in one application. They hold pixel counts, so `tk scaling` clears them. */
export class ParsedDefaults {
  readonly byTable = new Map<object, Store>();
}

function givenIndex(given: readonly Value[], name: string): number {
  for (let index = 0; index < given.length; index += 2) if (given[index] === name) return index;
  return -1;
}

function assign(store: Store, { name, type }: Entry, value: Value, window: Window): void {
  store[name] = type.parse(value, window);
  if (type.format) return;
  const index = givenIndex(store[GIVEN], name);
  store[GIVEN] = index < 0 ? store[GIVEN].concat(name, value) : store[GIVEN].with(index + 1, value);
}

export interface TableStyle {
  /** Whether errors and descriptions are those of the canvas, its items and images, which differ in small ways. */
  readonly isOldStyle?: boolean;
}

export class OptionTable<Options extends object> {
  private index: Map<string, Entry> | undefined;

  constructor(
    readonly declarations: Declarations,
    private readonly style: TableStyle = {},
  ) {}

  /** Every option's name with its dash, in the declared order. */
  get names(): string[] {
    return Object.keys(this.declarations).map((name) => `-${name}`);
  }

  /** A new record that holds the declared defaults. */
  defaults(window: Window): Options {
    const cache = window.app.state(ParsedDefaults).byTable;
    let store = cache.get(this);
    if (store === undefined) {
      const pairs = this.entries().map(({ name, type, fallback }) => [name, type.parse(fallback, window)]);
      store = { ...Object.fromEntries(pairs), [GIVEN]: [] } as Store;
      cache.set(this, store);
    }
    return { ...store } as Options;
  }

  /** A new record in which the option database, as it applies to `window`, overrides the defaults. */
  fromDatabase(window: Window): Options {
    const store = this.defaults(window) as Store;
    const lookUp = window.app.optionDatabase.lookUpFor(window);
    if (lookUp === undefined) return store as Options;
    for (const entry of this.entries()) {
      const value = entry.databaseName === "" ? undefined : lookUp(entry.databaseName, entry.databaseClass);
      try {
        if (value !== undefined) assign(store, entry, value, window);
      } catch (thrown) {
        throw withInfo(thrown, `(database entry for "-${entry.name}" in widget "${window.path}")`);
      }
    }
    return store as Options;
  }

  /**
   * Sets the `-option value` pairs in `args`, then calls `apply`. If a value is bad, nothing changes. If `apply`
   * throws, the old values return and it is called again with them, unless the record is new.
   */
  configure(
    options: Options,
    window: Window,
    args: readonly Value[],
    apply?: (changes: Changes<Options>) => void,
    isInitial = false,
  ): Changes<Options> {
    const journal = new Journal(options as Store, isInitial);
    const changes = journal as unknown as Changes<Options>;
    let isParsed = false;
    try {
      for (let index = 0; index < args.length; index += 2)
        this.parsePair(options as Store, window, args, index, journal);
      isParsed = true;
      apply?.(changes);
    } catch (thrown) {
      journal.rollBack();
      if (isParsed && !isInitial && !window.isDestroyed) apply?.(changes);
      throw thrown;
    }
    return changes;
  }

  /** Sets one option from code, so that `cget` shows it too. `name` has no dash. */
  set(options: Options, window: Window, name: keyof Options & string, value: Value): void {
    assign(options as Store, this.find(`-${name}`), value, window);
  }

  /** `cget`. */
  get(options: Options, name: Value): Value {
    return this.valueOf(options as Store, this.find(name));
  }

  /** `configure` with no value: the description of one option, or of all. */
  describe(options: Options, name?: Value): Value {
    if (name !== undefined) return this.describeEntry(options as Store, this.find(name));
    return listOf(
      Object.entries(this.declarations).map(([key, declared]) => {
        if (!("target" in declared)) return this.describeEntry(options as Store, this.find(`-${key}`));
        const target = this.find(`-${key}`);
        return listOf([`-${key}`, this.style.isOldStyle ? target.databaseName : `-${target.name}`]);
      }),
    );
  }

  /** The declared name, without its dash, of the option that a script's word abbreviates. */
  resolve(name: Value): keyof Options & string {
    return this.find(name).name as keyof Options & string;
  }

  private parsePair(store: Store, window: Window, args: readonly Value[], index: number, journal: Journal): void {
    const entry = this.find(args[index]);
    if (index + 1 === args.length) throw new TclError(`value for "${str(args[index])}" missing`, "TK VALUE_MISSING");
    journal.remember(entry);
    try {
      assign(store, entry, args[index + 1], window);
    } catch (thrown) {
      throw withInfo(thrown, `(processing "${this.style.isOldStyle ? `-${entry.name}` : str(args[index])}" option)`);
    }
  }

  private valueOf(store: Store, { name, type, fallback }: Entry): Value {
    if (type.format) return type.format(store[name]);
    const index = givenIndex(store[GIVEN], name);
    return index < 0 ? fallback : store[GIVEN][index + 1];
  }

  private describeEntry(store: Store, entry: Entry): Value {
    const { name, databaseName, databaseClass, fallback } = entry;
    return listOf([`-${name}`, databaseName, databaseClass, fallback, this.valueOf(store, entry)]);
  }

  private entries(): Entry[] {
    return [...new Set(this.byName().values())];
  }

  private byName(): Map<string, Entry> {
    if (this.index) return this.index;
    const index = new Map<string, Entry>();
    const declared = Object.entries(this.declarations);
    for (const [name, each] of declared) if (!("target" in each)) index.set(`-${name}`, { ...each, name });
    for (const [name, each] of declared)
      if ("target" in each) index.set(`-${name}`, index.get(`-${each.target}`) as Entry);
    this.index = index;
    return index;
  }

  private find(word: Value): Entry {
    const text = str(word);
    const index = this.byName();
    const exact = index.get(text);
    if (exact) return exact;
    const matches = [...index.keys()].filter((name) => name.startsWith(text));
    if (matches.length === 1) return index.get(matches[0]) as Entry;
    const adjective = this.style.isOldStyle && matches.length > 1 && text.length > 1 ? "ambiguous" : "unknown";
    throw new TclError(`${adjective} option "${text}"`, ["TK", "LOOKUP", "OPTION", text]);
  }
}

/** Options are listed in the order of `declarations`. Spread other declarations into it to share them. */
export function optionTable<Declared extends Declarations>(
  declarations: Declared,
  style?: TableStyle,
): OptionTable<Parsed<Declared>> {
  return new OptionTable(declarations, style);
}
