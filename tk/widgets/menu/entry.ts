/** One entry, which a menu and all its clones share. Whether it is active is up to each of them. */
import { str, type Value } from "../../../interp/values/value.ts";
import type { ImageInstance } from "../../images/image.ts";
import type { Changes, OptionTable } from "../../options/table.ts";
import type { Graphic } from "../caption.ts";
import { holdImage, offerVariable, watchVariable } from "../links.ts";
import type { MenuFamily } from "./family.ts";
import { ENTRY_OPTIONS, type EntryOptions, type EntryType } from "./options.ts";

export class MenuEntry {
  readonly table: OptionTable<EntryOptions>;
  readonly options: EntryOptions;
  isSelected = false;
  isDeleted = false;
  image: ImageInstance | undefined;
  selectImage: ImageInstance | undefined;
  /** The keys under which the original menu holds this entry's subscriptions. */
  private readonly slots = { image: {}, selectImage: {}, variable: {} };

  constructor(
    private readonly family: MenuFamily,
    readonly type: EntryType,
  ) {
    this.table = ENTRY_OPTIONS[type];
    this.options = this.table.defaults(family.original.window);
  }

  /** Separators and tear-off entries are only lines. */
  get isLine(): boolean {
    return this.type === "separator" || this.type === "tearoff";
  }

  get isDisabled(): boolean {
    return this.options.state === "disabled";
  }

  get graphic(): Graphic | undefined {
    return this.image ?? this.options.bitmap;
  }

  private get onValue(): Value {
    return this.options.onvalue ?? this.options.value ?? "";
  }

  configure(args: readonly Value[], isInitial = false): Changes<EntryOptions> {
    const apply = (changes: Changes<EntryOptions>): void => this.configured(changes);
    return this.table.configure(this.options, this.family.original.window, args, apply, isInitial);
  }

  private configured(changes: Changes<EntryOptions>): void {
    const { family, options, slots } = this;
    const { image = "", selectimage = "" } = options;
    const changed = (): void => family.changed();
    if (changes.has("image")) this.image = holdImage(family.original, slots.image, image, changed);
    if (changes.has("selectimage"))
      this.selectImage = holdImage(family.original, slots.selectImage, selectimage, changed);
    if (this.type === "radiobutton" && options.value === "") options.value = options.label;
    if (options.variable === "") options.variable = options.label;
    if (options.variable !== undefined) this.followVariable(options.variable);
  }

  private followVariable(name: string): void {
    const { original } = this.family;
    const value = name === "" ? undefined : original.app.interp.globals.find(name);
    const matches = (current: Value | undefined): boolean =>
      current !== undefined && str(current) === str(this.onValue);
    if (value === undefined && name !== "") offerVariable(original, name, this.options.offvalue ?? "");
    this.isSelected = matches(value);
    watchVariable(original, this.slots.variable, name, (next) => {
      if (matches(next) === this.isSelected) return;
      this.isSelected = !this.isSelected;
      for (const menu of this.family.members) menu.damageEntry(this);
    });
  }

  /** Sets the variable, if there is one, and runs the command. */
  invoke(): Value {
    const { interp } = this.family.original.app;
    const { variable, offvalue } = this.options;
    if (variable) interp.globals.set(variable, this.isSelected ? (offvalue ?? this.onValue) : this.onValue);
    return this.isDeleted ? "" : interp.evalGlobal(this.options.command ?? "");
  }

  dispose(): void {
    this.isDeleted = true;
    for (const slot of Object.values(this.slots)) this.family.original.hold(slot, undefined);
  }
}
