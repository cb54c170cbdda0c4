# tk fontchooser. It does not wait for an answer: it tells the program by a command, and by virtual events on its
# parent. The array S has the options, the window, and the contents of the fields.

namespace eval ::tk::fontchooser {
    namespace path ::tk
    namespace ensemble create -map {configure Configure hide Hide show Show}

    variable Options {-parent . -title {} -font {} -command {}}
    variable Styles {Regular {} Italic italic Bold bold "Bold Italic" {bold italic}}
    variable S
    array set S [list {*}$Options W .__tk__fontchooser sampletext AaBbYyZz01 -title [mc Font]]
    set S(sizes) {8 9 10 11 12 14 16 18 20 22 24 26 28 36 48 72}
}

proc ::tk::fontchooser::Configure {args} {
    variable S
    variable Options
    set current [concat {*}[lmap option [dict keys $Options] {list $option $S($option)}] -visible [IsVisible]]
    if {[llength $args] == 0} {
        return $current
    }
    if {[llength $args] == 1} {
        set option [lindex $args 0]
        if {![dict exists $current $option]} {
            return -code error -errorcode [list TK LOOKUP OPTION $option] \
                "bad option \"$option\": must be -command, -font, -parent, -title or -visible"
        }
        return [dict get $current $option]
    }

    set specs [lmap option [dict keys $Options] {list $option {} {} $S($option)}]
    tclParseConfigSpec ::tk::fontchooser::Given $specs {} $args
    variable Given
    if {![winfo exists $Given(-parent)]} {
        return -code error -errorcode [list TK LOOKUP WINDOW $Given(-parent)] \
            "bad window path name \"$Given(-parent)\""
    }
    if {$Given(-font) ne ""} {
        font actual $Given(-font)
    }
    array set S [array get Given]
    if {[winfo exists $S(W)]} {
        Refresh
        if {[dict exists $args -font]} {
            Choose $S(-font)
            Notify <<TkFontchooserFontChanged>>
        }
    }
    return
}

proc ::tk::fontchooser::Show {} {
    variable S
    if {![winfo exists $S(-parent)]} {
        set S(-parent) .
    }
    set w [ChildPath $S(-parent) __tk__fontchooser]
    if {$w ne $S(W) || ![winfo exists $w]} {
        destroy $S(W)
        set S(W) $w
        Build $w
        Refresh
        Choose $S(-font)
        PlaceWindow $w widget $S(-parent)
    }
    wm deiconify $w
    focus $w
}

proc ::tk::fontchooser::Hide {} {
    variable S
    if {[winfo exists $S(W)]} {
        wm withdraw $S(W)
    }
}

proc ::tk::fontchooser::IsVisible {} {
    variable S
    expr {[winfo exists $S(W)] && [winfo ismapped $S(W)]}
}

proc ::tk::fontchooser::Notify {event} {
    variable S
    if {![catch {winfo exists $S(-parent)} exists] && $exists} {
        event generate $S(-parent) $event
    }
}

proc ::tk::fontchooser::Build {w} {
    variable S
    variable Styles
    set S(fonts) [lsort -dictionary -unique [font families]]
    set S(styles) [lmap style [dict keys $Styles] {mc $style}]
    DialogWindow $w TkFontDialog {} [list $w.cancel invoke]
    grid [ttk::frame $w.outer -padding {10 10}] -sticky news
    grid columnconfigure $w 0 -weight 1
    grid rowconfigure $w 0 -weight 1

    BuildColumn $w 0 font &Font: 18 {}
    BuildColumn $w 2 style "Font st&yle:" 10 {-width 5}
    BuildColumn $w 4 size &Size: 3 {-width 4}
    $w.size configure -width 7
    $w.esize configure -validate key -validatecommand {regexp -- {^-?\d*$} %P}
    grid [BuildEffects $w.effects] -in $w.outer -row 3 -column 0 -sticky news -pady {15 30}
    grid [BuildButtons $w] -in $w.outer -row 1 -column 6 -rowspan 3 -sticky n
    grid [BuildSample $w.sample] -in $w.outer -row 3 -column 2 -columnspan 3 -sticky news -pady {15 30}
    grid columnconfigure $w.outer {0 2 4} -weight 1
    grid columnconfigure $w.outer {1 3 5} -minsize 10
    grid rowconfigure $w.outer 2 -weight 1
    wm minsize $w 315 260

    BindCommand $w <Return> $w.ok invoke
    BindCommand $w <Escape> $w.cancel invoke
    bindtags $w [linsert [bindtags $w] end FontchooserVisibility]
    foreach sequence {<Map> <Unmap> <Destroy>} {
        bind FontchooserVisibility $sequence {::tk::fontchooser::Notify <<TkFontchooserVisibility>>}
    }
}

