# Moves a test file into an empty folder of its own, which goes when the test ends, and gives it ways to handle files.

namespace eval ::scratch {
    close [file tempfile folder]
    file delete $folder
    file mkdir $folder
    set folder [file normalize $folder/.]
    cd $folder
}

trace add execution exit enter {apply {args {
    cd /
    file delete -force $::scratch::folder
}}}

proc writeBytes {path bytes} {
    set channel [open $path wb]
    puts -nonewline $channel $bytes
    close $channel
}

proc readBytes {path} {
    set channel [open $path rb]
    try {read $channel} finally {close $channel}
}

# Runs a script with the variable f set to an open channel, which it closes afterwards.
proc withChannel {channel options script} {
    upvar 1 f f
    set f $channel
    try {
        fconfigure $channel {*}$options
        uplevel 1 $script
    } on error {message details} {
        return -code error -errorcode [dict get $details -errorcode] [string map [list $channel CHANNEL] $message]
    } finally {
        catch {close $channel}
    }
}

# Runs a script on a channel that reads these bytes.
proc reading {bytes options script} {
    writeBytes data $bytes
    uplevel 1 [list withChannel [open data] $options $script]
}

# The bytes that a script writes to a channel.
proc written {options script} {
    uplevel 1 [list withChannel [open data w] $options $script]
    readBytes data
}

proc lines {channel} {
    set lines {}
    while {[gets $channel line] >= 0} {
        lappend lines $line
    }
    return $lines
}
