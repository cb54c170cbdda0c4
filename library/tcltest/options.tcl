# `configure`, its shortcuts and the output channels.

namespace eval ::tcltest {
    variable outputChannel stdout
    variable errorChannel stderr
    variable workingDirectory [expr {[interp issafe] ? "" : [pwd]}]
    variable tcltest [info nameofexecutable]
    # The channels that were opened here, and so must be closed here.
    variable OwnChannels {}

    # For each option: its shortcut, which is a command and a variable, what checks a value, its default and its use.
    variable Specifications [dict create \
        -asidefromdir {skipDirectories AsList {} "patterns of folders to leave out"} \
        -constraints {{} AsList {} "constraints to turn on"} \
        -debug {debug AsInteger 0 "how much to tell of tcltest's own work, from 0 to 3"} \
        -errfile {errorFile AsOutputFile stderr "file for errors"} \
        -file {matchFiles AsList *.test "patterns of test files to run"} \
        -limitconstraints {limitConstraints AsBoolean 0 "run only tests with the listed constraints"} \
        -load {loadScript AsScript {} "script that loads the tested commands"} \
        -loadfile {loadFile AsInputFile {} "file that holds such a script"} \
        -match {match AsList * "patterns of tests to run"} \
        -notfile {skipFiles AsList l.*.test "patterns of test files to leave out"} \
        -outfile {outputFile AsOutputFile stdout "file for the report"} \
        -preservecore {preserveCore AsInteger 0 "1 looks for core files after each test, 2 keeps them too"} \
        -relateddir {matchDirectories AsList * "patterns of folders to search"} \
        -singleproc {singleProcess AsBoolean 0 "run all files in this process"} \
        -skip {skip AsList {} "patterns of tests to leave out"} \
        -testdir [list testsDirectory AsFolder $workingDirectory "folder of the test files"] \
        -tmpdir [list temporaryDirectory AsScratchFolder $workingDirectory "folder for temporary files"] \
        -verbose {verbose AsVerbosity {body error} "any of body, pass, skip, start, error, line, msec and usec"}]

    variable Option
    apply {{} {
        variable Option
        variable Specifications
        dict for {option specification} $Specifications {
            lassign $specification shortcut - Option($option)
            if {$shortcut ne ""} {
                namespace eval ::tcltest [list upvar 0 Option($option) $shortcut]
                proc $shortcut {{value {}}} [format {Shortcut %s {*}[lrange [info level 0] 1 end]} $option]
            }
        }
    } ::tcltest}
}

proc ::tcltest::Shortcut {option args} {
    variable Option
    if {[llength $args] > 0} {
        ReadCommandLine
        SetOptions [list $option {*}$args]
    }
    return $Option($option)
}

proc ::tcltest::configure {args} {
    variable Option
    variable Specifications
    if {[llength $args] == 0} {
        return [dict keys $Specifications]
    }
    if {[llength $args] > 1} {
        IgnoreCommandLine
    }
    try {
        if {[llength $args] == 1} {
            return $Option([FullOption [lindex $args 0]])
        }
        SetOptions $args
    } on error {message} {
        return -code error $message
    }
}

# "a, b, or c".
proc ::tcltest::Choices {names} {
    if {[llength $names] < 2} {
        return $names
    }
    return "[join [lrange $names 0 end-1] {, }], or [lindex $names end]"
}

proc ::tcltest::FullOption {word} {
    variable Specifications
    set options [dict keys $Specifications]
    set candidates [expr {$word in $options ? [list $word] : [tcl::prefix all $options $word]}]
    if {[llength $candidates] == 0} {
        error "unknown option $word: should be one of [Choices $options]"
    }
    if {[llength $candidates] > 1} {
        error "ambiguous option $word: could match [Choices $candidates]"
    }
    lindex $candidates 0
}

proc ::tcltest::SetOptions {words} {
    variable Option
    variable Specifications
    while {[llength $words] > 0} {
        set option [FullOption [lindex $words 0]]
        if {[llength $words] == 1} {
            error "missing value for option $option"
        }
        set words [lassign $words - value]
        if {[catch {[lindex [dict get $Specifications $option] 1] $value} checked]} {
            error "invalid $option value \"$value\": $checked"
        }
        set Option($option) $checked
        switch -- $option {
            -outfile {outputChannel $checked}
            -errfile {errorChannel $checked}
            -constraints - -limitconstraints {ApplyChosenConstraints}
            -singleproc {testConstraint singleTestInterp $checked}
            -tmpdir {NoteExistingFiles}
            -loadfile {
                if {$checked ne ""} {
                    set Option(-load) [viewFile $checked]
                }
            }
        }
    }
}

proc ::tcltest::AsList {value} {
    list {*}$value
}

proc ::tcltest::AsInteger {value} {
    incr value 0
}

proc ::tcltest::AsBoolean {value} {
    expr {bool($value)}
}

proc ::tcltest::AsScript {value} {
    if {![info complete $value]} {
        error "invalid Tcl script: $value"
    }
    return $value
}

