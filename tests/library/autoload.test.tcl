# unknown, auto-loading, and finding packages and modules.

source [file join [file dirname [info script]] scratch.tcl]

scratchFile procs/tools.tcl {
    proc greet {name} {return "hello $name"}
    proc bump {name} {upvar 1 $name count; incr count}
    namespace eval tools {
        namespace export loud
        proc loud {text} {string toupper $text}
        proc where {} {uplevel 1 {namespace current}}
    }
    oo::class create Gadget
}

test {an unknown command is an error with a plain trace} {
    catch {nowhere 1 2} - options; list [dict get $options -errorcode] [dict get $options -errorinfo]
} {{TCL LOOKUP COMMAND nowhere} {invalid command name "nowhere"
    while executing
"nowhere 1 2"}}

test {auto_mkindex lists procedures and classes} {
    auto_mkindex $scratch/procs
    apply {{dir} {source $dir/tclIndex; lsort [array names auto_index]}} $scratch/procs
} {::tools::loud ::tools::where Gadget bump greet}

test {a command is loaded when it is first called} {
    lappend auto_path $scratch/procs; greet you
} {hello you}

test {auto_reset forgets loaded commands} {
    auto_reset; info commands greet
} {}

test {a loaded command sees its caller's variables} {
    apply {{} {set n 1; bump n; set n}}
} 2

proc reset {} {
    auto_load_index
    auto_reset
    catch {rename Gadget {}}
}

test {a command is found through the caller's namespace} {
    reset; namespace eval tools where
} ::tools

test {namespace import loads what it needs} {
    reset; namespace import tools::l*; loud hi
} HI

test {auto_load tells whether it found the command} {
    reset; list [auto_load greet] [auto_load nowhere]
} {1 0}

fails {auto_noload turns loading off} {
    reset; set auto_noload 1; try {greet you} finally {unset auto_noload}
} {invalid command name "greet"} {TCL LOOKUP COMMAND greet}

test {auto_qualify} {
    lmap {name namespace} {a :: a ::n a::b ::n ::a ::n :::a::::b ::} {auto_qualify $name $namespace}
} {a {::n::a a} {::n::a::b ::a::b} a ::a::b}

test {auto_execok searches PATH} {
    file attributes [scratchFile bin/scratchtool {}] -permissions 0755
    append env(PATH) :$scratch/bin
    list [string equal [auto_execok scratchtool] [list $scratch/bin/scratchtool]] [auto_execok nowhere]
} {1 {}}

test {tcl_findLibrary sources an extension's script} {
    scratchFile procs/kit1.0/kit.tcl {set kitLoaded yes}
    tcl_findLibrary kit 1.0 1.0.0 kit.tcl KIT_LIBRARY kit_library
    list $kitLoaded [file tail $kit_library]
} {yes kit1.0}

test {pkg_mkIndex makes a package loadable} {
    scratchFile packages/one/one.tcl {package require other; package provide one 1.1}
    scratchFile packages/one/other.tcl {package provide other 2}
    pkg_mkIndex $scratch/packages/one
    lappend auto_path $scratch/packages
    list [package require one] [package present other]
} {1.1 2}

test {pkg_mkIndex -lazy loads on first use} {
    scratchFile packages/lazy/lazy.tcl {package provide lazy 1; proc doze {} {return zzz}}
    pkg_mkIndex -lazy $scratch/packages/lazy
    list [package require lazy] [info commands doze] [doze]
} {1 {} zzz}

test {an index may add to the search path} {
    scratchFile packages/outer/pkgIndex.tcl {lappend auto_path $dir/more}
    scratchFile packages/outer/more/inner/pkgIndex.tcl {package ifneeded inner 3 {package provide inner 3}}
    package require inner
} 3

test {pkg::create writes a line of an index} {
    pkg::create -name a -version 1 -source a.tcl -source {b.tcl {b c}}
} {package ifneeded a 1 [list source [file join $dir a.tcl]]\n[list tclPkgSetup $dir a 1 {{b.tcl source {b c}}}]}

test {a module is found by its name} {
    scratchFile modules/deep/mod-1.2.tm {set moduleLoaded yes}
    tcl::tm::path add $scratch/modules
    list [package require deep::mod] $moduleLoaded
} {1.2 yes}

fails {module paths may not nest} {
    tcl::tm::path add /scratch/a /scratch/a/b
} {/scratch/a/b is subdirectory of existing module path /scratch/a.}

test {a module path can be removed} {
    tcl::tm::path remove $scratch/modules; expr {"$scratch/modules" in [tcl::tm::path list]}
} 0

test {roots adds a folder for each version} {
    tcl::tm::roots /scratch; lrange [tcl::tm::path list] 0 2
} {/scratch/tcl8/site-tcl /scratch/tcl8/8.0 /scratch/tcl8/8.1}

file delete -force $scratch
