# selection and clipboard.

proc serve {text offset count} {
    string range $text $offset [expr {$offset + $count - 1}]
}

test "a handler is asked piece by piece" {
    selection handle [frame .f] [list serve [string repeat ab 5000]]
    selection own .f
    list [selection own] [string length [selection get]] [string length [selection get -type UTF8_STRING]]
} {.f 10000 10000}
test "selections and targets are separate" {
    selection handle -selection OTHER -type MINE [frame .f] {serve x}
    selection own -selection OTHER .f
    list [selection get -selection OTHER -type MINE] [lsort [selection get -selection OTHER -type TARGETS]]
} {x {MINE MULTIPLE TARGETS TIMESTAMP TK_APPLICATION TK_WINDOW}}
test "an owner is told of its loss" {
    set log {}
    selection own -command {lappend log a} [frame .a]
    selection own -command {lappend log b} [frame .b]
    selection clear
    list $log [selection own]
} {{a b} {}}
fails "a destroyed owner leaves nothing" {selection own [frame .f]; destroy .f; selection get} \
    {PRIMARY selection doesn't exist or form "STRING" not defined}
test "the clipboard is appended to, by type" {
    clipboard clear
    clipboard append one
    clipboard append -- -two
    clipboard append -type MINE three
    list [clipboard get] [clipboard get -type MINE] [tk::GetSelection . CLIPBOARD]
} {one-two three one-two}
fails "a type keeps its format" {clipboard clear; clipboard append a; clipboard append -format ATOM b} \
    {format "ATOM" does not match current format "STRING" for STRING}
fails "a cleared clipboard is empty" {clipboard clear; clipboard get} \
    {CLIPBOARD selection doesn't exist or form "STRING" not defined}
