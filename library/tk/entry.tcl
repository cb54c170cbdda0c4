# Class bindings for entries. Spinboxes share the editing keys and the procedures.
#
#   Priv(selectMode)  what a drag selects by: char, word or line
#   Priv(pressX)      where button 1 went down
#   Priv(mouseMoved)  whether the pointer has moved enough since a press to count as a drag
#   Priv(x)           where the pointer was last seen, for scrolling and scanning

# The bindings that entries and spinboxes have in common: all but button 1 and the vertical keys.
proc ::tk::BindLineEditing {class} {
    foreach {motion position} {
        PrevChar  {[tk::EntryBeside %W %K Char -1]}
        NextChar  {[tk::EntryBeside %W %K Char 1]}
        PrevWord  {[tk::EntryBeside %W %K Word -1]}
        NextWord  {[tk::EntryBeside %W %K Word 1]}
        LineStart 0
        LineEnd   end
    } {
        bind $class <<$motion>> "tk::EntrySetCursor %W $position"
        bind $class <<Select$motion>> "tk::EntryKeySelect %W $position; tk::EntrySeeInsert %W"
    }

    bind $class <<Copy>> {tk::EntryCopy %W}
    bind $class <<Cut>> {if {[tk::EntryCopy %W]} {%W delete sel.first sel.last}}
    bind $class <<Paste>> {catch {tk::EntryInsertClipboard %W}}
    bind $class <<Clear>> {if {[%W selection present]} {%W delete sel.first sel.last}}
    bind $class <<PasteSelection>> {if {$tk_strictMotif || !$tk::Priv(mouseMoved)} {tk::EntryPaste %W %x}}
    bind $class <<SelectAll>> {%W selection range 0 end}
    bind $class <<SelectNone>> {%W selection clear}
    bind $class <<TraverseIn>> {%W selection range 0 end; %W icursor end}

    bind $class <Control-Button-1> {%W icursor @%x}
    bind $class <Button-2> {if {!$tk_strictMotif} {tk::EntryScanMark %W %x}}
    bind $class <B2-Motion> {if {!$tk_strictMotif} {tk::EntryScanDrag %W %x}}
    bind $class <B1-Enter> {tk::CancelRepeat}

    bind $class <Key> {tk::CancelRepeat; tk::EntryInsert %W %A}
    bind $class <Insert> {catch {tk::EntryInsert %W [tk::GetSelection %W PRIMARY]}}
    bind $class <BackSpace> {tk::EntryBackspace %W}
    bind $class <Delete> {tk::EntryDelete %W}
    foreach key {Select Control-space} {
        bind $class <$key> {%W selection from insert}
    }
    foreach key {Shift-Select Control-Shift-space} {
        bind $class <$key> {%W selection adjust insert}
    }

    # These keys would otherwise match <Key> and be inserted.
    foreach key {Alt-Key Meta-Key Control-Key Escape Return KP_Enter Tab Prior Next} {
        bind $class <$key> {# nothing}
    }

    # The Emacs keys, which Motif does not have.
    foreach {key action} {
        Control-d      {%W delete insert [tk::EntryNextChar %W insert]}
        Control-h      {tk::EntryBackspace %W}
        Control-k      {%W delete insert end}
        Control-t      {tk::EntryTranspose %W}
        Meta-b         {tk::EntrySetCursor %W [tk::EntryPreviousWord %W insert]}
        Meta-f         {tk::EntrySetCursor %W [tk::EntryNextWord %W insert]}
        Meta-d         {%W delete insert [tk::EntryNextWord %W insert]}
        Meta-BackSpace {%W delete [tk::EntryPreviousWord %W insert] insert}
        Meta-Delete    {%W delete [tk::EntryPreviousWord %W insert] insert}
    } {
        bind $class <$key> "if {!\$tk_strictMotif} {$action}"
    }
}

tk::BindLineEditing Entry
bind Entry <<PrevLine>> {# nothing}
bind Entry <<NextLine>> {# nothing}

bind Entry <Button-1> {tk::EntryButton1 %W %x; %W selection clear}
bind Entry <Double-Button-1> {tk::EntrySelectBy word %W %x; catch {%W icursor sel.last}}
bind Entry <Triple-Button-1> {tk::EntrySelectBy line %W %x; catch {%W icursor sel.last}}
bind Entry <Shift-Button-1> {set tk::Priv(selectMode) char; %W selection adjust @%x}
bind Entry <Double-Shift-Button-1> {tk::EntrySelectBy word %W %x}
bind Entry <Triple-Shift-Button-1> {tk::EntrySelectBy line %W %x}
bind Entry <B1-Motion> {set tk::Priv(x) %x; tk::EntryMouseSelect %W %x}
bind Entry <B1-Leave> {set tk::Priv(x) %x; tk::EntryAutoScan %W}
bind Entry <ButtonRelease-1> {tk::CancelRepeat}

# The index of the boundary between characters that is nearest to x.
proc ::tk::EntryClosestGap {w x} {
    set index [ReorderedGap $w $x 0]
    if {$index ne ""} {
        return $index
    }
    set index [$w index @$x]
    lassign [$w bbox $index] left - width
    expr {$x - $left < $width / 2 ? $index : max($index + 1, [EntryNextChar $w $index])}
}

proc ::tk::EntryButton1 {w x} {
    variable Priv
    array set Priv [list selectMode char mouseMoved 0 pressX $x]
    $w icursor [EntryClosestGap $w $x]
    $w selection from insert
    if {[IsEnabled $w]} {
        focus $w
    }
}

proc ::tk::EntrySelectBy {unit w x} {
    variable Priv
    set Priv(selectMode) $unit
    EntryMouseSelect $w $x
}

proc ::tk::EntryMouseSelect {w x} {
    variable Priv
    set gap [EntrySelectToPointer $w $x]
    if {$Priv(mouseMoved)} {
        $w icursor $gap
    }
    update idletasks
}

# Selects from the anchor to x, in the current unit. Returns the index at x.
proc ::tk::EntrySelectToPointer {w x} {
    variable Priv
    if {abs($x - $Priv(pressX)) > 1} {
        set Priv(mouseMoved) 1
    }
    set gap [EntryClosestGap $w $x]
    set anchor [$w index anchor]
    if {$Priv(selectMode) eq "line"} {
        $w selection range 0 end
    } elseif {$Priv(selectMode) eq "word"} {
        $w selection range {*}[EntryWordSpan $w $anchor $gap]
    } elseif {$Priv(mouseMoved)} {
        $w selection range [expr {min($anchor, $gap)}] [expr {max($anchor, $gap)}]
    }
    return $gap
}

# The range of whole words that covers two indices. If they are the same, the word that was pressed on.
proc ::tk::EntryWordSpan {w anchor gap} {
    variable Priv
    if {$gap == $anchor && [$w index @$Priv(pressX)] < $anchor} {
        set gap [incr anchor -1]
    }
    set text [WithoutMarks [$w get]]
    set first [tcl_wordBreakBefore $text [expr {min($anchor, $gap)}]]
    set last [tcl_wordBreakAfter $text [expr {max($anchor, $gap) - ($anchor != $gap)}]]
    list [expr {max($first, 0)}] [expr {$last < 0 ? "end" : $last}]
}

# Scrolls towards the pointer, and goes on selecting, for as long as it is held outside the window.
proc ::tk::EntryAutoScan {w} {
    variable Priv
    if {![winfo exists $w]} {
        return
    }
    set direction [SideOfRange $Priv(x) [winfo width $w]]
    if {$direction != 0} {
        $w xview scroll [expr {2 * $direction}] units
        EntryMouseSelect $w $Priv(x)
    }
    set Priv(afterId) [after 50 [list tk::EntryAutoScan $w]]
}

proc ::tk::EntryScanMark {w x} {
    variable Priv
    array set Priv [list x $x y 0 mouseMoved 0]
    $w scan mark $x
}

proc ::tk::EntryScanDrag {w x} {
    NoteScan 2 x $x
    $w scan dragto $x
}

# Inserts the primary selection at the pointer.
proc ::tk::EntryPaste {w x} {
    $w icursor [EntryClosestGap $w $x]
    catch {$w insert insert [GetSelection $w PRIMARY]}
    if {[IsEnabled $w]} {
        focus $w
    }
}

# On X11 pasting leaves the selected text in place, since it is often the very text being pasted.
proc ::tk::EntryInsertClipboard {w} {
    $w insert insert [GetSelection $w CLIPBOARD]
    EntrySeeInsert $w
}

# The selected text as it is shown, so that a password is never copied.
proc ::tk::EntryGetSelection {w} {
    set text [string range [$w get] [$w index sel.first] [$w index sel.last]-1]
    if {[catch {$w cget -show} mask] || $mask eq ""} {
        return $text
    }
    string repeat [string index $mask 0] [string length $text]
}

# Returns whether there was anything to copy.
proc ::tk::EntryCopy {w} {
    if {![$w selection present]} {
        return 0
    }
    set text [EntryGetSelection $w]
    clipboard clear -displayof $w
    clipboard append -displayof $w -- $text
    return 1
}

proc ::tk::EntrySetCursor {w pos} {
    $w icursor $pos
    $w selection clear
    EntrySeeInsert $w
}

# Moves the cursor and takes the selection along.
proc ::tk::EntryKeySelect {w new} {
    if {[$w selection present]} {
        $w selection adjust $new
    } else {
        $w selection from insert
        $w selection to $new
    }
    $w icursor $new
}

proc ::tk::EntrySeeInsert {w} {
    if {[SeeReordered $w]} {
        return
    }
    set cursor [$w index insert]
    if {$cursor < [$w index @0] || $cursor > [$w index @[winfo width $w]]} {
        $w xview $cursor
    }
}

# Typed text replaces the selection only when the cursor is in it or at its edge.
proc ::tk::EntryInsert {w s} {
    if {$s eq ""} {
        return
    }
    set cursor [$w index insert]
    if {[$w selection present] && $cursor >= [$w index sel.first] && $cursor <= [$w index sel.last]} {
        $w delete sel.first sel.last
    }
    $w insert insert $s
    if {[winfo exists $w]} {
        EntrySeeInsert $w
    }
}

proc ::tk::EntryDelete {w} {
    if {[$w selection present]} {
        $w delete sel.first sel.last
    } else {
        $w delete insert [EntryNextChar $w insert]
    }
}

proc ::tk::EntryBackspace {w} {
    if {[$w selection present]} {
        $w delete sel.first sel.last
        return
    }
    if {[$w index insert] > 0} {
        $w delete [EntryPreviousChar $w insert] insert
    }
    EntrySeeEarlierText $w
}

# When the cursor reaches the left edge, half a window of the earlier text is brought into view.
proc ::tk::EntrySeeEarlierText {w} {
    if {[winfo exists $w] && ![SeeReordered $w] && [$w index insert] <= [$w index @0]} {
        lassign [$w xview] left right
        $w xview moveto [expr {$left - ($right - $left) / 2}]
    }
}

# Swaps the characters on both sides of the cursor, or the last two when it is at the end.
proc ::tk::EntryTranspose {w} {
    set end [EntryNextChar $w insert]
    set middle [EntryPreviousChar $w $end]
    set start [EntryPreviousChar $w $middle]
    if {$start == $middle} {
        return
    }
    set text [$w get]
    $w delete $start $end
    $w insert insert [string range $text $middle $end-1][string range $text $start $middle-1]
    EntrySeeInsert $w
}

# The index one Char or Word away from the cursor. In a right-to-left line, the left arrow goes forwards.
proc ::tk::EntryBeside {w keysym unit step} {
    Entry[expr {($step < 0) == [IsArrowReversed $w $keysym] ? "Next" : "Previous"}]$unit $w insert
}

proc ::tk::EntryNextChar {w start} {
    endOfCluster [$w get] [$w index $start]
}

proc ::tk::EntryPreviousChar {w start} {
    startOfCluster [$w get] [$w index $start]-1
}

proc ::tk::EntryNextWord {w start} {
    set index [tcl_endOfWord [WithoutMarks [$w get]] [$w index $start]]
    expr {$index < 0 ? "end" : $index}
}

proc ::tk::EntryPreviousWord {w start} {
    expr {max(0, [tcl_startOfPreviousWord [WithoutMarks [$w get]] [$w index $start]])}
}
