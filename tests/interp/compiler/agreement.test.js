import { readFileSync } from "node:fs";
import { expect } from "chai";
import fc from "fast-check";
import { bareInterp } from "../../support/bare-interp.js";
import { edits, expression, script } from "./programs.js";

const OBSERVER = readFileSync(new URL("observer.tcl", import.meta.url), "utf8");
const SETTINGS = { seed: Number(process.env.SEED ?? 86), numRuns: Number(process.env.RUNS ?? 150) };

const WALKER = { hotRuns: Infinity, hotTurns: Infinity };
const COMPILED_AT_ONCE = { hotRuns: 0, hotTurns: 0 };
const COMPILED_MID_LOOP = { hotRuns: Infinity, hotTurns: 1 };
const PAUSING_OFTEN = { hotRuns: Infinity, hotTurns: 0 };

/** A compiled loop pauses after each refuelling. */
function keepShortOfFuel(interp) {
  interp.fuel = 0;
  interp.checkpoint = () => {
    interp.fuel = 1;
  };
}

/** Every result, error, stack trace, variable trace and final variable of a program. */
function logOf(tiers, context, program) {
  const interp = bareInterp(WALKER);
  interp.eval(OBSERVER);
  Object.assign(interp.tiers, tiers);
  if (tiers === PAUSING_OFTEN) keepShortOfFuel(interp);
  interp.invoke([context, program]);
  return String(interp.eval("join $::log \\n"));
}

function expectAgreement(context, program) {
  const expected = logOf(WALKER, context, program);
  expect(expected).not.to.include("JAVASCRIPT");
  for (const tiers of [COMPILED_AT_ONCE, COMPILED_MID_LOOP, PAUSING_OFTEN]) {
    const actual = logOf(tiers, context, program);
    expect(actual, `compiled:\n${actual}\nwalked:\n${expected}\n`).to.equal(expected);
  }
}

describe("compiled code agrees with the walker", () => {
  for (const context of ["inProcedure", "inSmallProcedure", "inMethod", "inCoroutine", "atTopLevel", "inNamespace"]) {
    it(`on scripts ${context}`, () => {
      fc.assert(
        fc.property(script, (program) => expectAgreement(context, program)),
        SETTINGS,
      );
    });
  }

  it("on lists and dicts that are edited in place", () => {
    fc.assert(
      fc.property(edits, (program) => expectAgreement("inProcedure", program)),
      SETTINGS,
    );
  });

  it("on arithmetic in loops, where variables are unboxed", () => {
    const loop = fc
      .tuple(expression, expression, expression)
      .map(
        ([first, second, third]) =>
          `foreach i {1 2 3} {set x [expr {${first}}]; set y [expr {${second}}]; lappend c [expr {${third}}]}`,
      );
    fc.assert(
      fc.property(loop, (program) => expectAgreement("inProcedure", program)),
      SETTINGS,
    );
  });
});

describe("the compiler", () => {
  it("multiplies and divides by constants as stock does, at zero, below it and past 2**53", () => {
    const interp = bareInterp(COMPILED_AT_ONCE);
    interp.eval(`proc p {list} {
      foreach n $list {lappend all [expr {3 * $n}] [expr {1.0 / ($n * -2)}] [expr {$n / 4}] [expr {$n / 1}]}
      return $all
    }`);
    expect(String(interp.eval("p {0 -1 2.0}"))).to.equal("0 Inf 0 0 -3 0.5 -1 -1 6.0 -0.25 0.5 2.0");
    expect(String(interp.eval("lreplace [p -9007199254740991] 1 1"))).to.equal(
      "-27021597764222973 -2251799813685248 -9007199254740991",
    );
  });

  it("keeps text that looks like JavaScript as text", () => {
    const interp = bareInterp(COMPILED_AT_ONCE);
    const text = '"); throw 1; /*`\u2028__proto__';
    interp.eval(`proc p {} {set {${text}} {${text}}; switch -- \${${text}} {{${text}} {return \${${text}}}}}`);
    expect(String(interp.eval("p"))).to.equal(text);
  });

  it("leaves everything to the walker where eval is forbidden", () => {
    const interp = bareInterp(COMPILED_AT_ONCE);
    const original = globalThis.Function;
    globalThis.Function = class {
      constructor() {
        throw new EvalError("refused");
      }
    };
    try {
      const result = interp.eval("proc down n {if {$n == 0} {return 0}; expr {1 + [down [incr n -1]]}}; down 900");
      expect(String(result)).to.equal("900");
    } finally {
      globalThis.Function = original;
    }
  });
});
