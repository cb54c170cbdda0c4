# The tcltest package. Each case runs a test file in a shell of its own, and looks at the report.

source [file join [file dirname [info script]] scratch.tcl]

proc testFile {name body} {
    scratchFile $name "package require tcltest\nnamespace import tcltest::*\n$body\ncleanupTests"
}

proc run {file args} {
    catch {exec [info nameofexecutable] $file -tmpdir $::scratch/work {*}$args} report
    string map {\t " "} [regsub -all {\n+} [string trim $report] \n]
}

test {passes, failures and skips are reported and counted} {
    run [testFile a.test {
        testConstraint ready 1
        test a-1 passes -constraints ready -setup {set x 1} -body {incr x} -cleanup {unset x} -result 2
        test a-2 {old form} {expr 1} 2
        test a-3 skipped {ready knownBug} {error no} {}
        test a-4 expression {!ready || unix} {} {}
        test a-5 {skips itself} -body {tcltest::Skip later}
        test a-6 block {
            -body {string repeat a 2}
            -result aa
        }
    }] -verbose bps
} {++++ a-1 PASSED
==== a-2 old form FAILED
==== Contents of test case:
expr 1
---- Result was:
1
---- Result should have been (exact matching):
2
==== a-2 FAILED
++++ a-3 SKIPPED: knownBug
++++ a-4 PASSED
++++ a-5 SKIPPED: later
++++ a-6 PASSED
a.test: Total 6 Passed 3 Skipped 2 Failed 1
Number of tests skipped for each constraint:
 1 knownBug
 1 later}

test {codes, output and matching modes are checked} {
    run [testFile b.test {
        customMatch longer {apply {{expected actual} {expr {[string length $actual] > $expected}}}}
        test b-1 {} -body {error oops {} {MY CODE}} -returnCodes error -errorCode {MY *} -match glob -result o*
        test b-2 {} -body {puts hi; puts -nonewline stderr ho} -output hi\n -errorOutput ho
        test b-3 {} -body {list abc} -match longer -result 2
        test b-4 {} -body {puts hi} -output ho
        test b-5 {} -body {} -returnCodes break
        test b-6 {} -body {error a {} B} -errorCode C -result a
    }] -verbose {}
} {==== b-4  FAILED
---- Output was:
hi
---- Output should have been (exact matching):
ho
==== b-4 FAILED
==== b-5  FAILED
---- Test completed normally; Return code was: 0
---- Return code should have been one of: 3
==== b-5 FAILED
==== b-6  FAILED
---- Error code was: 'B'
---- Error code should have been: 'C'
==== b-6 FAILED
b.test: Total 6 Passed 3 Skipped 0 Failed 3}

test {options choose the tests} {
    run [testFile c.test {
        foreach name {c-1 c-2 d-1} {test $name {} knownBug {} {}}
        test c-3 {} {} {}
    }] -verbose p -match c-* -skip *2 -constraints knownBug -limitconstraints 1
} {++++ c-1 PASSED
c.test: Total 4 Passed 1 Skipped 3 Failed 0
Number of tests skipped for each constraint:
 1 userSpecifiedLimitConstraint}

test {temporary files are removed, and strays are reported} {
    set report [run [testFile d.test {
        test d-1 {} -body {makeDirectory folder; makeFile text made; viewFile made} -result text
        close [open [file join [temporaryDirectory] stray] w]
    }]]
    list $report [glob -tails -directory $scratch/work *]
} {{d.test: Total 1 Passed 1 Skipped 0 Failed 0
Warning: files left behind:
 d.test: stray} stray}

test {runAllTests sums up the files, in one process or several} {
    testFile suite/one.test {test one {} {} {}}
    testFile suite/two.test {test two {} {} x; test three {} knownBug {} {}}
    set all [scratchFile suite/all.tcl {package require tcltest; puts [tcltest::runAllTests]}]
    lmap isSingle {0 1} {
        lrange [split [run $all -testdir $scratch/suite -singleproc $isSingle] \n] end-5 end
    }
} {{{all.tcl: Total 3 Passed 1 Skipped 1 Failed 1} {Sourced 2 Test Files.} {Files with failing tests: two.test} {Number of tests skipped for each constraint:} { 1 knownBug} 1} {{all.tcl: Total 3 Passed 1 Skipped 1 Failed 1} {Sourced 2 Test Files.} {Files with failing tests: two.test} {Number of tests skipped for each constraint:} { 1 knownBug} 1}}

test {configure checks options} {
    run [testFile e.test {
        configure -verbose pass
        foreach words {-s {-debug x} -verbose} {
            catch {configure {*}$words} answer
            puts $answer
        }
    }]
} {ambiguous option -s: could match -singleproc, or -skip
invalid -debug value "x": expected integer but got "x"
pass
e.test: Total 0 Passed 0 Skipped 0 Failed 0}

file delete -force $scratch
