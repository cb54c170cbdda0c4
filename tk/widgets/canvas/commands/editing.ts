/** The subcommands that work with indices into an item: its characters or its points. */
import { command, type Definition, group } from "../../../../interp/definition.ts";
import { TclError } from "../../../../interp/errors.ts";
import { doubleOf } from "../../../../interp/values/double.ts";
import { listOf } from "../../../../interp/values/list.ts";
import { str, type Value } from "../../../../interp/values/value.ts";
import { toDistance } from "../../../distance.ts";
import type { Canvas } from "../canvas.ts";
import type { Editing } from "../editing.ts";
import type { Indexable, Item } from "../item.ts";

/** Edits each of the named items that has indices. */
function edit(canvas: Canvas, target: Value, change: (indexable: Indexable) => void): void {
  for (const item of canvas.items.matching(target)) {
    if (item.indexable === undefined) continue;
    try {
      change(item.indexable);
    } finally {
      canvas.changed(item);
    }
  }
}

function replace(indexable: Indexable, first: Value, last: Value, content: Value): void {
  const start = indexable.indexOf(first);
  indexable.remove(start, indexable.indexOf(last));
  indexable.insert(start, content);
}

function firstEditable(canvas: Canvas, target: Value): Item | undefined {
  return canvas.items.matching(target).find((item) => item.editable);
}

function selectCommand(
  name: string,
  action: (editing: Editing, item: Item, index: number) => void,
): Definition<Canvas> {
  return command<Canvas>(name, "tagOrId index", (canvas, [target, index]) => {
    const item = firstEditable(canvas, target);
    if (item?.editable === undefined) {
      throw new TclError(`can't find an indexable and selectable item "${str(target)}"`, "TK CANVAS SELECTABLE_ITEM");
    }
    action(canvas.editing, item, item.editable.indexOf(index));
  });
}

const SELECT = group<Canvas>(
  "select",
  { text: "option ?tagOrId? ?arg?", min: 1 },
  [
    selectCommand("adjust", (editing, item, index) => editing.adjustSelection(item, index)),
    command("clear", "", ({ editing }) => editing.clearSelection()),
    selectCommand("from", (editing, item, index) => editing.selectFrom(item, index)),
    command("item", "", ({ editing }) => editing.selection?.item.id),
    selectCommand("to", (editing, item, index) => editing.selectTo(item, index)),
  ],
  "select option",
);

export const EDITING_COMMANDS: readonly Definition<Canvas>[] = [
  command("dchars", "tagOrId first ?last?", (canvas, [target, first, last = first]) =>
    edit(canvas, target, (indexable) => indexable.remove(indexable.indexOf(first), indexable.indexOf(last))),
  ),
  command("focus", "?tagOrId?", (canvas, [target]) => {
    if (target === undefined) return canvas.editing.focus?.id;
    const item = firstEditable(canvas, target);
    if (item || str(target) === "") canvas.editing.setFocus(item);
    return "";
  }),
  command("icursor", "tagOrId index", (canvas, [target, index]) => {
    for (const { editable, bounds } of canvas.items.matching(target)) {
      if (editable === undefined) continue;
      editable.cursor = editable.indexOf(index);
      canvas.damage(bounds);
    }
  }),
  command("imove", "tagOrId index x y", (canvas, [target, index, ...point]) => {
    const content = listOf(point.map((word) => doubleOf(toDistance(word, canvas.app))));
    edit(canvas, target, (indexable) => {
      if (indexable.indexesPoints) replace(indexable, index, index, content);
    });
  }),
  command("index", "tagOrId string", ({ items }, [target, index]) => {
    const indexable = items.matching(target).find((item) => item.indexable)?.indexable;
    if (indexable) return indexable.indexOf(index);
    throw new TclError(`can't find an indexable item "${str(target)}"`, "TK CANVAS INDEXABLE_ITEM");
  }),
  command("insert", "tagOrId beforeThis string", (canvas, [target, index, content]) =>
    edit(canvas, target, (indexable) => indexable.insert(indexable.indexOf(index), content)),
  ),
  command("rchars", "tagOrId first last string", (canvas, [target, first, last, content]) =>
    edit(canvas, target, (indexable) => replace(indexable, first, last, content)),
  ),
  SELECT,
];
