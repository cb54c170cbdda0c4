# Summaries, and running a whole suite of files.

namespace eval ::tcltest {
    # False while runAllTests is at work, which then gives one summary for all files.
    variable testSingleFile true
    variable numTestFiles 0
    variable failFiles {}
    variable originalEnv
    array set originalEnv [array get ::env]
    variable originalTclPlatform
    array set originalTclPlatform [array get ::tcl_platform]
}

proc ::tcltest::cleanupTests {{calledFromAllFile 0}} {
    variable testSingleFile
    variable failFiles
    variable currentFailure
    set testFile [file tail [info script]]
    cleanupTestsHook
    if {!$calledFromAllFile} {
        TidyFiles $testFile
    }
    if {[namespace which ::tcltest::ReportToParent] ne ""} {
        variable numTests
        variable skippedBecause
        variable createdNewFiles
        ReportToParent [array get numTests] [array get skippedBecause] [array get createdNewFiles]
        ResetCounts
    } elseif {$calledFromAllFile || $testSingleFile} {
        PrintSummary $testFile $calledFromAllFile
        ResetCounts
        # Under Tk, the event loop would otherwise keep the program alive.
        if {[package provide Tk] ne "" && ![testConstraint interactive]} {
            exit
        }
    } else {
        if {$currentFailure && $testFile ni $failFiles} {
            lappend failFiles $testFile
        }
        set currentFailure false
        RestoreArray ::env ::tcltest::originalEnv
        RestoreArray ::tcl_platform ::tcltest::originalTclPlatform
    }
    return
}

proc ::tcltest::ResetCounts {} {
    variable numTests
    variable skippedBecause
    variable createdNewFiles
    array set numTests {Total 0 Passed 0 Skipped 0 Failed 0}
    array unset skippedBecause *
    array unset createdNewFiles *
}

proc ::tcltest::AddChildResults {counts reasons leftovers} {
    variable numTests
    variable createdNewFiles
    variable currentFailure
    dict for {kind count} $counts {
        incr numTests($kind) $count
    }
    dict for {reason count} $reasons {
        AddToSkippedBecause $reason $count
    }
    array set createdNewFiles $leftovers
    if {[dict get $counts Failed] > 0} {
        set currentFailure true
    }
}

proc ::tcltest::RestoreArray {name originalName} {
    upvar #0 $name current $originalName original
    set changes {created {} changed {} removed {}}
    foreach key [lsort -unique [concat [array names current] [array names original]]] {
        if {![info exists original($key)]} {
            dict lappend changes created $key
            unset current($key)
        } elseif {![info exists current($key)] || $current($key) ne $original($key)} {
            dict lappend changes [expr {[info exists current($key)] ? "changed" : "removed"}] $key
            set current($key) $original($key)
        }
    }
    dict for {change keys} $changes {
        if {[llength $keys] > 0} {
            Say "[namespace tail $name] array elements $change:\t$keys"
        }
    }
}

proc ::tcltest::PrintSummary {testFile coversAllFiles} {
    variable numTests
    variable numTestFiles
    variable failFiles
    variable skippedBecause
    variable createdNewFiles
    Say $testFile:\t[join [lmap kind {Total Passed Skipped Failed} {string cat $kind \t $numTests($kind)}] \t]
    if {$coversAllFiles} {
        Say "Sourced $numTestFiles Test Files."
        if {[llength $failFiles] > 0} {
            Say "Files with failing tests: $failFiles"
        }
        set numTestFiles 0
        set failFiles {}
    }
    if {[array size skippedBecause] > 0} {
        Say "Number of tests skipped for each constraint:"
        foreach reason [lsort [array names skippedBecause]] {
            Say \t$skippedBecause($reason)\t$reason
        }
    }
    if {[array size createdNewFiles] > 0} {
        Say "Warning: files left behind:"
        foreach file [lsort [array names createdNewFiles]] {
            Say \t$file:\t$createdNewFiles($file)
        }
    }
}

proc ::tcltest::Matching {folder types wanted unwanted} {
    set found {}
    foreach pattern $wanted {
        foreach path [glob -nocomplain -directory $folder -types $types -- $pattern] {
            if {![MatchesAny $unwanted [file tail $path]]} {
                lappend found $path
            }
        }
    }
    lsort -unique $found
}

