/** What `debug` turns on: global variables that list the rows which were laid out, measured and painted. */
import { listOf, toList } from "../../../../interp/values/list.ts";
import type { IdleTask } from "../../../idle.ts";
import type { TextWidget } from "../widget.ts";
import type { Row } from "./row.ts";

type Variable = "tk_textRelayout" | "tk_textRedraw" | "tk_textHeightCalc";

/** One switch serves all of an application's texts. */
export class DebugSwitch {
  isOn = false;
}

/** Notes are gathered first and published later, since setting a variable may run a trace's script. */
export class DebugLog {
  readonly switch: DebugSwitch;
  private readonly notes = new Map<Variable, { replaces: boolean; words: string[] }>();
  /** By the height at which each was painted, since a window may be painted in several parts. */
  private readonly painted = new Map<number, string>();
  /** Whether rows have been laid out since the window was last painted. */
  private followsLayout = false;
  private readonly publishing: IdleTask;

  constructor(private readonly text: TextWidget) {
    this.switch = text.app.state(DebugSwitch);
    this.publishing = text.idleTask(() => this.publish());
  }

  clear(variable: Variable): void {
    if (!this.switch.isOn) return;
    this.notes.set(variable, { replaces: true, words: [] });
    this.followsLayout ||= variable === "tk_textRelayout";
  }

  note(variable: Variable, row: Row): void {
    if (!this.switch.isOn || !row.style) return;
    if (!this.notes.has(variable)) this.notes.set(variable, { replaces: false, words: [] });
    this.notes.get(variable)?.words.push(this.text.format(row.start));
  }

  notePainted(what: Row | "borders" | "eof", y: number): void {
    if (!this.switch.isOn) return;
    this.painted.set(y, typeof what === "string" ? what : this.text.format(what.start));
    this.publishing.schedule();
  }

  publish(): void {
    const { notes, painted } = this;
    if (notes.size === 0 && painted.size === 0) return;
    if (painted.size > 0) {
      const words = [...painted].sort(([one], [other]) => one - other).map(([, word]) => word);
      notes.set("tk_textRedraw", { replaces: true, words });
      painted.clear();
      if (!this.followsLayout) this.clear("tk_textRelayout");
      this.followsLayout = false;
    }
    const { app } = this.text;
    for (const [variable, { replaces, words }] of notes) {
      notes.delete(variable);
      app.guard(() => {
        const earlier = replaces ? [] : toList(app.interp.globals.find(variable) ?? "");
        app.interp.globals.set(variable, listOf(earlier.concat(words)));
      });
    }
  }
}
