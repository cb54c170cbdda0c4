/** The content that `clipboard append` has put together, which serves the CLIPBOARD selection. */
import { TclError } from "../../interp/errors.ts";
import type { App } from "../app.ts";
import { Window } from "../window.ts";
import type { Selections } from "./selections.ts";

const SELECTION = "CLIPBOARD";

export class Clipboard {
  private readonly targets = new Map<string, { readonly format: string; text: string }>();
  /** The selection's owner on the clipboard's behalf: a window outside any tree, which scripts never see. */
  private owner: Window | undefined;

  constructor(private readonly selections: Selections) {}

  isOwner(window: Window): boolean {
    return window === this.owner;
  }

  clear(app: App): void {
    this.targets.clear();
    this.owner = new Window(app, undefined, "");
    this.selections.own(this.owner, undefined, SELECTION);
  }

  append(app: App, target: string, format: string, text: string): void {
    if (this.owner?.app !== app) this.clear(app);
    const owner = this.owner as Window;
    const content = this.targets.get(target) ?? { format, text: "" };
    if (content.format !== format) {
      const message = `format "${format}" does not match current format "${content.format}" for ${target}`;
      throw new TclError(message, "TK CLIPBOARD FORMAT_MISMATCH");
    }
    content.text += text;
    this.targets.set(target, content);
    this.selections.handle(owner, SELECTION, target, { format, fetch: () => content.text });
    if (this.selections.owner(SELECTION) !== owner) this.selections.own(owner, undefined, SELECTION);
  }
}
