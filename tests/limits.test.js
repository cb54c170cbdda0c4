// Each limit in docs/limits.md, tried in a process with caps on memory and time.
import { crc32, deflateSync } from "node:zlib";
import { expect } from "chai";
import { runCapped, TCLSH, WISH } from "./support/capped.js";

const TOO_LONG = /^max size for a Tcl value exceeded/;
const TOO_MANY = /^max length of a Tcl list \(67108864 elements\) exceeded/;
const TOO_DEEP = /^too many nested evaluations/;
const TOO_COMPLEX = /regular expression is too complex/;
const TOO_LARGE = /^not enough free memory for image buffer/;

/** Runs scripts in one shell, which has to survive them all, and checks the result or the error message of each. */
function tries(title, shell, cases, options) {
  describe(title, () => {
    let outcome;
    before(async function () {
      this.timeout(300_000);
      const lines = cases.map(
        ([script]) => `catch {apply {{} {${script}}}} result; puts [string map {\\n " "} $result]`,
      );
      const input = ["interp alias {} times {} string repeat", ...lines, "exit\n"].join("\n");
      outcome = await runCapped(shell, { ...options, input });
    });
    cases.forEach(([script, expected], index) => {
      it(script.slice(0, 100), () => {
        const line = outcome.stdout.split("\n")[index];
        expect(line, `${outcome.status} ${outcome.stderr}`).to[expected instanceof RegExp ? "match" : "equal"](
          expected,
        );
      });
    });
    it("ends normally", () => expect(outcome).to.include({ status: 0, stderr: "" }));
  });
}

function chunk(name, data) {
  const body = Buffer.concat([Buffer.from(name), data]);
  return `${data.length.toString(16).padStart(8, "0")}${body.toString("hex")}${crc32(body).toString(16).padStart(8, "0")}`;
}

/** A script that reads a grey PNG file, whose square is so wide and whose stream holds so many bytes. */
function readPng(side, byteCount) {
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 0, 0, 0, 0]);
  for (const at of [0, 4]) header.writeUInt32BE(side, at);
  const chunks =
    chunk("IHDR", header) + chunk("IDAT", deflateSync(Buffer.alloc(byteCount))) + chunk("IEND", Buffer.alloc(0));
  return `image create photo -data [binary decode hex 89504e470d0a1a0a${chunks}]`;
}

tries("the limit on strings", TCLSH, [
  ["times abc 2000000000", /^result exceeds max size for a Tcl value/],
  ["set s x; while 1 {append s $s}", TOO_LONG],
  ["format %2000000000d 1", TOO_LONG],
  ["format %.*f 2000000000 1", TOO_LONG],
  ["format %400000000s%400000000s a b", TOO_LONG],
  ["string map [list a [times b 100000]] [times a 100000]", TOO_LONG],
  ["regsub -all a [times a 100000] [times b 100000]", TOO_LONG],
  ["join [lrepeat 100000 a] [times b 100000]", TOO_LONG],
  ["binary format x2000000000", TOO_LONG],
  ["binary scan [binary format x100000000] b* bits", TOO_LONG],
  ["binary encode hex [binary format x300000000]", TOO_LONG],
  [
    "set z [zlib stream deflate]; $z put -fullflush [binary format x1000000]; zlib inflate [times [$z get] 100000]",
    TOO_LONG,
  ],
]);

tries(
  "the limit on lists",
  TCLSH,
  [
    ["lrepeat 2000000000 a", TOO_MANY],
    ["set l [lrepeat 1000000 a]; concat {*}[lrepeat 100 $l]", TOO_MANY],
    ["split [times a 70000000] {}", TOO_MANY],
    ["split [times , 70000000] ,", TOO_MANY],
    ["binary scan [binary format x70000000] c* l", TOO_MANY],
    [
      "set l [lrepeat [expr {2 ** 26}] a]; lmap grow {{lappend l a} {linsert $l 0 a} {list a {*}$l} {lset l end+1 a}} {catch $grow}",
      "1 1 1 1",
    ],
  ],
  { heapMegabytes: 2000 },
);

tries("the limit on integers", TCLSH, [
  ["expr {10 ** 1000000000}", "exponent too large"],
  ["expr {3 ** 30000000}", "exponent too large"],
  ["expr {1 << 2000000000}", "integer value too large to represent"],
  ["expr {1 << 30000000 << 30000000}", "integer value too large to represent"],
  ["set n 2; while 1 {set n [expr {$n * $n}]}", "integer value too large to represent"],
  ["expr {2 ** 30000000 >> 29999999}", "2"],
]);

