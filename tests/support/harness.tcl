# Runs one file of Tcl test cases: SHELL harness.tcl FILE. It works under stock tclsh and wish too, which is how
# expected values are checked. Each case prints one line, "ok NAME" or "not ok NAME<tab>REASON".
#
#   test  NAME SCRIPT EXPECTED             the script's result is exactly EXPECTED
#   fails NAME SCRIPT MESSAGE ?ERRORCODE?  the script raises that error
#
# Scripts run at the global level. Under Tk, the main window's children are destroyed after each case.

namespace eval ::harness {
    proc report {name problem} {
        if {[llength [info commands ::winfo]]} {
            destroy {*}[winfo children .]
        }
        set line [expr {$problem eq "" ? "ok $name" : "not ok $name\t$problem"}]
        puts [string map {\n \\n} $line]
    }

    proc difference {what actual expected} {
        if {$actual ne $expected} {
            return "expected $what {$expected}, got {$actual}"
        }
    }
}

proc test {name script expected} {
    if {[catch {uplevel #0 $script} result options] == 1} {
        harness::report $name [dict get $options -errorinfo]
    } else {
        harness::report $name [harness::difference result $result $expected]
    }
}

proc fails {name script message {errorCode {}}} {
    if {[catch {uplevel #0 $script} result options] != 1} {
        harness::report $name "expected an error, got {$result}"
    } elseif {$result eq $message && $errorCode ne ""} {
        harness::report $name [harness::difference "error code" [dict get $options -errorcode] $errorCode]
    } else {
        harness::report $name [harness::difference message $result $message]
    }
}

fconfigure stdout -encoding utf-8
if {[catch {source -encoding utf-8 [lindex $argv 0]}]} {
    puts stderr $errorInfo
    exit 1
}
puts done
exit 0
