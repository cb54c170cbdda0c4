import { concealed } from "../../accessibility/common.ts";
import type { Description } from "../../accessibility/description.ts";
import type { LineEditor } from "./line-editor.ts";

interface Editing {
  readonly editor: LineEditor;
  moveCursor(index: number): void;
  selectionChanged(): void;
}

/** For anything that edits one line. `show` is the character that masks it. */
export function describeLine(widget: Editing, state: string, show: string | undefined): Description {
  const { editor } = widget;
  const { first: start = editor.cursor, last: end = editor.cursor } = editor.selection ?? {};
  return {
    role: "textbox",
    isDisabled: state === "disabled",
    text: concealed({ value: editor.text, start, end, isReadOnly: state !== "normal" }, Boolean(show)),
    select(from, to) {
      editor.anchor = editor.confine(from);
      editor.select(editor.anchor, editor.confine(to));
      widget.moveCursor(editor.confine(to));
      widget.selectionChanged();
    },
  };
}
