/** `checkbutton` and `radiobutton`: buttons that show, and set, whether a variable has some value. */

import { command } from "../../../interp/definition.ts";
import { str, type Value } from "../../../interp/values/value.ts";
import { captionOf } from "../../accessibility/common.ts";
import type { Description } from "../../accessibility/description.ts";
import type { ImageInstance } from "../../images/image.ts";
import { type Changes, GEOMETRY, type OptionsOf, option, optionTable } from "../../options/table.ts";
import { BOOLEAN, OPTIONAL_COLOR, RELIEF, STRING, VALUE } from "../../options/types.ts";
import type { Color } from "../../paint/color.ts";
import type { Point, Size } from "../../paint/geometry.ts";
import type { Painter, Relief } from "../../paint/painter.ts";
import { widget } from "../../widget.ts";
import type { Graphic } from "../caption.ts";
import { half, paintBorder, paintFocusRing } from "../decoration.ts";
import { type IndicatorKind, paintIndicator } from "../indicators.ts";
import { holdImage, watchVariable } from "../links.ts";
import { FLASH, PRESSABLE_DECLARATIONS } from "./button.ts";
import { Label, sorted } from "./label.ts";

const CHOICE_DECLARATIONS = {
  ...PRESSABLE_DECLARATIONS,
  indicatoron: option(BOOLEAN, "1", "indicatorOn", GEOMETRY),
  offrelief: option(RELIEF, "raised", "offRelief"),
  selectcolor: option(OPTIONAL_COLOR, "#ffffff", "selectColor Background"),
  selectimage: option(STRING, "", "selectImage"),
  tristateimage: option(STRING, "", "tristateImage"),
  tristatevalue: option(VALUE, "", "tristateValue"),
};

const CHECKBUTTON_OPTIONS = optionTable(
  sorted({
    ...CHOICE_DECLARATIONS,
    offvalue: option(VALUE, "0", "offValue Value"),
    onvalue: option(VALUE, "1", "onValue Value"),
    variable: option(STRING, "", "variable"),
  }),
);

const RADIOBUTTON_OPTIONS = optionTable(
  sorted({
    ...CHOICE_DECLARATIONS,
    value: option(VALUE, "", "value"),
    variable: option(STRING, "selectedButton", "variable"),
  }),
);

type ChoiceOptions = Omit<OptionsOf<typeof RADIOBUTTON_OPTIONS>, "value">;
type Choice = "on" | "off" | "tristate";

abstract class ChoiceButton<Options extends ChoiceOptions = ChoiceOptions> extends Label<Options> {
  choice: Choice = "off";
  private selectImage: ImageInstance | undefined;
  private tristateImage: ImageInstance | undefined;
  private indicatorSpace = 0;
  private indicatorDiameter = 0;

  protected abstract get kind(): IndicatorKind;
  abstract get onValue(): Value;
  abstract get offValue(): Value;
  protected abstract choiceFor(text: string): Choice;
  /** What the variable becomes when the button is invoked. */
  abstract get nextValue(): Value;

  store(value: Value): void {
    this.app.interp.globals.set(this.options.variable, value);
  }

  protected override configured(changes: Changes<Options>): void {
    const { variable, selectimage, tristateimage } = this.options;
    const repaint = (): void => this.window.damage();
    if (changes.has("variable")) this.hold("variable", undefined);
    const value = this.app.interp.globals.find(variable);
    if (value === undefined) this.store(this.offValue);
    if (value !== undefined) this.choice = this.choiceFor(str(value));
    else this.choice = this.kind === "radiobutton" && str(this.onValue) === "" ? "on" : "off";
    if (changes.has("variable")) watchVariable(this, "variable", variable, (next) => this.follow(next));
    if (changes.has("selectimage")) this.selectImage = holdImage(this, "selectimage", selectimage, repaint);
    if (changes.has("tristateimage")) this.tristateImage = holdImage(this, "tristateimage", tristateimage, repaint);
    super.configured(changes);
  }

  private follow(value: Value | undefined): void {
    const choice = value === undefined ? "off" : this.choiceFor(str(value));
    if (choice === this.choice) return;
    this.choice = choice;
    this.window.damage();
  }

  protected override measureExtra({ height }: Size): Size {
    const { font, indicatoron } = this.options;
    const isCheck = this.kind === "checkbutton";
    if (this.graphic) this.indicatorDiameter = Math.floor((height * (isCheck ? 65 : 75)) / 100);
    else this.indicatorDiameter = isCheck ? Math.floor(font.linespace * 0.8) : font.linespace;
    if (indicatoron) this.indicatorSpace = this.graphic ? height : this.indicatorDiameter + font.measure("0");
    else this.indicatorSpace = 0;
    return { width: this.indicatorSpace, height: 0 };
  }

  protected override get shownGraphic(): Graphic | undefined {
    if (!this.image || this.choice === "off") return this.graphic;
    return (this.choice === "on" ? this.selectImage : this.tristateImage) ?? this.image;
  }

