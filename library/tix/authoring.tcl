# The vocabulary in which the megawidgets are written.
#
# A method is a global command named class:method, which programs may replace or chain to. The library's own run in
# this namespace, with `w` the widget and `data` its array. A file of classes is read when one of them is first used,
# and leaves alone the methods that the program has defined by then.

namespace eval ::tix {
    # The megawidget that each part belongs to, by binding tag and window.
    variable owners
}

proc tix::method {class name parameters body} {
    proc $class:$name [list w {*}$parameters] "upvar #0 \$w data; $body"
    if {[namespace which ::$class:$name] eq ""} {
        interp alias {} ::$class:$name {} ::tix::$class:$name
    }
}

# Defines config methods that store the new value and then run `body`, which finds the old one in `previous`.
proc tix::changed {class options body} {
    foreach option $options {
        method $class config$option value "set option $option; set previous \$data($option); set data($option) \$value
            $body
            return stored"
    }
}

# Calls a method of the caller's widget, at once or when idle.
proc tix::my {args} {
    upvar 1 w w
    tixCallMethod $w {*}$args
}

proc tix::later {args} {
    upvar 1 w w
    tixWidgetDoWhenIdle tixCallMethod $w {*}$args
}

# Runs the script in one of the caller's options with more words, if there is a script.
proc tix::notify {option args} {
    upvar 1 w w data data
    if {[info exists data($option)] && $data($option) ne ""} {
        tixEvalCmdBinding $w $data($option) {} {*}$args
    }
}

# Runs the caller's -command, unless -disablecallback holds it back.
proc tix::announce {args} {
    upvar 1 w w data data
    if {[info exists data(-disablecallback)] && !$data(-disablecallback)} {
        notify -command {*}$args
    }
}

# A script that calls a method of the caller's widget.
proc tix::callback {args} {
    upvar 1 w w
    list tixCallMethod $w {*}$args
}

# Binds events for a kind of part. In the script, `%O` calls a method of the megawidget that has adopted the part.
# Programs are thus free to bind on the subwidgets themselves.
proc tix::on {tag events script} {
    foreach event $events {
        tixBind $tag $event [string map [list %O "tix::relay [list $tag] %W"] $script]
    }
    bind $tag <Destroy> "tix::disown [list $tag] %W"
}

# Gives a window the bindings of a tag, before or after those of its class.
proc tix::adopt {window tag {side after}} {
    upvar 1 w w
    variable owners
    set owners($tag,$window) $w
    set tags [lsearch -all -inline -not -exact [bindtags $window] $tag]
    bindtags $window [linsert $tags [expr {$side eq "after" ? 2 : 1}] $tag]
    return $window
}

proc tix::disown {tag window} {
    variable owners
    unset -nocomplain owners($tag,$window)
}

proc tix::relay {tag window args} {
    variable owners
    if {[info exists owners($tag,$window)] && [winfo exists $owners($tag,$window)]} {
        tixCallMethod $owners($tag,$window) {*}$args
    }
}

proc tix::clamp {value least most} {
    expr {max(min($value, $most), $least)}
}

# Whether a point of the screen is in a window's rectangle.
proc tix::covers {window rootX rootY} {
    set x [expr {$rootX - [winfo rootx $window]}]
    set y [expr {$rootY - [winfo rooty $window]}]
    expr {$x >= 0 && $y >= 0 && $x < [winfo width $window] && $y < [winfo height $window]}
}

# Replaces the text of an entry, even a disabled one.
proc tix::setText {entry text} {
    if {[$entry get] eq $text} return
    set state [$entry cget -state]
    $entry configure -state normal
    $entry delete 0 end
    $entry insert 0 $text
    $entry configure -state $state
}

proc tix::checkPairs {words} {
    if {[llength $words] % 2} {
        return -code error "value for \"[lindex $words end]\" missing"
    }
}

# Removes some options, which may be abbreviated, from the pairs in a variable, and returns them.
proc tix::takeOptions {variable names} {
    upvar 1 $variable words
    checkPairs $words
    set taken {}
    set others {}
    foreach {word value} $words {
        set name [tcl::prefix match -error {} $names $word]
        if {$name eq "" || [string length $word] < 3} {
            lappend others $word $value
        } else {
            dict set taken $name $value
        }
    }
    set words $others
    return $taken
}

proc tix::showAt {isShown window args} {
    if {$isShown} {
        tixMoveResizeWindow $window {*}$args
        tixMapWindow $window
    } else {
        tixUnmapWindow $window
    }
}

proc tix::verifyNumber {value} {
    expr {double($value)}
    return $value
}

# The colours of the lists. Their selection has to stand out from their darker ground.
proc tix::listLooks {name} {
    list [list *$name.background #c3c3c3] [list *$name.selectBackground #a9b7d0]
}
