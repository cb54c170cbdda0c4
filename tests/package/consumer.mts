// A user's program, which install.check.js compiles under strict TypeScript and runs against the installed package.
import { Interp, TclError, tcl } from "tswish";
import type * as Browser from "tswish/browser";
import { launch } from "tswish/testing";
import { Tk } from "tswish/tk";

export type Mount = typeof Browser.mount;

const interp = new Interp();
const length: number = interp.eval(tcl`llength ${["a b", "c"]}`).toNumber();

new Tk(interp, { display: "headless" }).defineWidget({
  name: "square",
  className: "Square",
  options: { side: { type: "pixels", default: 7 }, shape: { type: ["flat", "round"], default: "flat" } },
  measure: ({ options }) => ({ width: options.side, height: options.side }),
  paint({ options }) {
    // @ts-expect-error The types of options are inferred.
    void (options.shape === "oval");
  },
});
const side = interp.eval("winfo reqwidth [square .s]").toNumber();
interp.dispose();

const app = await launch(undefined, { setup: "pack [button .b -text Go -command {.b configure -text Gone}]" });
await app.find({ text: "Go" }).click();
const failure: unknown = await app.eval("error no").catch((error) => error);
console.log(length, side, await app.find(".b").text(), failure instanceof TclError);
await app.close();
