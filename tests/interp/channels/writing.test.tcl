source [file join [file dirname [info script]] ../../support/files.tcl]

test {newlines are translated} {lmap mode {auto lf cr crlf platform} {written [list -translation $mode] {puts $f a\nb}}} "{a\nb\n} {a\nb\n} {a\rb\r} {a\r\nb\r\n} {a\nb\n}"
test {text is encoded} {
    lmap encoding {utf-8 iso8859-1 ascii unicode binary cp1252 iso2022-jp} {
        binary encode hex [written [list -encoding $encoding] {puts -nonewline $f \u00e9\u4e4e}]
    }
} {c3a9e4b98e e93f 3f3f e9004e4e e94e e93f 1b2428442b311b244238431b2842}
test {a change of settings applies only to what follows} {
    written {-encoding utf-8} {puts $f \u00e9; fconfigure $f -encoding iso8859-1 -translation crlf; puts $f \u00e9}
} "\u00c3\u00a9\n\u00e9\r\n"
test {text and bytes keep their order} {written {-translation binary} {puts -nonewline $f a; puts $f [binary format c2 {0 -1}]}} "a\u0000\u00ff\n"
test {buffering decides when output reaches the file} {
    lmap mode {full line none} {
        withChannel [open data w] [list -buffering $mode] {
            list [puts -nonewline $f a] [file size data] [puts $f b] [file size data] [flush $f] [file size data]
        }
    }
} {{{} 0 {} 0 {} 3} {{} 0 {} 3 {} 3} {{} 1 {} 3 {} 3}}
test {tell and pending count buffered bytes} {
    withChannel [open data w] {-encoding utf-8 -translation crlf} {puts $f \u00e9; list [tell $f] [chan pending output $f]}
} {4 4}
test {the end character is written last} {written {-eofchar \x1a} {puts $f a}} "a\n\u001a"
test {reads and writes share one position} {
    writeBytes data 0123456789
    list [withChannel [open data r+] {} {list [read $f 2] [puts -nonewline $f ab] [read $f 2] [tell $f]}] [readBytes data]
} {{01 {} 45 6} 01ab456789}
test {append mode starts at the end and writes there} {
    writeBytes data abc
    list [withChannel [open data a+] {} {list [tell $f] [puts -nonewline $f d] [seek $f 1] [read $f]}] [readBytes data]
} {{3 {} {} bcd} abcd}
test {truncate cuts at a length or at the position} {
    list [written {} {puts $f abcdef; chan truncate $f 2}] [written {} {puts $f abcdef; seek $f 3; chan truncate $f}]
} {ab abc}
test {a seek past the end leaves a hole} {written {} {seek $f 2; puts $f a}} "\u0000\u0000a\n"
test {access flags} {
    file delete new
    withChannel [open new {WRONLY CREAT EXCL BINARY} 0600] {} {list [fconfigure $f -encoding] [file attributes new -permissions]}
} {binary 00600}
fails {EXCL refuses an old file} {open new {WRONLY CREAT EXCL}} {couldn't open "new": file already exists} {POSIX EEXIST {file already exists}}
fails {a missing file} {open missing} {couldn't open "missing": no such file or directory} {POSIX ENOENT {no such file or directory}}
fails {a directory cannot be written} {open . w} {couldn't open ".": illegal operation on a directory} {POSIX EISDIR {illegal operation on a directory}}
fails {bad access letters} {open data rw} {illegal access mode "rw"}
fails {a bad access flag} {open data {RDONLY X}} {invalid access mode "X": must be RDONLY, WRONLY, RDWR, APPEND, BINARY, CREAT, EXCL, NOCTTY, NONBLOCK, or TRUNC}
fails {access flags without a direction} {open data CREAT} {access mode must include either RDONLY, WRONLY, or RDWR}
fails {puts with too many words} {puts a b c} {wrong # args: should be "puts ?-nonewline? ?channelId? string"} {TCL WRONGARGS}
fails {a negative length} {written {} {chan truncate $f -1}} {cannot truncate to negative length of file}
test {the options of a file} {
    lmap access {r w r+b} {withChannel [open data $access] {} {dict remove [fconfigure $f] -encoding}}
} {{-blocking 1 -buffering full -buffersize 4096 -eofchar {} -translation auto} {-blocking 1 -buffering full -buffersize 4096 -eofchar {} -translation lf} {-blocking 1 -buffering full -buffersize 4096 -eofchar {{} {}} -translation {lf lf}}}
test {settings for each side} {
    withChannel [open data r+] {-translation {cr crlf} -eofchar {a {}} -buffersize 0} {
        list [fconfigure $f -trans] [fconfigure $f -eof] [fconfigure $f -buffersize]
    }
} {{cr crlf} {a {}} 1}
fails {an unknown option} {written {-e 1} {}} {bad option "-e": should be one of -blocking, -buffering, -buffersize, -encoding, -eofchar, or -translation}
fails {bad buffering} {written {-buffering x} {}} {bad value for -buffering: must be one of full, line, or none}
fails {a bad translation} {written {-translation x} {}} {bad value for -translation: must be one of auto, binary, cr, lf, crlf, or platform}
fails {a bad end character} {written {-eofchar \u0100} {}} {bad value for -eofchar: must be non-NUL ASCII character}
fails {an unknown encoding} {written {-encoding x} {}} {unknown encoding "x"} {TCL LOOKUP ENCODING x}
test {names lists open channels} {
    set f [open data]
    list [expr {[chan names $f] eq $f}] [close $f] [file channels $f] [lsort [chan names std*]]
} {1 {} {} {stderr stdin stdout}}

if {[file writable /dev/full]} {
    fails {a full disk fails a flush} {
        withChannel [open /dev/full w] {} {puts $f a; flush $f}
    } {error flushing "CHANNEL": no space left on device} {POSIX ENOSPC {no space left on device}}
    fails {a full disk fails a close} {
        set f [open /dev/full w]
        puts $f a
        close $f
    } {no space left on device}
}
