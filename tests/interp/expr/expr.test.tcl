test "follows precedence and associativity" {
    list [expr {1 + 2 * 3}] [expr {2 ** 3 ** 2}] [expr {-2 ** 2}] [expr {1 < 2 == 1}] [expr {0 ? 1 : 0 ? 2 : 3}] [expr {1 | 2 ^ 3 & 4}]
} {7 512 4 1 3 3}

test "floors division" {
    list [expr {-7 / 2}] [expr {-7 % 2}] [expr {7 % -2}] [expr {-(10**20) / 3}] [expr {-(10**20) % 3}]
} {-4 1 -1 -33333333333333333334 2}

test "grows integers without bound" {
    list [expr {9007199254740991 + 2}] [expr {2 ** 100}] [expr {1 << 70}] [expr {(1 << 70) >> 68}] [expr {~(2**64)}] [expr {-(2**40) & (2**41 - 1)}]
} {9007199254740993 1267650600228229401496703205376 1180591620717411303424 4 -18446744073709551617 1099511627776}

test "keeps integers and doubles apart" {
    list [expr {4 / 2}] [expr {4 / 2.0}] [expr {0.5 + 0.5}] [expr {1e17}] [expr {1e-5}] [expr {-0.0}] [expr {double(0 * -1)}] [expr {1 / 0.0}]
} {2 2.0 1.0 1e+17 1e-5 -0.0 0.0 Inf}

test "reads every radix" {
    list [expr {0x1F}] [expr {0o17}] [expr {017}] [expr {0b11}] [expr {" 12 "}] [expr {"0x10"}]
} {31 15 15 3 12 16}

test "compares as numbers where it can" {
    list [expr {"10" > "9"}] [expr {"a10" > "a9"}] [expr {1 == 1.0}] [expr {1 eq 1.0}] [expr {2**53 + 1 > 2.0**53}] [expr {"b" in {a b}}]
} {1 0 1 0 1 1}

test "evaluates lazily" {
    list [expr {0 && [error no]}] [expr {yes || [error no]}] [expr {off ? [error no] : "b"}]
} {0 1 b}

test "has the math functions" {
    lmap e {abs(-3) int(2**64+5) wide(-3.9) entier(1e20) round(-2.5) ceil(1.2) floor(-1.2) isqrt(10**40) sqrt(16) fmod(7,3) hypot(3,4) max(1,2.5) min(1,2.5) bool("no") pow(2,3)} {expr $e}
} {3 5 -3 100000000000000000000 -3 2.0 -2.0 100000000000000000000 4.0 1.0 5.0 2.5 1 0 8.0}

test "repeats random numbers from a seed" {
    list [expr {srand(42)}] [expr {rand()}]
} {0.00032870750889587566 0.5245871020129822}

test "calls functions that scripts define" {
    proc tcl::mathfunc::twice x {expr {2 * $x}}
    expr {twice(4)}
} 8

test "has the operators as commands" {
    namespace eval tcl::mathop {list [+] [+ 1 2 3] [- 1] [/ 2] [** 2 3 2] [< 1 2 3] [eq a a b] [& 7 3] [ni a {b}] [! 0]}
} {0 6 -1 0.5 512 1 0 3 1 1}

test "rounds results to tcl_precision" {
    set tcl_precision 4
    set result [string cat [expr {2 / 3.0}] " " [expr {1e-7 / 3}]]
    set tcl_precision 0
    set result
} {0.6667 3.333e-08}

test "explains syntax errors" {
    lmap e {{} {1 +} {1 2} {(1} {1)} {a} {1 ? 2} {1 : 2} {f(1,)} {1 = 2} {1 @ 2} 08} {catch {expr $e} message; list $message $::errorCode}
} {{{empty expression
in expression ""} {TCL PARSE EXPR EMPTY}} {{missing operand at _@_
in expression "1 +_@_"} {TCL PARSE EXPR MISSING}} {{missing operator at _@_
in expression "1 _@_2"} {TCL PARSE EXPR MISSING}} {{unbalanced open paren
in expression "(1"} {TCL PARSE EXPR UNBALANCED}} {{unbalanced close paren
in expression "1)"} {TCL PARSE EXPR UNBALANCED}} {{invalid bareword "a"
in expression "a";
should be "$a" or "{a}" or "a(...)" or ...} {TCL PARSE EXPR BAREWORD}} {{missing operator ":" at _@_
in expression "1 ? 2_@_"} {TCL PARSE EXPR MISSING}} {{unexpected operator ":" without preceding "?"
in expression "1 : 2"} {TCL PARSE EXPR SURPRISE}} {{missing function argument at _@_
in expression "f(1,_@_)"} {TCL PARSE EXPR MISSING}} {{incomplete operator "="
in expression "1 = 2"} {TCL PARSE EXPR PARTOP}} {{invalid character "@"
in expression "1 @ 2"} {TCL PARSE EXPR BADCHAR}} {{invalid bareword "08"
in expression "08";
should be "$08" or "{08}" or "08(...)" or ... (invalid octal number?)} {TCL PARSE EXPR BADNUMBER OCTAL}}}

test "explains bad operands" {
    lmap e {{"a" + 1} {"" * 1} {1.5 % 2} {"08" + 1} {!"x"} {1 / 0} {0 ** -1} {sqrt(-1)} {1 << -1} {sin()} {2 ** (2**40)}} {catch {expr $e} message; list $message $::errorCode}
} {{{can't use non-numeric string as operand of "+"} {ARITH DOMAIN {non-numeric string}}} {{can't use empty string as operand of "*"} {ARITH DOMAIN {empty string}}} {{can't use floating-point value as operand of "%"} {ARITH DOMAIN {floating-point value}}} {{can't use invalid octal number as operand of "+"} {ARITH DOMAIN {invalid octal number}}} {{can't use non-numeric string as operand of "!"} {ARITH DOMAIN {non-numeric string}}} {{divide by zero} {ARITH DIVZERO {divide by zero}}} {{exponentiation of zero by negative power} {ARITH DOMAIN {exponentiation of zero by negative power}}} {{domain error: argument not in valid range} {ARITH DOMAIN {domain error: argument not in valid range}}} {{negative shift argument} NONE} {{not enough arguments for math function "sin"} {TCL WRONGARGS}} {{exponent too large} NONE}}

test "a branch keeps its spelling between two operators, compiled or not" {
    proc spellings {a} {
        list [expr {$a > 0 ? "1.50" : $a * 2}] [expr {$a ? "1.50" : $a * 2}] [expr {$a > 0 ? "1.50" : $a}]
    }
    lsort -unique [lmap a [lrepeat 100 1] {spellings $a}]
} {{1.50 1.5 1.5}}

test "a double has no complement, compiled or not" {
    proc complement {a} {expr {~double($a)}}
    lsort -unique [lmap a [lrepeat 100 1] {catch {complement $a}}]
} 1
