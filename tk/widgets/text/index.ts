/** The declaration of the text widget. widget.ts tells how its parts fit together. */

import { command, type Definition, group } from "../../../interp/definition.ts";
import { str } from "../../../interp/values/value.ts";
import { type WidgetType, widget } from "../../widget.ts";
import { DUMP } from "./commands/dump.ts";
import { DELETE, EDIT, INSERT, REPLACE } from "./commands/editing.ts";
import { IMAGE, WINDOW } from "./commands/embedding.ts";
import { MARK } from "./commands/marks.ts";
import { COMPARE, COUNT, GET, INDEX } from "./commands/reading.ts";
import { SEARCH } from "./commands/search.ts";
import { TAG } from "./commands/tags.ts";
import { BBOX, DEBUG, DLINEINFO, PENDINGSYNC, SCAN, SEE, SYNC, XVIEW, YVIEW } from "./commands/viewing.ts";
import { describeText } from "./describe.ts";
import { TEXT_OPTIONS } from "./options.ts";
import { TextWidget } from "./widget.ts";

const PEER = group<TextWidget>(
  "peer",
  "option ?arg ...?",
  [
    command("create", "pathName ?-option value ...?", (text, [path, ...args]) => {
      return textType(text).build(text.app.createWindow(str(path)), args).window.path;
    }),
    command("names", "", (text) => text.document.peers.filter((peer) => peer !== text).map((peer) => peer.window.path)),
  ],
  "peer option",
);

// biome-ignore format: in the order that errors list them
const SUBCOMMANDS: readonly Definition<TextWidget>[] = [
  BBOX, COMPARE, COUNT, DEBUG, DELETE, DLINEINFO, DUMP, EDIT, GET, IMAGE, INDEX, INSERT, MARK, PEER, PENDINGSYNC,
  REPLACE, SCAN, SEARCH, SEE, SYNC, TAG, WINDOW, XVIEW, YVIEW,
];

/** The type of new texts, or of the peers of `source`. */
function textType(source?: TextWidget): WidgetType {
  return widget({
    name: "text",
    isAlsoInTk: true,
    className: "Text",
    bindings: "tk/text.tcl",
    options: TEXT_OPTIONS,
    subcommands: SUBCOMMANDS,
    create: (window, options) => new TextWidget(window, options, source),
    describe: describeText,
  });
}

export const TEXT = textType();
