# The `tix` command: an object that finds pictures, shares dialogs, and applies schemes of colours and fonts.

tixClass tixAppContext {
    -classname TixAppContext
    -method {cget configure addbitmapdir filedialog getbitmap getimage option platform resetoptions setbitmap initstyle}
    -configspec {
        {-binding TK} {-debug 0} {-filedialog tixFileSelectDialog} {-fontset WmDefault} {-scheme WmDefault}
        {-schemepriority 20}
    }
}

tix::method tixAppContext Constructor {} {
    array set data [list folders [list $::tix_library/bitmaps] imageCount 0]
    foreach {option name} {-scheme Scheme -fontset FontSet -schemepriority SchemePriority} {
        if {[set value [option get . tix$name Tix$name]] ne ""} {
            set data($option) $value
        }
    }
    my initstyle
}

tix::method tixAppContext addbitmapdir {directory} {
    if {$directory ni $data(folders)} {
        lappend data(folders) $directory
    }
    return
}

tix::method tixAppContext Locate {name extensions} {
    foreach folder $data(folders) {
        foreach extension $extensions {
            if {[file isfile [set path [file join $folder $name$extension]]]} {
                return [file normalize $path]
            }
        }
    }
}

# A name that is not found may be one of Tk's own bitmaps, so it is returned as it is.
tix::method tixAppContext getbitmap {name} {
    if {[info exists data(bitmap,$name)]} {
        return $data(bitmap,$name)
    }
    set path [my Locate $name {.xbm {}}]
    expr {$path eq "" ? $name : [set data(bitmap,$name) @$path]}
}

tix::method tixAppContext setbitmap {name bitmap} {
    set data(bitmap,$name) $bitmap
}

tix::method tixAppContext getimage {name} {
    if {[info exists data(image,$name)] && [namespace which ::$data(image,$name)] ne ""} {
        return $data(image,$name)
    }
    set path [my Locate $name {.xpm .gif .png .ppm .xbm {}}]
    if {$path eq ""} {
        return -code error "image file \"$name\" cannot be found"
    }
    set type [switch -glob -- $path {*.xpm {list pixmap} *.gif - *.png - *.ppm {list photo} default {list bitmap}}]
    set data(image,$name) [uplevel #0 [list image create $type tiximage$data(imageCount) -file $path]]
    incr data(imageCount)
    return $data(image,$name)
}

tix::method tixAppContext filedialog {{class {}}} {
    if {$class eq ""} {
        set class $data(-filedialog)
    }
    set dialog .tixapp_filedialog_$class
    if {![winfo exists $dialog]} {
        $class $dialog
    }
    return $dialog
}

tix::method tixAppContext option {action {name {}} {value {}}} {
    global tixOption
    switch -- $action {
        get {expr {$name eq "" ? [lsort [array names tixOption]] : $tixOption($name)}}
        set {set tixOption($name) $value}
        default {return -code error "unknown option \"$action\": must be get or set"}
    }
}

tix::method tixAppContext platform {} {
    return unix
}

tix::method tixAppContext resetoptions {scheme fontset {priority {}}} {
    array set data [list -scheme $scheme -fontset $fontset]
    if {$priority ne ""} {
        set data(-schemepriority) $priority
    }
    my initstyle
}

tix::method tixAppContext initstyle {} {
    applyScheme $data(-scheme) $data(-fontset) $data(-schemepriority)
}

tixAppContext tix
