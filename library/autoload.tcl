# The rarely used parts of auto-loading: forgetting what was loaded, and finding an extension's scripts.

proc auto_reset {} {
    global auto_index auto_path
    foreach name [array names auto_index] {
        # The library's own procedures may be in use, and cannot have changed.
        if {[string first $::tcl_library/ $auto_index($name)] < 0 && [namespace which $name] ne ""} {
            rename $name {}
        }
    }
    unset -nocomplain ::auto_execs auto_index ::tcl::auto_oldpath
    if {![info exists auto_path] || ![string is list $auto_path]} {
        set auto_path {}
    }
    if {$::tcl_library ni $auto_path} {
        lappend auto_path $::tcl_library
    }
    return
}

proc tcl_findLibrary {basename version patch initScript enVarName varName} {
    upvar #0 $varName library
    if {[info exists library] && $library ne ""} {
        set folders [list $library]
    } else {
        set folders [::tcl::LibraryCandidates $basename $version $enVarName]
    }
    set problems ""
    foreach folder $folders {
        set library $folder
        set file [file join $folder $initScript]
        if {[interp issafe] || [file exists $file]} {
            try {
                uplevel #0 [list source $file]
                return
            } on error {message options} {
                append problems "$file: $message\n[dict get $options -errorinfo]\n"
            }
        }
    }
    unset -nocomplain library
    error [join [list "Can't find a usable $initScript in the following directories: " "    $folders\n" "$problems\n" \
        "This probably means that $basename wasn't installed properly.\n"] \n]
}

namespace eval ::tcl {}

proc ::tcl::LibraryCandidates {basename version environmentName} {
    set folders {}
    if {[info exists ::env($environmentName)]} {
        lappend folders $::env($environmentName)
    }
    if {![catch {::${basename}::pkgconfig get scriptdir,runtime} configured]} {
        lappend folders $configured
    }
    foreach folder $::auto_path {
        lappend folders [file join $folder $basename$version]
    }
    set prefix [file dirname [file dirname [info nameofexecutable]]]
    lappend folders [file join $prefix lib $basename$version] [file join [file dirname $prefix] lib $basename$version]
}
