/**
 * A theme is a set of elements and styles. Names get more general from the left: "Big.TButton" falls back on
 * "TButton" and then on ".", and the element "Button.border" on "border". A theme inherits its parent's elements and
 * layouts, but not its settings.
 */
import { TclError } from "../../interp/errors.ts";
import type { Value } from "../../interp/values/value.ts";
import type { Element, Elements } from "./element.ts";
import { pickByState, type StateMap } from "./state.ts";
import type { Template } from "./template.ts";

export class Style {
  /** These two are keyed by option, with the dash. */
  readonly defaults = new Map<string, Value>();
  readonly maps = new Map<string, { readonly spec: Value; readonly map: StateMap<Value> }>();
  template: Template | undefined;

  constructor(
    readonly name: string,
    readonly parent: Style | undefined,
  ) {}

  /** Only the nearest map of the option counts, even if none of its states match. */
  mapped(option: string, state: number): Value | undefined {
    const own = this.maps.get(option);
    return own ? pickByState(own.map, state) : this.parent?.mapped(option, state);
  }

  configured(option: string): Value | undefined {
    return this.defaults.get(option) ?? this.parent?.configured(option);
  }

  lookUp(option: string, state: number): Value | undefined {
    return this.mapped(option, state) ?? this.configured(option);
  }
}

/** The name without its first word, if it has more than one. */
function moreGeneral(name: string): string | undefined {
  const dot = name.indexOf(".");
  return dot < 0 ? undefined : name.slice(dot + 1);
}

export class Theme {
  readonly elements: Map<string, Element>;
  private readonly styles = new Map<string, Style>();

  constructor(
    readonly name: string,
    readonly parent: Theme | undefined,
    elements: Elements = {},
  ) {
    this.elements = new Map(Object.entries(elements));
    this.styles.set(".", new Style(".", undefined));
  }

  /** Every name is a style. */
  style(name: string): Style {
    let style = this.styles.get(name);
    if (style === undefined) {
      style = new Style(name, this.style(moreGeneral(name) ?? "."));
      this.styles.set(name, style);
    }
    return style;
  }

  /** The element that serves a name, with the name that it was made under. */
  element(wanted: string): [name: string, element: Element] {
    for (let name: string | undefined = wanted; name !== undefined; name = moreGeneral(name)) {
      const found = this.elements.get(name);
      if (found) return [name, found];
    }
    return (this.parent ?? this).element(this.parent ? wanted : "");
  }

  template(name: string): Template {
    for (let style: Style | undefined = this.style(name); style; style = style.parent) {
      if (style.template) return style.template;
    }
    if (this.parent) return this.parent.template(name);
    throw new TclError(`Layout ${name} not found`, ["TTK", "LOOKUP", "LAYOUT", name]);
  }
}
