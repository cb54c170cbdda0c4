source [file join [file dirname [info script]] fixtures.tcl]

test "search wraps around unless it has a stop" {sample "one two\none"; list [.t search one 2.1] [.t search one 2.1 end]} {1.0 {}}
test "backwards finds what starts before the index" {sample "one one one"; list [.t search -backwards one 1.5] [.t search -backwards one 1.4]} {1.4 1.0}
test "-nocase" {sample "abc ÉCOLE"; list [.t search -nocase école 1.0] [.t search école 1.0]} {1.4 {}}
test "-all with and without -overlap" {sample aaaa; list [.t search -all aa 1.0] [.t search -all -overlap aa 1.0]} {{1.0 1.2} {1.0 1.1 1.2}}
test "-regexp anchors at lines and counts" {sample "ab 12\n345 c\n6"; list [.t search -all -regexp -count sizes {^\d+} 1.0] $sizes} {{2.0 3.0} {3 1}}
test "a backward regexp finds the whole word" {sample "alpha beta"; .t search -backwards -regexp {\w+} end} 1.6
test "-strictlimits needs the whole match inside" {sample abcdef; list [.t search cde 1.0 1.4] [.t search -strictlimits cde 1.0 1.4]} {1.2 {}}
test "an exact match spans lines" {sample "ab\ncd\nef"; list [.t search -count size "b\ncd\ne" 1.0] $size} {1.1 6}
test "a regexp spans any number of lines" {
    sample "x /* [numbered 700] */ y"
    list [.t search -regexp -nolinestop -count size {/\*.*?\*/} 1.0] [.t get "1.2 + $size chars" end-1c]
} {1.2 { y}}
test "hidden text and images are passed over but counted" {
    sample "abXXcd"
    hide 1.2 1.4
    .t image create 1.5 -name picture
    list [.t search -count size bcd 1.0] $size [.t search XX 1.0] [.t search -elide XX 1.0]
} {1.1 6 {} 1.2}
test "a far match is found" {sample [numbered 3000]; list [.t search "line 2999" 1.0] [.t search -backwards -regexp {e 2$} end]} {2999.0 2.3}
fails "-overlap alone" {sample ""; .t search -overlap a 1.0} {the "-overlap" option requires the "-all" option to be present}
fails "-count without a variable" {sample ""; .t search -count} {no value given for "-count" option}
