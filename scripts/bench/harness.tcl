# Runs one workload, and prints its microseconds, the kilobytes by which it raised the peak of memory, and its result.
# Usage: SHELL harness.tcl FILE ?NAME SCALE?. Without a name, it lists the file's workloads.

namespace eval workloads {}

# workload name ?-needs package? ?-setup script? body
#
# In the body, $scale multiplies the amount of work. The result must be the same in every shell.
# Loading the package and the setup are not timed.
proc workload {name args} {
    set options [dict merge {-needs {} -setup {}} [lrange $args 0 end-1]]
    dict set ::workloads::needs $name [dict get $options -needs]
    dict set ::workloads::setups $name [dict get $options -setup]
    proc workloads::$name scale [lindex $args end]
}

# Only Linux tells. Elsewhere the peak seems never to rise.
proc peakKilobytes {} {
    if {[catch {open /proc/self/status} channel]} {
        return 0
    }
    regexp {VmHWM:\s*(\d+)} [read $channel] -> peak
    close $channel
    return $peak
}

# Waits until the display has done all that it was sent.
proc settle {} {
    if {[package provide Tk] ne ""} {
        update
        winfo pointerxy .
    }
}

proc measure {name scale} {
    foreach package [dict get $::workloads::needs $name] {
        if {[catch {package require $package}]} {
            return "missing $package"
        }
    }
    uplevel #0 [dict get $::workloads::setups $name]
    settle
    set idlePeak [peakKilobytes]
    set start [clock microseconds]
    set result [workloads::$name $scale]
    settle
    return "[expr {[clock microseconds] - $start}] [expr {[peakKilobytes] - $idlePeak}] $result"
}

# A wish would show an error in a dialog, and wait.
try {
    source [lindex $argv 0]
    puts [expr {$argc == 1 ? [dict keys $workloads::needs] : [measure {*}[lrange $argv 1 2]]}]
} on error {} {
    puts stderr $errorInfo
    exit 1
}
exit
