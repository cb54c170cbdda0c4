test "nests, names and deletes" {
    namespace eval a::b {}; set before [list [namespace children a] [namespace parent a::b] [namespace qualifiers ::a::b::c] [namespace tail a::b]]
    namespace delete a; list $before [namespace exists a::b]
} {{::a::b ::a ::a::b b} 0}

test "resolves along the path" {
    namespace eval lib {proc f {} {return lib}}; proc f {} {return global}
    namespace eval user {set first [f]; namespace path ::lib; list $first [f] [namespace which f] [namespace path]}
} {global lib ::lib::f ::lib}

test "notices a command that starts to hide another" {
    namespace eval user {proc call {} {f}}; list [user::call] [proc user::f {} {return own}] [user::call]
} {lib {} own}

test "imports and forgets" {
    namespace eval lib {namespace export g*; proc g {} {return 1}; proc hidden {} {}}
    namespace eval user {namespace import ::lib::*; proc ::lib::g {} {return 2}; list [g] [namespace origin g] [namespace import] [namespace forget ::lib::g] [info commands g]}
} {2 ::lib::g g {} g}

test "wraps callbacks" {
    set callback [namespace eval lib {namespace code {list [namespace current]}}]; list $callback [{*}$callback x]
} {{::namespace inscope ::lib {list [namespace current]}} {::lib x}}

test "keeps a deleted namespace until its code ends" {
    namespace eval brief {variable v 1; namespace delete ::brief; list $v [namespace exists ::brief]}
} {1 0}

test "makes ensembles of exports" {
    namespace eval shape {namespace export *; proc area {w h} {expr {$w * $h}}; proc angle {} {}; namespace ensemble create}
    list [shape ar 2 3] [catch {shape a} message] $message [catch {shape area} message] $message
} {6 1 {unknown or ambiguous subcommand "a": must be angle, or area} 1 {wrong # args: should be "shape area w h"}}

test "maps subcommands, with parameters and a fallback" {
    namespace ensemble create -command tool -parameters p -map {pair {list first}} -unknown {apply {args {list list unknown}}}
    list [tool 1 pair 2] [tool 1 other 2] [namespace ensemble configure tool -map]
} {{first 1 2} {unknown 1 2} {pair {::list first}}}

test "extends a built-in ensemble" {
    namespace ensemble configure string -map [dict replace [namespace ensemble configure string -map] twice {::lrepeat 2}]; string twice a
} {a a}

fails "a new export makes an ensemble's prefix ambiguous" {
    namespace eval growing {namespace export *; proc alpha {} {}; namespace ensemble create}
    growing al; proc growing::also {} {}; growing al
} {unknown or ambiguous subcommand "al": must be alpha, or also}
