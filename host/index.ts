/** The package's public interface: an interpreter to embed in a Node program. See docs/embedding.md. */
export { TclError } from "./embedding/error.ts";
export { type CommandFunction, Interp } from "./embedding/interp.ts";
export type { TclInput, TclValue } from "./embedding/value.ts";
