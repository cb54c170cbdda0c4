# Writes a letter as a document of LaTeX's dinbrief class. All that the user wrote passes through escape.

namespace eval ::letter::latex {
    # Brackets and stars are enclosed because \\ and \item would take them for arguments.
    variable Characters {
        \\ {\textbackslash{}} \{ {\{} \} {\}} $ {\$} & {\&} # {\#} % {\%} _ {\_}
        ^ {\textasciicircum{}} ~ {\textasciitilde{}} | {\textbar{}} < {\textless{}} > {\textgreater{}}
        \" {\textquotedbl{}} ' {\textquotesingle{}} ` {\textasciigrave{}} [ {{[}} ] {{]}} * {{*}}
        ... {\ldots{}} € {\texteuro{}} − {\textminus{}} \u00ad {\-} \u00a0 ~ \u202f {\,} \t { }
    }
    variable Preamble {\documentclass[11pt]{dinbrief}
\usepackage{iftex}
\ifPDFTeX
  \usepackage[T1]{fontenc}
  \usepackage[utf8]{inputenc}
  \IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}
\fi
\usepackage{textcomp}
% A character that pdfLaTeX lacks is printed as its number.
\newcommand{\lettercharacter}[2]{\ifPDFTeX\ifcsname u8:\detokenize{#1}\endcsname\else
  \DeclareUnicodeCharacter{#2}{\protect\fbox{\protect\tiny U+#2}\hskip0pt plus1em\relax}\fi\fi}
% The argument is the widest marker.
\newenvironment{letterlist}[1]{\begin{list}{}{\settowidth{\labelwidth}{#1}%
  \setlength{\leftmargin}{\labelwidth}\addtolength{\leftmargin}{\labelsep}%
  \setlength{\topsep}{0pt}\setlength{\partopsep}{0pt}\setlength{\itemsep}{0pt}\setlength{\parsep}{0pt}}}{\end{list}}
\raggedbottom
\nowindowrules}
    # Babel's name for each, and the headings that dinbrief has only in German.
    variable Languages {
        german {ngerman {}}
        english {english {
            yourmailmsg {Your reference} signmsg {Our reference} signmsgnew {Our reference}
            phonemsg Phone writermsg {, contact} datemsg Date enclname Enclosures
        }}
    }
}

proc ::letter::latex::escape {text} {
    variable Characters
    regsub -all {[\u0000-\u0008\u000a-\u001f\u007f-\u009f]} $text {} text
    # TeX's fonts would join these with what follows.
    regsub -all {[-–,‘’!?](?=[-,‘’])} [string map $Characters $text] {&{\\kern0pt}}
}

proc ::letter::latex::document {letter settings} {
    variable Preamble
    variable Languages
    lassign [dict get $Languages [dict get $settings language]] language headings
    set lines [list $Preamble [Command "usepackage\[$language\]" babel]]
    lappend lines {*}[Declarations [join [dict values $letter] ""]] {\begin{document}}
    # dinbrief does not run the hook by which babel would do this.
    lappend lines [Command selectlanguage $language]
    dict for {name heading} $headings {
        lappend lines [Command renewcommand \\$name $heading]
    }
    set exceptions [hyphenations [dict get $settings hyphenation]]
    if {[llength $exceptions]} {
        lappend lines [Command hyphenation [join $exceptions]]
    }
    lappend lines {*}[Head $letter] ""
    foreach block [letter::markup::parse [dict get $letter body] [dict get $settings lists]] {
        lappend lines [Block [lindex $block 0] [lindex $block 1] [dict get $settings decimal]] ""
    }
    lappend lines [Command closing [Lines [dict get $letter closing]]]
    if {![string is space [dict get $letter enclosures]]} {
        lappend lines [Command encl [Lines [dict get $letter enclosures]]]
    }
    join [lappend lines {\end{letter}} {\end{document}} ""] \n
}

# The words of a list of exceptions that TeX accepts: Western letters, with hyphens between them.
proc ::letter::latex::hyphenations {text} {
    lsearch -all -inline -regexp [regexp -all -inline {\S+} $text] {^[a-zA-ZÀ-ÖØ-öø-ÿ]+(-[a-zA-ZÀ-ÖØ-öø-ÿ]+)*$}
}

proc ::letter::latex::Command {name args} {
    return \\$name[join [lmap argument $args {string cat \{ $argument \}}] ""]
}

proc ::letter::latex::Declarations {text} {
    lmap char [lsort -unique [split [regsub -all {[\u0000-\u00ff]+} $text {}] ""]] {
        Command lettercharacter $char [format %04X [scan $char %c]]
    }
}

# A field's lines, with breaks between them.
proc ::letter::latex::Lines {text} {
    join [lmap line [split [string trim $text] \n] {
        if {[string is space $line]} {string cat {\mbox{}}} else {escape $line}
    }] "\\\\\n"
}

proc ::letter::latex::Head {letter} {
    set field [dict map {name text} $letter {Lines $text}]
    set sender [lmap line [split [dict get $letter sender] \n] {
        if {[string is space $line]} continue
        escape [string trim $line]
    }]
    dict set field backaddress [join $sender { \textperiodcentered{} }]
    if {[llength $sender]} {
        dict set field sender [Command vspace* 8mm][dict get $field sender]
    }
    if {[dict get $field subject] ne ""} {
        dict set field subject [Command textbf [dict get $field subject]]
    }
    set lines [list [Command begin letter [dict get $field recipient]]]
    foreach {name command} {
        sender address backaddress backaddress place place date date your-reference yourmail our-reference sign
        writer writer subject subject signature signature
    } {
        if {[dict get $field $name] ne ""} {
            lappend lines [Command $command [dict get $field $name]]
        }
    }
    if {[dict get $field phone] ne ""} {
        # dinbrief prints the number only in the line of references, which this asks for.
        lappend lines [Command phone {} [dict get $field phone]] [Command yourmail [dict get $field your-reference]]
    }
    lappend lines [Command opening [dict get $field opening]]
}

proc ::letter::latex::Block {kind contents decimal} {
    switch -- $kind {
        paragraph {Paragraph $contents}
        list {List $contents}
        table {Table $contents $decimal}
        pagebreak {return {\pagebreak}}
    }
}

proc ::letter::latex::Paragraph {lines} {
    lassign [letter::markup::heading [lindex $lines 0]] style title rest
    set lines [lmap line $lines {escape $line}]
    if {$style ne ""} {
        set command [dict get {bold textbf italic textit underline underline} $style]
        lset lines 0 [Command $command [escape $title]][escape $rest]
    }
    # A line of nothing but control characters must still start the paragraph.
    string cat {\leavevmode } [join $lines "\\\\\n"]
}

proc ::letter::latex::List {items} {
    set widest ""
    set lines [lmap item $items {
        lassign $item marker text subitems
        set marker [string map {* • | {}} $marker]
        if {$marker eq "-"} {
            set marker –
        }
        if {[string length $marker] > [string length $widest]} {
            set widest $marker
        }
        string cat "\\item\[[escape $marker]\] [escape $text]" [if {[llength $subitems]} {string cat \n [List $subitems]}]
    }]
    join [list [Command begin letterlist [escape $widest]\\enspace] {*}$lines [Command end letterlist]] \n
}

# An \halign, which may run over pages. A column of numbers is two, which meet at the decimal sign.
proc ::letter::latex::Table {rows decimal} {
    set templates {}
    set written [lrepeat [llength $rows] {}]
    for {set column 0} {$column < [tcl::mathfunc::max {*}[lmap row $rows {llength $row}]]} {incr column} {
        set cells [lmap row $rows {lindex $row $column}]
        set numbers [Numbers $cells $decimal]
        if {[llength $numbers]} {
            lappend templates {\hfil#\tabskip0pt&#\hfil\tabskip1.5em}
        } else {
            lappend templates {#\hfil\tabskip1.5em}
            set numbers [lmap cell $cells {escape $cell}]
        }
        set written [lmap row $written cell $numbers {lappend row $cell}]
    }
    set lines [lmap row $written {string cat [join $row &] {\cr}}]
    join [list "\\vskip\\parskip\{\\tabskip0pt\\halign\{[join $templates &]\\cr" {*}$lines "\}\}"] \n
}

# The cells of a column of numbers, or nothing if it is not one. Its first cell may be a title.
proc ::letter::latex::Numbers {cells decimal} {
    if {$decimal eq "none"} {
        return
    }
    set found 0
    set written {}
    foreach cell $cells {
        set parts [letter::markup::number $cell [dict get {comma , point .} $decimal]]
        if {[llength $parts]} {
            set found 1
            lappend written [escape [lindex $parts 0]]&[escape [lindex $parts 1]]
        } elseif {$cell eq "" || [llength $written] == 0} {
            lappend written "\\multispan2\\hfil [escape $cell]"
        } else {
            return
        }
    }
    if {$found} {
        return $written
    }
}
