# Files of named fields and a body, which hold letters and settings. docs/letter.md describes the format.

namespace eval ::letter::storage {
    variable Version 1
}

# Gives a file's fields as a dictionary, with its body under "body".
proc ::letter::storage::load {path kind} {
    variable Version
    set channel [open $path]
    try {
        fconfigure $channel -encoding utf-8 -translation auto -eofchar {}
        set lines [lassign [split [string trimleft [read $channel] \ufeff] \n] signature]
    } finally {
        close $channel
    }
    if {![regexp "^$kind (\[1-9\]\[0-9\]*)$" $signature - version]} {
        throw {LETTER FORMAT} "\"$path\" is not a $kind file"
    }
    if {$version > $Version} {
        throw {LETTER VERSION} "\"$path\" is in version $version of the format, and this program reads up to $Version"
    }
    set fields {}
    set count 0
    foreach line $lines {
        incr count
        if {$line eq ""} {
            break
        } elseif {[regexp {^([a-z][a-z0-9-]*): ?(.*)$} $line - name value]} {
            dict set fields $name $value
        } elseif {[string match " *" $line] && [dict size $fields]} {
            dict append fields $name \n[string range $line 1 end]
        } else {
            throw {LETTER FORMAT} "line [expr {$count + 1}] of \"$path\" is not a field"
        }
    }
    dict set fields body [join [lrange $lines $count end] \n]
}

proc ::letter::storage::store {path kind fields} {
    variable Version
    set text "$kind $Version\n"
    dict for {name value} [dict remove $fields body] {
        append text "$name: [string map {\r\n "\n " \r "\n " \n "\n "} $value]\n"
    }
    append text \n
    if {[dict exists $fields body]} {
        append text [dict get $fields body]
    }
    replace $path $text
}

# Gives a file new contents, or leaves it as it was: the text goes to a neighbour, which then takes the file's name.
proc ::letter::storage::replace {path text} {
    # Normalising follows links in all but the last part of a path.
    set path [file dirname [file normalize [file join $path x]]]
    if {[file exists $path] && !([file isfile $path] && [file writable $path])} {
        throw {LETTER UNWRITABLE} "\"$path\" cannot be written"
    }
    set draft [file join [file dirname $path] .letter-[pid]-[clock microseconds].tmp]
    try {
        set channel [open $draft {WRONLY CREAT EXCL}]
        try {
            if {[file exists $path] && $::tcl_platform(platform) eq "unix"} {
                file attributes $draft -permissions [file attributes $path -permissions]
            }
            fconfigure $channel -encoding utf-8 -translation lf
            puts -nonewline $channel $text
        } finally {
            close $channel
        }
        file rename -force $draft $path
    } trap POSIX {- details} {
        file delete $draft
        set code [dict get $details -errorcode]
        throw $code "couldn't write \"$path\": [lindex $code 2]"
    }
}
