source [file join [file dirname [info script]] ../../support/files.tcl]

# Runs a script with r and w set to the ends of a pipe.
proc piped {script} {
    upvar 1 r r w w
    lassign [chan pipe] r w
    try {uplevel 1 $script} finally {catch {close $r}; catch {close $w}}
}

test {a non-blocking gets waits for a whole line} {
    piped {
        fconfigure $r -blocking 0
        fconfigure $w -buffering none
        list [gets $r line] [fblocked $r] [puts -nonewline $w ab] [gets $r line] [chan pending input $r] \
            [puts $w c] [gets $r] [fblocked $r] [close $w] [gets $r line] [eof $r]
    }
} {-1 1 {} -1 2 {} abc 0 {} -1 1}
test {a non-blocking read keeps half a character} {
    piped {
        fconfigure $r -blocking 0 -encoding utf-8
        fconfigure $w -buffering none -translation binary
        list [puts -nonewline $w a\xc3] [read $r] [puts -nonewline $w \xa9\r] [read $r] [puts $w \nb] [read $r]
    }
} "{} a {} {\u00e9\n} {} {b\n}"
test {a readable event comes for each buffered line, and for the end} {
    piped {
        set seen {}
        fileevent $r readable {if {[gets $r line] < 0} {close $r; set done 1} else {lappend seen $line}}
        puts $w a\nb\nc
        close $w
        vwait done
        set seen
    }
} {a b c}
test {half a line does not fire again} {
    piped {
        set count 0
        fconfigure $r -blocking 0
        fileevent $r readable {gets $r; incr count}
        puts -nonewline $w a
        flush $w
        vwait count
        update
        set count
    }
} 1
test {an event script can be read and removed} {
    piped {list [fileevent $w writable x] [chan event $w writable] [fileevent $w writable {}] [fileevent $w writable]}
} {{} x {} {}}
test {a failing script is reported once and removed} {
    piped {
        proc bgerror {message} {set ::failure $message}
        fileevent $w writable {error broken}
        vwait failure
        rename bgerror {}
        list $failure [fileevent $w writable]
    }
} {broken {}}
test {non-blocking output goes on after close} {
    piped {
        set total 0
        fconfigure $w -blocking 0
        fconfigure $r -blocking 0
        puts -nonewline $w [string repeat x 2000000]
        close $w
        fileevent $r readable {incr total [string length [read $r]]; if {[eof $r]} {close $r; set done 1}}
        vwait done
        set total
    }
} 2000000
fails {a pipe without a reader is broken} {piped {close $r; withChannel $w {} {puts $f a; flush $f}}} {error flushing "CHANNEL": broken pipe} {POSIX EPIPE {broken pipe}}
test {a pipe has no position} {piped {list [tell $r] [catch {seek $r 0}]}} {-1 1}
fails {an event for the wrong direction} {piped {fileevent $r writable x}} {channel is not writable}
fails {closing the wrong side} {piped {close $r write}} {Half-close of write-side not possible, side not opened or already closed}

proc copied {bytes inputOptions outputOptions args} {
    writeBytes source $bytes
    set input [open source]
    fconfigure $input {*}$inputOptions
    set bytes [written $outputOptions {set count [fcopy $input $f {*}$args]}]
    close $input
    list $count $bytes
}

test {fcopy copies bytes} {copied a\r\n\xff {-translation binary} {-translation binary}} "4 {a\r\n\u00ff}"
test {fcopy stops at a size} {copied abcdef {} {} -size 4} {4 abcd}
test {fcopy translates} {copied a\r\nb\r\n {} {}} "4 {a\nb\n}"
test {fcopy converts} {copied \xe9a {-encoding iso8859-1} {-encoding utf-8}} "2 \u00c3\u00a9a"
test {fcopy counts bytes when it does not convert} {copied \xc3\xa9a {-encoding utf-8} {-encoding utf-8}} "3 \u00c3\u00a9a"
test {fcopy in the background reports its total} {
    writeBytes source [string repeat abc 200000]
    piped {
        set input [open source]
        set output [open copy w]
        fcopy $input $w -command {apply {total {close $::w}}}
        fcopy $r $output -command {set total}
        vwait total
        list $total [fconfigure $input -blocking] [close $input] [close $output] [file size copy]
    }
} {600000 1 {} {} 600000}
fails {a channel is busy during a background copy} {
    piped {withChannel $r {} {fcopy $r stdout -command list; gets $r}}
} {error reading "CHANNEL": file busy} {POSIX EBUSY {file busy}}
test {closing a channel stops a background copy} {
    piped {
        set called 0
        fcopy $r stdout -command {set called}
        close $r
        update
        list $called [fconfigure stdout -blocking]
    }
} {0 1}
test {a background copy reports a failed write} {
    piped {
        close $r
        reading abc {} {fcopy $f $w -command {lappend report}; vwait report}
        string map [list $w CHANNEL] [lindex $report 1]
    }
} {error writing "CHANNEL": broken pipe}
fails {fcopy with a bad option} {fcopy stdin stdout -x 1} {bad option "-x": must be -size or -command} {TCL LOOKUP INDEX option -x}
test {a shared channel stays open until both sides close it} {
    interp create child
    set f [open data w]
    interp share {} $f child
    child eval [list puts $f a]
    interp delete child
    puts $f b
    close $f
    readBytes data
} "a\nb\n"
