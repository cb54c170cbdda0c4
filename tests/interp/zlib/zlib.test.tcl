source [file join [file dirname [info script]] ../../support/files.tcl]

set text [string repeat "The quick brown fox jumps over the lazy dog.\n" 5000]

test {each format is what zlib writes} {lmap mode {deflate compress gzip} {binary encode hex [zlib $mode abcabcabc]}} {4b4c4a4e042300 789c4b4c4a4e042300113d0373 1f8b08000000000000034b4c4a4e04230018482d4609000000}
test {each format reads back at each level} {
    lmap {pack unpack} {deflate inflate compress decompress} {
        lmap level {0 1 9} {string equal [zlib $unpack [zlib $pack $text $level]] $text}
    }
} {{1 1 1} {1 1 1}}
test {checksums} {list [zlib crc32 $text] [zlib adler32 $text] [zlib crc32 c [zlib crc32 ab]] [zlib adler32 abc 5] [zlib crc32 {}]} {1984142247 2840190560 891568578 39387435 0}
test {a gzip header is written and read} {
    set packed [zlib gzip abc -level 9 -header {filename a comment b time 5 os 7 crc 1 type text}]
    list [binary encode hex $packed] [zlib gunzip $packed -headerVar header] $header
} {1f8b081b0500000002076100620084714b4c4a0600c241243503000000 abc {comment b crc 1 filename a os 7 time 5 type text size 3}}
fails {bad data} {zlib decompress abcdefg} {data error} {TCL ZLIB DATA}
fails {data that is cut short} {zlib gunzip [string range [zlib gzip abcdefgh] 0 end-3]} {stream error} {TCL ZLIB STREAM}
fails {a bad level} {zlib deflate a 10} {level must be 0 to 9} {TCL VALUE COMPRESSIONLEVEL}
fails {a bad buffer size} {zlib inflate a 1} {buffer size must be 16 to 65536} {TCL VALUE BUFFERSIZE}
fails {an unknown subcommand} {zlib x} {bad command "x": must be adler32, compress, crc32, decompress, deflate, gunzip, gzip, inflate, push, or stream} {TCL LOOKUP INDEX command x}

test {a stream is flushed, finished and reset} {
    set s [zlib stream compress -level 6]
    $s put abc
    $s flush
    set packed [$s get 2][$s get][$s add -fullflush def][$s finalize][$s get]
    list [zlib decompress $packed] [$s checksum] [$s reset] [zlib decompress [$s add -finalize x]] [$s close] [info commands $s]
} {abcdef 136184406 {} x {} {}}
test {a stream expands as much as is asked for} {
    set s [zlib stream gunzip]
    $s put [zlib gzip abc -header {filename a}]
    list [$s get 1] [$s eof] [$s get] [$s eof] [$s header]
} {a 0 bc 1 {crc 0 filename a os 0 type binary}}
test {a stream takes its input in pieces} {
    set s [zlib stream inflate]
    join [lmap byte [split [zlib deflate abcabcabc] {}] {$s add $byte}] {}
} abcabcabc
test {streams with a dictionary} {
    lmap {pack unpack} {compress decompress deflate inflate} {
        [zlib stream $unpack -dictionary abcdef] add [[zlib stream $pack -dictionary abcdef] add -finalize abcdefabc]
    }
} {abcdefabc abcdefabc}
fails {a missing dictionary} {zlib decompress [[zlib stream compress -dictionary abc] add -finalize abcabc]} {need dictionary} {TCL ZLIB NEED_DICT 38600999}
fails {two ways to flush} {[zlib stream deflate] put -flush -finalize a} {"-flush", "-fullflush" and "-finalize" options are mutually exclusive} {TCL ZIP EXCLUSIVE}
fails {an option of another mode} {zlib stream inflate -level 1} {bad option "-level": must be -dictionary} {TCL LOOKUP INDEX option -level}
fails {a header of another format} {[zlib stream inflate] header} {only gunzip streams can produce header information} {TCL ZIP BADOP}

test {a channel is compressed} {string equal [zlib gunzip [written {-translation binary} {zlib push gzip $f; puts -nonewline $f $text}]] $text} 1
test {a channel is expanded} {
    reading [zlib gzip $text -header {comment c}] {} {
        zlib push gunzip $f
        list [llength [lines $f]] [fconfigure $f -header] [fconfigure $f -checksum]
    }
} {5000 {comment c crc 0 os 0 type binary} 1984142247}
# This is what the manual promises; stock 8.6.13 reads nothing with a limit of 1.
test {what follows compressed data can be read after a pop} {
    reading [zlib compress body]tail {-translation binary} {
        list [zlib push decompress $f -limit 1; read $f] [chan pop $f] [read $f]
    }
} {body {} tail}
test {a flush lets a reader have what has been written} {
    lassign [chan pipe] r w
    zlib push deflate $w
    zlib push inflate $r
    fconfigure $r -blocking 0
    fileevent $r readable {set line [gets $r]}
    puts $w hello
    flush $w
    fconfigure $w -flush sync
    vwait line
    list $line [close $w] [close $r]
} {hello {} {}}
fails {bad data in a channel} {reading abcdefg {} {zlib push decompress $f; read $f}} {incorrect header check}
fails {compressing a reader} {reading {} {} {zlib push gzip $f}} {compression may only be applied to writable channels} {TCL ZIP UNWRITABLE}
