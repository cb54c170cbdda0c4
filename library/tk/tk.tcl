# Tk's start-up script. Every program pays for what is here, so procedures belong in other files: general.tcl and the
# widgets' files, which load themselves when needed, or those that tclIndex lists.

namespace eval ::tk {
    # The state that the class bindings share.
    array set Priv {
        IMETextMark {} activeItem {} activeMenu {} afterId {} buttonWindow {} buttons 0 dragging 0 focus {} grab {}
        inMenubutton {} initPos {} listboxPrev {} menuBar {} mouseMoved 0 oldGrab {} popup {} postedMb {}
        pressX 0 pressY 0 prevPos {} selectMode char tearoff 1 textanchoruid 0 window {}
    }
    set Priv(screen) [winfo screen .]

    # Whether entries and texts show their selection without having the focus.
    variable AlwaysShowSelection 1
}

namespace ensemble create -command ::tk -map {
    appname ::tk::appname
    busy ::tk::busy
    caret ::tk::caret
    fontchooser ::tk::fontchooser
    inactive ::tk::inactive
    scaling ::tk::scaling
    useinputmethods ::tk::useinputmethods
    windowingsystem ::tk::windowingsystem
}

if {[interp issafe]} {
    ::tk::SourceLibFile index
} else {
    lappend auto_path $tk_library
}

event add <<ContextMenu>> <Button-3>
event add <<ToggleSelection>> <Control-Button-1>
event add <<PasteSelection>> <ButtonRelease-2>
event add <<Cut>> <Control-x> <F20> <Control-Lock-X>
event add <<Copy>> <Control-c> <F16> <Control-Lock-C>
event add <<Paste>> <Control-v> <F18> <Control-Lock-V>
event add <<Undo>> <Control-z> <Control-Lock-Z>
event add <<Redo>> <Control-Z> <Control-Lock-z>
event add <<SelectAll>> <Control-slash>
event add <<SelectNone>> <Control-backslash>
event add <<NextWindow>> <Tab>
event add <<PrevWindow>> <ISO_Left_Tab> <hpBackTab> <Shift-Tab>

# Each motion has a twin that selects, with Shift.
apply {{} {
    foreach {motion modifier key} {
        PrevChar {} Left        NextChar {} Right
        PrevLine {} Up          NextLine {} Down
        LineStart {} Home       LineEnd {} End
        PrevWord Control- Left  NextWord Control- Right
        PrevPara Control- Up    NextPara Control- Down
    } {
        event add <<$motion>> <$modifier$key>
        event add <<Select$motion>> <${modifier}Shift-$key>
    }
}}

# Adds the keys that Emacs users expect, or removes them, as the variable tk_strictMotif says. It is that one's trace.
proc ::tk::EventMotifBindings {n1 dummy dummy} {
    set action [expr {$::tk_strictMotif ? "delete" : "add"}]
    event $action <<Cut>> <Control-w> <Control-Lock-W> <Shift-Delete>
    event $action <<Copy>> <Meta-w> <Meta-Lock-W> <Control-Insert>
    event $action <<Paste>> <Control-y> <Control-Lock-Y> <Shift-Insert>
    foreach {motion lower upper} {PrevChar b B NextChar f F PrevLine p P NextLine n N LineStart a A LineEnd e E} {
        event $action <<$motion>> <Control-$lower> <Control-Lock-$upper>
        event $action <<Select$motion>> <Control-$upper> <Control-Lock-$lower>
    }
}
trace add variable tk_strictMotif write ::tk::EventMotifBindings
set tk_strictMotif 0

bind all <Alt-Key> {tk::TraverseToMenu %W %A}
bind all <F10> {tk::FirstMenu %W}
bind all <<NextWindow>> {tk::TabToWindow [tk_focusNext %W]}
bind all <<PrevWindow>> {tk::TabToWindow [tk_focusPrev %W]}
