import type { Definition } from "../definition.ts";

/** Every built-in command. */
export const BUILT_IN_COMMANDS: readonly (readonly Definition[])[] = [];
