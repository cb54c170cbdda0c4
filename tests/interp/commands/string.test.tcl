test "length and bytelength differ beyond ASCII" {
    list [string length a\0\u4e4e] [string bytelength a\0\u4e4e]
} {3 6}

test "cat joins" {
    list [string cat] [string cat a {} b]
} {{} ab}

test "compare takes -nocase and -length" {
    list [string compare a b] [string compare b B] [string compare -nocase É é] [string compare -length 2 abc abd]
} {-1 1 0 0}

test "equal takes -nocase and -length" {
    list [string equal a A] [string equal -nocase -length 1 ax Ay] [string equal -length 0 a b]
} {0 1 1}

fails "compare rejects other options" {
    string compare -x a b
} {bad option "-x": must be -nocase or -length} {TCL LOOKUP INDEX option -x}

test "first starts at an index" {
    list [string first a banana] [string first a banana 2] [string first {} a] [string first b ab -5]
} {1 3 -1 1}

test "last finds only what ends by an index" {
    list [string last an banana] [string last an banana 3] [string last a a -1]
} {3 1 -1}

test "index and range stay within the string" {
    list [string index abc end] [string index abc 3] [string range abc -1 1] [string range abc 2 1]
} {c {} ab {}}

test "range cuts binary data" {
    binary encode hex [string range [binary format c* {1 2 3}] 1 end]
} 0203

test "map tries keys in order and never rescans" {
    string map {abc 1 ab 2 a 3 1 0 {} x} 1abcaababc
} 01321

test "map -nocase keeps the case of the rest" {
    list [string map -nocase {É x} aéÉB] [string map {aa b} aaa]
} {axxB ba}

fails "map needs pairs" {
    string map {a} b
} {char map list unbalanced} {TCL OPERATION MAP UNBALANCED}

test "match knows stars, sets and escapes" {
    lmap pattern {a*c a?c {a[c-a]c} {a\bc} {a[x]c} a* *b {a[b} abc\\} {string match $pattern abc}
} {1 1 1 1 0 1 0 0 0}

test "match -nocase folds sets too" {
    string match -nocase {[A-C]É} bé
} 1

test "match gives up on a hopeless pattern" {
    string match *a*a*a*b [string repeat a 50]
} 0

test "repeat takes any count" {
    list [string repeat ab 2] [string repeat ab -1]
} {abab {}}

test "repeat refuses an oversized string" {
    catch {string repeat abc 1000000000}
    set errorCode
} {TCL MEMORY}

test "replace ignores an empty range" {
    list [string replace abcd 1 2 X] [string replace abcd -1 0] [string replace abcd 2 1 X] [string replace abcd 4 5 X]
} {aXd bcd abcd abcd}

test "reverse keeps surrogate pairs" {
    string equal [string reverse a\ud83d\ude00] \ud83d\ude00a
} 1

test "case changes may be limited to a range" {
    list [string toupper abcd 1 2] [string tolower ABCD end] [string totitle "hELLO yOU"]
} {aBCd ABCd {Hello you}}

test "case maps one character to one" {
    list [string toupper \u00df\u1f80] [string tolower \u0391\u03a3\u0130] [string totitle \u01c6]
} "\u00df\u1f88 \u03b1\u03c3i \u01c5"

test "trim removes Unicode spaces and nulls" {
    list [string trim "\0\u00a0 a \n"] [string trimleft xyax xy] [string trimright xaxy xy]
} {a ax xa}

test "wordstart and wordend find a word" {
    list [string wordstart "ab c_d" 4] [string wordend "ab c_d" 0] [string wordend "ab c" 2] [string wordstart ab 9]
} {3 2 3 0}

test "is tests classes of characters" {
    lmap class {alnum alpha ascii control digit graph lower print punct space upper wordchar xdigit} {
        join [lmap c {a É 5 _ " " \n} {string is $class $c}] ""
    }
} {111000 110000 101111 000001 001000 111100 100000 111110 000100 000011 010000 111100 101000}

test "is accepts the empty string unless strict" {
    list [string is digit {}] [string is digit -strict {}] [string is integer -strict {}] [string is list -strict {}]
} {1 0 0 1}

test "is knows the sizes of integers" {
    lmap class {integer wideinteger entier} {list [string is $class 4294967296] [string is $class 18446744073709551616]}
} {{0 0} {1 0} {1 1}}

test "is boolean takes words but only two numbers" {
    list [string is boolean ye] [string is boolean 2] [string is true on] [string is false 1]
} {1 0 1 0}

test "is tells where a value fails" {
    lmap {class text} {alpha ab1 integer 12x integer 09 integer 99999999999 double 1.5e3e list {a {b}c}} {
        string is $class -failindex at $text
        set at
    }
} {2 2 1 -1 5 2}

test "prefix all and longest complete a word" {
    list [tcl::prefix all {apple apricot fig} ap] [tcl::prefix longest {apple apricot fig} a]
} {{apple apricot} ap}

test "prefix match expands an abbreviation" {
    list [tcl::prefix match {apple fig} f] [tcl::prefix match -error {} -exact {apple fig} f]
} {fig {}}

fails "prefix match names what it looked for" {
    tcl::prefix match -message fruit {apple apricot} ap
} {ambiguous fruit "ap": must be apple or apricot} {TCL LOOKUP INDEX fruit ap}

fails "prefix match fails with the given options" {
    tcl::prefix match -error {-level 0 -errorcode MINE} {apple} x
} {bad option "x": must be apple} MINE
