import { expect } from "chai";
import fc from "fast-check";
import { bareInterp, listOf } from "../../support/bare-interp.js";

const SETTINGS = { seed: 86, numRuns: 500 };
const interp = bareInterp();
const call = (...words) => String(interp.invoke(words));
const awkward = fc.string({ unit: fc.constantFrom(...'a {}[]$;"\\#\n\t()é\0*'), maxLength: 8 });
const elementsOf = (list) => Array.from({ length: Number(call("llength", list)) }, (_, at) => call("lindex", list, at));

describe("list quoting", () => {
  it("gives back any elements from a list's string", () => {
    const survives = (elements) => expect(elementsOf(String(listOf(elements)))).to.eql(elements);
    fc.assert(
      fc.property(fc.array(awkward), (elements) => void survives(elements)),
      SETTINGS,
    );
  });

  it("makes a list's string a command with just those words, also inside braces", () => {
    const keepsWords = (elements) => {
      const script = String(listOf(["list", ...elements]));
      expect(elementsOf(String(interp.eval(script)))).to.eql(elements);
      expect(elementsOf(String(interp.eval(`eval {${script}}`)))).to.eql(elements);
    };
    fc.assert(fc.property(fc.array(awkward), keepsWords), SETTINGS);
  });
});

describe("lists and dicts that share storage", () => {
  const edits = fc.array(fc.record({ from: fc.nat(), kind: fc.nat(1), at: fc.nat(5) }), {
    maxLength: 200,
    size: "max",
  });

  /** Applies each edit to some earlier version, mostly the latest, and then checks every version against a model. */
  function checkVersions(empty, edit, render) {
    const check = (steps) => {
      const versions = [empty];
      interp.eval("array unset version; set version(0) {}");
      for (const [step, { from, kind, at }] of steps.entries()) {
        const parent = from % 4 === 0 ? from % versions.length : step;
        const [model, command] = edit(versions[parent], kind, at, step);
        versions.push(model);
        interp.eval(`set v $version(${parent}); ${command}; set version(${step + 1}) $v`);
      }
      expect(versions.map((_, at) => call("set", `version(${at})`))).to.eql(versions.map(render));
    };
    fc.assert(fc.property(edits, check), { ...SETTINGS, numRuns: 100 });
  }

  it("keep every version of a list", () => {
    const edit = (list, kind, at, value) =>
      kind === 0 && at < list.length
        ? [list.with(at, value), `lset v ${at} ${value}`]
        : [[...list, value], `lappend v ${value}`];
    checkVersions([], edit, (list) => list.join(" "));
  });

  it("keep every version of a dict", () => {
    const edit = (dict, kind, key, value) =>
      kind === 0
        ? [new Map(dict).set(key, value), `dict set v ${key} ${value}`]
        : [new Map([...dict].filter(([other]) => other !== key)), `dict unset v ${key}`];
    checkVersions(new Map(), edit, (dict) => [...dict].flat().join(" "));
  });
});

describe("integer arithmetic", () => {
  const nearPower = fc.tuple(
    fc.constantFrom(0n, 31n, 32n, 53n, 63n, 64n),
    fc.bigInt(-2n, 2n),
    fc.constantFrom(1n, -1n),
  );
  const integer = fc.oneof(
    fc.bigInt(-(2n ** 54n), 2n ** 54n),
    nearPower.map(([bits, offset, sign]) => sign * (2n ** bits + offset)),
  );
  const modulo = (a, b) => ((a % b) + b) % b;
  const MODELS = {
    "$a + $b": (a, b) => a + b,
    "$a - $b": (a, b) => a - b,
    "$a * $b": (a, b) => a * b,
    "$a / $b": (a, b) => (a - modulo(a, b)) / b,
    "$a % $b": modulo,
    "$a & $b": (a, b) => a & b,
    "$a | $b": (a, b) => a | b,
    "$a ^ $b": (a, b) => a ^ b,
    "$a << ($b & 63)": (a, b) => a << (b & 63n),
    "$a >> ($b & 63)": (a, b) => a >> (b & 63n),
    "$a < $b": (a, b) => Number(a < b),
  };

  for (const [expression, model] of Object.entries(MODELS)) {
    it(`is exact at any size, in both tiers: ${expression}`, () => {
      const tiers = [bareInterp({ hotRuns: Infinity }), bareInterp({ hotRuns: 0 })];
      const isExact = (a, b) => {
        for (const tier of tiers) {
          expect(String(tier.eval(`apply {{a b} {expr {${expression}}}} ${a} ${b}`))).to.equal(String(model(a, b)));
        }
      };
      fc.assert(fc.property(integer, integer.filter(Boolean), isExact), SETTINGS);
    });
  }
});

describe("doubles", () => {
  it("read back from their strings as the same double", () => {
    const survives = (double) => {
      const text = call("expr", `double(${double.toExponential()})`);
      expect(Number(text)).to.equal(double);
      expect(call("string", "is", "entier", text)).to.equal("0");
    };
    fc.assert(fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), survives), SETTINGS);
  });
});

describe("the parser", () => {
  const text = fc
    .array(fc.oneof(awkward, fc.constantFrom("list ", "{*}", "1", "+", "?", ":", "sin(")))
    .map((parts) => parts.join(""));

  it("answers any script, template or expression with a result or a Tcl error", () => {
    const isAnswered = (input) => {
      for (const command of ["eval", "subst", "expr"]) {
        if (call("catch", listOf([command, input])) === "1")
          expect(call("set", "errorCode")).not.to.include("JAVASCRIPT");
      }
    };
    fc.assert(fc.property(text, isAnswered), SETTINGS);
  });

  it("calls a script incomplete only if running it fails for want of an ending", () => {
    const failsIfIncomplete = (input) => {
      const script = `list ${input.replace(/[[;\n$]|\{\*\}/g, "")} end`;
      call("catch", script, "message");
      expect(call("info", "complete", script) === "0").to.equal(call("set", "message").startsWith("missing"));
    };
    fc.assert(fc.property(text, failsIfIncomplete), SETTINGS);
  });
});
