# Writes stock Tix's answers into test transcripts (see tests/support/transcript.tcl). It needs Debian's tix package:
#
#   xvfb-run -a -s "-screen 0 1280x1024x24 -dpi 96" wish8.6 scripts/record-tix.tcl tests/tix/hlist.test.tcl
#
# With "~>" after the file's name and tswish in place of wish8.6, it writes the answers that differ on purpose.

set recordedFile [file normalize [lindex $argv 0]]
set recordedArrow [lindex [concat $argv =>] 1]
set channel [open $recordedFile]
set recording [read $channel]
close $channel

proc record {name text} {
    if {[catch {replay [split $text \n] $::recordedArrow} lines]} {
        puts stderr "$name: $::errorInfo"
    } else {
        set ::recording [string map [list $text [join $lines \n]] $::recording]
    }
    destroy {*}[winfo children .]
}

proc bgerror {message} {
    puts stderr "in the background: $::errorInfo"
}

# The file defines `transcript` as it starts, so that is replaced after each file that it sources.
trace add execution source leave {apply {args {interp alias {} transcript {} record}}}
source $recordedFile

set channel [open $recordedFile w]
puts -nonewline $channel $recording
close $channel
exit
