source [file join [file dirname [info script]] ../../support/files.tcl]

set mixed "a\r\nb\rc\n\r\nd\r"
test {gets ends lines as each translation says} {
    lmap mode {auto lf cr crlf binary} {reading $mixed [list -translation $mode] {lines $f}}
} "{a b c {} d} {{a\r} {b\rc} {\r} {d\r}} {a {\nb} {c\n} {\nd}} {a {b\rc\n} {d\r}} {{a\r} {b\rc} {\r} {d\r}}"
test {read translates as each translation says} {
    lmap mode {auto lf cr crlf binary} {reading $mixed [list -translation $mode] {read $f}}
} "{a\nb\nc\n\nd\n} {a\r\nb\rc\n\r\nd\r} {a\n\nb\nc\n\n\nd\n} {a\nb\rc\n\nd\r} {a\r\nb\rc\n\r\nd\r}"
test {the size of the buffer changes nothing} {
    set results {}
    foreach encoding {utf-8 shiftjis} {
        set bytes [encoding convertto $encoding "a\u4e4e\r\n\u4e4e\rb\n\nc"]
        foreach size {1 2 3 5 4096} {
            set options [list -encoding $encoding -buffersize $size]
            dict set results [list [reading $bytes $options {lines $f}] [reading $bytes $options {read $f}]] 1
        }
    }
    dict keys $results
} "{{a\u4e4e \u4e4e b {} c} {a\u4e4e\n\u4e4e\nb\n\nc}}"
test {crlf survives a cut between its two characters} {
    reading "ab\r\ncd\re" {-translation crlf -buffersize 3} {list [read $f 3] [read $f 3] [read $f]}
} "{ab\n} {cd\r} e"
test {the end is seen only by reading past it} {
    reading "a\nb\n" {} {list [gets $f] [eof $f] [gets $f] [eof $f] [gets $f line] $line [eof $f]}
} {a 0 b 0 -1 {} 1}
test {a last line needs no ending} {reading "a\nb" {} {list [gets $f] [gets $f line] [eof $f]}} {a 1 1}
test {reading exactly all is not yet the end} {reading abc {} {list [read $f 3] [eof $f] [read $f 1] [eof $f]}} {abc 0 {} 1}
test {read counts characters, and tell bytes} {
    reading "\xc3\xa9\xe4\xb9\x8ex\r\nyz" {-encoding utf-8} {list [read $f 2] [tell $f] [gets $f] [tell $f] [read $f 0]}
} "\u00e9\u4e4e 5 x 8 {}"
test {tell is exact between lines} {
    reading "\xc3\xa9\nab\r\n\nxyz\nrest" {-encoding utf-8} {lmap _ {1 2 3 4 5} {gets $f; tell $f}}
} {3 7 8 12 16}
test {the encoding can change between lines} {
    reading "a\n\xc3\xa9\n\xc3\xa9\n\xc3\xa9" {-encoding utf-8} {
        list [gets $f] [gets $f] [fconfigure $f -translation binary] [gets $f] [read $f]
    }
} "a \u00e9 {} \u00c3\u00a9 \u00c3\u00a9"
test {bytes that are not UTF-8 are Latin-1} {reading "caf\xe9\n\xff\xc3" {-encoding utf-8} {lines $f}} "caf\u00e9 \u00ff\u00c3"
test {a long line is read whole} {reading [string repeat x 100000]\nb {} {list [gets $f line] [gets $f]}} {100000 b}
test {-nonewline drops one newline} {reading "a\n\n" {} {read -nonewline $f}} "a\n"
test {the end character stops gets and read until it is changed} {
    reading "a\nb\x1ac\n" {-eofchar \x1a} {
        list [lines $f] [eof $f] [read $f] [tell $f] [fconfigure $f -eofchar {}] [eof $f] [read $f]
    }
} "{a b} 1 {} 3 {} 0 {\u001ac\n}"
test {reading goes on after the end} {
    writeBytes log a\n
    set log [open log]
    read $log
    withChannel [open log a] {} {puts $f b}
    list [gets $log] [eof $log] [close $log]
} {b 0 {}}
test {seek takes three origins} {
    reading 0123456789 {} {
        list [seek $f 2] [read $f 1] [seek $f 2 current] [read $f 1] [seek $f -2 end] [read $f] [seek $f 0] [eof $f]
    }
} {{} 2 {} 5 {} 89 {} 0}
test {lines are found in wide and shifting encodings} {
    lmap encoding {unicode iso2022-jp} {
        reading [encoding convertto $encoding "a\u0a0a\u4e4e\r\n\u4e4e\rb\n\nc"] [list -encoding $encoding] {llength [lines $f]}
    }
} {5 5}
test {pending counts buffered bytes} {reading "ab\ncd" {} {gets $f; list [chan pending input $f] [chan pending output $f]}} {2 -1}
fails {seek before the start} {reading {} {} {seek $f -5}} {error during seek on "CHANNEL": invalid argument} {POSIX EINVAL {invalid argument}}
fails {seek with a bad origin} {reading {} {} {seek $f 0 x}} {bad origin "x": must be start, current, or end} {TCL LOOKUP INDEX origin x}
fails {a negative count} {reading {} {} {read $f -1}} {expected non-negative integer but got "-1"} {TCL VALUE NUMBER}
fails {writing to a reader} {reading {} {} {puts $f x}} {channel "CHANNEL" wasn't opened for writing}
fails {reading a directory} {withChannel [open .] {} {read $f}} {error reading "CHANNEL": illegal operation on a directory} {POSIX EISDIR {illegal operation on a directory}}
fails {an unknown channel} {gets nothing} {can not find channel named "nothing"} {TCL LOOKUP CHANNEL nothing}
fails {read without arguments} {read} {wrong # args: should be "read channelId ?numChars?" or "read ?-nonewline? channelId"} {TCL WRONGARGS}
fails {chan read without arguments} {chan read} {wrong # args: should be "chan read channelId ?numChars?" or "chan read ?-nonewline? channelId"} {TCL WRONGARGS}
