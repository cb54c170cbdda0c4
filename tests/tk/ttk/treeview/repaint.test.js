import { expect } from "chai";
import fc from "fast-check";
import { startApplication } from "../../../support/application.js";

const item = fc.nat(11).map((number) => `i${number}`);
const parent = fc.oneof(fc.constant("{}"), item);
const words = (...parts) =>
  fc.tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part))).map((all) => all.join(" "));

const change = fc.oneof(
  words("insert", parent, fc.nat(5), "-id", item, "-text new"),
  words("move", item, parent, fc.nat(5)),
  words(fc.constantFrom("delete", "detach", "see", "focus", "selection toggle", "tag add red", "tag remove red"), item),
  words("item", item, fc.constantFrom("-open 0", "-open 1", "-text other")),
  words("set", item, "x", fc.nat(99)),
  words(fc.constantFrom("xview", "yview", "yview"), "scroll", fc.integer({ min: -3, max: 3 }), "units"),
);

describe("a treeview that repaints only what has changed", () => {
  it("looks as if it had been painted whole", () => {
    const { app, run, stop } = startApplication();
    const pixels = () => Buffer.from(app.root.wm.surface.pixmap.toPicture().data);
    run("ttk::style map Treeview -background {selected blue alternate grey} -foreground {focus green}");
    const check = (batches) => {
      run(`destroy .t
        place [ttk::treeview .t -columns x -height 4] -width 150
        foreach column {#0 x} {.t column $column -width 90 -stretch 0}
        for {set i 0} {$i < 10} {incr i} {.t insert {} end -id i$i -text i$i -open 1}
        .t tag configure red -background red
        .t state focus`);
      for (const batch of batches) {
        run(batch.map((each) => `catch {.t ${each}}`).join("\n"));
        const repaired = pixels();
        run(".t configure -padding {}");
        expect(repaired.equals(pixels())).to.equal(true);
      }
    };
    try {
      fc.assert(fc.property(fc.array(fc.array(change, { maxLength: 3 }), { minLength: 10 }), check), { numRuns: 40 });
    } finally {
      stop();
    }
  });
});
