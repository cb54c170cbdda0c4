/** A locale as `clock` sees it: the built-in conventions, under whatever a script has set through msgcat. */
import type { Interp } from "../interp.ts";
import { toDict } from "../values/dict.ts";
import { toList, toStrings } from "../values/list.ts";
import { toDouble } from "../values/number.ts";
import { str, type Value } from "../values/value.ts";
import { Calendar } from "./calendar.ts";
import { conventionsOf, type Key } from "./conventions.ts";

export interface Era {
  readonly start: number;
  readonly name: string;
  readonly yearZero: number;
}

/** The groups that stand for other groups. */
const LOCAL_GROUPS: Readonly<Record<string, Key>> = {
  "%c": "DATE_TIME_FORMAT",
  "%x": "DATE_FORMAT",
  "%X": "TIME_FORMAT",
  "%r": "TIME_FORMAT_12",
  "%R": "TIME_FORMAT_24",
  "%T": "TIME_FORMAT_24_SECS",
  "%Ec": "LOCALE_DATE_TIME_FORMAT",
  "%Ex": "LOCALE_DATE_FORMAT",
  "%EX": "LOCALE_TIME_FORMAT",
  "%EY": "LOCALE_YEAR_FORMAT",
};
const FIXED_GROUPS: Readonly<Record<string, string>> = { "%D": "%m/%d/%Y", "%+": "%a %b %e %H:%M:%S %Z %Y" };

const MAX_CACHED = 500;

export class Locale {
  readonly calendar: Calendar;
  private readonly lookups: readonly ((key: Key) => Value | undefined)[];

  /** `catalogues` is a dict of what scripts have set, by locale and key. */
  constructor(name: string, catalogues: Value) {
    const parts = name === "" ? [] : name.split("_");
    const lineage = [...parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join("_")), ""];
    this.lookups = lineage.map((locale) => {
      const own = toDict(toDict(catalogues).get(locale) ?? "");
      const builtIn = conventionsOf(locale);
      return (key) => own.get(key) ?? builtIn[key];
    });
    this.calendar = new Calendar(toDouble(this.get("GREGORIAN_CHANGE_DATE")));
  }

  text(key: Key): string {
    return str(this.get(key));
  }

  names(key: Key): string[] {
    return toStrings(this.get(key));
  }

  numerals(): string[] {
    const numerals = this.names("LOCALE_NUMERALS");
    return numerals.length > 0 ? numerals : Array.from({ length: 100 }, (_, number) => String(number).padStart(2, "0"));
  }

  eras(): Era[] {
    return toList(this.get("LOCALE_ERAS")).map((era) => {
      const [start = "", name = "", yearZero = ""] = toList(era);
      return { start: toDouble(start), name: str(name), yearZero: toDouble(yearZero) };
    });
  }

  /** Cuts a format into simple groups, each with its `%`, and the texts between them. */
  split(format: string, within: readonly string[] = []): string[] {
    return (format.match(/%[EO]?.?|[^%]+/gs) ?? []).flatMap((piece) => {
      if (!piece.startsWith("%") || within.includes(piece)) return piece;
      const expansion = piece in LOCAL_GROUPS ? this.text(LOCAL_GROUPS[piece]) : FIXED_GROUPS[piece];
      return expansion === undefined ? piece : this.split(expansion, [...within, piece]);
    });
  }

  private get(key: Key): Value {
    return this.lookups.map((lookup) => lookup(key)).find((value) => value !== undefined) ?? "";
  }
}

/** Things made from a format in a locale. */
export class FormatCache<Compiled> {
  private readonly byLocale = new WeakMap<Locale, Map<string, Compiled>>();
  private readonly compile: (format: string, locale: Locale) => Compiled;

  constructor(compile: (format: string, locale: Locale) => Compiled) {
    this.compile = compile;
  }

  get(format: string, locale: Locale): Compiled {
    let known = this.byLocale.get(locale);
    if (known === undefined || known.size >= MAX_CACHED) {
      known = new Map();
      this.byLocale.set(locale, known);
    }
    const compiled = known.get(format) ?? this.compile(format, locale);
    known.set(format, compiled);
    return compiled;
  }
}

export class Locales {
  private readonly interp: Interp;
  private readonly known = new Map<string, Locale>();
  private catalogues: Value = "";

  constructor(interp: Interp) {
    this.interp = interp;
  }

  get(requested: string): Locale {
    const name = this.resolve(requested.toLowerCase());
    // Values never change, so the same value means the same translations.
    const messages = this.interp.globals.find("::msgcat::Msgs");
    const catalogues = (messages && toDict(messages).get("::tcl::clock")) ?? "";
    if (catalogues !== this.catalogues || this.known.size >= MAX_CACHED) this.known.clear();
    this.catalogues = catalogues;
    const locale = this.known.get(name) ?? new Locale(name, catalogues);
    this.known.set(name, locale);
    return locale;
  }

  private resolve(name: string): string {
    if (name !== "current" && name !== "system") return name;
    this.interp.invokeGlobal(["::package", "require", "msgcat"]);
    return str(this.interp.invokeGlobal(["::msgcat::mclocale"]));
  }
}
