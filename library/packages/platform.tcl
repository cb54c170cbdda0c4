# The platform package: standard names for the operating system and processor.

namespace eval ::platform {}

proc ::platform::generic {} {
    global tcl_platform
    set system [string tolower [lindex $tcl_platform(os) 0]]
    set system [dict get [dict merge [list $system $system] {darwin macosx sunos solaris windows win32}] $system]
    set processor [string tolower $tcl_platform(machine)]
    switch -glob -- $processor {
        amd64 - x64 {set processor x86_64}
        i?86* - intel - ia32 {set processor ix86}
        arm* {set processor arm}
        power* - ppc* {set processor powerpc}
    }
    return $system-[string map {- _ " " _} $processor]
}

proc ::platform::identify {} {
    lassign [split [generic] -] system processor
    switch -- $system {
        linux {
            if {[catch {exec getconf GNU_LIBC_VERSION} library] || ![regexp {\d+\.\d+} $library version]} {
                return linux-unknown-$processor
            }
            return linux-glibc$version-$processor
        }
        macosx {
            lassign [split $::tcl_platform(osVersion) .] major minor
            if {$major >= 20} {
                return macosx[expr {$major - 9}].[expr {max($minor - 1, 0)}]-$processor
            }
            return macosx10.[expr {$major - 4}]-$processor
        }
        solaris {return solaris[regsub {^5} $::tcl_platform(osVersion) 2]-$processor}
    }
    return $system-$processor
}

# The identifiers of all platforms whose binaries this one can run, best first.
proc ::platform::patterns {id} {
    if {$id eq "tcl"} {
        return tcl
    }
    set identifiers [list $id]
    if {[regexp {^(linux-glibc|solaris)(\d+)\.(\d+)-(\w+)$} $id - system major minor processor]} {
        for {incr minor -1} {$minor >= ($system eq "solaris" ? 6 : 0)} {incr minor -1} {
            lappend identifiers $system$major.$minor-$processor
        }
    } elseif {[regexp {^macosx(\d+)(?:\.(\d+))?-(\w+)$} $id - major minor processor]} {
        set identifiers [MacPatterns $major [expr {$minor eq "" ? 0 : $minor}] $processor]
    }
    lappend identifiers tcl
}

proc ::platform::MacPatterns {major minor processor} {
    set processors [dict get [dict merge [list $processor $processor] {
        arm {arm x86_64} x86_64 {x86_64 i386-x86_64} ix86 {ix86 i386-x86_64}
    }] $processor]
    set versions {}
    for {} {$major >= 10} {incr major -1; set minor [expr {$major == 10 ? 15 : 5}]} {
        for {} {$minor >= ($major == 10 ? 5 : 0)} {incr minor -1} {
            lappend versions $major.$minor
        }
    }
    set identifiers {}
    foreach version [list {*}$versions {}] {
        foreach each $processors {
            if {$each ne "arm" || ![string match 10.* $version]} {
                lappend identifiers macosx$version-$each
            }
        }
    }
    return $identifiers
}

package provide platform 1.0.19
