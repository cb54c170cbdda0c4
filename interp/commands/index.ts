import type { Definition } from "../definition.ts";
import { CLOCK_COMMANDS } from "./clock.ts";
import { DATA_COMMANDS } from "./data.ts";
import { PACKAGE_COMMANDS } from "./package.ts";
import { REGEXP_COMMANDS } from "./regexp.ts";

/** Every built-in command. */
export const BUILT_IN_COMMANDS: readonly (readonly Definition[])[] = [
  CLOCK_COMMANDS,
  PACKAGE_COMMANDS,
  DATA_COMMANDS,
  REGEXP_COMMANDS,
];
