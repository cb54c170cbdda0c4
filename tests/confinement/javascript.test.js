// To a script, the names of JavaScript's properties and text that looks like JavaScript are words like any others.
// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are Tcl, and text that mimics templates
import { expect } from "chai";
import { tcl } from "tswish";
import { describeConfined, outcomeOf } from "../support/confined.js";

const NAMES = ["__proto__", "constructor", "prototype", "toString", "valueOf", "hasOwnProperty", "globalThis"];

const TCL_USES = [
  "set $n",
  "set $n 1; set a($n) 2; set ${n}x(y) 3; list [set $n] [array get a] [info exists b($n)]",
  "dict set d $n $n polluted; list $d [dict exists {} $n] [dict keys [dict merge $d {a b}]]",
  "dict get {a b} $n",
  "$n",
  "proc $n [list $n] {info locals}; $n 1",
  "namespace eval $n [list variable $n 1]; set ${n}::$n",
  "oo::class create Class$n [list method $n {} {self method}]; [Class$n new] $n",
  "[oo::object new] $n",
  "expr ${n}(1)",
  "expr $n",
  "string $n x",
  "string is $n x",
  "string map [list $n x] a${n}b",
  "regexp \\[\\[:$n:\\]\\] x",
  "regexp \\[\\[.$n.\\]\\] x",
  "encoding convertto $n x",
  "binary encode $n x",
  "clock format 0 -gmt 1 -locale $n",
  "clock format 0 -timezone :$n",
  "clock scan $n -gmt 1",
  "clock add 0 1 $n",
  "package require $n",
  "return -code $n",
  "catch {return -$n 1} result options; dict get $options -$n",
  "interp create $n; $n eval {info level}",
  "fconfigure $n",
  "zlib gunzip [zlib gzip x -header [list $n x]]",
];

const TK_USES = [
  "frame .$n; winfo children .",
  "label .a -$n 1",
  ...["background", "bitmap", "cursor", "image", "relief", "width"].map((option) => `label .${option} -${option} $n`),
  "font actual [list $n 12] -size",
  "font actual [list Courier 12 $n]",
  "font create $n; font configure $n -$n",
  "image create $n",
  "image create photo -data x -format $n",
  "bind . <$n> {}",
  "bind $n <<$n>> x; bind $n",
  "option add *$n 1; option get . $n $n",
  "[canvas .c] create $n 0 0",
  ".c create line 0 0 1 1 -tags $n; .c find withtag $n",
  "[text .t] index $n",
  ".t tag add $n 1.0; .t mark set $n 1.0; list [.t tag names] [.t index $n]",
  "winfo atomname [winfo atom $n]",
  "ttk::style configure $n -$n 1; ttk::style lookup $n -$n",
  "ttk::style theme use $n",
  "ttk::style layout $n",
  "[ttk::label .s] state $n",
  "ttk::label .u -style $n",
];

/** Each would call `escaped`, or break the code around it, if it were pasted into JavaScript. */
const TEXTS = [
  "escaped();",
  '");escaped();("',
  "');escaped();('",
  "`${escaped()}`",
  "*/escaped();/*",
  "\nescaped();//",
  "\u2028escaped();//",
  '\\");escaped();//',
  "});escaped();({",
  "/;escaped();/",
];

/** Bodies with a text in each place that the compiler looks at. `word` is the text as a literal, and each gives 1. */
const BODIES = [
  (word) => `set x ${word}; string equal $x $::text`,
  (word) => `set ${word} $i; incr ${word}; expr {[set ${word}] == $i + 1}`,
  (word) => `set a(${word}) 1; set a($::text)`,
  (word) => `expr {"${word}" eq $::text && $::text in [list ${word}]}`,
  (word) => `switch -- $::text {${word} {expr 1} default {expr 0}}`,
  (word) => `foreach [list ${word}] 1 {}; set $::text`,
  (word) => `dict set d ${word} 1; dict get $d $::text`,
  (word) => `${word} 1`,
  (word) => `catch {error ${word}} ${word}; string equal [set $::text] $::text`,
  (word) => `try {throw [list ${word}] x} trap {${word}} {} {expr 1}`,
  (word) => `regexp ***=${word} $::text`,
  (word) => `string equal [format %s%s ${word} [string map {${word} {}} $::text]] $::text`,
  (word) => `upvar #0 text ${word}; string equal [set ${word}] $::text`,
];

const literal = (text) =>
  text.replace(/\W/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);

/** A word that means nothing to JavaScript. It sorts beside the name, and has its length and case. */
const plainTwin = (name) => `${name.slice(0, -1)}q`;

const builtIns = () =>
  [Object, Array, Function, String, Map].map(({ prototype }) => Object.getOwnPropertyDescriptors(prototype));

describeConfined("and JavaScript", (confine) => {
  for (const [part, uses] of Object.entries({ Tcl: TCL_USES, Tk: TK_USES })) {
    it(`takes the names of properties as plain words in ${part}`, () => {
      const before = builtIns();
      const outcomes = (name) => {
        const evaluate = confine(part === "Tk");
        evaluate(tcl`set n ${name}`);
        return uses.map((script) => `${script} -> ${outcomeOf(evaluate, script).replaceAll(name, "NAME")}`);
      };
      for (const name of NAMES) expect(outcomes(name), name).to.eql(outcomes(plainTwin(name)));
      expect(builtIns()).to.eql(before);
    });
  }

  describe("in compiled code", () => {
    const { Function: original } = globalThis;
    let sources, escapes;

    beforeEach(() => {
      [sources, escapes] = [[], 0];
      globalThis.escaped = () => escapes++;
      globalThis.Function = new Proxy(original, {
        construct(target, args) {
          sources.push(args.join("\n"));
          return new target(...args);
        },
      });
    });
    afterEach(() => {
      globalThis.Function = original;
      delete globalThis.escaped;
    });

    it("keeps a script's text out of the JavaScript", () => {
      const evaluate = confine();
      for (const text of [...TEXTS, ...NAMES]) {
        evaluate(tcl`set text ${text}; proc $text {x} {set x}`);
        for (const body of BODIES.map((make) => make(literal(text)))) {
          evaluate(tcl`proc hot {i} ${body}`);
          const compiled = sources.length;
          expect(
            String(evaluate("set sum 0; for {set i 0} {$i < 200} {incr i} {incr sum [hot $i]}; set sum")),
            body,
          ).to.equal("200");
          expect(sources.length, body).to.be.above(compiled);
        }
      }
      expect(escapes).to.equal(0);
      expect(sources.filter((source) => /escaped|__proto__|hasOwnProperty|globalThis/.test(source))).to.eql([]);
    });
  });
});
