import { expect } from "chai";
import fc from "fast-check";
import { startApplication } from "../../../support/application.js";

const index = fc.tuple(fc.integer({ min: 1, max: 4 }), fc.nat(40)).map((parts) => parts.join("."));
const tag = fc.constantFrom("slanted", "lined", "stippled", "margin", "right", "sel");
const inserted = fc.constantFrom("i", "W", "f f", " ", "\\t", "\\n", "fifty");

const change = fc.oneof(
  { weight: 4, arbitrary: fc.tuple(index, inserted).map(([at, text]) => `insert ${at} "${text}"`) },
  { weight: 3, arbitrary: fc.tuple(index, fc.nat(6)).map(([at, count]) => `delete ${at} ${at}+${count}c`) },
  fc.tuple(tag, index, fc.nat(30)).map(([name, at, count]) => `tag add ${name} ${at} ${at}+${count}c`),
  index.map((at) => `mark set insert ${at}`),
  fc.integer({ min: -3, max: 5 }).map((count) => `xview scroll ${count} units`),
);

describe("a text that repaints only what has changed", () => {
  it("looks as if it had been painted whole", () => {
    const { app, run, stop } = startApplication();
    const pixels = () => Buffer.from(app.root.wm.surface.pixmap.toPicture().data);
    const check = (wrap, batches) => {
      run(`destroy .t
        pack [text .t -width 30 -height 6 -font {{DejaVu Sans} -12} -wrap ${wrap} -insertofftime 0]
        .t tag configure slanted -font {{DejaVu Serif} -12 italic}
        .t tag configure lined -underline 1 -foreground red
        .t tag configure stippled -fgstipple gray50
        .t tag configure margin -rmargin 20 -rmargincolor green -lmargin1 9 -lmargincolor blue
        .t tag configure right -justify right
        .t insert end [string repeat "fifty jaffa waffles, fifty jaffa waffles and a fig\\n" 4]
        update
        focus -force .t`);
      for (const batch of batches) {
        run(batch.map((each) => `.t ${each}`).join("\n"));
        const repaired = pixels();
        app.root.children.at(-1).damage();
        run("");
        expect(repaired.equals(pixels())).to.equal(true);
      }
    };
    const batches = fc.array(fc.array(change, { maxLength: 2 }), { minLength: 20 });
    try {
      fc.assert(fc.property(fc.constantFrom("none", "char", "word"), batches, check), { numRuns: 40 });
    } finally {
      stop();
    }
  });
});
