import { type OptionsOf, option, optionTable } from "../../../options/table.ts";
import { asGiven, INTEGER, oneOf, optional, STRING, VALUE } from "../../../options/types.ts";
import type { Window } from "../../../window.ts";
import { NO_BOX, PADDING, parseSticky } from "../../box.ts";
import { COMPOUND } from "../../elements/label.ts";
import type { OwnOptions } from "../../resolver.ts";
import { ownOptions } from "../../widget.ts";

export const TAB_OPTIONS = optionTable({
  padding: option(PADDING, "0"),
  sticky: option({ parse: parseSticky }, "nsew"),
  state: option(oneOf("state", ["normal", "disabled", "hidden"]), "normal"),
  text: option(STRING),
  image: option(optional(VALUE)),
  compound: option(optional(asGiven(COMPOUND))),
  underline: option(asGiven(INTEGER), "-1"),
});

/** A tab, and the page that it stands for. */
export class Tab {
  readonly options: OptionsOf<typeof TAB_OPTIONS>;
  /** What the tab's elements see. `-padding` is the page's. */
  readonly own: OwnOptions;
  /** Where it was last placed. */
  box = NO_BOX;

  constructor(readonly window: Window) {
    this.options = TAB_OPTIONS.defaults(window);
    const own = ownOptions(TAB_OPTIONS, this.options);
    this.own = (name) => (name === "padding" ? undefined : own(name));
  }

  get isHidden(): boolean {
    return this.options.state === "hidden";
  }

  get isNormal(): boolean {
    return this.options.state === "normal";
  }
}
