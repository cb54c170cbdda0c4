/** Works out the values of an element's options. What a style gives is parsed once, and kept until any style changes. */
import { TclError } from "../../interp/errors.ts";
import { str, type Value } from "../../interp/values/value.ts";
import type { App } from "../app.ts";
import type { Option } from "../options/table.ts";
import { COLOR, FONT } from "../options/types.ts";
import { type Color, parseColor } from "../paint/color.ts";
import type { Element } from "./element.ts";
import type { Style } from "./theme.ts";

/** The value of an option, named without its dash, that a widget or an item sets for itself. */
export type OwnOptions = (name: string) => Value | undefined;

export type Values = Readonly<Record<string, unknown>>;

/** In place of a colour or font that does not exist. An element that has one is left out. */
const UNUSABLE = Symbol("unusable");

const MOST_COLORS = 1000;

export class Resolver {
  private readonly cache = new Map<Style, Map<Element, Map<number, Values>>>();
  private readonly colors = new Map<string, Color>();
  private readonly reported = new Set<string>();

  constructor(private readonly app: App) {}

  forget(): void {
    this.cache.clear();
    this.reported.clear();
  }

  /** Undefined if the element cannot be shown. */
  values(element: Element, style: Style, state: number, own: OwnOptions): Values | undefined {
    const styled = this.styled(element, style, state);
    let values: Record<string, unknown> = styled;
    for (const name in styled) {
      const value = own(name);
      if (value !== undefined) {
        if (values === styled) values = { ...styled };
        values[name] = this.parse(element.options[name], value);
      }
      if (values[name] === UNUSABLE) return undefined;
    }
    return values;
  }

  /** A bad colour or font is a background error, once. Any other bad value quietly gives way to the default. */
  parse({ type, fallback }: Option<unknown>, value: Value): unknown {
    try {
      return type === COLOR ? this.colorOf(str(value)) : type.parse(value, this.app.root);
    } catch (thrown) {
      if (!(thrown instanceof TclError)) throw thrown;
      if (type !== COLOR && type !== FONT) return type.parse(fallback, this.app.root);
      if (!this.reported.has(str(value))) this.app.interp.backgroundError(thrown);
      this.reported.add(str(value));
      return UNUSABLE;
    }
  }

  /** A treeview's rows name the same few colours again and again. */
  private colorOf(name: string): Color {
    if (this.colors.size > MOST_COLORS) this.colors.clear();
    let color = this.colors.get(name);
    if (color === undefined) {
      color = parseColor(name);
      this.colors.set(name, color);
    }
    return color;
  }

  private styled(element: Element, style: Style, state: number): Values {
    const byState = entryOf(entryOf(this.cache, style), element);
    let values = byState.get(state);
    if (values === undefined) {
      values = Object.fromEntries(
        Object.entries(element.options).map(([name, declared]) => [
          name,
          this.parse(declared, style.lookUp(`-${name}`, state) ?? declared.fallback),
        ]),
      );
      byState.set(state, values);
    }
    return values;
  }
}

function entryOf<Key, InnerKey, Item>(maps: Map<Key, Map<InnerKey, Item>>, key: Key): Map<InnerKey, Item> {
  const map = maps.get(key) ?? new Map();
  maps.set(key, map);
  return map;
}
