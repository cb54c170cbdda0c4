# The opt and platform packages.

package require opt
package require platform
package require platform::shell

tcl::OptProc order {
    {-rush "deliver today"}
    {-count 1 "how many"}
    {-colour -choice {red green} "which colour"}
    {item -string "what to order"}
    {?price? 1.5 "the price"}
    {args -list {} "notes"}
} {
    list $rush $count $colour $item $price $args [tcl::OptProcArgGiven -count]
}

test {defaults fill what is not given} {
    order tea
} {0 1 red tea 1.5 {} 0}

test {flags may be abbreviated} {
    order -R -cou 3 -col green tea 2 hot sweet
} {1 3 green tea 2.0 {hot sweet} 1}

test {an optional parameter is passed over if the type is wrong} {
    order tea hot
} {0 1 red tea 1.5 hot 0}

fails {-help explains the arguments} {
    order -help
} {Usage information:
    Var/FlagName Type     Value       Help
    ------------ ----     -----       ----
    (-help                            gives this help)
    -rush        boolflag (false)     deliver today
    -count       int      (1)         how many
    -colour      choice   (red green) which colour
    item         string   ()          what to order
    ?price?      float    (1.5)       the price
    args         list     ()          notes}

fails {a required parameter must be given} {
    order -rush
} {no value given for parameter "item" (use -help for full usage) :
    item string () what to order}

fails {a value is checked} {
    order -count many tea
} {bad value "many" for parameter
    -count int (1) how many}

fails {an abbreviation must be clear} {
    order -co 1 tea
} {ambigous option "-co", choose from:
    -count  int    (1)         how many
    -colour choice (red green) which colour}

fails {surplus arguments are refused} {
    tcl::OptParse {{-a} b} {1 2}
} {too many arguments (unexpected argument(s): 2), usage:
    Var/FlagName Type     Value   Help
    ------------ ----     -----   ----
    (-help                        gives this help)
    -a           boolflag (false)
    b            any      ()}

test {list helpers} {
    set items {a {1 2}}; tcl::Lvarincr items {1 0}; tcl::Lvarset items 0 b; tcl::SetMax top 3; list $items [tcl::Lget $items {1 1}] [tcl::Lempty {}] $top
} {{b {2 2}} 2 1 3}

test {a platform is a system and a processor} {
    list [regexp {^\w+-\w+$} [platform::generic]] [string match *-[lindex [split [platform::generic] -] 1] [platform::identify]]
} {1 1}

test {older libraries are compatible} {
    list [platform::patterns linux-glibc2.2-ix86] [platform::patterns macosx10.6-x86_64]
} {{linux-glibc2.2-ix86 linux-glibc2.1-ix86 linux-glibc2.0-ix86 tcl} {macosx10.6-x86_64 macosx10.6-i386-x86_64 macosx10.5-x86_64 macosx10.5-i386-x86_64 macosx-x86_64 macosx-i386-x86_64 tcl}}

test {another shell can be asked} {
    string equal [platform::shell::generic [info nameofexecutable]] [platform::generic]
} 1