proc ::tcltest::getMatchingFiles {args} {
    set files {}
    foreach folder [expr {[llength $args] > 0 ? $args : [list [testsDirectory]]}] {
        lappend files {*}[Matching $folder {b c f p s} [matchFiles] [skipFiles]]
    }
    if {[llength $files] == 0} {
        puts [errorChannel] "Error:  No test files remain after applying your match and skip patterns!"
    }
    return $files
}

# The folders below this one that hold a suite of their own.
proc ::tcltest::NestedSuites {root} {
    set suites {}
    foreach folder [Matching $root d [matchDirectories] [skipDirectories]] {
        if {[file exists [file join $folder all.tcl]]} {
            lappend suites $folder
        }
        lappend suites {*}[NestedSuites $folder]
    }
    return $suites
}

# Tells whether any test failed or any file ended with an error.
proc ::tcltest::runAllTests {{shell ""}} {
    variable testSingleFile false
    variable numTestFiles
    variable numTests
    if {$shell eq ""} {
        set shell [interpreter]
    }
    set root [testsDirectory]
    PrintPlan $shell
    set brokenFiles {}
    foreach file [getMatchingFiles] {
        Say [file tail $file]
        incr numTestFiles
        set script [expr {[singleProcess] ? [list ::source $file] : [list ::tcltest::RunInProcess $shell $file]}]
        if {[catch {uplevel 1 $script} message] == 1} {
            Say "Test file error: $message"
            lappend brokenFiles $file
        }
    }
    Say "\nTests ended at [clock format [clock seconds]]"
    set hasFailed [expr {$numTests(Failed) > 0 || [llength $brokenFiles] > 0}]
    cleanupTests 1
    if {[llength $brokenFiles] > 0} {
        Say "\nTest files exiting with errors:  \n"
        foreach file $brokenFiles {
            Say "  [file tail $file]\n"
        }
    }
    foreach folder [NestedSuites $root] {
        Say "[string repeat ~ 44]\n[file tail $folder] test began at [clock format [clock seconds]]\n"
        uplevel 1 [list ::source [file join $folder all.tcl]]
        Say "\n[file tail $folder] test ended at [clock format [clock seconds]]\n\n[string repeat ~ 44]"
    }
    return $hasFailed
}

proc ::tcltest::PrintPlan {shell} {
    Say "Tests running in interp:  $shell"
    Say "Tests located in:  [testsDirectory]"
    Say "Tests running in:  [workingDirectory]"
    Say "Temporary files stored in [temporaryDirectory]"
    Say "Test files [expr {[singleProcess] ? "sourced into current interpreter" : "run in separate interpreters"}]"
    foreach {option label} {
        -skip "Skipping tests" -match "Running tests" -notfile "Skipping test files" -file "Only running test files"
    } {
        if {[llength [configure $option]] > 0} {
            Say "$label that match:  [configure $option]"
        }
    }
    Say "Tests began at [clock format [clock seconds]]"
}

proc ::tcltest::RunInProcess {shell file} {
    variable Specifications
    set words [list $shell $file]
    dict for {option specification} $Specifications {
        if {$option ne "-outfile" && ([configure $option] ne [lindex $specification 2] || $option eq "-testdir")} {
            lappend words $option [configure $option]
        }
    }
    set pipe [open |$words]
    set isInReasons 0
    while {[gets $pipe line] >= 0} {
        if {[regexp {^([^:]+):\t(Total\t\d+\tPassed\t\d+\tSkipped\t\d+\tFailed\t\d+)} $line - name counts]} {
            AddChildResults $counts {} {}
            if {[dict get $counts Failed] > 0} {
                lappend ::tcltest::failFiles $name
            }
        } elseif {$line eq "Number of tests skipped for each constraint:"} {
            set isInReasons 1
        } elseif {$isInReasons && [regexp {^\t(\d+)\t(.+)$} $line - count reason]} {
            AddToSkippedBecause $reason $count
        } else {
            set isInReasons 0
            Say $line
        }
    }
    close $pipe
}
