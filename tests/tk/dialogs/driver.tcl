# Answers dialogs, for the tests beside this file.

source [file join [file dirname [info script]] .. .. support input.tcl]

# Runs `command`, and `script` at the global level once the dialog `w` waits. Returns the command's result.
proc answering {w script command} {
    set ::failure {}
    whenWaiting $w [list try $script on error {- failure} [list destroy $w]]
    set result [uplevel #0 $command]
    if {[dict exists $::failure -errorinfo]} {
        error [dict get $::failure -errorinfo]
    }
    return $result
}

proc whenWaiting {w script} {
    if {[winfo exists $w] && [grab current $w] eq $w} {
        update
        focus -force [focus -lastfor $w]
        update
        uplevel #0 $script
    } else {
        after 1 [list whenWaiting $w $script]
    }
}

# Presses keys wherever the focus is.
proc keys {args} {
    foreach key $args {
        event generate [focus] <$key>
        update
    }
}

proc retype {entry text} {
    focus $entry
    update
    $entry delete 0 end
    $entry insert 0 $text
}

update
