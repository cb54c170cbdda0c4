# Tcl modules: packages in one file each, found by name under the module paths.

namespace eval ::tcl::tm {
    variable paths {}

    namespace export path
    namespace ensemble create -command path -subcommands {add list remove}
}

proc ::tcl::tm::add {args} {
    variable paths
    set extended $paths
    foreach path $args {
        if {$path in $extended} {
            continue
        }
        foreach known $extended {
            if {[string first $path/ $known] == 0} {
                return -code error "$path is ancestor of existing module path $known."
            }
            if {[string first $known/ $path] == 0} {
                return -code error "$path is subdirectory of existing module path $known."
            }
        }
        set extended [linsert $extended 0 $path]
    }
    set paths $extended
    return
}

proc ::tcl::tm::remove {args} {
    variable paths
    foreach path $args {
        set paths [lsearch -all -inline -not -exact $paths $path]
    }
}

proc ::tcl::tm::list {} {
    variable paths
    return $paths
}

proc ::tcl::tm::roots {paths} {
    foreach root $paths {
        if {![interp issafe]} {
            set root [file normalize $root]
        }
        foreach folder {8.6 8.5 8.4 8.3 8.2 8.1 8.0 site-tcl} {
            add [file join $root tcl8 $folder]
        }
    }
}

proc ::tcl::tm::Defaults {} {
    global env
    roots {/usr/share/tcltk /usr/share /usr/lib /usr/lib/tcltk /usr/local/lib}
    foreach minor {6 5 4 3 2 1 0} {
        foreach name [::list TCL8.${minor}_TM_PATH TCL8_${minor}_TM_PATH] {
            if {[info exists env($name)]} {
                add {*}[split $env($name) $::tcl_platform(pathSeparator)]
            }
        }
    }
}

# The `package unknown` handler. It passes on to `original` what is neither built in nor a module.
proc ::tcl::tm::UnknownHandler {original name args} {
    variable paths
    ::tcl::OfferBuiltInPackages
    if {![::tcl::IsBuiltInPackage $name]} {
        foreach path $paths {
            OfferModules $path [namespace qualifiers $name]
        }
    }
    if {![::tcl::CanLoadPackage $name $args] && [llength $original] > 0} {
        uplevel 1 $original [::list $name {*}$args]
    }
}

# Offers the modules of one namespace. Where two files have the same name and version, the first found stays.
proc ::tcl::tm::OfferModules {path namespace} {
    set folder [file join $path {*}[split [string map {:: /} $namespace] /]]
    if {[catch {glob -nocomplain -directory $folder *.tm} files]} {
        return
    }
    foreach file $files {
        if {![regexp {^([_[:alpha:]][:_[:alnum:]]*)-(\d.*)\.tm$} [file tail $file] -> name version]} {
            continue
        }
        if {$namespace ne ""} {
            set name ${namespace}::$name
        }
        if {![::tcl::IsBuiltInPackage $name] && ![catch {package ifneeded $name $version} known] && $known eq ""} {
            package ifneeded $name $version \
                "[::list package provide $name $version];[::list source -encoding utf-8 $file]"
        }
    }
}

if {![interp issafe]} {
    ::tcl::tm::Defaults
}
