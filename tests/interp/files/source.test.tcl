source [file join [file dirname [info script]] ../../support/files.tcl]

proc sourced {bytes args} {
    writeBytes script.tcl $bytes
    uplevel 1 [list source {*}$args script.tcl]
}

test {the result is the last command's, or return's} {list [sourced {set a 1; set a 2}] [sourced {return 3; error no}]} {2 3}
test {a script runs in its caller's frame, and knows its name} {apply {{} {set x 5; sourced {list $x [info script]}}}} {5 script.tcl}
test {line ends of any kind} {sourced "set a \\\r\n{b\r\nc}\rlist \$a\r\n"} "{b\nc}"
test {Ctrl-Z ends a script} {sourced "list a\n\x1aerror no"} a
test {a UTF-8 byte-order mark} {sourced "\xef\xbb\xbflist \xc3\xa9" -encoding utf-8} "\u00e9"
test {Latin-1 bytes} {sourced "list \xe9" -encoding utf-8} "\u00e9"
test {a named encoding} {sourced "list \x80" -encoding cp1252} "\u20ac"
test {an error names the file and line} {catch {sourced "\n\nerror a"}; lindex [split $errorInfo \n] 3} {    (file "script.tcl" line 3)}
fails {a missing file} {source missing} {couldn't read file "missing": no such file or directory} {POSIX ENOENT {no such file or directory}}
fails {a directory} {source .} {couldn't read file ".": illegal operation on a directory} {POSIX EISDIR {illegal operation on a directory}}
fails {a bad option} {source -x a b} {bad option "-x": must be -encoding} {TCL LOOKUP INDEX option -x}
fails {an unknown encoding} {sourced {} -encoding x} {unknown encoding "x"} {TCL LOOKUP ENCODING x}
