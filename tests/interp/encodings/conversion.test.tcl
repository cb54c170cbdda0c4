source [file join [file dirname [info script]] ../../support/files.tcl]

proc hex {encoding text} {
    binary encode hex [encoding convertto $encoding $text]
}

test {every encoding of stock's is there} {llength [encoding names]} 83
test {every encoding reads back what it writes} {
    lmap name [lsort [encoding names]] {
        if {[encoding convertfrom $name [encoding convertto $name hello]] eq "hello"} continue
        set name
    }
} {cns11643 dingbats gb12345 gb2312-raw jis0208 jis0212 ksc5601 macDingbats symbol}
test {single-byte encodings} {lmap name {cp1252 iso8859-15 macRoman cp437 koi8-r ebcdic} {hex $name A\u00e9\u20ac\u0416}} {41e9803f 41e9a43f 418edb3f 41823f3f 413f3ff6 c1516f6f}
test {multi-byte encodings} {lmap name {shiftjis euc-jp euc-kr gb2312 cp936 big5} {hex $name A\u4e2d}} {419286 41c3e6 41f1e9 41d6d0 41d6d0 41a4a4}
test {double-byte encodings} {lmap name {jis0208 jis0212 ksc5601 gb2312-raw gb12345} {hex $name \u4e2d\u4e02}} {43662129 22443021 7169233f 5650233f 5650233f}
test {shifting encodings} {lmap name {iso2022 iso2022-jp iso2022-kr} {hex $name a\u4e4e\uac00b}} {611b244238431b24284330211b284262 611b244238431b24284330211b284262 1b242943610e7b3a30210f62}
test {shifts are read} {encoding convertfrom iso2022-jp "a\x1b\$B8C\x1b(J~\x1b(Bb"} "a\u4e4e\u203eb"
test {the Japanese encodings write each other's forms of a character} {lmap name {shiftjis cp932} {hex $name \u301c\uff5e}} {81608160 81608160}
test {symbols} {list [encoding convertfrom symbol abg] [hex symbol \u03b1a] [encoding convertfrom dingbats 4]} "\u03b1\u03b2\u03b3 6161 \u2714"
test {bytes without a meaning are Latin-1} {list [encoding convertfrom cp1252 \x81] [encoding convertfrom utf-8 a\xc3\xe9\xc0\x80]} "\u0081 a\u00c3\u00e9\u0000"
test {surrogates pass through UTF-8} {list [hex utf-8 \ud83d\ude02\ud83d] [hex unicode [encoding convertfrom utf-8 \xed\xa0\xbd]]} {f09f9882eda0bd 3dd8}
test {a byte-order mark is kept} {string length [encoding convertfrom utf-8 \xef\xbb\xbf[string repeat a 40]]} 41
test {the system encoding is the default of conversions and channels} {
    set old [encoding system]
    encoding system cp1252
    list [encoding convertto \u20ac] [written {} {puts $f \u20ac}] [encoding system $old]
} "\u0080 {\u0080\n} {}"
test {an application can bring an encoding file} {
    set page [join [lmap code [lrepeat 256 0] {format %04X [expr {[incr next] + 0x3ff}]}] {}]
    writeBytes mine.enc "# Encoding file: mine\nS\n003F 0 1\n00\n[regsub -all {.{64}} $page &\n]"
    encoding dirs [list [pwd] {*}[encoding dirs]]
    list [expr {"mine" in [encoding names]}] [encoding convertfrom mine A] [encoding convertto mine \u0442]
} "1 \u0441 B"
fails {an unknown encoding} {encoding convertto x a} {unknown encoding "x"} {TCL LOOKUP ENCODING x}
fails {directories that are no list} {encoding dirs {{a}b}} {expected directory list but got "{a}b"} {TCL OPERATION ENCODING BADPATH}
