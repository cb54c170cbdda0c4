import type { Definition } from "../definition.ts";
import { BINARY } from "./binary.ts";
import { DICT } from "./dict.ts";
import { FORMAT_COMMANDS } from "./format.ts";
import { LIST_COMMANDS } from "./list.ts";
import { LSEARCH } from "./lsearch.ts";
import { LSORT } from "./lsort.ts";
import { PREFIX } from "./prefix.ts";
import { STRING } from "./string.ts";

/** The commands for lists, dicts, strings and binary data. */
export const DATA_COMMANDS: readonly Definition[] = [
  ...LIST_COMMANDS,
  ...FORMAT_COMMANDS,
  BINARY,
  DICT,
  LSEARCH,
  LSORT,
  PREFIX,
  STRING,
];
