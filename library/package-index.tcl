# Writing pkgIndex.tcl files.

namespace eval ::pkg {}
namespace eval ::tcl::Pkg {}

proc ::pkg::create {args} {
    set usage "pkg::create -name packageName -version packageVersion\
        ?-load {filename ?{procs}?}? ... ?-source {filename ?{procs}?}? ..."
    if {[llength $args] < 6} {
        error "wrong # args: should be \"$usage\""
    }
    array set given {-name {} -version {} -load {} -source {}}
    for {set at 0} {$at < [llength $args]} {incr at 2} {
        lassign [lrange $args $at end] option value
        if {![info exists given($option)]} {
            error "unknown option \"$value\": should be \"$usage\""
        }
        if {$at == [llength $args] - 1} {
            error "value for \"$option\" missing: should be \"$usage\""
        }
        lappend given($option) $value
    }
    foreach option {-name -version} {
        if {[lindex $given($option) end] eq ""} {
            error "value for \"$option\" missing: should be \"$usage\""
        }
    }
    if {[llength $given(-load)] + [llength $given(-source)] == 0} {
        error "at least one of -load and -source must be given"
    }
    ::tcl::Pkg::IndexLine [lindex $given(-name) end] [lindex $given(-version) end] $given(-load) $given(-source)
}

# Each file is a name, and perhaps the commands whose first use is to load it.
proc ::tcl::Pkg::IndexLine {name version binaries scripts} {
    set steps {}
    set lazyFiles {}
    foreach how {load source} files [list $binaries $scripts] {
        foreach entry $files {
            lassign $entry file commands
            if {[llength $commands] == 0} {
                lappend steps "\[list $how \[file join \$dir [list $file]\]\]"
            } else {
                lappend lazyFiles [list $file $how $commands]
            }
        }
    }
    if {[llength $lazyFiles] > 0} {
        lappend steps "\[list tclPkgSetup \$dir [list $name $version $lazyFiles]\]"
    }
    return "[list package ifneeded $name $version] [join $steps {\n}]"
}

proc pkg_mkIndex {args} {
    set settings [::tcl::Pkg::ParseArguments $args]
    dict with settings {}
    set log [expr {$isVerbose ? "tclLog" : "list"}]
    set scripts {}
    foreach file [lsort [glob -directory $folder -tails -types {r f} -- {*}$patterns]] {
        if {$file eq "pkgIndex.tcl"} {
            continue
        }
        try {
            lassign [::tcl::Pkg::Examine [file join $folder $file] $preload] packages commands
        } on error {message} {
            $log "warning: error while sourcing $file: $message"
            continue
        }
        $log "successful sourcing of $file"
        if {$isLazy} {
            $log "commands provided were $commands"
        }
        $log "packages provided were $packages"
        if {[llength $packages] > 1} {
            tclLog "warning: \"$file\" provides more than one package ($packages)"
        }
        foreach package $packages {
            dict lappend scripts $package [list $file [expr {$isLazy ? $commands : ""}]]
        }
        $log "processed $file"
    }
    set channel [open [file join $folder pkgIndex.tcl] w]
    puts $channel "# Tcl package index file, version 1.1"
    puts $channel "# Written by pkg_mkIndex. Whoever sources it sets \$dir to its folder.\n"
    foreach package [lsort [dict keys $scripts]] {
        puts $channel [::tcl::Pkg::IndexLine {*}$package {} [dict get $scripts $package]]
    }
    close $channel
}

proc ::tcl::Pkg::ParseArguments {words} {
    set usage {"pkg_mkIndex ?-direct? ?-lazy? ?-load pattern? ?-verbose? ?--? dir ?pattern ...?"}
    set settings {isLazy 0 isVerbose 0 preload {}}
    while {[string match -* [lindex $words 0]]} {
        set words [lassign $words flag]
        switch -- $flag {
            -- break
            -direct {dict set settings isLazy 0}
            -lazy {dict set settings isLazy 1}
            -verbose {dict set settings isVerbose 1}
            -load {
                set words [lassign $words pattern]
                dict set settings preload $pattern
            }
            default {return -code error -level 2 "unknown flag $flag: should be\n$usage"}
        }
    }
    if {[llength $words] == 0} {
        return -code error -level 2 "wrong # args: should be\n$usage"
    }
    set patterns [lassign $words folder]
    dict replace $settings folder $folder patterns [expr {[llength $patterns] > 0 ? $patterns : "*.tcl"}]
}

# Runs a file in a scratch interpreter, where required packages and unknown commands do nothing. Gives the packages
# that it provides, each with its version, and the global and exported commands that it defines.
proc ::tcl::Pkg::Examine {file preload} {
    set child [interp create]
    try {
        foreach loaded [info loaded] {
            if {$preload ne "" && [string match -nocase $preload [lindex $loaded 1]]} {
                load {*}$loaded $child
            }
        }
        $child hide package
        $child alias package ::tcl::Pkg::PackageWithoutRequire $child
        $child eval {proc unknown args {}; proc auto_import args {}}
        set before [Inventory $child]
        $child eval [list source $file]
        lmap old $before new [Inventory $child] {
            lsort [lmap item $new {expr {$item in $old ? [continue] : $item}}]
        }
    } finally {
        interp delete $child
    }
}

proc ::tcl::Pkg::PackageWithoutRequire {child subcommand args} {
    if {$subcommand ne "require"} {
        $child invokehidden package $subcommand {*}$args
    }
}

proc ::tcl::Pkg::Inventory {child} {
    set packages {}
    foreach name [$child invokehidden package names] {
        if {[set version [$child invokehidden package provide $name]] ne ""} {
            lappend packages [list $name $version]
        }
    }
    list $packages [concat [$child eval {info commands}] [ExportedCommands $child ::]]
}

proc ::tcl::Pkg::ExportedCommands {child parent} {
    set commands {}
    foreach namespace [$child eval [list namespace children $parent]] {
        foreach pattern [$child eval [list namespace eval $namespace {::namespace export}]] {
            foreach command [$child eval [list info commands ${namespace}::$pattern]] {
                if {$command ni $commands && [$child eval [list namespace origin $command]] eq $command} {
                    lappend commands $command
                }
            }
        }
        lappend commands {*}[ExportedCommands $child $namespace]
    }
    return $commands
}