  protected override get background(): Color {
    const { indicatoron, selectcolor } = this.options;
    return this.choice === "on" && !indicatoron && selectcolor ? selectcolor : super.background;
  }

  protected override captionOrigin(): Point {
    const { x, y } = super.captionOrigin(this.indicatorSpace);
    return { x: x + this.indicatorSpace, y };
  }

  protected override paintIndicator(painter: Painter, origin: Point): void {
    const { indicatoron, borderwidth, state, selectcolor, foreground, disabledforeground } = this.options;
    if (!indicatoron || this.indicatorDiameter <= 2 * borderwidth) return;
    const border = this.background;
    const isMuted = state === "disabled" || this.choice === "tristate";
    const mark = isMuted ? (disabledforeground ?? border.dark) : foreground;
    const [x, y] = [origin.x - half(this.indicatorSpace), half(this.window.height)];
    paintIndicator(painter, this.kind, x, y, {
      border,
      inside: isMuted ? border : (selectcolor ?? border),
      mark: this.choice === "off" ? undefined : mark,
    });
  }

  /** Without an indicator, the border shows the choice, unless the bindings have put `-overrelief` in place. */
  private get shownRelief(): Relief {
    const { indicatoron, relief, overrelief, offrelief } = this.options;
    if (indicatoron) return relief;
    if (this.choice === "on") return "sunken";
    return overrelief === relief ? relief : offrelief;
  }

  protected override paintEdge(painter: Painter): void {
    const { borderwidth, highlightthickness } = this.options;
    paintBorder(painter, this.window, Math.max(highlightthickness, 0), this.background, borderwidth, this.shownRelief);
    paintFocusRing(painter, this);
  }
}

class Checkbutton extends ChoiceButton<OptionsOf<typeof CHECKBUTTON_OPTIONS>> {
  protected get kind(): IndicatorKind {
    return "checkbutton";
  }

  get onValue(): Value {
    return this.options.onvalue;
  }

  get offValue(): Value {
    return this.options.offvalue;
  }

  get nextValue(): Value {
    return this.choice === "on" ? this.offValue : this.onValue;
  }

  protected choiceFor(text: string): Choice {
    if (text === str(this.onValue)) return "on";
    return text === str(this.options.tristatevalue) && text !== str(this.offValue) ? "tristate" : "off";
  }

  protected override configured(changes: Changes<OptionsOf<typeof CHECKBUTTON_OPTIONS>>): void {
    this.options.variable ||= this.window.name;
    super.configured(changes);
  }
}

class Radiobutton extends ChoiceButton<OptionsOf<typeof RADIOBUTTON_OPTIONS>> {
  protected get kind(): IndicatorKind {
    return "radiobutton";
  }

  get onValue(): Value {
    return this.options.value;
  }

  get offValue(): Value {
    return "";
  }

  get nextValue(): Value {
    return this.onValue;
  }

  protected choiceFor(text: string): Choice {
    if (text === str(this.onValue)) return "on";
    return text === str(this.options.tristatevalue) ? "tristate" : "off";
  }
}

type Chooser = Pick<ChoiceButton, "app" | "options" | "store" | "onValue" | "nextValue">;

const SELECT = command<Chooser>("select", "", (self) => self.store(self.onValue));

const INVOKE = command<Chooser>("invoke", "", (self) => {
  if (self.options.state === "disabled") return "";
  self.store(self.nextValue);
  return self.app.interp.evalGlobal(self.options.command);
});

function describeChoice(
  role: "checkbox" | "radio",
  { options, choice }: Pick<ChoiceButton, "options" | "choice">,
): Description {
  const checked = choice === "tristate" && role === "checkbox" ? "mixed" : choice === "on";
  return { role, name: captionOf(options), checked, isDisabled: options.state === "disabled" };
}

export const CHECKBUTTON = widget({
  name: "checkbutton",
  isAlsoInTk: true,
  className: "Checkbutton",
  bindings: "tk/button.tcl",
  options: CHECKBUTTON_OPTIONS,
  subcommands: [
    command<Checkbutton>("deselect", "", (self) => self.store(self.offValue)),
    FLASH,
    INVOKE,
    SELECT,
    command<Checkbutton>("toggle", "", (self) => self.store(self.nextValue)),
  ],
  create: (window, options) => new Checkbutton(window, options),
  describe: (self) => describeChoice("checkbox", self),
});

export const RADIOBUTTON = widget<Radiobutton, OptionsOf<typeof RADIOBUTTON_OPTIONS>>({
  name: "radiobutton",
  isAlsoInTk: true,
  className: "Radiobutton",
  bindings: "tk/button.tcl",
  options: RADIOBUTTON_OPTIONS,
  subcommands: [
    command<Radiobutton>("deselect", "", (self) => (self.choice === "on" ? self.store(self.offValue) : undefined)),
    FLASH,
    INVOKE,
    SELECT,
  ],
  create: (window, options) => new Radiobutton(window, options),
  describe: (self) => describeChoice("radio", self),
});
