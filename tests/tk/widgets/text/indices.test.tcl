source [file join [file dirname [info script]] fixtures.tcl]

test "numeric indices are clamped to the text" {sample "abc\ndefgh"; indices 0.5 1.99 2.end 2.-1 9.0 end} {1.0 1.3 2.5 2.0 3.0 3.0}
test "characters are counted across lines" {sample "abc\ndefgh"; indices 1.2+3c {2.1 - 3 chars} 1.0-1c+1c end+5c {1.0 - -2 c}} {2.1 1.2 1.1 3.0 1.2}
test "moving by lines keeps the column where it can" {sample "abcde\nf\nghijk"; indices 1.4+1l 1.4+2l 3.3-9l 1.4+9l} {2.1 3.4 1.3 4.0}
test "line and word modifiers" {
    sample "one two_2 +three"
    indices {1.5 wordstart} {1.5 wordend} {1.10 wordstart} {1.10 wordend} {1.5 linestart} {1.5 lineend}
} {1.4 1.9 1.10 1.11 1.0 1.16}
test "a surrogate pair is one step" {sample "a😀b"; list {*}[indices 1.1+1c 1.3-1c] [.t get 1.1]} {1.3 1.1 😀}
test "display modifiers follow wrapping" {
    shown [string repeat 0123456789 5]
    indices {1.25 display linestart} {1.25 display lineend} {1.25 + 1 display lines} {1.25 - 1 displaylines}
} {1.20 1.39 1.45 1.5}
test "display characters skip hidden text, and any characters skip images" {
    sample abcdefgh
    hide 1.2 1.4
    .t image create 1.6 -name picture
    indices {1.1 + 1 display chars} {1.4 - 1 display chars} {1.5 + 1 any chars} {1.5 + 1 chars} picture
} {1.4 1.1 1.7 1.6 1.6}
test "a point names the character that covers it" {shown "abc\ndefgh"; indices @15,20 @-5,-5 @500,2 @0,500} {2.2 1.0 1.3 2.5}
test "the ends of a tag take modifiers" {sample abcdef; .t tag add {a b} 1.1 1.2 1.3 1.5; indices {a b.first} {a b.last-1c}} {1.1 1.4}
fails "an unknown base" {sample ""; .t index nowhere} {bad text index "nowhere"} {TK TEXT BAD_INDEX}
fails "an unknown modifier" {sample ""; .t index {1.0 + 1 word}} {bad text index "1.0 + 1 word"}
fails "the end of an unused tag" {sample ""; .t index sel.last} {text doesn't contain any characters tagged with "sel"}
test "compare" {sample "ab\nc"; lmap op {< <= == >= > !=} {.t compare 1.2 $op 2.0}} {1 1 0 0 0 1}
fails "compare with a bad operator" {sample ""; .t compare 1.0 = 1.0} {bad comparison operator "=": must be <, <=, ==, >=, >, or !=}
test "count of each kind" {
    shown "[string repeat x 30]\nabc"
    hide 1.2 1.5
    .t image create 2.1 -name picture
    .t count -chars -indices -displaychars -displayindices -lines -displaylines -xpixels -update -ypixels 1.1 2.3
} {32 33 29 30 1 2 7 30}
test "count is negative going backwards" {sample "abc\ndef"; .t count 2.1 1.1} -4
test "indices stay right in a large text" {
    sample [numbered 5000]
    .t delete 100.0 4000.0
    list [.t get 100.0 100.end] [.t index {1.0 + 5000 chars}] [.t count -chars 1.0 end] [.t index end]
} {{line 4000} 521.7 10793 1101.0}
