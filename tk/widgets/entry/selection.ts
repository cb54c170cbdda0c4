/** How a classic or themed entry shares its selection with other windows. */
import type { Window } from "../../window.ts";
import { type LineEditor, masked } from "./line-editor.ts";

interface Selecting {
  readonly window: Window;
  readonly editor: LineEditor;
  readonly options: { readonly exportselection: boolean; readonly show?: string };
}

/** Offers the selected text, as it is shown, whenever the widget has the primary selection. */
export function provideSelection({ window, editor, options }: Selecting): void {
  window.app.desktop.selections.provide(window, () =>
    editor.selection && options.exportselection ? masked(editor.selectedText ?? "", options.show) : undefined,
  );
}

/** Shows the selection, and claims the primary selection for it. */
export function claimSelection(self: Selecting): void {
  self.window.damage();
  if (self.editor.selection) ownSelection(self);
}

/** Takes the primary selection from whoever has it, even with nothing to put in its place. */
export function ownSelection({ window, editor, options }: Selecting): void {
  if (!options.exportselection || window.app.isSafe) return;
  window.app.desktop.selections.own(window, () => {
    if (!options.exportselection) return;
    editor.selection = undefined;
    window.damage();
  });
}
