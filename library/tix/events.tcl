# Bindings and callbacks that can ask, with tixEvent, what caused them.

namespace eval ::tix {
    # The fields of the event being handled, by their %-letters, with `type`, and `V` for a callback's argument.
    variable event {}
}

proc tixBind {tag event script} {
    if {$script ne ""} {
        set fields {W %W x %x y %y X %X Y %Y s %s b %b t %t A %A K %K D %D}
        set script "tix::during \[list type [list $event] $fields\] [list $script]"
    }
    bind $tag $event $script
}

proc tix::during {fields script} {
    variable event
    set outer $event
    set event $fields
    catch {uplevel #0 $script} result options
    set event $outer
    return -options [dict incr options -level] $result
}

proc tixEvent {option args} {
    set event $::tix::event
    if {$event eq ""} {
        return -code error "tixEvent called when no event is being processed"
    }
    switch -- $option {
        type {dict get $event type}
        match {string match [lindex $args 0] [dict get $event type]}
        value {tixEvent flag V}
        flag {
            if {![dict exists $event [lindex $args 0]]} {
                return -code error "The flag \"[lindex $args 0]\" does not exist"
            }
            dict get $event [lindex $args 0]
        }
        default {return -code error "unknown option \"$option\": must be flag, match, type or value"}
    }
}

# Runs a widget's callback. An error in it goes to tixCmdErrorHandler, and does not disturb the widget.
proc tixEvalCmdBinding {w command {unused {}} args} {
    set fields [dict merge [list type <Application> W $w] $::tix::event [list V [lindex $args 0]]]
    try {
        tix::during $fields "$command $args"
    } on error {message} {
        tixCmdErrorHandler $message
        return
    }
}

if {[info commands tixCmdErrorHandler] eq ""} {
    proc tixCmdErrorHandler {message} {
        catch {puts stderr "Error: $::errorInfo"}
    }
}
