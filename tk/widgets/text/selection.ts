/** A peer's `sel` tag: its ties to the -select options, and to the PRIMARY selection. */
import type { Changes } from "../../options/table.ts";
import type { Span } from "./model/line.ts";
import { rangesOf } from "./model/ranges.ts";
import type { Tag } from "./model/tag.ts";
import { TAG_OPTIONS, type TagOptions, TEXT_OPTIONS, type TextOptions } from "./options.ts";
import { shownText } from "./view/elision.ts";
import type { TextWidget } from "./widget.ts";

export class TextSelection {
  readonly tag: Tag;
  private readonly options: TagOptions;
  private isOwner = false;

  constructor(private readonly text: TextWidget) {
    const { window, document } = text;
    this.options = TAG_OPTIONS.defaults(window);
    TAG_OPTIONS.set(this.options, window, "relief", "raised");
    this.tag = document.tags.create("sel", text);
    this.tag.options = this.options;
    window.app.desktop.selections.provide(window, () => this.fetch());
  }

  /** Each of the widget's options, with the tag's option that mirrors it at present. */
  private get ties(): [keyof TextOptions, keyof TagOptions][] {
    const { selectbackground, selectforeground } = this.options;
    return [
      ["selectbackground", selectbackground ? "selectbackground" : "background"],
      ["selectforeground", selectforeground ? "selectforeground" : "foreground"],
      ["selectborderwidth", "borderwidth"],
    ];
  }

  /** The widget has been configured. */
  configured(changes: Changes<TextOptions>): void {
    const { options, window, document } = this.text;
    for (const [own, mirror] of this.ties) {
      if (changes.has(own)) TAG_OPTIONS.set(this.options, window, mirror, TEXT_OPTIONS.get(options, `-${own}`));
    }
    if (changes.has("exportselection") && !changes.previous("exportselection") && document.isUsed(this.tag)) {
      this.claim();
    }
  }

  /** The tag has been configured. */
  tagConfigured(): void {
    for (const [own, mirror] of this.ties) {
      // The widget's -selectbackground cannot be empty.
      if (own === "selectbackground" && !this.options[mirror]) continue;
      this.text.setOption(own, TAG_OPTIONS.get(this.options, `-${mirror}`));
    }
  }

  /** `tag add sel` or `tag remove sel`. Claiming the selection may run its previous owner's script. */
  set(span: Span, isOn: boolean): void {
    if (!this.text.document.setTag(this.tag, span, isOn)) return;
    this.text.announce("Selection");
    if (isOn) this.claim();
  }

  private claim(): void {
    const { options, window, app } = this.text;
    if (this.isOwner || !options.exportselection || app.isSafe) return;
    this.isOwner = true;
    app.desktop.selections.own(window, () => this.lose());
  }

  private lose(): void {
    const { options, document } = this.text;
    this.isOwner = false;
    if (!options.exportselection) return;
    document.setTag(this.tag, document.whole, false);
    this.text.announce("Selection");
  }

  private fetch(): string | undefined {
    const { text } = this;
    const ranges = text.options.exportselection ? [...rangesOf(this.tag, text.whole)] : [];
    return ranges.length === 0 ? undefined : ranges.map((range) => shownText(text, range)).join("");
  }
}
