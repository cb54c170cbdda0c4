# `test`: reading a test's definition, running it and judging the outcome.

namespace eval ::tcltest {
    variable numTests
    array set numTests {Total 0 Passed 0 Skipped 0 Failed 0}
    variable skippedBecause
    array set skippedBecause {}
    variable currentFailure false
    # How many tests are running. Only the outermost counts.
    variable testLevel 0
    # The file in which each test's name was last used, while debugging.
    variable TestNames {}

    variable CustomMatch
    array set CustomMatch {exact {::string equal} glob {::string match} regexp {::regexp --}}

    # What the running test has written, while that is being captured.
    variable Captured {}
}

proc ::tcltest::customMatch {mode script} {
    variable CustomMatch
    if {![info complete $script]} {
        return -code error "invalid customMatch script; can't evaluate after completion"
    }
    set CustomMatch($mode) $script
}

# Ends a test's setup or body, and counts the test as skipped.
proc ::tcltest::Skip {reason} {
    return -code error -errorcode BYPASS-SKIPPED-TEST $reason
}

proc ::tcltest::test {name description args} {
    variable testLevel
    NoteTestName $name
    try {
        if {[llength $args] == 1} {
            set args [SubstituteBlock [lindex $args 0]]
        }
        set definition [ParseDefinition $args]
    } on error {message} {
        return -code error $message
    }
    incr testLevel
    try {
        Count Total
        if {![IsSkipped $name [dict get $definition -constraints]]} {
            if {[IsVerbose start]} {
                Say "---- $name start"
            }
            set outcome [RunScripts $name $definition #[expr {[info level] - 1}]]
            Conclude $name $description $definition $outcome
        }
    } finally {
        incr testLevel -1
    }
    return
}

proc ::tcltest::NoteTestName {name} {
    variable TestNames
    if {[debug] >= 1} {
        if {[dict exists $TestNames $name]} {
            puts "test name '$name' re-used; prior use in [dict get $TestNames $name]"
        }
        dict set TestNames $name [info script]
        Debug 3 "test $name"
    }
}

# The words of options that were given as one block, substituted as if they stood in the test's caller.
proc ::tcltest::SubstituteBlock {block} {
    set words {}
    set pending ""
    foreach line [split $block \n] {
        append pending $line \n
        if {[info complete $pending]} {
            lappend words {*}[uplevel 2 "::list [string trimleft $pending]"]
            set pending ""
        }
    }
    return $words
}

proc ::tcltest::ParseDefinition {words} {
    variable CustomMatch
    set definition {
        -body {} -cleanup {} -constraints {} -errorCode * -match exact -result {} -returnCodes {0 2} -setup {}
    }
    set options [lsort [list {*}[dict keys $definition] -errorOutput -output]]
    if {[string match -* [lindex $words 0]] || [llength $words] == 0} {
        foreach {option value} $words {
            if {$option ni $options} {
                error "bad option \"$option\": must be [Choices $options]"
            }
            dict set definition $option $value
        }
    } elseif {[llength $words] == 2 || [llength $words] == 3} {
        lassign [lreverse $words] result body constraints
        set definition [dict replace $definition -constraints $constraints -body $body -result $result]
    } else {
        error "wrong # args: should be \"test name desc ?options?\""
    }
    if {![info exists CustomMatch([dict get $definition -match])]} {
        error "bad -match value \"[dict get $definition -match]\": must be [Choices [lsort [array names CustomMatch]]]"
    }
    set numbers {ok 0 normal 0 error 1 return 2 break 3 continue 4}
    set codes [string map -nocase $numbers [dict get $definition -returnCodes]]
    if {[dict get $definition -errorCode] ne "*" && 1 ni $codes} {
        set codes 1
    }
    dict replace $definition -returnCodes $codes
}

proc ::tcltest::MatchesAny {patterns name} {
    foreach pattern $patterns {
        if {[string match $pattern $name]} {
            return 1
        }
    }
    return 0
}

proc ::tcltest::IsSkipped {name constraints} {
    if {[MatchesAny [skip] $name]} {
        set reason userSpecifiedSkip
    } elseif {[llength [match]] > 0 && ![MatchesAny [match] $name]} {
        set reason userSpecifiedNonMatch
    } else {
        set reason [UnmetConstraint $constraints]
        if {$reason ne ""} {
            CountSkipped $name $reason
        }
        return [expr {$reason ne ""}]
    }
    Count Skipped
    if {[debug] >= 1} {
        AddToSkippedBecause $reason
    }
    return 1
}

proc ::tcltest::Count {kind} {
    variable numTests
    variable testLevel
    if {$testLevel == 1} {
        incr numTests($kind)
    }
}

proc ::tcltest::CountSkipped {name reason} {
    variable testLevel
    if {[IsVerbose skip]} {
        Say "++++ $name SKIPPED: $reason"
    }
    Count Skipped
    if {$testLevel == 1} {
        AddToSkippedBecause $reason
    }
}

proc ::tcltest::AddToSkippedBecause {reason {count 1}} {
    variable skippedBecause
    incr skippedBecause($reason) $count
}

# Gives the code, result and return options of each script that ran, by its option, and any output that was captured.
proc ::tcltest::RunScripts {name definition level} {
    set outcome [dict create -setup [Attempt $level [dict get $definition -setup]]]
    if {[lindex [dict get $outcome -setup] 0] == 0} {
        set captures [expr {[dict exists $definition -output] || [dict exists $definition -errorOutput]}]
        if {$captures} {
            StartCapture
        }
        set start [clock microseconds]
        dict set outcome -body [Attempt $level [dict get $definition -body]]
        set duration [expr {[clock microseconds] - $start}]
        if {$captures} {
            set outcome [dict merge $outcome [StopCapture]]
        }
        if {[IsVerbose usec]} {
            Say "++++ $name took $duration \u00b5s"
        }
        if {[IsVerbose msec]} {
            Say "++++ $name took [expr {round($duration / 1000.0)}] ms"
        }
    }
    dict replace $outcome -cleanup [Attempt $level [dict get $definition -cleanup]]
}

proc ::tcltest::Attempt {level script} {
    list [catch {uplevel $level $script} result options] $result $options
}

proc ::tcltest::StartCapture {} {
    variable Captured
    if {[llength $Captured] == 0} {
        rename ::puts ::tcltest::OriginalPuts
        interp alias {} ::puts {} ::tcltest::CapturingPuts
    }
    lappend Captured {-output {} -errorOutput {}}
}

proc ::tcltest::StopCapture {} {
    variable Captured
    set texts [lindex $Captured end]
    set Captured [lrange $Captured 0 end-1]
    if {[llength $Captured] == 0} {
        rename ::puts {}
        rename ::tcltest::OriginalPuts ::puts
    }
    return $texts
}

proc ::tcltest::CapturingPuts {args} {
    variable Captured
    set words $args
    set ending \n
    if {[llength $words] > 1 && [lindex $words 0] eq "-nonewline"} {
        set words [lrange $words 1 end]
        set ending ""
    }
    set channel [expr {[llength $words] == 1 ? "stdout" : [llength $words] == 2 ? [lindex $words 0] : ""}]
    if {$channel in [list stdout [outputChannel]]} {
        set stream -output
    } elseif {$channel in [list stderr [errorChannel]]} {
        set stream -errorOutput
    } else {
        tailcall OriginalPuts {*}$args
    }
    set texts [lindex $Captured end]
    lset Captured end [dict append texts $stream [lindex $words end] $ending]
    return
}

proc ::tcltest::Conclude {name description definition outcome} {
    variable currentFailure
    variable testLevel
    foreach part {-setup -body} {
        lassign [dict get [dict merge {-body 0} $outcome] $part] code result options
        if {$code == 1 && [dict get $options -errorcode] eq "BYPASS-SKIPPED-TEST"} {
            CountSkipped $name $result
            return
        }
    }
    set complaints [concat [ScriptComplaints setup $outcome] [BodyComplaints $definition $outcome] \
        [ScriptComplaints cleanup $outcome] [CoreComplaints $name]]
    if {[llength $complaints] == 0} {
        Count Passed
        if {$testLevel == 1 && [IsVerbose pass]} {
            Say "++++ $name PASSED"
        }
        return
    }
    Count Failed
    set currentFailure true
    ReportFailure $name $description [dict get $definition -body] $complaints
}
