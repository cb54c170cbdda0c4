import type { Definition } from "../definition.ts";
import { REGEXP_COMMANDS } from "./regexp.ts";

/** Every built-in command. */
export const BUILT_IN_COMMANDS: readonly (readonly Definition[])[] = [REGEXP_COMMANDS];