proc ::tcltest::AsVerbosity {value} {
    set levels {b body p pass s skip t start e error l line m msec u usec}
    set value [AsList $value]
    if {[llength $value] != 1 || $value in [dict values $levels]} {
        return $value
    }
    lmap letter [split $value ""] {
        if {![dict exists $levels $letter]} {
            continue
        }
        dict get $levels $letter
    }
}

proc ::tcltest::AsFolder {value} {
    set folder [file join [pwd] $value]
    foreach {check complaint} {exists "does not exist" isdirectory "is not a directory" readable "is not readable"} {
        if {![file $check $folder]} {
            error "\"$folder\" $complaint"
        }
    }
    return $folder
}

proc ::tcltest::AsScratchFolder {value} {
    if {![file exists $value]} {
        file mkdir $value
    }
    set folder [AsFolder $value]
    if {![file writable $folder] && $folder ne [workingDirectory]} {
        error "\"$folder\" is not writeable"
    }
    return $folder
}

proc ::tcltest::AsOutputFile {value} {
    if {$value in {stdout stderr}} {
        return $value
    }
    file join [temporaryDirectory] $value
}

proc ::tcltest::AsInputFile {value} {
    if {$value ne ""} {
        set file [file join [temporaryDirectory] $value]
        close [open $file]
        return $file
    }
}

# Unless `configure` is called first, the first use of an option takes the options from the command line.
proc ::tcltest::AwaitCommandLine {} {
    variable Option
    variable AwaitsCommandLine 1
    foreach option [array names Option] {
        trace add variable Option($option) read ::tcltest::ReadCommandLine
    }
}

proc ::tcltest::IgnoreCommandLine {} {
    variable Option
    variable AwaitsCommandLine 0
    foreach option [array names Option] {
        trace remove variable Option($option) read ::tcltest::ReadCommandLine
    }
}

proc ::tcltest::ReadCommandLine {args} {
    variable AwaitsCommandLine
    if {![info exists AwaitsCommandLine] || !$AwaitsCommandLine} {
        return
    }
    IgnoreCommandLine
    set words [expr {[info exists ::argv] ? $::argv : ""}]
    if {"-help" in $words} {
        PrintUsage
        exit 1
    }
    set ownFlags [processCmdLineArgsAddFlagsHook]
    set remaining {}
    for {set at 0} {$at < [llength $words]} {incr at 2} {
        if {[lindex $words $at] ni $ownFlags} {
            lappend remaining {*}[lrange $words $at $at+1]
        }
    }
    ConfigureOrWarn $remaining "command line"
    processCmdLineArgsHook $words
    Debug 2 "Flags passed into tcltest: $words"
}

# An unknown option is only worth a warning, since it may be meant for the program.
proc ::tcltest::ConfigureOrWarn {words origin} {
    variable errorChannel
    for {set at 0} {$at < [llength $words]} {incr at 2} {
        if {![catch {SetOptions [lrange $words $at $at+1]} message]} {
            continue
        }
        if {$origin ne "command line"} {
            Warn "invalid $origin: $message"
        } elseif {[string match "unknown option *" $message]} {
            Warn $message
        } else {
            puts $errorChannel $message
            exit 1
        }
    }
}

proc ::tcltest::PrintUsage {} {
    variable Specifications
    puts "Usage: [file tail [info nameofexecutable]] script ?-help? ?flag value? ... "
    puts "Available flags (and valid input values) are:"
    dict for {option specification} $Specifications {
        lassign $specification - - default use
        puts [format "  %-18s %s (default: \[%s\])" $option $use $default]
    }
}

proc ::tcltest::outputChannel {{filename ""}} {
    Redirect outputChannel $filename
}

proc ::tcltest::errorChannel {{filename ""}} {
    Redirect errorChannel $filename
}

# Gives the channel in a variable, after pointing it at a file or another channel if one is named.
proc ::tcltest::Redirect {name target} {
    variable OwnChannels
    variable filesExisted
    namespace upvar ::tcltest $name channel
    ReadCommandLine
    if {$target eq "" || $target eq $channel} {
        return $channel
    }
    if {[dict exists $OwnChannels $channel]} {
        close $channel
        dict unset OwnChannels $channel
    }
    if {$target in [list stdout stderr {*}[chan names]]} {
        return [set channel $target]
    }
    set channel [open $target a]
    dict set OwnChannels $channel {}
    lappend filesExisted [file tail $target]
    return $channel
}

proc ::tcltest::interpreter {{interp ""}} {
    variable tcltest
    if {$interp ne ""} {
        set tcltest $interp
    }
    return $tcltest
}

proc ::tcltest::workingDirectory {{dir ""}} {
    variable workingDirectory
    if {$dir ne ""} {
        cd $dir
        set workingDirectory [pwd]
    }
    return $workingDirectory
}

proc ::tcltest::IsVerbose {level} {
    expr {$level in [verbose]}
}

proc ::tcltest::Warn {message} {
    puts [outputChannel] "WARNING: $message"
}

proc ::tcltest::Debug {level message} {
    if {[debug] >= $level} {
        puts $message
    }
}
