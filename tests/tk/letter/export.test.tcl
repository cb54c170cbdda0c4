source [file dirname [info script]]/support.tcl

proc parse {text {mode nested}} {
    letter::markup::parse $text $mode
}

proc kinds {text} {
    lmap block [parse $text] {lindex $block 0}
}

proc table {text {decimal comma}} {
    lrange [split [letter::latex::Block {*}[lindex [parse $text] 0] $decimal] \n] 1 end-1
}

test {lines make paragraphs, tables and page breaks} {
    parse "one\ntwo\n\nthree\na\tb\fend"
} {{paragraph {one two}} {paragraph three} {table {{a b}}} pagebreak {paragraph end}}

test {a change of marker opens a list within a list} {
    parse "1. a\na) b\n- c\nb) d\n\n2. e"
} {{list {{1. a {{a) b {{- c {}}}} {b) d {}}}} {2. e {}}}}}

test {lists can be flat, or left alone} {
    list [parse "* a\n+ b" flat] [parse "* a\n+ b" none]
} {{{list {{* a {}} {+ b {}}}}} {{paragraph {{* a} {+ b}}}}}

foreach markers {{1 2} {2a 2b} {a3 a4} {iv v} {IV3 IV4} {(IV-2a) (IV-2b)} {h) i) j)} {i. ii.} {1.1 1.2} {| |}} {
    test "$markers make one list" {
        llength [lindex [parse [join [lmap marker $markers {string cat $marker " text"}] \n]] 0 1]
    } [llength $markers]
    test "$markers are markers" {
        kinds [join [lmap marker $markers {string cat $marker " text"}] \n]
    } list
}

test {sentences that start like items are prose} {
    kinds "I am here.\nI was there.\nA house\n\n3. Oktober\n\n2 apples\n\n5 pears\n\n-5 degrees"
} {paragraph paragraph paragraph paragraph paragraph}

test {numbers meet at the decimal sign, under a title} {
    table "Item\tPrice\nA\t1.200,50 €\nB\t-3\nC\t"
} {{Item&\multispan2\hfil Price\cr} {A&1.200&,50 \texteuro{}\cr} {B&-3&\cr} {C&\multispan2\hfil \cr}}

test {the decimal sign is a setting} {
    lmap decimal {point none} {table "a\t1,200.5" $decimal}
} {{{a&1,200&.5\cr}} {{a&1,200.5\cr}}}

test {a column with words in it is not aligned} {
    table "a\t1,5\nb\tnone"
} {{a&1,5\cr} {b&none\cr}}

test {sub-headings take their style} {
    lmap block [parse "*A&B* x\n/C/\n_D_ y"] {letter::latex::Block {*}$block none}
} {{\leavevmode \textbf{A\&B} x} {\leavevmode \textit{C}} {\leavevmode \underline{D} y}}

test {TeX's special characters stay text} {
    letter::latex::escape {\input{x} $&#%_^^5c~[*]}
} {\textbackslash{}input\{x\} \$\&\#\%\_\textasciicircum{}\textasciicircum{}5c\textasciitilde{}{[}{*}{]}}

test {typed signs become macros, and hyphens stay apart} {
    letter::latex::escape "a\u00adb € | ... --\x01"
} {a\-b \texteuro{} \textbar{} \ldots{} -{\kern0pt}-}

test {no field or exception can smuggle in a command} {
    set evil {\evil}
    set letter [dict map {name -} [letter::storage::load $root/examples/letter/sample.letter tswish-letter] {set evil}]
    dict set letter body "$evil\n*$evil*\n- $evil\n$evil\t$evil\n1\t1$evil"
    set document [letter::latex::document $letter [dict replace [letter::settings::defaults] hyphenation "a-b $evil"]]
    list [string first $evil $document] [regexp -inline {\\hyphenation\S*} $document]
} {-1 {{\hyphenation{a-b}}}}

test {the language is chosen after the start of the document, where dinbrief heeds it} {
    set letter [letter::storage::load $root/examples/letter/sample.letter tswish-letter]
    set lines [split [letter::latex::document $letter [dict replace [letter::settings::defaults] language english]] \n]
    lrange [lrange $lines [lsearch -exact $lines {\begin{document}}] end] 1 2
} {{\selectlanguage{english}} {\renewcommand{\yourmailmsg}{Your reference}}}
