import type { Definition } from "../definition.ts";
import { DATA_COMMANDS } from "./data.ts";
import { REGEXP_COMMANDS } from "./regexp.ts";

/** Every built-in command. */
export const BUILT_IN_COMMANDS: readonly (readonly Definition[])[] = [DATA_COMMANDS, REGEXP_COMMANDS];
