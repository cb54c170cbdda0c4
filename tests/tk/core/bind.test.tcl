# bind, bindtags and event.

# A mapped frame with the focus, and an empty log.
proc subject {} {
    pack [frame .f -width 100 -height 100 -class Subject]
    update
    focus -force .f
    update
    set ::log {}
}
proc press {args} {
    foreach event $args {event generate .f $event}
    return $::log
}

test "sequences are listed in one spelling, newest first" {
    frame .f
    foreach sequence {a <1> <Shift-Control-KeyPress-x> <Double-B1-Motion> <space><less> <<Go>>} {bind .f $sequence x}
    bind .f
} {<<Go>> <Key-space><Key-less> <Double-B1-Motion> <Control-Shift-Key-x> <Button-1> a}
test "a script is appended to with a plus and deleted by an empty one" {
    frame .f
    bind .f a one
    bind .f <Key-a> +two
    list [bind .f a] [bind .f a {}] [bind .f]
} {{one
two} {} {}}
fails "an unknown keysym is refused" {bind all <nonsense> x} {bad event type or keysym "nonsense"}
fails "a button needs a button event" {bind all <Enter-1> x} {specified button "1" for non-button event}
fails "a virtual event stands alone" {bind all <<a>>b x} {virtual events may not be composed}
fails "a path must name a window" {bind .none a x} {bad window path name ".none"}

test "tags run in order until one breaks" {
    subject
    bindtags .f {one two three four}
    bind one <1> {lappend log one}
    bind two <1> {lappend log two; continue; lappend log never}
    bind three <1> {lappend log three; break}
    bind four <1> {lappend log four}
    press <1>
} {one two three}
test "default tags" {
    toplevel .t
    frame .t.f
    bindtags .t.f other
    bindtags .t.f {}
    list [bindtags .t] [bindtags .t.f]
} {{.t Toplevel all} {.t.f Frame .t all}}
test "the most specific sequence wins" {
    subject
    foreach sequence {<Key> a <Control-a> ba} {bind .f $sequence [list lappend log $sequence]}
    press c a <Control-a> b a
} {<Key> a <Control-a> <Key> ba}
test "a modifier key does not interrupt a sequence, and a click does" {
    subject
    bind .f aB {lappend log hit}
    press a <Shift_L> B a <1> B
} hit
test "clicks count while they are close in time and place" {
    subject
    foreach sequence {<1> <Double-1> <Triple-1>} {bind .f $sequence [list lappend log $sequence]}
    foreach {time x} {1000 0 1100 2 1200 2 2000 2 2100 50} {
        event generate .f <1> -time $time -x $x
        event generate .f <ButtonRelease-1> -time $time -x $x
    }
    set log
} {<1> <Double-1> <Triple-1> <1> <1>}
test "pointer fields are substituted" {
    subject
    bind .f <Button> {set log [list %W %b %x %y %X %Y %s %t %T %K %%]}
    event generate .f <Shift-3> -x 4 -y 5 -rootx 6 -rooty 7 -time 8
    set log
} {.f 3 4 5 6 7 1 8 4 ?? %}
test "key fields are substituted" {
    subject
    bind .f <Key> {lappend log %K %N %A}
    press a A <bracketleft> <space> <Left>
} {a 97 a A 65 A bracketleft 91 {[} space 32 { } Left 65361 {}}
test "data stays one word, also inside quotes" {
    subject
    bind .f <<Data>> {lappend log %d "<%d>"}
    event generate .f <<Data>> -data {[exit] $x "}
    expr {$log eq [list {[exit] $x "} {<[exit] $x ">}]}
} 1
test "a virtual event follows its physical ones, which take precedence" {
    subject
    event add <<Go>> g h
    bind .f <<Go>> {lappend log virtual}
    bind .f h {lappend log physical}
    press g h
    event delete <<Go>> g
    list [press g] [event info <<Go>>] [event delete <<Go>>] [expr {"<<Go>>" in [event info]}]
} {{virtual physical} h {} 0}
test "queued events wait for the event loop" {
    subject
    bind .f <Button> {lappend log %b}
    event generate .f <1> -when tail
    event generate .f <2> -when head
    event generate .f <3>
    update
    set log
} {3 2 1}
fails "an option must suit the event" {event generate . <Key> -width 1} {<Key> event doesn't accept "-width" option}
test "an error in a binding is a background error" {
    subject
    set handler [interp bgerror {}]
    interp bgerror {} {apply {{message options} {lappend ::log $message}}}
    bind .f <1> {error oops}
    press <1>
    update
    interp bgerror {} $handler
    set log
} oops
test "a binding may destroy its window" {
    subject
    bind .f <1> {destroy .f}
    list [press <1>] [winfo exists .f]
} {{} 0}
test "a window hears of its life" {
    set log {}
    frame .f -width 30 -height 20
    foreach type {Map Unmap Destroy} {bind .f <$type> [list lappend log $type]}
    bind .f <Configure> {lappend log %wx%h}
    place .f -x 0 -y 0
    update
    place forget .f
    destroy .f
    set log
} {30x20 Map Unmap Destroy}
test "queued motions collapse" {
    subject
    bind .f <Motion> {lappend log %x}
    foreach x {1 2 3} {event generate .f <Motion> -x $x -when tail}
    update
    set log
} 3
test "a flood of other events does not break a double click" {
    subject
    bind .f <Double-1> {lappend log double}
    press <1> {*}[lrepeat 1000 <Expose>] <1>
} double
