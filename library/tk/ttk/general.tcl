# The procedures that the themed widgets share, which programs call too.

namespace eval ::ttk {
    # The cursors by what they are for.
    variable Cursors
    array set Cursors {
        {} {}  none none  standard left_ptr  text xterm  link hand2  crosshair crosshair  busy watch
        forbidden pirate  move fleur  hresize sb_h_double_arrow  vresize sb_v_double_arrow
        nresize top_side  sresize bottom_side  wresize left_side  eresize right_side
        nwresize top_left_corner  neresize top_right_corner
        swresize bottom_left_corner  seresize bottom_right_corner
    }

    # By window, the commands that bring back the grab and the focus which it took.
    variable Grab
    array set Grab {}

    # The one command that is being repeated. A program may have set the times already.
    variable Repeat
    array set Repeat [dict merge {delay 300 interval 100 timer {} script {}} [array get Repeat]]
}

# Themes

# The themes that are loaded, or that a package offers.
proc ::ttk::themes {{ptn *}} {
    lmap package [lsearch -all -inline [package names] ttk::theme::$ptn] {namespace tail $package}
}

proc ::ttk::setTheme {theme} {
    if {$theme ni [::ttk::style theme names]} {
        package require ttk::theme::$theme
    }
    ::ttk::style theme use $theme
    set ::ttk::currentTheme $theme
}

# Sends <<ThemeChanged>> to every window, outer ones first.
proc ::ttk::ThemeChanged {} {
    set windows .
    for {set index 0} {$index < [llength $windows]} {incr index} {
        set w [lindex $windows $index]
        if {[winfo exists $w]} {
            lappend windows {*}[winfo children $w]
            event generate $w <<ThemeChanged>>
        }
    }
}

# The old name of ttk::panedwindow. It warns once.
proc ::ttk::paned {args} {
    puts stderr "::ttk::paned deprecated -- use ::ttk::panedwindow instead"
    interp alias {} ::ttk::paned {} ::ttk::panedwindow
    tailcall ::ttk::panedwindow {*}$args
}

# Focus

# The usual -takefocus.
proc ::ttk::takefocus {w} {
    expr {[winfo viewable $w] && ![$w instate disabled]}
}

# Whether a window, themed or not, wants the focus now.
proc ::ttk::takesFocus {w} {
    if {![winfo viewable $w]} {
        return 0
    }
    if {[catch {$w cget -takefocus} wish] || $wish eq ""} {
        return [GuessTakeFocus $w]
    }
    expr {$wish in {0 1} ? $wish : [uplevel #0 $wish [list $w]] == 1}
}

# A window that does not say wants the focus if it is enabled and has bindings that need it.
proc ::ttk::GuessTakeFocus {w} {
    set isDisabled [expr {![catch {$w cget -state} state] && $state eq "disabled"}]
    expr {!$isDisabled && [regexp {Key|Focus} "[bind $w] [bind [winfo class $w]]"]}
}

proc ::ttk::clickToFocus {w} {
    if {[takesFocus $w]} {
        focus $w
    }
}

# Moves the focus as the Tab key does.
proc ::ttk::traverseTo {w} {
    if {[focus] ne ""} {
        event generate [focus] <<TraverseOut>>
    }
    focus $w
    event generate $w <<TraverseIn>>
}

# The window itself or its first descendant that wants the focus, if any does.
proc ::ttk::focusFirst {w} {
    for {set waiting [list $w]} {[llength $waiting]} {} {
        set waiting [lassign $waiting w]
        if {[takesFocus $w]} {
            return $w
        }
        set waiting [concat [winfo children $w] $waiting]
    }
}

# Grabs that nest

proc ::ttk::SaveGrab {w} {
    variable Grab
    if {[info exists Grab($w)]} {
        return
    }
    set Grab($w) {}
    set holder [grab current $w]
    if {[winfo exists $holder] && [grab status $holder] ne "none"} {
        lappend Grab($w) [list grab {*}[expr {[grab status $holder] eq "global" ? "-global" : ""}] $holder]
    }
    if {[focus] ne ""} {
        lappend Grab($w) [list focus -force [focus]]
    }
}

# The windows may be gone by now, which is no error.
proc ::ttk::RestoreGrab {w} {
    variable Grab
    if {[info exists Grab($w)]} {
        set commands $Grab($w)
        unset Grab($w)
        foreach command $commands {
            catch $command
        }
    }
}

proc ::ttk::grabWindow {w} {
    SaveGrab $w
    grab set $w
}

proc ::ttk::globalGrab {w} {
    SaveGrab $w
    grab set -global $w
}

proc ::ttk::releaseGrab {w} {
    grab release $w
    RestoreGrab $w
}

# Auto-repeat

# Runs a command of the caller's namespace now, and again and again until CancelRepeat.
proc ::ttk::Repeatedly {args} {
    variable Repeat
    CancelRepeat
    set Repeat(script) [uplevel 1 [list namespace code $args]]
    RepeatAfter $Repeat(delay)
}

proc ::ttk::RepeatAfter {delay} {
    variable Repeat
    set Repeat(timer) [after $delay [list ::ttk::RepeatAfter $Repeat(interval)]]
    uplevel #0 $Repeat(script)
}

proc ::ttk::CancelRepeat {} {
    after cancel $::ttk::Repeat(timer)
}

# Cursors

proc ::ttk::cursor {name} {
    variable Cursors
    set Cursors($name)
}

# The name is one of Cursors, or any that -cursor takes.
proc ::ttk::setCursor {w name} {
    variable Cursors
    if {[info exists Cursors($name)]} {
        set name $Cursors($name)
    }
    if {[$w cget -cursor] ne $name} {
        $w configure -cursor $name
    }
}

# Keeps a widget's cursor in a variable, unless it is one of those that the bindings set themselves.
proc ::ttk::saveCursor {w saveVar excludeList} {
    upvar 1 $saveVar saved
    set cursor [$w cget -cursor]
    if {![info exists saved] || $cursor ni $excludeList} {
        set saved $cursor
    }
}

# Bindings

proc ::ttk::copyBindings {from to} {
    foreach sequence [bind $from] {
        bind $to $sequence [bind $from $sequence]
    }
}

# The callback gets one more word: the notches that the wheel has turned, downwards being positive.
proc ::ttk::bindMouseWheel {bindtag callback} {
    bind $bindtag <Button-4> "$callback -1"
    bind $bindtag <Button-5> "$callback +1"
    bind $bindtag <MouseWheel> "$callback \[expr {-%D / 120}\]"
}

# For a scrollable widget's class to copy.
apply {{} {
    foreach {modifier view} {{} yview Shift- xview} {
        bind TtkScrollable <${modifier}Button-4> "%W $view scroll -5 units"
        bind TtkScrollable <${modifier}Button-5> "%W $view scroll 5 units"
        bind TtkScrollable <${modifier}MouseWheel> "%W $view scroll \[expr {-%D / 120}\] units"
    }
}}
