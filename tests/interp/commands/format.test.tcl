test "format pads and aligns" {
    format "%5d|%-5d|%05d|%+d|% d|%.3d" 1 2 -3 4 5 6
} {    1|2    |-0003|+4| 5|006}

test "format spells other bases" {
    format "%x %X %#x %#o %#b %o" 255 255 255 8 5 8
} {ff FF 0xff 010 0b101 10}

test "format cuts integers to their size" {
    format "%hd %u %x %d %lld %llx" 70000 -1 -1 18446744073709551617 18446744073709551617 -255
} {4464 18446744073709551615 ffffffffffffffff 1 18446744073709551617 -ff}

test "format cuts and pads strings" {
    format "%.2s|%4s|%-4s|%04s|%c|%%" abc é b c 233
} {ab|   é|b   |000c|é|%}

test "format takes widths from arguments" {
    format "%*d|%*d|%.*f" 3 1 -3 2 1 2.25
} {  1|2  |2.2}

test "format takes arguments by position" {
    format {%2$s %1$s %2$s} a b
} {b a b}

test "format rounds ties to even" {
    format "%.0f %.0f %.2f %.0e %.1e %.1g" 0.5 1.5 0.125 25 1250 0.25
} {0 2 0.12 2e+01 1.2e+03 0.2}

test "format gives every digit of a double" {
    format "%.0f %.110f" 1e23 0.1
} {99999999999999991611392 0.10000000000000000555111512312578270211815834045410156250000000000000000000000000000000000000000000000000000000}

test "format chooses a notation for %g" {
    format "%g %g %g %g %G %#g %.3g" 100000 1000000 0.0001 0.00001 1e-10 1 999.9
} {100000 1e+06 0.0001 1e-05 1E-10 1.00000 1e+03}

test "format keeps the sign of zero and spells infinity" {
    format "%f %5f %E %08.2f %#.0f" -0.0 inf -inf -1.5 2
} {-0.000000   inf -INF -0001.50 2.}

fails "format needs enough arguments" {
    format "%s %s" a
} {not enough arguments for all format specifiers} {TCL FORMAT FIELDVARMISMATCH}

fails "format does not mix positions with plain fields" {
    format {%1$s %s} a b
} {cannot mix "%" and "%n$" conversion specifiers} {TCL FORMAT MIXEDSPECTYPES}

fails "format rejects an unknown conversion" {
    format %z 1
} {bad field specifier "z"} {TCL FORMAT BADTYPE}

fails "format refuses an oversized width" {
    format %2147483648d 1
} {max size for a Tcl value exceeded} {TCL FORMAT OVERFLOW}

test "scan returns a list without variables" {
    scan "12 ab 1.5 z" "%d %s %f %c"
} {12 ab 1.5 122}

test "scan counts the variables that it set" {
    list [scan "1 x" "%d %d" p q] $p
} {1 1}

test "scan tells an empty input from a mismatch" {
    list [scan "" %d p] [scan x %d p] [scan "" %d] [scan x %d%d]
} {-1 0 {} {{} {}}}

test "scan reads other bases" {
    scan "ff 0x10 17 101 0x1f 010 010" "%x %x %o %b %i %i %d"
} {255 16 15 5 31 8 10}

test "scan limits integers unless asked not to" {
    scan "99999999999999999999 99999999999999999999 -1" "%d %lld %u"
} {9223372036854775807 99999999999999999999 18446744073709551615}

test "scan honours widths and suppression" {
    scan 1234567 "%2d%*2d%n%s"
} {12 4 567}

test "scan reads sets" {
    scan {abc-]12,x} {%[a-c]%[]-]%[^,],%s}
} {abc -\] 12 x}

test "scan places results by position" {
    scan "a b" {%3$s %1$s}
} {b {} a}

test "scan matches literal text" {
    scan "50% of 8" "%d%% of%d"
} {50 8}

fails "scan wants a variable for each field" {
    scan a %d%d p
} {different numbers of variable names and field specifiers} {TCL FORMAT FIELDVARMISMATCH}

fails "scan wants sets closed" {
    scan a {%[a}
} {unmatched [ in format string} {TCL FORMAT BRACKET}
