import { expect } from "chai";
import fc from "fast-check";
import { TclError, tcl } from "tswish";
import { thrownBy, useInterps } from "../../support/embedding.js";

describe("values that cross to Tcl and back", () => {
  const create = useInterps();
  let interp;
  const through = (value) => interp.call("string", "range", value, 0, "end");

  beforeEach(() => {
    interp = create();
  });

  it("have the strings that Tcl would give them", () => {
    const values = ["a b", 2, 0.5, -0, 2n ** 64n, true, null, [[], [1, "x y"]], { k: [1] }, new Map([[[1, 2], 3]])];
    expect(String(through(values))).to.equal("{a b} 2 0.5 0 18446744073709551616 1 {} {{} {1 {x y}}} {k 1} {{1 2} 3}");
  });

  it("convert as Tcl reads them", () => {
    expect(["0x10", "010", " 1e3 ", "Inf"].map((text) => through(text).toNumber())).to.eql([16, 8, 1000, Infinity]);
    expect(through(3n ** 50n).toBigInt()).to.equal(3n ** 50n);
    expect(["yes", "off", "2"].map((text) => through(text).toBoolean())).to.eql([true, false, true]);
    expect(through(Uint8Array.of(0, 200, 255)).toBytes()).to.eql(Uint8Array.of(0, 200, 255));
    expect([...through("2 a 1 b 2 c").toMap()].join(" ")).to.equal("2,c 1,b");
  });

  it("fail to convert with Tcl's errors", () => {
    const error = thrownBy(() => through("x").toNumber());
    expect(error).to.be.instanceOf(TclError).and.include({ message: 'expected number but got "x"' });
    expect(thrownBy(() => through("a").toObject()).message).to.equal("missing value to go with key");
    interp.defineCommand("half", (number) => number.toNumber() / 2);
    expect(String(interp.eval("try {half {}} trap {TCL VALUE NUMBER} {} {half 3}"))).to.equal("1.5");
  });

  it("share no memory with the program", () => {
    const [bytes, list] = [Buffer.from("ab"), ["a"]];
    interp.setVariable("v", [bytes, list]);
    bytes.fill(0);
    list.push("b");
    interp.eval("lindex $v 0").toBytes().fill(0);
    expect(String(interp.getVariable("v"))).to.equal("ab a");
  });

  it("keep keys such as __proto__ as plain entries", () => {
    const object = through("__proto__ {admin 1} a b").toObject();
    expect([Object.keys(object), object.admin, object.constructor]).to.eql([["__proto__", "a"], undefined, undefined]);
    expect(String(through(object))).to.equal("__proto__ {admin 1} a b");
  });

  it("are refused where they have no meaning in Tcl", () => {
    const cycle = [];
    cycle.push(cycle);
    for (const value of [new Date(), () => {}, Symbol("s"), cycle]) expect(() => through(value)).to.throw(TypeError);
    interp.defineCommand("date", () => new Date());
    expect(thrownBy(() => interp.eval("date")).cause).to.be.instanceOf(TypeError);
  });

  it("stay data wherever a template has them", () => {
    const pieces = fc.constantFrom(...'{}[]"$\\ \n\t;#()a1-*\0\x1a\r\u00a0é😀', "[exit]", "{*}", "\\\n");
    const agrees = (value) => {
      const scripts = [
        tcl`lindex [list ${value}] end`,
        tcl`string range "<${value}>" 1 end-1`,
        tcl`apply {{} {if {${value} eq ${value}} {return -level 1 ${value}}}}`,
        tcl`unset -nocomplain a; set a(${value}) 1; lindex [array names a] 0`,
        tcl`eval ${tcl`string cat ${value}`}`,
        tcl`# ${value}
            string cat ${value}`,
      ];
      for (const script of scripts) expect(String(interp.eval(script)), script).to.equal(value);
    };
    fc.assert(fc.property(fc.string({ unit: pieces }), agrees), { seed: 7, numRuns: 300 });
  });

  it("leave a template's backslashes to Tcl", () => {
    expect(String(interp.eval(tcl`set a 1; list [regexp {\d} ${5}] \${a}b \\${"c"} \``))).to.equal("1 1b {\\c} `");
  });
});
