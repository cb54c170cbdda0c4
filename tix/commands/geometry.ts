/** The commands with which megawidgets manage geometry from Tcl, and put work off until it is due. */
import type { Definition } from "../../interp/definition.ts";
import { concat, listOf } from "../../interp/values/list.ts";
import { str, type Value } from "../../interp/values/value.ts";
import type { App } from "../../tk/app.ts";
import { toPixels } from "../../tk/distance.ts";
import type { GeometryManager } from "../../tk/geometry/manager.ts";
import { IdleTask } from "../../tk/idle.ts";
import type { Window } from "../../tk/window.ts";
import { counted } from "../subcommands.ts";

class ScriptedManager implements GeometryManager {
  readonly name = "tixGeometry";

  constructor(public script: Value) {}

  requestChanged(window: Window): void {
    this.tell("-request", window);
  }

  lost(window: Window): void {
    this.tell("-lostslave", window);
  }

  private tell(what: string, { app, path }: Window): void {
    app.guard(() => app.interp.evalGlobal(concat([this.script, listOf([what, path])])));
  }
}

/** The commands that wait for idle time. Each waits only once, however often it is asked for. */
class Postponed {
  private readonly waiting = new Map<string, Window>();

  constructor(private readonly app: App) {}

  /** The command is dropped if `window` is destroyed first. */
  add(words: readonly Value[], window = this.app.root): void {
    const key = str(listOf(words));
    if (this.waiting.get(key) === window) return;
    this.waiting.set(key, window);
    new IdleTask(this.app, () => {
      if (this.waiting.get(key) === window) this.waiting.delete(key);
      if (!window.isDestroyed) this.app.interp.evalGlobal(words.length === 1 ? words[0] : listOf(words));
    }).schedule();
  }
}

export const GEOMETRY_COMMANDS: readonly Definition<App>[] = [
  counted("tixManageGeometry", "pathname command", (app, [path, script]) => {
    const window = app.window(path);
    if (window.manager instanceof ScriptedManager && str(script) !== "") window.manager.script = script;
    else window.manage(str(script) === "" ? undefined : new ScriptedManager(script));
  }),
  counted("tixGeometryRequest", "pathname reqwidth reqheight", (app, [path, width, height]) =>
    app.window(path).request(toPixels(width, app), toPixels(height, app)),
  ),
  counted("tixMoveResizeWindow", "pathname x y width height", (app, [path, ...words]) => {
    const [x, y, width, height] = words.map((word) => toPixels(word, app));
    app.window(path).moveResize(x, y, Math.max(width, 1), Math.max(height, 1));
  }),
  counted("tixMapWindow", "pathname", (app, [path]) => app.window(path).map()),
  counted("tixUnmapWindow", "pathname", (app, [path]) => app.window(path).unmap()),
  counted("tixDoWhenIdle", "command ?arg arg ...?", (app, words) => app.state(Postponed).add(words)),
  counted("tixWidgetDoWhenIdle", "command window ?arg arg ...?", (app, words) =>
    app.state(Postponed).add(words, app.window(words[1])),
  ),
  counted("tixDoWhenMapped", "pathname command", (app, [path, script]) => {
    const stop = app.window(path).on("Map", () => {
      stop();
      app.guard(() => app.interp.evalGlobal(script));
    });
  }),
];
