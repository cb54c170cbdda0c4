test "creates, lists and deletes children" {
    interp create child; interp create {child grandchild}
    list [interp children] [interp children child] [interp exists {child grandchild}] [interp delete {child grandchild}] [child eval {interp children}]
} {child grandchild 1 {} {}}

test "shares no variables" {
    set mine 1; child eval {info exists mine}
} 0

test "hands errors over" {
    list [catch {child eval {throw {A B} oops}} message options] $message [dict get $options -errorcode] [child eval {set errorCode}]
} {1 oops {A B} {A B}}

test "calls aliases across interpreters" {
    interp alias child twice {} lrepeat 2
    list [child eval {twice a}] [child alias twice] [child aliases] [child alias twice {}] [child aliases]
} {{a a} {lrepeat 2} twice {} {}}

fails "shows an alias's own usage" {
    proc three {a b c} {}; interp alias {} two {} three 1; two
} {wrong # args: should be "two b c"} {TCL WRONGARGS}

fails "refuses a loop of aliases" {
    interp alias {} ping {} pong; interp alias {} pong {} ping
} {cannot define or rename alias "pong": would create a loop} {TCL OPERATION INTERP ALIASLOOP}

test "drops aliases into a deleted interpreter" {
    interp create brief; interp alias {} inBrief brief list; interp delete brief; info commands inBrief
} {}

test "hides and exposes commands" {
    child hide list secret
    list [child hidden] [child eval {info commands list}] [child invokehidden secret a b] [child expose secret list] [child eval {list c}]
} {secret {} {a b} {} c}

test "invokes hidden commands in a namespace" {
    child hide namespace; set result [child invokehidden -namespace inner namespace current]; child expose namespace; set result
} ::inner

test "hides the unsafe commands of a safe interpreter" {
    interp create -safe safe; lsearch -all -inline -not [lsort [safe hidden]] tcl:*
} {cd encoding exec exit fconfigure file glob load open pwd socket source unload}

test "gives a safe interpreter no environment or channels" {
    safe eval {list [interp issafe] [info exists env] [chan names] [catch {::tcl::file::delete x} message] $message}
} {1 0 {} 1 {not allowed to invoke subcommand delete of file}}

test "keeps a safe interpreter's children safe" {
    safe eval {interp create inner; list [inner issafe] [catch {inner invokehidden pwd} message] $message [catch {interp marktrusted inner} message] $message}
} {1 1 {not allowed to invoke hidden commands from safe interpreter} 1 {permission denied: safe interpreter cannot mark trusted}}

test "marks an interpreter trusted" {
    interp create -safe trusted; trusted marktrusted; trusted issafe
} 0

test "shares and transfers channels" {
    lassign [chan pipe] reader writer; interp transfer {} $writer safe; interp share {} $reader child
    safe eval [list puts $writer hello]; safe eval [list close $writer]; set line [child eval [list gets $reader]]; close $reader; set line
} hello

fails "limits recursion" {
    child recursionlimit 20; child eval {proc down {} down; down}
} {too many nested evaluations (infinite loop?)} {TCL LIMIT STACK}

fails "limits commands, past any catch" {
    interp create limited; limited limit commands -value [expr {[limited eval info cmdcount] + 500}]
    limited eval {while 1 {catch {incr n; format x}}}
} {command count limit exceeded} {TCL LIMIT COMMANDS}

test "lets a callback raise the limit" {
    set raised 0; interp create extended
    extended limit commands -value [expr {[extended eval info cmdcount] + 5}] -command {incr raised; extended limit commands -value {}}
    list [extended eval {for {set i 0} {$i < 100} {incr i} {format x}; set i}] $raised
} {100 1}

fails "limits time" {
    interp create timed; timed limit time -seconds [expr {[clock seconds] - 1}]; timed eval {while 1 {}}
} {time limit exceeded} {TCL LIMIT TIME}

test "reports limits" {
    timed limit time -seconds 5 -milliseconds 1500 -granularity 2; timed limit time
} {-command {} -granularity 2 -milliseconds 500 -seconds 6}

interp delete timed

test "cancels an evaluation" {
    interp create cancelled; cancelled alias stop interp cancel cancelled; cancelled eval {catch {stop; while 1 {}} message; set message}
} {eval canceled}

fails "unwinds past catch" {
    cancelled alias stop interp cancel -unwind -- cancelled gone; cancelled eval {while 1 {catch {stop; while 1 {}}}}
} gone {TCL CANCEL IUNWIND gone}

fails "stops an interpreter that is deleted while it runs" {
    interp create doomed; doomed alias die interp delete doomed; doomed eval {die; list a}
} {attempt to call eval in deleted interpreter} {TCL IDELETE {attempt to call eval in deleted interpreter}}

test "routes background errors" {
    interp create noisy; noisy alias report apply {{message options} {set ::reported $message}}; noisy bgerror report
    noisy eval {after 0 {error late}}; vwait reported; list $reported [noisy bgerror]
} {late report}

test "calls bgerror by default" {
    proc bgerror message {set ::reported [list $message $::errorCode]}; after 0 {throw LATE late}; vwait reported; set reported
} {late LATE}

fails "names an unknown interpreter" {
    interp eval nobody list
} {could not find interpreter "nobody"} {TCL LOOKUP INTERP nobody}

# The manual's answer. Stock 8.6.13 gives an empty result.
test "tells an alias's target" {
    interp create caller; interp alias caller loud {} string toupper; interp target caller loud
} {{} {string toupper}}