# A label, an entry and a list of choices for one field.
proc ::tk::fontchooser::BuildColumn {w column field label width listOptions} {
    DialogLabel ttk::label $w.$field $label $w.e$field
    ttk::entry $w.e$field -textvariable ::tk::fontchooser::S($field) -width $width
    set box [ttk::frame $w.l${field}s -style TEntry -padding 2]
    ::tk::listbox $box.list -listvariable ::tk::fontchooser::S(${field}s) -height 7 -exportselection 0 -relief flat \
        -borderwidth 0 -highlightthickness 0 -activestyle none -yscrollcommand [list $box.vs set] {*}$listOptions
    grid $box.list [ttk::scrollbar $box.vs -command [list $box.list yview]] -sticky news
    grid columnconfigure $box 0 -weight 1
    grid rowconfigure $box 0 -weight 1
    bind $box.list <<ListboxSelect>> [list ::tk::fontchooser::Picked %W $field]

    grid $w.$field -in $w.outer -row 0 -column $column -sticky w
    grid $w.e$field -in $w.outer -row 1 -column $column -sticky ew
    grid $box -in $w.outer -row 2 -column $column -sticky news
}

proc ::tk::fontchooser::BuildEffects {frame} {
    ttk::labelframe $frame -text [mc Effects]
    foreach {field label padding} {strike Stri&keout 0 under &Underline {0 30}} {
        AmpWidget ttk::checkbutton $frame.$field -text [mc $label] -variable ::tk::fontchooser::S($field)
        grid $frame.$field -sticky w -padx 10 -pady $padding
    }
    grid columnconfigure $frame 1 -weight 1
    return $frame
}

proc ::tk::fontchooser::BuildButtons {w} {
    ttk::frame $w.bbox
    ttk::button $w.ok -text [mc OK] -default active -command {::tk::fontchooser::Done 1}
    ttk::button $w.cancel -text [mc Cancel] -command {::tk::fontchooser::Done 0}
    AmpWidget ttk::button $w.apply -text [mc &Apply] -command ::tk::fontchooser::Apply
    foreach name {ok cancel apply} padding {{0 2} 2 2} {
        grid $w.$name -in $w.bbox -sticky new -pady $padding
    }
    return $w.bbox
}

proc ::tk::fontchooser::BuildSample {frame} {
    ttk::labelframe $frame -text [mc Sample]
    ttk::label $frame.sample -textvariable ::tk::fontchooser::S(sampletext) -relief sunken -anchor center
    grid $frame.sample -sticky news -padx 6 -pady 4
    grid columnconfigure $frame 0 -weight 1
    grid rowconfigure $frame 0 -weight 1
    # A large font must not make the dialog grow.
    grid propagate $frame 0
    return $frame
}

# Brings the window in line with -title and -command.
proc ::tk::fontchooser::Refresh {} {
    variable S
    wm title $S(W) [expr {[string trim $S(-title)] eq "" ? [mc Font] : $S(-title)}]
    grid [expr {$S(-command) eq "" ? "remove" : "configure"}] $S(W).apply
}

# Fills the fields from a font's description.
proc ::tk::fontchooser::Choose {font} {
    variable S
    set actual [font actual [expr {$font eq "" ? "TkDefaultFont" : $font}]]
    set style [expr {2 * ([dict get $actual -weight] eq "bold") + ([dict get $actual -slant] eq "italic")}]
    set S(style) [lindex $S(styles) $style]
    foreach {field option} {font -family size -size strike -overstrike under -underline} {
        set S($field) [dict get $actual $option]
    }
}

proc ::tk::fontchooser::Picked {list field} {
    variable S
    foreach index [$list curselection] {
        set S($field) [$list get $index]
    }
}

# Follows a field: its list shows the nearest choice, and the sample shows the font, if the fields describe one.
proc ::tk::fontchooser::Changed {field args} {
    variable S
    set w $S(W)
    if {![winfo exists $w.sample]} {
        return
    }
    if {$field in {font style size}} {
        set list $w.l${field}s.list
        $list selection clear 0 end
        set index [lsearch -exact -nocase $S(${field}s) $S($field)]
        if {$index >= 0} {
            $list selection set $index
            $list activate $index
        } else {
            set index [lsearch -glob -nocase $S(${field}s) $S($field)*]
        }
        if {$index >= 0} {
            $list see $index
        }
    }
    set font [Described]
    foreach button [list $w.ok $w.apply] {
        $button state [expr {$font eq "" ? "disabled" : "!disabled"}]
    }
    if {$font ne ""} {
        $w.sample.sample configure -font $font
    }
}

# The font that the fields describe, or nothing.
proc ::tk::fontchooser::Described {} {
    variable S
    variable Styles
    set style [lsearch -exact -nocase $S(styles) $S(style)]
    if {$style < 0 || $S(font) eq "" || ![regexp {^-?\d{1,4}$} $S(size)]} {
        return
    }
    list $S(font) [scan $S(size) %d] {*}[lindex [dict values $Styles] $style] \
        {*}[expr {$S(strike) ? "overstrike" : ""}] {*}[expr {$S(under) ? "underline" : ""}]
}

proc ::tk::fontchooser::Apply {} {
    variable S
    set S(-font) [Described]
    if {$S(-command) ne ""} {
        uplevel #0 $S(-command) [list $S(-font)]
    }
    Notify <<TkFontchooserFontChanged>>
}

proc ::tk::fontchooser::Done {isAccepted} {
    variable S
    destroy $S(W)
    if {$isAccepted} {
        Apply
    }
}

apply {{} {
    variable S
    foreach {field value} {font {} style {} size {} strike 0 under 0} {
        set S($field) $value
        trace add variable S($field) write [list ::tk::fontchooser::Changed $field]
    }
} ::tk::fontchooser}
