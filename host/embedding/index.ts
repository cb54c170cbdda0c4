/** `tswish`: an interpreter to embed in a program. See docs/embedding.md. */
export type { Command, CommandFunction } from "./commands.ts";
export { TclError, type TclErrorOptions } from "./error.ts";
export { Interp } from "./interp.ts";
export type { EvalOptions, InterpOptions, Limits, SandboxFiles } from "./options.ts";
export { tcl } from "./template.ts";
export { type TclInput, TclValue } from "./value.ts";
