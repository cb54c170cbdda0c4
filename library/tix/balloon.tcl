# tixBalloon: help that appears when the pointer rests on a window, and in a status bar.

tixWidgetClass tixBalloon {
    -superclass tixShell
    -classname TixBalloon
    -method {bind post unbind}
    -configspec {
        {-initwait initWait InitWait 1000}
        {-state state State both}
        {-statusbar statusBar StatusBar {}}
    }
    -default {
        {*background #ffff60} {*foreground black} {*Label.borderWidth 0} {*Label.anchor w} {*Label.justify left}
        {.background black} {.borderWidth 1}
    }
}

tix::method tixBalloon ConstructWidget {} {
    tixChainMethod $w ConstructWidget
    wm overrideredirect $w 1
    wm attributes $w -type tooltip
    pack [frame $w.f1] [frame $w.f2] -fill both
    set data(w:label) [label $w.f1.lab -bitmap [tix getbitmap balarrow]]
    set data(w:message) [label $w.f2.message -padx 0 -pady 0]
    pack $w.f1.lab -side left -padx 1 -pady 1
    pack $w.f2.message -side left -fill both -expand 1 -padx 10 -pady 1
    array set data [list timer {} client {} dismissed {} tag TixBalloon$w]
    on $data(tag) <Enter> {%O Enter %W}
    on $data(tag) <Motion> {%O Hover %W}
    on $data(tag) <Leave> {if {"%d" ne "NotifyInferior"} {%O Leave %W}}
    on $data(tag) {<ButtonPress> <KeyPress> <Unmap>} {%O Dismiss %W}
    bind $data(tag) <Destroy> "tix::relay [list $data(tag)] %W unbind %W"
}

tix::method tixBalloon Destructor {} {
    my Leave $data(client)
    foreach event [bind $data(tag)] {
        bind $data(tag) $event {}
    }
    tixChainMethod $w Destructor
}

tix::method tixBalloon bind {window args} {
    set messages [takeOptions args {-balloonmsg -msg -statusmsg}]
    if {$args ne ""} {
        return -code error "unknown option \"[lindex $args 0]\"; must be -msg, -balloonmsg or -statusmsg"
    }
    adopt $window $data(tag) before
    set both [dict get [dict merge {-msg {}} $messages] -msg]
    set data(messages,$window) [dict merge [list -balloonmsg $both -statusmsg $both] $messages]
    return
}

tix::method tixBalloon unbind {window} {
    my Leave $window
    unset -nocomplain data(messages,$window)
    disown $data(tag) $window
    catch {tixDeleteBindTag $window $data(tag)}
    return
}

tix::method tixBalloon Enter {window} {
    if {$data(client) eq $window} return
    my Leave $data(client)
    array set data [list client $window dismissed {}]
    set data(timer) [after $data(-initwait) [callback post $window]]
    my ShowStatus $window
}

# The pointer may have been in the window before that was bound.
tix::method tixBalloon Hover {window} {
    if {$data(client) eq "" && $window ne $data(dismissed)} {
        my Enter $window
    }
}

tix::method tixBalloon Dismiss {window} {
    set data(dismissed) $window
    my Leave $window
}

tix::method tixBalloon Leave {window} {
    if {$window eq "" || $data(client) ne $window} return
    set data(client) {}
    after cancel $data(timer)
    catch {wm withdraw $w}
    my ShowStatus {}
}

tix::method tixBalloon ShowStatus {window} {
    if {$data(-state) ni {both status} || ![winfo exists $data(-statusbar)]} return
    set text [expr {$window eq "" ? "" : [dict get $data(messages,$window) -statusmsg]}]
    if {![catch {$data(-statusbar) cget -textvariable} variable] && $variable ne ""} {
        uplevel #0 [list set $variable $text]
    } else {
        $data(-statusbar) configure -text $text
    }
}

# Shows a window's help now: clear of the pointer if that is in the window, and else below its middle.
tix::method tixBalloon post {window} {
    if {![info exists data(messages,$window)]} return
    set data(client) $window
    my ShowStatus $window
    set text [dict get $data(messages,$window) -balloonmsg]
    if {$data(-state) ni {both balloon} || $text eq ""} return
    $data(w:message) configure -text $text
    update idletasks
    lassign [winfo pointerxy $w] x y
    if {![covers $window $x $y]} {
        set x [expr {[winfo rootx $window] + [winfo width $window] / 2}]
        set y [expr {[winfo rooty $window] + [winfo height $window] / 2}]
    }
    set height [winfo reqheight $w]
    set y [expr {$y + 16 + $height > [winfo screenheight $w] ? $y - 8 - $height : $y + 16}]
    wm geometry $w +[clamp [incr x 8] 0 [expr {[winfo screenwidth $w] - [winfo reqwidth $w]}]]+$y
    wm deiconify $w
    raise $w
}
