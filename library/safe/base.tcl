# The Safe Base: safe interpreters that can still auto-load and require packages.
#
# A child knows each folder of its access path only by a token such as $p(:0:). Its `source`, `glob` and `load` are
# aliases (aliases.tcl) that translate tokens, and refuse whatever lies outside those folders.

package require opt

namespace eval ::safe {
    namespace export interpCreate interpInit interpConfigure interpDelete interpAddToAccessPath \
        interpFindInAccessPath setLogCmd

    # The options of each managed child.
    variable Children
    if {![info exists Children]} {
        set Children {}
    }
    variable LogCommand

    variable OptionDescription {
        {-accessPath -list {} "access path for the slave"}
        {-noStatics "prevent loading of statically linked pkgs"}
        {-statics true "loading of statically linked pkgs"}
        {-nestedLoadOk "allow nested loading"}
        {-nested false "nested loading"}
        {-deleteHook -script {} "delete hook"}
    }
}

source [file join [file dirname [info script]] aliases.tcl]

proc ::safe::interpCreate {args} {
    set options [ParseOptions {?slave? -name {} "name of the slave (optional)"} $args child]
    if {[regexp {^::|:::|::$} $child]} {
        return -code error "interpreter name must not have leading, trailing or excess namespace separators"
    }
    set child [interp create -safe {*}[expr {$child eq "" ? "" : [list -- $child]}]]
    Log $child NOTICE Created
    Manage $child $options
}

proc ::safe::interpInit {args} {
    set options [ParseOptions {slave -name {} "name of the slave"} $args child]
    if {![interp exists $child]} {
        return -code error "\"$child\" is not an interpreter"
    }
    Manage $child $options
}

proc ::safe::interpConfigure {args} {
    variable Children
    if {[llength $args] == 2} {
        return [QueryOption {*}$args]
    }
    set changes [ParseOptions {slave -name {} "name of the slave"} $args child]
    set options [OptionsOf $child]
    if {[llength $args] == 1} {
        return $options
    }
    dict set Children $child [dict merge $options $changes]
    if {[dict exists $changes -accessPath]} {
        SetAccessPath $child [dict get $changes -accessPath]
        interp eval $child {catch auto_reset}
        ForgetOffers $child
    }
    return
}

