# Lets a test question a running program: tswish remote.tcl ?SCRIPT?. Each line on standard input is evaluated, and
# its result goes to standard error, which leaves standard output to the program.

proc answerRequest {} {
    if {[gets stdin line] < 0} {
        exit
    }
    catch {uplevel #0 $line} result
    puts stderr $result
}

if {$argc > 0} {
    source -encoding utf-8 [lindex $argv 0]
}
update
fileevent stdin readable answerRequest
