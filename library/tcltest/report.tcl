# What is said about a test that fails. Each ...Complaints procedure gives a list of lines, empty if all is well.

proc ::tcltest::Say {line} {
    set channel [outputChannel]
    puts $channel $line
    flush $channel
}

proc ::tcltest::ScriptComplaints {part outcome} {
    lassign [dict get $outcome -$part] code result options
    if {$code == 0} {
        return
    }
    set lines [list "---- Test $part failed:" $result]
    if {$code == 1} {
        lappend lines "---- errorInfo($part): [dict get $options -errorinfo]" \
            "---- errorCode($part): [dict get $options -errorcode]"
    }
    return $lines
}

proc ::tcltest::BodyComplaints {definition outcome} {
    if {![dict exists $outcome -body]} {
        return
    }
    lassign [dict get $outcome -body] code result options
    set mode [dict get $definition -match]
    if {$code ni [dict get $definition -returnCodes]} {
        return [CodeComplaints $code [dict get $definition -returnCodes] $options]
    }
    set lines [MatchComplaints Result $mode [dict get $definition -result] $result]
    if {$code == 1 && ![string match [dict get $definition -errorCode] [dict get $options -errorcode]]} {
        lappend lines "---- Error code was: '[dict get $options -errorcode]'" \
            "---- Error code should have been: '[dict get $definition -errorCode]'"
    }
    foreach {option noun} {-output Output -errorOutput "Error output"} {
        if {[dict exists $definition $option]} {
            lappend lines {*}[MatchComplaints $noun $mode [dict get $definition $option] [dict get $outcome $option]]
        }
    }
    return $lines
}

proc ::tcltest::CodeComplaints {code expected options} {
    set events {
        "completed normally" "generated error" "generated return exception" "generated break exception"
        "generated continue exception"
    }
    set event [expr {$code >= 0 && $code <= 4 ? [lindex $events $code] : "generated exception"}]
    set lines [list "---- Test $event; Return code was: $code" "---- Return code should have been one of: $expected"]
    if {$code == 1 && [IsVerbose error]} {
        lappend lines "---- errorInfo: [dict get $options -errorinfo]" "---- errorCode: [dict get $options -errorcode]"
    }
    return $lines
}

proc ::tcltest::MatchComplaints {noun mode expected actual} {
    variable CustomMatch
    if {[catch {expr {bool([uplevel #0 $CustomMatch($mode) [list $expected $actual]])}} matches]} {
        return [list "---- Error testing [string tolower $noun]: $matches"]
    }
    if {!$matches} {
        list "---- $noun was:" $actual "---- $noun should have been ($mode matching):" $expected
    }
}

proc ::tcltest::CoreComplaints {name} {
    set core [file join [workingDirectory] core]
    if {[preserveCore] == 0 || ![file exists $core]} {
        return
    }
    set lines [list "---- Core file produced while running test!"]
    if {[preserveCore] > 1} {
        set copy [file join [temporaryDirectory] core-$name]
        file rename -force $core $copy
        lappend lines "Moving file to: $copy"
    }
    return $lines
}

proc ::tcltest::ReportFailure {name description body complaints} {
    Say \n
    if {[IsVerbose line]} {
        set place [PlaceOfTest]
        if {$place ne ""} {
            Say "$place: error: test failed: $name [string trim $description]"
        }
    }
    Say "==== $name [string trim $description] FAILED"
    if {$body ne "" && [IsVerbose body]} {
        Say "==== Contents of test case:\n$body"
    }
    Say [join $complaints \n]
    Say "==== $name FAILED\n"
}

# The file and line of the innermost command that is not this package's own.
proc ::tcltest::PlaceOfTest {} {
    for {set depth [info frame]} {$depth > 0} {incr depth -1} {
        set frame [info frame $depth]
        set isOwn [expr {[dict exists $frame proc] && [string match ::tcltest::* [dict get $frame proc]]}]
        if {[dict exists $frame file] && !$isOwn} {
            return [dict get $frame file]:[dict get $frame line]
        }
    }
}
