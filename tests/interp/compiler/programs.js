// Generators of Tcl programs that always end. They mix what the compiler inlines with what can upset it: errors, jumps,
// aliases, traces, yields and redefined core commands.
import fc from "fast-check";

const pick = (text) => fc.constantFrom(...text.split(" | "));

/** A template's values are arbitraries of strings. */
const tcl = (strings, ...parts) => fc.tuple(...parts).map((values) => String.raw({ raw: strings }, ...values));
const often = (weight, arbitrary) => ({ weight, arbitrary });

const scalar = pick("a | b | c | x | y | ::g | alias");
const name = fc.oneof(often(8, scalar), pick("t(k) | t($a) | t(j$b) | missing | t | a(1)"));
const number = fc.oneof(
  often(6, pick("0 | 1 | 2 | 3 | -1 | 7 | -5 | 31 | 0.0 | 0.5 | 2.0 | -1.5")),
  pick(
    "0x10 | 010 | 1e3 | 1e308 | 2147483647 | -2147483648 | 4294967295 | 9007199254740991 | -9007199254740991 | 99999999999999999999",
  ),
);
const text = fc.oneof(often(5, number), pick('abc | {} | {1 2 3} | {k 1 j {p q}} | " 4 " | yes | NaN | "a \\{"'));
const operator = pick(
  "+ | - | * | / | % | + | - | * | & | ^ | >> | < | <= | > | >= | == | != | eq | ne | in | && | ||",
);

/** Edits in a closed loop, among reads that keep the whole or a part. */
export const edits = fc
  .array(
    pick(
      "lset c 1 0 $i | lset c 1 1 0 $i | lset c {1 0} x$i | lset c 0 $i | lappend c $i {p q} | lset c 1 $b | " +
        "dict set c k j $i | dict set c k j m $i | dict incr c n | dict lappend c l $i | dict unset c k j | dict set c k $b | " +
        "set b [lindex $c 1] | set b [lindex $c 1 1] | set b [dict get $c k] | set b [dict get $c k j] | set b $c | " +
        "lappend x $b | lappend x [lindex $c end] | append y [llength $c] [dict size $c] | append y [dict exists $c k j m] | set c $b",
    ),
    { minLength: 2, maxLength: 6 },
  )
  .map((commands) => `set c {k {j {m 1}}}; foreach i {1 2 3} {${commands.join("; ")}}`);

export const { expression, script } = fc.letrec((tie) => {
  const [body, command, test, value] = ["script", "command", "expression", "word"].map(tie);
  const nested = { depthSize: "medium", maxDepth: 5, depthIdentifier: "program" };
  const variable = tcl`$${name}`;
  return {
    word: fc.oneof(
      nested,
      often(4, text),
      often(5, variable),
      often(4, tcl`[expr {${test}}]`),
      tcl`[${command}]`,
      tcl`"${variable}-${number}"`,
    ),
    expression: fc.oneof(
      nested,
      often(3, number),
      often(5, variable),
      often(6, tcl`(${test} ${operator} ${test})`),
      tcl`(${test} | ${test})`,
      often(
        2,
        tcl`((${test} ${pick("<< 31 ^ | << 40 + | * 1103515245 + | - | *")} ${test}) ${pick("& 0xffffffff | & 255 | % 4294967296 | % 8")})`,
      ),
      tcl`(${test} ${pick("<< | **")} ${pick("0 | 1 | 2 | 30 | 33 | -1 | 0.5")})`,
      tcl`${pick("- | ! | ~ | +")}${test}`,
      tcl`(${test} ? ${test} : ${test})`,
      tcl`${pick("abs | int | double | round | sqrt | floor | ceil | sin | bool | entier | twice")}(${test})`,
      tcl`${pick("max | min | fmod | pow")}(${test}, ${test})`,
      tcl`[${command}]`,
      pick('"abc" | {0x10} | true | "$a$b"'),
    ),
    command: fc.oneof(
      nested,
      often(8, tcl`set ${name} ${value}`),
      often(4, tcl`set ${scalar} [expr {${test}}]`),
      often(3, tcl`incr ${name} ${fc.oneof(fc.constant(""), value)}`),
      often(
        3,
        tcl`${pick("append | lappend | dict incr | dict unset | dict lappend c | dict append c")} ${name} ${value}`,
      ),
      tcl`${pick("lset | dict set")} ${name} ${value} ${value}`,
      tcl`${pick("lindex | list | string index | string equal | dict get | dict exists | concat | split | string first")} ${value} ${value}`,
      tcl`${pick("llength | string length | string toupper | dict size | note | yield | error | return | string bytelength")} ${value}`,
      often(
        2,
        tcl`lset c ${pick("0 | 1 | end | 2 | {} | $i")} ${pick("$a | $c | [lindex $c 0] | [llength $c] | [lindex $c {}] | [lindex $c [lset c 0 0; list 1]]")}`,
      ),
      often(4, edits),
      tcl`${pick("set | incr | info exists | lappend | variable")} $\{::place}${pick("::v | ::w($a) | ::w(k) | ::none | x::v")}`,
      pick(
        "namespace upvar $::place v a w u | namespace upvar place v z; incr z | namespace delete ::place | set ::place a(b",
      ),
      pick("set b $c | lappend b $c | lset c 1 [incr a]; set t($a) $c"),
      often(
        3,
        tcl`${pick("half | mix | countDown | mix 4 | mix 4 5 | half 1 | return -code error | throw {A B}")} ${value}`,
      ),
      tcl`subst {${variable} and ${variable}}`,
      tcl`lassign ${value} ${scalar} ${scalar}`,
      tcl`${pick("info exists | set | unset | unset -nocomplain | watch | bump")} ${name}`,
      tcl`list {*}${value} ${value}`,
      pick(
        "break | continue | return | return -code break | upvar 0 a b | upvar 0 t(k) c | global g | variable g | upvar #0 g y | sabotage | retune | spy | set a {b}c",
      ),
      often(4, tcl`if {${test}} {${body}}`),
      tcl`if {${test}} {${body}} elseif {${test}} {${body}} else {${body}}`,
      often(
        4,
        fc
          .tuple(pick("i | j"), body)
          .map(([i, inner]) => `for {set ${i} 0} {$${i} < 3 && [incr ::turns] < 15} {incr ${i}} {\n${inner}}`),
      ),
      tcl`while {[incr ::turns] < 15 && ${test}} {${body}}`,
      often(
        4,
        tcl`${pick("foreach | lmap")} ${pick("a | {a b} | x")} ${fc.oneof(often(3, pick("{1 2 3 4} | {0.5 1.5 2.5}")), value)} {${body}}`,
      ),
      tcl`dict for {a b} ${value} {${body}}`,
      tcl`switch ${pick("-- | -glob -- | -exact")} ${value} {1 - 2 {${body}} a* {${body}}\ndefault {${body}}}`,
      often(3, tcl`catch {${body}} ${pick("a | b | c options")}`),
      tcl`try {${body}} ${pick("on error a | on break {} | trap ARITH {a options} | on ok x")} {${body}}`,
      tcl`try {${body}} finally {${body}}`,
      tcl`${pick("eval | uplevel 0")} {${body}}`,
    ),
    script: fc
      .array(command, { minLength: 1, maxLength: 3, depthIdentifier: "program" })
      .map((commands) => commands.join("\n")),
  };
});
