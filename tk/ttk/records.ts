/** The options of a themed widget's parts: tabs, panes, items, columns and tags. */

import { asList } from "../../interp/values/list.ts";
import { keep, type Value } from "../../interp/values/value.ts";
import type { OptionTable, OptionType } from "../options/table.ts";

/** A value that has to be a list, and keeps its spelling. */
export const LIST: OptionType<Value> = {
  parse(value) {
    const kept = keep(value);
    asList(kept);
    return kept;
  },
  format: (value) => value,
};

/** What a part's subcommand answers when it is given no values: one option's, or every name with its value. */
export function queryRecord<Options extends object>(
  table: OptionTable<Options>,
  record: Options,
  name: Value | undefined,
): Value | Value[] {
  return name === undefined ? table.names.flatMap((each) => [each, table.get(record, each)]) : table.get(record, name);
}