tries("the limit on nesting", TCLSH, [
  ["proc f {} f; f", TOO_DEEP],
  ["proc f {} {coroutine c[incr ::n] f}; f", TOO_DEEP],
  ["interp alias {} a {} a2; proc a2 {} {lsort -command {apply {args a}} {1 2}}; a", TOO_DEEP],
  ["eval [times {[} 100000]list[times {]} 100000]", TOO_DEEP],
  ["eval list [times {$a(} 100000][times ) 100000]", TOO_DEEP],
  ["expr [times ( 100000]1[times ) 100000]", TOO_DEEP],
  ["expr [times - 100000]1", TOO_DEEP],
  ["dict set d {*}[lrepeat 100000 a] 1; string length $d", TOO_DEEP],
  ["eval [times {list [} 500]list 1[times {]} 500]", "1"],
  ["expr [times ( 500]1[times ) 500]", "1"],
  ["dict set d {*}[lrepeat 500 a] 1; string length $d", "1999"],
  ["string length [eval list [times \\{ 1000000][times \\} 1000000]]", "2000000"],
  ["expr [join [lrepeat 100000 1] +]", "100000"],
]);

tries("the limits on patterns", TCLSH, [
  ["regexp [times ( 100000] a", TOO_COMPLEX],
  ["regexp {((a{255}){255}){255}} a", TOO_COMPLEX],
  ["regexp {^(a*)(a*)(a*)(a*)(a*)(a*)\\1\\2\\3\\4\\5\\6b$} [times a 201]b", TOO_COMPLEX],
  ["regexp {(a*)*b} [times a 1000000]", "0"],
  ["regexp {^(a|aa)+$} [times a 1000000]b", "0"],
  ["regexp {(\\w+) \\1\\M} [times {ab cd } 20000]cd", "1"],
  ["string match [times *a 30]b [times a 2000]", "0"],
  [
    "interp create c; interp limit c time -seconds [clock seconds] -milliseconds 1200; c eval {regexp {(?=.*x).} [string repeat a 20000000]}",
    "time limit exceeded",
  ],
]);

tries(
  "the limit on memory",
  TCLSH,
  [
    ["while 1 {lappend l [lrepeat 1000000 x]}", "out of memory"],
    ["while 1 {set a([incr n]) [list $n]}", "out of memory"],
    [
      "interp create c; interp recursionlimit c 1000000000; c eval {proc f {} {f; f}; catch f why; set why}",
      "out of memory",
    ],
    ["llength [lrepeat 1000000 x]", "1000000"],
  ],
  { heapMegabytes: 200 },
);

tries("the limits on images and windows", WISH, [
  ["image create photo -width 100000 -height 100000", TOO_LARGE],
  ["[image create photo] put red -to 0 0 1000000000 1000000000", TOO_LARGE],
  ["[image create photo] copy [image create photo -width 100 -height 100] -zoom 10000", TOO_LARGE],
  ["image create photo -data [binary format a6sscccc GIF89a 60000 60000 0 0 0 59]", TOO_LARGE],
  ['image create photo -data {<svg xmlns="http://www.w3.org/2000/svg" width="100000" height="100000"/>}', TOO_LARGE],
  [readPng(30000, 10), TOO_LARGE],
  [readPng(2, 50_000_000), /^extra data after final scan line/],
  ['image create bitmap -data "#define a_width 99999\\n#define a_height 99999\\nchar a = {0};"', /^format error/],
  ["while 1 {pack [frame [append w .f]]}", /windows are nested too deeply$/],
  ["update; destroy .f; winfo children .", ""],
  ["grid [frame .f] -row 2000000000", "row out of bounds"],
  ["pack [canvas .c]; .c create line -1e12 -1e12 1e12 1e12 -width 1e9 -dash {1 1}; update", ""],
  [
    "place [listbox .l -selectborderwidth 2000000000 -activestyle dotbox] -relwidth 1; .l insert 0 a; .l selection set 0; focus -force .l; update",
    "",
  ],
  ["place [text .t -selectborderwidth 2000000000] -relwidth 1; .t insert 1.0 a sel; update", ""],
  ["pack [frame .g -width 2000000000 -height 2000000000 -relief groove -borderwidth 1000000000]; update", ""],
]);
