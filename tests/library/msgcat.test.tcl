# The msgcat package.

source [file join [file dirname [info script]] scratch.tcl]
package require msgcat
namespace import msgcat::*

test {a locale falls back on more general ones} {
    mclocale de_CH_x; mcpreferences
} {de_ch_x de_ch de {}}

test {the best translation is taken} {
    mcmset de {yes ja no nein}; mcset de_ch yes jo; list [mc yes] [mc no] [mc maybe]
} {jo nein maybe}

test {further arguments are formatted in} {
    mcset de {%d of %d} {%d von %d}; list [mc {%d of %d} 1 2] [mc {%s!} hi] [mc 100%]
} {{1 von 2} hi! 100%}

test {a namespace inherits translations and may replace them} {
    namespace eval inner {mcset de yes jawohl; list [mc yes] [mc no] [mcexists -exactnamespace no]}
} {jawohl nein 0}

test {mcexists and mcmax} {
    list [mcexists no] [mcexists -exactlocale no] [mcmax yes no]
} {1 0 4}

test {mcload reads the files of the locale, now and after a change} {
    scratchFile de.msg {::msgcat::mcflset cat Katze}
    scratchFile fr.msg {::msgcat::mcflmset {cat chat}}
    list [mcload $scratch] [mc cat] [mclocale fr] [mc cat]
} {1 Katze fr chat}

fails {mcflset belongs in a message file} {
    mcflset a b
} {must only be used inside a message catalog loaded with ::msgcat::mcload}

test {a package may have a locale of its own} {
    namespace eval own {mcpackagelocale set de; list [mc no] [mclocale] [mcpackagelocale isset] [mcpackagelocale unset] [mc no]}
} {nein fr 1 {} no}

test {callbacks tell of loads, changes and gaps} {
    namespace eval watcher {
        mcpackageconfig set changecmd {lappend ::heard change}
        mcpackageconfig set unknowncmd {list missing}
        mclocale it
        lappend ::heard [mc dog]
        mcforgetpackage
        lappend ::heard [mc dog]
    }
} {change it {} {missing it dog} dog}

test {mcloadedlocales clear drops other locales} {
    mcloadedlocales clear; lsort [mcloadedlocales loaded]
} {{} it}

fails {a locale cannot be a path} {
    mclocale ../x
} {invalid newLocale value "../x": could be path to unsafe code.}

file delete -force $scratch
