/** All of Tk that the shells use. It is a bundle of its own, which `tstclsh` reads only when a script asks for Tk. */
export { installTk } from "../../tk/install.ts";
export { openDisplay, screenshot } from "../display/index.ts";
export { ServedLink } from "../display/web/served.ts";
export { Control } from "../testing/control.ts";
export { installTesting } from "../testing/package.ts";
