/**
 * The `-validatecommand` of themed entries. Unlike the classic one it is not asked about a variable's value, it stays
 * on when it edits the text, and its failures are errors of the command that made the edit.
 */
import { asCompletion, Jump, RETURN, TclError } from "../../../../interp/errors.ts";
import { toBoolean } from "../../../../interp/values/number.ts";
import { str, type Value } from "../../../../interp/values/value.ts";
import type { LineEditor } from "../../../widgets/entry/line-editor.ts";
import { isCovered, type Proposal, type Validated, validationScript } from "../../../widgets/entry/validation.ts";

export class Validator {
  private isJudging = false;

  constructor(
    private readonly widget: Validated,
    private readonly editor: LineEditor,
  ) {}

  /** Whether a change may be made. It may not if the scripts have themselves set the text. */
  allows(proposal: Proposal): boolean {
    const { options } = this.widget;
    if (this.isJudging || str(options.validatecommand) === "" || !isCovered(options.validate, proposal)) return true;
    const { revision } = this.editor;
    this.isJudging = true;
    try {
      const isValid = verdictOf(this.run("validatecommand", proposal));
      if (!isValid) this.run("invalidcommand", proposal);
      return isValid && revision === this.editor.revision;
    } catch (thrown) {
      options.validate = "none";
      throw thrown;
    } finally {
      this.isJudging = false;
    }
  }

  private run(option: "validatecommand" | "invalidcommand", proposal: Proposal): Value {
    const { options, window } = this.widget;
    let result: Value;
    try {
      result = window.app.interp.evalGlobal(validationScript(options[option], this.widget, this.editor, proposal));
    } catch (thrown) {
      const completion = asCompletion(thrown);
      if (completion instanceof Jump && completion.code === RETURN) result = completion.value;
      else {
        const error = completion instanceof TclError ? completion : new TclError(str(completion.value));
        throw error.addInfo(`(in -${option} validation command executed by ${window.path})`, "\t");
      }
    }
    if (window.isDestroyed) throw new TclError("widget destroyed during validation");
    return result;
  }
}

function verdictOf(result: Value): boolean {
  try {
    return toBoolean(result);
  } catch (thrown) {
    throw (thrown as TclError).addInfo("(validation command did not return valid boolean)", "");
  }
}