proc ::safe::interpDelete {child} {
    variable Children
    Log $child NOTICE "About to delete"
    foreach other [dict keys $Children] {
        if {[llength $other] == [llength $child] + 1 && [lrange $other 0 end-1] eq [list {*}$child]} {
            interpDelete $other
        }
    }
    if {[dict exists $Children $child]} {
        set hook [dict get $Children $child -deleteHook]
        dict set Children $child -deleteHook {}
        if {[llength $hook] > 0 && [catch {uplevel #0 $hook [list $child]} message]} {
            Log $child ERROR "Delete hook error ($message)"
        }
        dict unset Children $child
    }
    if {[interp exists $child]} {
        interp delete $child
        Log $child NOTICE Deleted
    }
    return
}

proc ::safe::interpFindInAccessPath {child path} {
    set index [lsearch -exact [dict get [OptionsOf $child] -accessPath] $path]
    if {$index < 0} {
        return -code error "$path not found in access path"
    }
    PathToken $index
}

proc ::safe::interpAddToAccessPath {child path} {
    variable Children
    set folders [dict get [OptionsOf $child] -accessPath]
    if {$path ni $folders} {
        dict set Children $child -accessPath [list {*}$folders $path]
        interp eval $child [list lappend ::auto_path [PathToken [llength $folders]]]
    }
    interpFindInAccessPath $child $path
}

proc ::safe::setLogCmd {args} {
    variable LogCommand
    if {[llength $args] > 0} {
        set LogCommand [expr {[llength $args] == 1 ? [lindex $args 0] : $args}]
    } elseif {[info exists LogCommand]} {
        return $LogCommand
    }
    return
}

proc ::safe::Log {child kind message} {
    if {[setLogCmd] ne ""} {
        uplevel #0 [setLogCmd] [list "$kind for slave $child : $message"]
    }
}

proc ::safe::PathToken {index} {
    return "\$p(:$index:)"
}

proc ::safe::OptionsOf {child} {
    variable Children
    if {![dict exists $Children $child] || ![interp exists $child]} {
        error "\"$child\" is not an interpreter managed by ::safe::"
    }
    dict get $Children $child
}

proc ::safe::QueryOption {child word} {
    variable OptionDescription
    set options [OptionsOf $child]
    set flags [lmap item $OptionDescription {::tcl::OptParseItem $item}]
    set option [dict get [::tcl::OptFindFlag $flags $word] name]
    if {![dict exists $options $option]} {
        error "ambigous query (get or set $option ?) use [string map {noStatics statics LoadOk {}} $option] instead"
    }
    list $option [dict get $options $option]
}

# The options that the words give, with the two shortcuts spelled out.
proc ::safe::ParseOptions {childDescription words childVariable} {
    variable OptionDescription
    upvar 1 $childVariable child
    set given [::tcl::OptParse [list $childDescription {*}$OptionDescription] $words]
    set child $slave
    set options {}
    foreach name {accessPath statics nested deleteHook} {
        if {"-$name" in $given} {
            dict set options -$name [set $name]
        }
    }
    foreach {shortcut option value} {-noStatics -statics 0 -nestedLoadOk -nested 1} {
        if {$shortcut in $given} {
            if {$option in $given && [dict get $options $option] != $value} {
                error "conflicting values given for $option and $shortcut"
            }
            dict set options $option $value
        }
    }
    return $options
}

proc ::safe::Manage {child options} {
    variable Children
    dict set Children $child [dict merge {-accessPath {} -statics 1 -nested 0 -deleteHook {}} $options]
    InstallAliases $child
    SetAccessPath $child [dict get $Children $child -accessPath]
    if {[catch {interp eval $child {source [file join $tcl_library init.tcl]}} message]} {
        Log $child ERROR "can't source init.tcl ($message)"
        error "can't source init.tcl into slave $child ($message)"
    }
    ShareModulePaths $child
    return $child
}

proc ::safe::SetAccessPath {child folders} {
    variable Children
    if {[llength $folders] == 0} {
        set folders [DefaultAccessPath]
    }
    dict set Children $child -accessPath $folders
    Log $child NOTICE "Setting accessPath=($folders)"
    set index -1
    set tokens [lmap folder $folders {PathToken [incr index]}]
    interp eval $child [list set ::auto_path $tokens]
    interp eval $child [list set ::tcl_library [lindex $tokens 0]]
    Log $child NOTICE "auto_path in $child has been set to $tokens"
}

# The library first, then the parent's auto_path with the folders directly below each.
proc ::safe::DefaultAccessPath {} {
    set folders {}
    foreach root [list [info library] {*}$::auto_path] {
        if {![file isdirectory $root] || [::tcl::IsStockLibrary $root]} {
            continue
        }
        catch {
            foreach folder [list $root {*}[lsort [glob -nocomplain -types d -directory $root *]]] {
                if {![::tcl::IsStockLibrary $folder]} {
                    dict set folders $folder {}
                }
            }
        }
    }
    dict keys $folders
}

# Lets the child find the parent's modules, including those in the folders of namespaces.
proc ::safe::ShareModulePaths {child} {
    foreach root [lreverse [::tcl::tm::path list]] {
        if {![file isdirectory $root]} {
            continue
        }
        interp eval $child [list ::tcl::tm::path add [interpAddToAccessPath $child $root]]
        for {set pending [list $root]} {[llength $pending] > 0} {set pending [lrange $pending 1 end]} {
            interpAddToAccessPath $child [lindex $pending 0]
            lappend pending {*}[glob -nocomplain -types d -directory [lindex $pending 0] *]
        }
    }
}

# After a change of access path, the tokens in the child's `package ifneeded` scripts mean other folders.
proc ::safe::ForgetOffers {child} {
    interp eval $child {
        apply {{} {
            foreach name [package names] {
                if {[package provide $name] eq ""} {
                    package forget $name
                }
            }
            catch {::tcl::tm::path remove {*}[::tcl::tm::path list]}
        }}
    }
    catch {ShareModulePaths $child}
}
