# The focus, traversal, grabs, and the pointer's crossings.

proc frames {args} {
    foreach path $args {pack [frame $path -width 60 -height 60 -takefocus 1] -padx 10 -pady 10}
    wm geometry . +100+100
    update
    set ::log {}
}
proc point {window x y} {
    event generate $window <Motion> -warp 1 -x $x -y $y
    update
    winfo pointerxy .
    update
}

test "the focus moves with events for the windows on the way" {
    frames .a .a.inner .b
    focus -force .a.inner
    update
    foreach window {.a .a.inner .b} {
        bind $window <FocusIn> {lappend log in %W %d}
        bind $window <FocusOut> {lappend log out %W %d}
    }
    focus .b
    update
    list [focus] $log
} {.b {out .a.inner NotifyNonlinear out .a NotifyNonlinearVirtual in .b NotifyNonlinear}}
test "the focus falls back to the toplevel" {
    frames .a
    focus -force .a
    destroy .a
    list [focus] [focus -lastfor .] [focus -displayof .]
} {. . .}
test "a window gets the focus once it is mapped" {
    focus -force .
    frame .a -width 9 -height 9
    focus .a
    set before [focus]
    pack .a
    update
    list $before [focus]
} {. .a}
test "keys go to the focus window" {
    frames .a .b
    focus -force .b
    bind .b <Key> {lappend log %W}
    event generate .a x
    set log
} .b
test "traversal goes round, past windows that refuse it" {
    frames .a .a.inner .b .c
    .b configure -takefocus 0
    list [lmap w {.a .a.inner .c} {tk_focusNext $w}] [lmap w {.a .c} {tk_focusPrev $w}]
} {{.a.inner .c .a} {.c .a.inner}}
test "Tab traverses" {
    frames .a .b
    focus -force .a
    bind .b <<TraverseIn>> {lappend log arrived}
    event generate .a <Tab>
    list [focus] $log
} {.b arrived}

test "a grab's status" {
    frames .a
    grab .a
    set log [list [grab current] [grab status .a] [grab status .]]
    grab -global .a
    lappend log [grab status .a]
    destroy .a
    lappend log [grab current]
} {.a local none global {}}
fails "a global grab needs a viewable window" {grab -global [frame .a]} {grab failed: window not viewable}
test "a grab takes the clicks from outside its tree" {
    frames .a .a.inner .b
    bind . <1> {lappend log %W}
    grab .a
    update
    foreach window {.b .a.inner} {
        event generate $window <1>
        update
        event generate $window <B1-ButtonRelease-1>
        update
    }
    bind . <1> {}
    set log
} {.a .a.inner}
test "SetFocusGrab is undone by RestoreFocusGrab" {
    frames .a .b
    focus -force .a
    tk::SetFocusGrab .b .b
    set log [list [focus] [grab current]]
    tk::RestoreFocusGrab .b .b
    lappend log [focus] [grab current] [winfo exists .b]
} {.b .b .a {} 0}

test "the pointer enters and leaves windows" {
    frames .a .a.inner .b
    point .b 5 5
    foreach window {.a .a.inner .b} {
        bind $window <Enter> {lappend log enter %W %d}
        bind $window <Leave> {lappend log leave %W %d}
    }
    point .a.inner 5 5
    set log
} {leave .b NotifyNonlinear enter .a NotifyNonlinearVirtual enter .a.inner NotifyNonlinear}
test "a window that appears under the pointer is entered" {
    frames .a
    point .a 5 5
    bind [frame .cover] <Enter> {lappend log %W}
    place .cover -relwidth 1 -relheight 1
    update
    set log
} .cover
test "a busy window is covered" {
    frames .a
    tk busy hold .a -cursor hand2
    update
    set log [list [tk busy status .a] [tk busy current] [tk busy cget .a -cursor]]
    lappend log [winfo containing [winfo rootx .a] [winfo rooty .a]]
    tk busy forget .a
    lappend log [tk busy status .a] [winfo children .]
} {1 .a hand2 .a_Busy 0 .a}
