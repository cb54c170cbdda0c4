# Tk in further interpreters, and the library that loads on demand.

proc inChild {arguments script} {
    set child [interp create]
    try {
        $child eval [list set argv $arguments]
        load {} Tk $child
        $child eval $script
    } finally {
        interp delete $child
    }
}

test "Tk takes its options out of argv" {
    inChild {-mine -name other -geometry 50x60 -- -name} {update; list $argv [tk appname] [winfo class .] [winfo width .]}
} {{-mine -name} other Other 50}
test "package require loads Tk into a child" {
    interp create child
    set result [child eval {package require Tk; winfo exists .}]
    interp delete child
    set result
} 1
test "applications send scripts to each other" {
    set here 42
    inChild {-name other} [list send [tk appname] set here]
} 42
fails "send needs a receiver" {send nobody list} {no application named "nobody"}
test "Tk's commands end with the main window" {
    inChild {} {destroy .; catch {frame .f} message; set message}
} {can't invoke "frame" command: application has been destroyed}
test "class bindings are there before any widget" {inChild {} {expr {[bind Button <1>] ne ""}}} 1
test "a replaced procedure stays replaced" {
    inChild {} {proc tk::ButtonEnter {w} {return mine}; button .b; tk::ButtonEnter .b}
} mine
test "a procedure can be renamed before it is used" {
    inChild {} {rename tk::CancelRepeat old; list [info commands tk::CancelRepeat] [info procs old]}
} {{} old}
test "a safe interpreter needs leave to load Tk" {
    interp create -safe child
    set result [list [catch {load {} Tk child}] [child eval {info commands frame}]]
    interp delete child
    set result
} {1 {}}
test "a safe application lives in a container, without the unsafe commands" {
    set child [safe::loadTk [safe::interpCreate] -use [frame .c -container 1]]
    set result [$child eval {lmap name {frame toplevel wm send clipboard} {llength [info commands $name]}}]
    safe::interpDelete $child
    set result
} {1 0 0 0 0}
test "msgcat is there without being asked for" {inChild {} {namespace import ::msgcat::mc; mc "%d left" 3}} {3 left}
