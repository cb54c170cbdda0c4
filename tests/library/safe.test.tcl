# The Safe Base.

source [file join [file dirname [info script]] scratch.tcl]

scratchFile open/hello.tcl {return "hello from [info script]"; error unreachable}
scratchFile open/pkgIndex.tcl {package ifneeded shared 1 {package provide shared 1}}
scratchFile open/below/hidden.tcl {}
scratchFile secret.tcl {}

test {a new child has its settings} {
    safe::interpCreate guest -accessPath [list $tcl_library $scratch/open] -noStatics; lrange [safe::interpConfigure guest] 2 end
} {-statics 0 -nested 0 -deleteHook {}}

test {folders are known by tokens} {
    list [safe::interpFindInAccessPath guest $scratch/open] [guest eval {lrange $auto_path 0 1}]
} {{$p(:1:)} {{$p(:0:)} {$p(:1:)}}}

test {a file in the access path can be sourced} {
    guest eval {source [file join [lindex $auto_path 1] hello.tcl]}
} {hello from $p(:1:)/hello.tcl}

test {other files cannot} {
    lmap path [list $scratch/secret.tcl {$p(:1:)/../secret.tcl} {$p(:1:)/below/hidden.tcl}] {
        catch {guest eval [list source $path]} message
        set message
    }
} {{permission denied} {permission denied} {permission denied}}

fails {a missing file reveals no path} {
    guest eval {source {$p(:1:)/missing.tcl}}
} {no such file or directory}

test {glob gives tokens} {
    guest eval {glob -directory {$p(:1:)} h*.tcl}
} {{$p(:1:)/hello.tcl}}

fails {glob stays within the access path} {
    guest eval [list glob -directory $scratch *]
} {permission denied}

test {the library is loaded on demand} {
    guest eval {tcl_endOfWord {ab c} 0}
} 2

test {packages can be required} {
    guest eval {list [package require shared] [package require msgcat]}
} {1 1.6.1}

test {file only takes names apart} {
    guest eval {list [file tail a/b.c] [file extension a/b.c] [catch {file exists /}]}
} {b.c .c 1}

test {the system encoding cannot be set} {
    guest eval {list [string length [encoding convertto utf-8 \u00e9]] [catch {encoding system ascii}]}
} {2 1}

fails {static packages can be forbidden} {
    guest eval {load {} Tk}
} {permission denied (static package)}

test {a folder can be added} {
    guest eval [list source [safe::interpAddToAccessPath guest $scratch]/secret.tcl]
} {}

test {one option can be changed and read} {
    safe::interpConfigure guest -nestedLoadOk -del {lappend ::deleted}; safe::interpConfigure guest -nested
} {-nested 1}

test {exit deletes only the child, after its hook} {
    catch {guest eval exit}; list [interp exists guest] $deleted
} {0 guest}

test {an existing interpreter can be taken in, and refusals are logged} {
    safe::interpInit [interp create -safe visitor]
    safe::setLogCmd lappend ::log
    catch {visitor eval {source elsewhere}}
    safe::setLogCmd {}
    safe::interpDelete visitor
    string match ERROR* [lindex $log 0]
} 1

fails {only managed interpreters have settings} {
    safe::interpConfigure nobody
} {"nobody" is not an interpreter managed by ::safe::}

file delete -force $scratch
