import { command, type Definition } from "../../interp/definition.ts";
import type { Value } from "../../interp/values/value.ts";
import type { OptionTable } from "../options/table.ts";

/** An image that keeps its options in a table. */
export interface Configurable {
  readonly table: Pick<OptionTable<object>, "get" | "describe">;
  readonly options: object;
  configure(args: readonly Value[]): void;
}

export const OPTION_SUBCOMMANDS: readonly Definition<Configurable>[] = [
  command("cget", "option", ({ table, options }, [name]) => table.get(options, name)),
  command("configure", "?-option value ...?", (image, args) =>
    args.length < 2 ? image.table.describe(image.options, args[0]) : image.configure(args),
  ),
];
