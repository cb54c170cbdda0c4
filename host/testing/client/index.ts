/** `tswish/testing`: running a Tk program and using it as a person would. See docs/testing.md. */
export { Application, type Clock, launch, type Mouse } from "./application.ts";
export { Locator } from "./locator.ts";
export type { CompareOptions, Description, LaunchOptions, Offset, PointerOptions, Query } from "./options.ts";
