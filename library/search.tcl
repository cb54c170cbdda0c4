# How `package require` finds a package: among the built-in ones, then as a module (modules.tcl), and then through
# the pkgIndex.tcl files in and directly below the folders of auto_path.

namespace eval ::tcl {
    # The name, version and script of each built-in package.
    variable BuiltInPackages {}
}

# Declares a built-in package. The library's pkgIndex.tcl is made of such calls.
proc ::tcl::BuiltInPackage {name version script} {
    variable BuiltInPackages
    dict set BuiltInPackages $name [list $version $script]
    package ifneeded $name $version $script
}

# Offers the built-in packages, in place of any that others offered under the same name and version.
proc ::tcl::OfferBuiltInPackages {} {
    variable BuiltInPackages
    if {[dict size $BuiltInPackages] == 0 && [info exists ::tcl_library]} {
        ReadPackageIndex $::tcl_library
    }
    dict for {name offer} $BuiltInPackages {
        package ifneeded $name {*}$offer
    }
}

# Whether no other source may offer this package. Tk and Tix cannot be replaced even where they are missing.
proc ::tcl::IsBuiltInPackage {name} {
    variable BuiltInPackages
    expr {[dict exists $BuiltInPackages $name] || $name in {Tk Ttk tile Tix}}
}

# Whether a known version of a package meets one of the requirements.
proc ::tcl::CanLoadPackage {name requirements} {
    foreach version [package versions $name] {
        if {[llength $requirements] == 0 || [package vsatisfies $version {*}$requirements]} {
            return 1
        }
    }
    return 0
}

# An index file expects the variable `dir`, and may use auto_path and env without declaring them.
proc ::tcl::ReadPackageIndex {dir} {
    apply {{dir} {
        global auto_path env
        try {
            source [file join $dir pkgIndex.tcl]
        } trap {POSIX EACCES} {} {
            # A folder that this user may not read holds nothing for them.
        } on error {message} {
            tclLog "error reading package index file [file join $dir pkgIndex.tcl]: $message"
        }
    }} $dir
}

# The folders at and directly below one of auto_path that have an index, and are not a stock installation's.
proc ::tcl::IndexedFolders {root} {
    if {[interp issafe]} {
        set isForeign {apply {folder {return 0}}}
    } else {
        set isForeign {apply {folder {
            expr {[string match {tk[89].[0-9]} [file tail $folder]] || [::tcl::IsStockLibrary $folder]}
        }}}
    }
    if {[{*}$isForeign $root] || [catch {glob -directory $root -join -nocomplain * pkgIndex.tcl} files]} {
        return {}
    }
    if {![catch {glob -directory $root -nocomplain pkgIndex.tcl} own]} {
        set files [concat [lsort $files] $own]
    }
    lmap file $files {
        if {[{*}$isForeign [file dirname $file]]} {
            continue
        }
        file dirname $file
    }
}

# Reads the indexes from the end of auto_path to its start, so that earlier folders win. An index may add folders.
proc tclPkgUnknown {name args} {
    global auto_path
    ::tcl::OfferBuiltInPackages
    if {![info exists auto_path] || $name in {Tk Ttk tile Tix}} {
        return
    }
    set searched {}
    set indexed {}
    set pending $auto_path
    while {[llength $pending] > 0} {
        set root [lindex $pending end]
        set pending [lrange $pending 0 end-1]
        if {[dict exists $searched $root]} {
            continue
        }
        dict set searched $root {}
        set pathBefore $auto_path
        foreach folder [::tcl::IndexedFolders $root] {
            if {![dict exists $indexed $folder]} {
                dict set indexed $folder {}
                ::tcl::ReadPackageIndex $folder
            }
        }
        foreach folder $auto_path {
            if {$folder ni $pathBefore} {
                lappend pending $folder
            }
        }
    }
    ::tcl::OfferBuiltInPackages
}

# What an index made by `pkg_mkIndex -lazy` runs: provides the package, and leaves its files to the auto-loader.
proc tclPkgSetup {dir pkg version files} {
    package provide $pkg $version
    foreach entry $files {
        lassign $entry file how commands
        set script [list $how [file join $dir $file]]
        if {$how eq "load"} {
            lappend script $pkg
        }
        foreach command $commands {
            set ::auto_index($command) $script
        }
    }
}
