/** `tswish::page`, through which a program talks to the page that it is in. See docs/browser.md. */
import { choose } from "../../../interp/choice.ts";
import { command, group } from "../../../interp/definition.ts";
import { Files } from "../../../interp/files/access.ts";
import type { Interp } from "../../../interp/interp.ts";
import { PackageDatabase } from "../../../interp/packages/database.ts";
import { Version } from "../../../interp/packages/version.ts";
import { attempt } from "../../../interp/system/posix.ts";
import { toList } from "../../../interp/values/list.ts";
import { toBoolean } from "../../../interp/values/number.ts";
import { str, textOf, type Value } from "../../../interp/values/value.ts";
import type { Page } from "./page.ts";
import type { Transfers } from "./transfers.ts";

export function installPageCommand(interp: Interp, page: Page, transfers: Transfers): void {
  const files = interp.state(Files);
  let receiver: Value = "";

  function deliver(): void {
    if (page.messages.length === 0 || toList(receiver).length === 0) return;
    try {
      interp.invokeGlobal([...toList(receiver), textOf(page.messages.shift() as string)]);
    } catch (thrown) {
      interp.backgroundError(thrown);
    }
  }

  interp.loop.addSource({
    poll: () => page.messages.length > 0 && toList(receiver).length > 0 && interp.loop.queue(deliver),
  });
  const subcommands = [
    command("download", "fileName", (_, [name]) =>
      attempt(`couldn't read file "${str(name)}"`, () => transfers.download(files.native(name))),
    ),
    command("receive", "?commandPrefix?", (_, [prefix]) => {
      if (prefix === undefined) return receiver;
      toList(prefix);
      receiver = prefix;
      return "";
    }),
    command("send", "message", (_, [message]) => page.post({ type: "message", text: str(message) })),
    command("upload", "?-multiple?", (_, [option]) => {
      if (option !== undefined) choose(option, ["-multiple"], "option");
      return attempt("couldn't store the upload", () => transfers.upload(option !== undefined)).map(textOf);
    }),
  ];
  interp.define(group("::tswish::page", "subcommand ?arg ...?", subcommands, "subcommand"));
  // For the dialogs that save files.
  interp.define(
    command("::tswish::DownloadWhenSaved", "fileName boolean", (_, [name, isWanted]) =>
      attempt(`couldn't save "${str(name)}"`, () => transfers.follow(files.native(name), toBoolean(isWanted))),
    ),
  );
  interp.state(PackageDatabase).provide("tswish::page", new Version("1.0"));
}
