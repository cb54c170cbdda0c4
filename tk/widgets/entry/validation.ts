/**
 * The `-validatecommand` of entries and spinboxes. Validation turns itself off, by setting `-validate` to none,
 * whenever it cannot be trusted: a script fails, or edits the text that it is judging, or rejects a variable's value.
 */
import { withInfo } from "../../../interp/errors.ts";
import { toBoolean } from "../../../interp/values/number.ts";
import { str, type Value } from "../../../interp/values/value.ts";
import type { Window } from "../../window.ts";
import { runCallback, substituteFields } from "../callback.ts";
import type { LineEditor } from "./line-editor.ts";

export const VALIDATION_MODES = ["all", "key", "focus", "focusin", "focusout", "none"] as const;

interface ValidationOptions {
  validate: (typeof VALIDATION_MODES)[number];
  readonly validatecommand: Value;
  readonly invalidcommand: Value;
}

export interface Proposal {
  readonly reason: "key" | "focusin" | "focusout" | "forced";
  /** The text as it would become. */
  readonly text: string;
  readonly edit?: { readonly kind: "insert" | "delete"; readonly index: number; readonly text: string };
}

export interface Validated {
  readonly window: Window;
  readonly options: ValidationOptions;
}

/** Whether a `-validate` asks for a change to be judged. */
export function isCovered(mode: ValidationOptions["validate"], { reason }: Pick<Proposal, "reason">): boolean {
  return mode === "all" || reason === "forced" || reason.startsWith(mode);
}

/** A `-validatecommand` or `-invalidcommand` with its % fields filled in. */
export function validationScript(script: Value, widget: Validated, editor: LineEditor, proposal: Proposal): string {
  const { reason, text, edit } = proposal;
  return substituteFields(str(script), {
    d: edit === undefined ? "-1" : edit.kind === "insert" ? "1" : "0",
    i: `${edit?.index ?? -1}`,
    P: text,
    s: editor.text,
    S: edit?.text ?? "",
    v: widget.options.validate,
    V: reason,
    W: widget.window.path,
  });
}

export class Validator {
  private isJudging = false;
  private isJudgingAssignment = false;
  /** Whether an assignment has met another, or a validation that is under way. It is then dropped. */
  private isOverridden = false;

  constructor(
    private readonly widget: Validated,
    private readonly editor: LineEditor,
  ) {}

  /** Whether a change may be made. It may, unasked, if `-validate` does not cover its reason. */
  allows(proposal: Proposal): boolean {
    return !isCovered(this.widget.options.validate, proposal) || this.judge(proposal);
  }

  /** Judges a whole new text, which cannot be refused. Returns false if it is overridden. */
  observeAssignment(text: string): boolean {
    if (this.isJudgingAssignment) {
      this.isOverridden = true;
      return true;
    }

    this.isJudgingAssignment = true;
    this.isOverridden = false;
    this.judge({ reason: "forced", text });
    this.isJudgingAssignment = false;
    return !this.isOverridden;
  }

  /** The `validate` subcommand, which works whatever `-validate` says. */
  force(): boolean {
    const { options } = this.widget;
    const mode = options.validate;
    options.validate = "all";
    const isValid = this.judge({ reason: "forced", text: this.editor.text });
    if (this.isEnabled) options.validate = mode;
    return isValid;
  }

  private get isEnabled(): boolean {
    return this.widget.options.validate !== "none";
  }

  private judge(proposal: Proposal): boolean {
    const { options, window } = this.widget;
    if (this.isJudging) {
      options.validate = "none";
      this.isOverridden = true;
    }
    if (!this.isEnabled || str(options.validatecommand) === "") return !this.isJudgingAssignment;
    this.isJudging = true;
    try {
      const verdict = this.ask(proposal);
      if (window.isDestroyed) return false;
      if (verdict === undefined || (!verdict && this.isJudgingAssignment)) options.validate = "none";
      else if (!verdict && this.isEnabled) this.complain(proposal);
      return verdict === true && this.isEnabled;
    } finally {
      this.isJudging = false;
    }
  }

  /** The script's verdict, or undefined if it failed to give one. */
  private ask(proposal: Proposal): boolean | undefined {
    const { options, window } = this.widget;
    const result = this.run(options.validatecommand, proposal, `(in validation command executed by ${window.path})`);
    try {
      return result === undefined ? undefined : toBoolean(result);
    } catch (thrown) {
      window.app.interp.backgroundError(withInfo(thrown, "(invalid boolean result from validation command)"));
      return undefined;
    }
  }

  private complain(proposal: Proposal): void {
    const { options } = this.widget;
    if (this.run(options.invalidcommand, proposal, "(in invalidcommand executed by entry)") === undefined) {
      options.validate = "none";
    }
  }

  private run(script: Value, proposal: Proposal, context: string): Value | undefined {
    const { widget, editor } = this;
    return runCallback(widget.window.app.interp, validationScript(script, widget, editor, proposal), context);
  }
}
