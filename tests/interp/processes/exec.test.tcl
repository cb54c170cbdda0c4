source [file join [file dirname [info script]] ../../support/files.tcl]

# The message and error code of a script, without the process's number.
proc failure {script} {
    catch {uplevel 1 $script} message options
    list $message [lreplace [dict get $options -errorcode] 1 1]
}

test {output loses one newline} {list [exec printf {a\n\n}] [exec -keepnewline echo a] [exec -- echo -a]} "{a\n} {a\n} -a"
test {arguments stay as they are} {exec printf {[%s]} {a b} {$HOME;*} {}} {[a b][$HOME;*][]}
test {commands are piped} {exec echo abc | tr a-z A-Z | tr B x} AxC
test {input comes from text or a file} {writeBytes in file; list [exec cat << text] [exec cat < in] [exec cat <in]} {text file file}
test {much data passes through} {string length [exec cat << [string repeat x 1000000] | cat]} 1000000
test {output goes to a file} {exec echo a > out; exec echo b >> out; readBytes out} "a\nb\n"

set both {echo out; echo err >&2}
test {error output is an error} {failure {exec sh -c $both}} "{out\nerr} NONE"
test {error output goes to a file} {list [exec sh -c $both 2> err] [exec sh -c $both 2>> err] [readBytes err]} "out out {err\nerr\n}"
test {error output joins the result} {exec sh -c $both 2>@1} "out\nerr"
test {both outputs go to a file} {exec sh -c $both >& out; exec sh -c $both >>& out; readBytes out} "out\nerr\nout\nerr\n"
test {both outputs go down a pipe} {exec sh -c $both |& tr a-z A-Z} "OUT\nERR"
test {both outputs go to a channel} {written {} {exec sh -c $both >&@ $f}} "out\nerr\n"
test {a child and the script take turns on a file} {
    written {} {puts $f a; exec echo b >@ $f; puts $f [tell $f]; exec sh -c {echo d >&2} 2>@ $f; puts $f e}
} "a\nb\n4\nd\ne\n"
test {a child reads on from a channel's position} {reading abcdef {} {seek $f 2; exec cat <@ $f}} cdef
test {a child writes to a pipe of the script's} {
    lassign [chan pipe] r w
    exec echo a >@ $w &
    close $w
    withChannel $r {} {read $f}
} "a\n"
test {a reader that leaves ends its writer} {failure {exec yes | head -n 1 2> /dev/null}} "{y\nchild killed: write on pipe with no readers} {CHILDKILLED SIGPIPE {write on pipe with no readers}}"
test {an exit status} {failure {exec sh -c {echo a; exit 3}}} "{a\nchild process exited abnormally} {CHILDSTATUS 3}"
test {death by a signal} {failure {exec sh -c {kill -9 $$}}} {{child killed: kill signal} {CHILDKILLED SIGKILL {kill signal}}}
test {the background gives process numbers} {lmap id [exec true | true &] {string is integer -strict $id}} {1 1}
test {the environment and directory are passed on} {
    set env(GREETING) hello
    file mkdir inner
    cd inner
    set seen [exec sh -c {echo $GREETING; basename "$(pwd -P)"}]
    cd ..
    unset env(GREETING)
    list $seen [exec sh -c {echo ${GREETING-gone}}]
} "{hello\ninner} gone"
fails {a missing program} {exec no-such-program} {couldn't execute "no-such-program": no such file or directory} {POSIX ENOENT {no such file or directory}}
fails {a file that is no program} {exec ./in} {couldn't execute "./in": permission denied} {POSIX EACCES {permission denied}}
fails {a missing input file} {exec cat < missing} {couldn't read file "missing": no such file or directory} {POSIX ENOENT {no such file or directory}}
fails {an output file that cannot be made} {exec echo > missing/out} {couldn't write file "missing/out": no such file or directory} {POSIX ENOENT {no such file or directory}}
fails {a channel in the wrong direction} {reading {} {} {exec echo >@ $f}} {channel "CHANNEL" wasn't opened for writing} {TCL OPERATION EXEC BADCHAN}
fails {a pipe to nothing} {exec echo |} {illegal use of | or |& in command} {TCL OPERATION EXEC PIPESYNTAX}
fails {a redirection to nothing} {exec echo >} {can't specify ">" as last word in command} {TCL OPERATION EXEC SYNTAX}
fails {2>@1 in the middle} {exec echo 2>@1 a} {must specify "2>@1" as last word in command} {TCL OPERATION EXEC PIPESYNTAX}
fails {an unknown option} {exec -x a} {bad option "-x": must be -ignorestderr, -keepnewline, or --} {TCL LOOKUP INDEX option -x}

test {a pipeline is read} {withChannel [open {|printf "a\nb\n"}] {} {list [lines $f] [llength [pid $f]]}} {{a b} 1}
test {a pipeline is written, and close waits for it} {withChannel [open {|cat > out} w] {} {puts $f a}; readBytes out} "a\n"
test {a pipeline answers} {withChannel [open |cat r+] {-buffering line} {puts $f a; gets $f}} a
test {half a pipeline can be closed} {withChannel [open |sort r+] {} {puts $f b\na; close $f write; lines $f}} {a b}
test {close reports a failure} {set f [open {|sh -c "echo bad >&2; exit 2"}]; failure {close $f}} {bad {CHILDSTATUS 2}}
test {a non-blocking close does not} {set f [open {|sh -c "exit 2"}]; fconfigure $f -blocking 0; close $f} {}
test {a pipeline raises events} {
    withChannel [open {|echo a}] {-blocking 0} {
        set text {}
        fileevent $f readable {append text [read $f]; if {[eof $f]} {set done 1}}
        vwait done
        set text
    }
} "a\n"
fails {a redirected pipeline cannot be read} {open {|echo > out}} {can't read output from command: standard output was redirected} {TCL OPERATION EXEC BADREDIRECT}
test {a file has no processes} {reading {} {} {list [pid $f] [string is integer -strict [pid]]}} {{} 1}
test {the shell itself can be run} {exec [info nameofexecutable] << {puts [expr {6 * 7}]}} 42
