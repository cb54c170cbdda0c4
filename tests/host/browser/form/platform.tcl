# What the platform supplies to a program: files, encodings, codecs and fonts. Only failures are printed.

proc check {script expected} {
    catch {uplevel #0 $script} result
    if {$result ne $expected} {puts "$script: $result"}
}

set folder /tmp/platform[pid]
file mkdir $folder/a/b
cd $folder
check {set f [open a/f w+]; puts -nonewline $f abcdef; seek $f 2; chan truncate $f 4; read $f} cd
check {seek $f 6; puts -nonewline $f x; seek $f 0; binary encode hex [read $f][close $f]} 61626364000078
check {set f [open a/f a]; puts $f y; close $f; file size a/f} 9
check {file link -symbolic l a; list [file type l] [file normalize l/b/../f]} [list link $folder/a/f]
check {file copy a c; file rename c/f c/b; list [lsort [glob */*]] [glob c/b/*]} {{a/b a/f c/b l/b l/f} c/b/f}
check {file delete c} {error deleting "c": directory not empty}
check {open a w} {couldn't open "a": illegal operation on a directory}
check {open a/f/g w} {couldn't open "a/f/g": not a directory}
check {open a/f {WRONLY CREAT EXCL}} {couldn't open "a/f": file already exists}
check {file mtime a/f 1000; file attributes a/f -permissions 0755; list [file mtime a/f] [file executable a/f]} {1000 1}
cd /
check {file delete -force $folder; file exists $folder} 0

foreach {encoding bytes text} {
    cp437 82 \u00e9  iso8859-9 d0 \u011e  shiftjis 93fa \u65e5  euc-kr b0a1 \uac00  big5 a440 \u4e00  gb2312 d6d0 \u4e2d
} {
    check {encoding convertfrom $encoding [binary decode hex $bytes]} $text
}
check {zlib gunzip [zlib gzip hello]} hello
check {clock format 0 -timezone :Asia/Tokyo -format %H} 09
proc descend {n} {expr {$n == 0 ? 0 : 1 + [descend [expr {$n - 1}]]}}
check {descend 990} 990
check {descend 5000} {too many nested evaluations (infinite loop?)}

package require Img
image create photo original -width 16 -height 16
original put #808080 -to 0 0 16 16
foreach format {png jpeg} {
    check {[image create photo -data [original data -format $format]] get 8 8} {128 128 128}
}
check {font measure {{DejaVu Sans Mono} -20 bold} abc} 36
puts done
