source [file join [file dirname [info script]] ../../support/input.tcl]

image create photo block -width 10 -height 6

test "state returns what would undo it" {
    ttk::label .l
    list [.l state {active pressed}] [.l state {!active pressed disabled}] [.l state]
} {{!active !pressed} {active !disabled} {disabled pressed}}
test "instate runs its script in the caller's frame, if the state matches" {
    ttk::label .l
    apply {{} {
        set local 5
        list [.l instate !disabled] [.l instate !disabled {incr local}] [.l instate disabled {incr local}]
    }}
} {1 6 {}}
test "-state sets flags, but does not show them" {
    ttk::label .l -state readonly
    list [.l state] [.l configure -state d; .l state] [.l state !disabled; .l cget -state]
} {readonly disabled d}
test "the pointer and the focus set flags" {
    show [ttk::frame .f]
    .f state !hover
    list [.f state] [press .f Enter; .f state] [press .f Leave; focus .; update; .f state]
} {focus {focus hover} {}}
test "-class chooses the bindings and the resources, but not the style" {
    option add *Odd.text resource
    ttk::label .l -class Odd
    option clear
    list [bindtags .l] [.l cget -text] [.l cget -style]
} {{.l Odd . all} resource {}}
fails "-class is fixed" {[ttk::label .l] configure -class Odd} {attempt to change read-only option}
test "a failed configure changes nothing" {
    ttk::label .l -text old
    catch {.l configure -text new -image block -style Nothing}
    list [.l cget -text] [.l cget -style] [image inuse block]
} {old {} 0}
fails "options come in pairs" {ttk::label .l -text} {wrong # args: should be "ttk::label pathName ?-option value ...?"}
fails "subcommands are called commands" {[ttk::label .l] x} {bad command "x": must be configure, cget, instate, state, or identify}

test "a label's text, image and width add up by -compound" {
    ttk::label .l -font $mono -text abc -image block -borderwidth 0
    lmap {compound width} {none {}  text {}  left {}  top {}  center 1  right 5  text -2  text -5} {
        .l configure -compound $compound -width $width
        size .l
    }
} {10x6 21x15 35x15 21x25 10x15 49x15 21x15 35x15}
test "a label follows its image's size" {
    image create photo growing -width 3 -height 3
    ttk::label .l -image growing -borderwidth 0
    growing configure -width 9
    size .l
} 9x3
test "a label follows its variable, which it never sets" {
    unset -nocomplain shown
    ttk::label .l -text own -textvariable shown
    list [info exists shown] [.l cget -text] [set shown a; .l configure -text b; .l cget -text] [unset shown; .l cget -text]
} {0 {} a {}}
test "invoking a label passes the focus on" {
    show [ttk::label .l]
    pack [ttk::button .b]
    update
    press .l <Invoke>
    focus
} .b

test "a frame keeps its own padding and border free" {
    pack [ttk::frame .f -padding {1 2 3} -borderwidth 2]
    pack [frame .f.inner -width 10 -height 10]
    update
    list [size .f] [winfo geometry .f.inner]
} {18x18 10x10+3+4}
fails "a frame checks its padding" {ttk::frame .f -padding {1 2 3 4 5}} {Wrong #elements in padding spec} {TTK VALUE PADDING}

test "a labelframe makes room for its label on any side" {
    pack [ttk::labelframe .f -labelwidget [frame .label -width 20 -height 12]]
    pack [frame .f.inner -width 60 -height 60]
    lmap anchor {nw se en w} {
        .f configure -labelanchor $anchor
        update
        list [size .f] [expr {[winfo x .label] - [winfo x .f]}] [expr {[winfo y .label] - [winfo y .f]}]
    }
} {{64x76 8 0} {64x76 36 64} {84x64 64 8} {84x64 0 26}}
test "a labelframe forgets a label that is destroyed or taken" {
    ttk::labelframe .f
    lmap action {destroy pack} {
        .f configure -labelwidget [frame .label]
        $action .label
        .f cget -labelwidget
    }
} {{} {}}
fails "a labelframe's anchor" {ttk::labelframe .f -labelanchor center} {Bad label anchor specification center}

test "dragging a sizegrip resizes its toplevel, where that may be resized" {
    toplevel .t
    wm geometry .t 100x80+10+10
    show [ttk::sizegrip .t.grip] -side bottom -anchor e
    lmap resizable {{1 1} {0 1}} {
        wm resizable .t {*}$resizable
        mouse .t.grip Button-1 0 0 -rootx 100 -rooty 100
        mouse .t.grip B1-Motion 0 0 -rootx 130 -rooty 90
        mouse .t.grip ButtonRelease-1 0 0
        update
        wm geometry .t
    }
} {130x70+10+10 130x60+10+10}

test "takesFocus and focusFirst skip what is hidden, disabled or has no use for keys" {
    pack [ttk::frame .f] [ttk::label .f.label] [ttk::button .f.off -state disabled] [ttk::frame .f.inner]
    ttk::button .f.inner.hidden
    pack [entry .f.inner.entry] [ttk::button .f.on]
    update
    list [lmap w {.f.label .f.off .f.inner.hidden .f.on} {ttk::takesFocus $w}] [ttk::focusFirst .f] [ttk::focusFirst .f.off]
} {{0 0 0 1} .f.inner.entry {}}
test "releasing a grab brings back the one before" {
    show [ttk::frame .outer]
    show [ttk::frame .inner]
    grab .outer
    ttk::grabWindow .inner
    list [grab current] [ttk::releaseGrab .inner; grab current]
} {.inner .outer}
test "setCursor takes a purpose or a cursor" {
    ttk::frame .f
    lmap name {hresize watch {}} {ttk::setCursor .f $name; .f cget -cursor}
} {sb_h_double_arrow watch {}}
test "bindMouseWheel gives notches" {
    show [ttk::frame .f]
    set turns {}
    ttk::bindMouseWheel .f {lappend turns}
    press .f Button-4 Button-5
    event generate .f <MouseWheel> -delta -240
    set turns
} {-1 +1 2}
