# Constraints. One that has not been set is worked out when it is first read, or else is false.

namespace eval ::tcltest {
    variable testConstraints
    array set testConstraints {}
    trace add variable testConstraints read ::tcltest::SettleConstraint

    # The expression for each built-in constraint.
    variable ConstraintInitializer
    array set ConstraintInitializer {
        singleTestInterp {[singleProcess]}
        unix {$::tcl_platform(platform) eq "unix"}
        win {$::tcl_platform(platform) eq "windows"}
        nt {$::tcl_platform(os) eq "Windows NT"}
        unixOnly {[testConstraint unix]}
        winOnly {[testConstraint win]}
        pc {[testConstraint win]}
        pcOnly {[testConstraint win]}
        unixOrWin {[testConstraint unix] || [testConstraint win]}
        unixOrPc {[testConstraint unixOrWin]}
        macOrWin {[testConstraint win]}
        macOrPc {[testConstraint win]}
        macOrUnix {[testConstraint unix]}
        tempNotMac 1
        macCrash 1
        tempNotUnix {![testConstraint unix]}
        unixCrash {![testConstraint unix]}
        tempNotWin {![testConstraint win]}
        tempNotPc {![testConstraint win]}
        winCrash {![testConstraint win]}
        pcCrash {![testConstraint win]}
        interactive {[info exists ::tcl_interactive] && $::tcl_interactive}
        root {[testConstraint unix] && $::tcl_platform(user) in {root {}}}
        notRoot {![testConstraint root]}
        nonBlockFiles {![interp issafe]}
        asyncPipeClose {![interp issafe]}
        eformat {[format %g 5e-5] eq "5e-05"}
        socket {[namespace which ::socket] ne ""}
        stdio {[namespace which ::open] ne "" && [file executable [interpreter]]}
        unixExecs {[HasPrograms {cat echo sh wc rm sleep fgrep ps chmod mkdir}]}
    }
}

proc ::tcltest::HasPrograms {names} {
    expr {"" ni [lmap name $names {auto_execok $name}]}
}

proc ::tcltest::SettleConstraint {- name -} {
    variable testConstraints
    variable ConstraintInitializer
    if {$name eq "" || [info exists testConstraints($name)]} {
        return
    }
    set isMet 0
    if {[info exists ConstraintInitializer($name)] && ![limitConstraints]} {
        catch {set isMet [expr $ConstraintInitializer($name)]}
    }
    set testConstraints($name) $isMet
}

proc ::tcltest::testConstraint {constraint {value ""}} {
    variable testConstraints
    ReadCommandLine
    if {[llength [info level 0]] > 2} {
        set testConstraints($constraint) [AllowedValue $constraint $value]
    } else {
        set testConstraints($constraint)
    }
}

# What a constraint becomes when it is given a value. Under -limitconstraints, only those that were named can hold.
proc ::tcltest::AllowedValue {constraint value} {
    variable Option
    if {![string is boolean -strict $value] && ![string is double -strict $value]} {
        error "expected boolean value but got \"$value\""
    }
    if {![limitConstraints] || $constraint in $Option(-constraints)} {
        return $value
    }
    return 0
}

proc ::tcltest::ApplyChosenConstraints {} {
    variable testConstraints
    variable Option
    if {$Option(-limitconstraints)} {
        foreach name [array names testConstraints] {
            set testConstraints($name) 0
        }
    }
    foreach name $Option(-constraints) {
        set testConstraints($name) 1
    }
}

# What keeps a test from running, or nothing. Constraints are a list of names, an expression over names, or, if they
# have substitutions, any expression.
proc ::tcltest::UnmetConstraint {constraints} {
    variable testConstraints
    if {[string trim $constraints] eq ""} {
        return [expr {[limitConstraints] ? "userSpecifiedLimitConstraint" : ""}]
    }
    if {[regexp {[$\[]} $constraints]} {
        set check [list uplevel #0 [list expr $constraints]]
    } elseif {[regexp {[^.:\w\s]} $constraints]} {
        set check [list expr [regsub -all {[.\w]+} $constraints {$testConstraints(&)}]]
    } else {
        foreach name $constraints {
            if {!$testConstraints($name)} {
                return $name
            }
        }
        return
    }
    if {[catch $check isMet] || [string is false $isMet]} {
        return $constraints
    }
}
