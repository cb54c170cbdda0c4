# The tcltest package. Older suites use its variables directly, so they keep their customary names.

namespace eval ::tcltest {
    namespace export bytestring cleanupTests configure customMatch debug errorChannel errorFile getMatchingFiles \
        interpreter limitConstraints loadFile loadScript loadTestedCommands mainThread makeDirectory makeFile match \
        matchDirectories matchFiles normalizeMsg normalizePath outputChannel outputFile preserveCore removeDirectory \
        removeFile restoreState runAllTests saveState singleProcess skip skipDirectories skipFiles temporaryDirectory \
        test testConstraint testsDirectory threadReap verbose viewFile workingDirectory

    variable Version 2.5.5
    variable version [package provide Tcl]
    variable patchLevel [info patchlevel]

    # Suites may define these before or after loading the package.
    apply {{} {
        foreach hook {cleanupTestsHook initConstraintsHook processCmdLineArgsAddFlagsHook processCmdLineArgsHook} {
            if {[namespace which ::tcltest::$hook] eq ""} {
                proc ::tcltest::$hook {args} {}
            }
        }
        foreach part {options constraints test report files suite} {
            source [file join [file dirname [info script]] $part.tcl]
        }
    } ::tcltest}

    if {[info exists ::env(TCLTEST_OPTIONS)]} {
        ConfigureOrWarn $::env(TCLTEST_OPTIONS) TCLTEST_OPTIONS
    }
    initConstraintsHook
    AwaitCommandLine
}

proc ::tcltest::loadTestedCommands {} {
    uplevel 1 [loadScript]
}

proc ::tcltest::loadIntoChildInterpreter {child args} {
    variable Version
    interp eval $child [package ifneeded tcltest $Version]
    interp eval $child [list ::tcltest::configure {*}$args]
    interp alias $child ::tcltest::ReportToParent {} ::tcltest::AddChildResults
}

# The name that earlier versions of tcltest had for it.
proc ::tcltest::loadIntoSlaveInterpreter {child args} {
    loadIntoChildInterpreter $child {*}$args
}

proc ::tcltest::bytestring {string} {
    encoding convertfrom identity $string
}

proc ::tcltest::normalizeMsg {msg} {
    string map {\n\n \n \n\} \}} [regsub {\n$} [string tolower $msg] ""]
}

proc ::tcltest::normalizePath {pathVar} {
    upvar 1 $pathVar path
    set path [file normalize $path]
}

proc ::tcltest::saveState {} {
    variable saveState [uplevel 1 {::list [::info procs] [::info vars]}]
    return
}

# Removes the procedures and variables that the caller has gained since saveState.
proc ::tcltest::restoreState {} {
    variable saveState
    lassign $saveState procedures variables
    foreach name [uplevel 1 {::info procs}] {
        if {$name ni $procedures && ![string match ::tcltest::* [uplevel 1 [list ::namespace origin $name]]]} {
            uplevel 1 [list ::rename $name {}]
        }
    }
    foreach name [uplevel 1 {::info vars}] {
        if {$name ni $variables} {
            uplevel 1 [list ::unset -nocomplain $name]
        }
    }
}

# There is only ever one thread.
proc ::tcltest::mainThread {{new ""}} {
    variable mainThread
    if {$new ne "" || ![info exists mainThread]} {
        set mainThread [expr {$new eq "" ? 1 : $new}]
    }
    return $mainThread
}

proc ::tcltest::threadReap {} {
    return 1
}

package provide tcltest $::tcltest::Version
