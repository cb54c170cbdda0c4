/** What the class bindings ask in order to edit by clusters, and in lines that are reordered. */
import { command, type Definition } from "../../interp/definition.ts";
import { toInt } from "../../interp/values/number.ts";
import { toIndex } from "../../interp/values/position.ts";
import { str, type Value } from "../../interp/values/value.ts";
import type { App } from "../app.ts";
import { clusterAt, clustersOf, isSimple } from "./clusters.ts";

/** A widget with a cursor. Where all runs from left to right, its answers leave the work to the bindings. */
export interface BidirectionalEditor {
  /** Whether the cursor is in a paragraph that runs from right to left. */
  readonly isRightToLeft: boolean;
  /** In a reordered line, the index at which the cursor is nearest to a point. */
  reorderedGap(x: number, y: number): Value | undefined;
  /** In a reordered line, scrolls to the cursor and returns true. */
  seeReordered?(): boolean;
}

/** Undefined also where a megawidget's command stands in for a real widget. */
function editorAt(app: App, path: Value): BidirectionalEditor | undefined {
  const widget = app.findWindow(path)?.widget;
  return widget && "reorderedGap" in widget ? (widget as unknown as BidirectionalEditor) : undefined;
}

function clusterEdge(name: string, side: 0 | 1): Definition<App> {
  return command<App>(name, "str start", (_app, [string, start]) => {
    const text = str(string);
    return clusterAt(text, Math.max(0, Math.min(toIndex(start, text.length - 1), text.length)))[side];
  });
}

export const EDITING_COMMANDS: readonly Definition<App>[] = [
  clusterEdge("::tk::startOfCluster", 0),
  clusterEdge("::tk::endOfCluster", 1),

  // A string as long, in which the search for words finds no boundary inside a cluster.
  command<App>("::tk::WithoutMarks", "string", (_app, [string]) => {
    const text = str(string);
    if (isSimple(text)) return string;
    const standIn = (cluster: string): string => (/^[\p{L}\p{Nd}]/u.test(cluster) ? "a" : "!").repeat(cluster.length);
    return clustersOf(text).reduce(
      (all, cluster) => all + (isSimple(cluster) || cluster.length === 1 ? cluster : standIn(cluster)),
      "",
    );
  }),

  command<App>("::tk::IsArrowReversed", "window keysym", (app, [path, keysym]) => {
    return /(Left|Right)$/.test(str(keysym)) && editorAt(app, path)?.isRightToLeft === true;
  }),

  command<App>("::tk::ReorderedGap", "window x y", (app, [path, x, y]) => {
    return editorAt(app, path)?.reorderedGap(toInt(x), toInt(y)) ?? "";
  }),

  command<App>("::tk::SeeReordered", "window", (app, [path]) => editorAt(app, path)?.seeReordered?.() ?? false),
];
