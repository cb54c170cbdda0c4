# Class bindings for themed entries. Comboboxes and spinboxes start from the same ones.
#
#   State(selectMode)  what a drag selects by: char, word or line; none while button 1 is up
#   State(anchor)      the index at which that drag began
#   State(x)           where the pointer was last seen during it
#   State(scanX), State(scanIndex)  where button 2 went down, and the first character then in view
#   State(scanMoved)   whether the pointer has since gone further than State(deadband), so that nothing is pasted
#   State(scanNum), State(scanDen)  how many characters scanning moves, for how many pixels
#   State(startNext)   whether moving by words stops at their starts rather than at their ends

namespace eval ::ttk::entry {
    variable State
    array set State {
        selectMode none anchor 0 x 0 scanX 0 scanIndex 0 scanMoved 0 deadband 3 scanNum 1 scanDen 1 startNext 0
    }
}

# Just below widgetDefault, so that a program's own entries win although this file is read after them.
option add *TEntry.cursor [ttk::cursor text] 19

# The other two classes call this rather than copy from TEntry, which a program may have changed by then.
proc ::ttk::entry::BindEditing {class} {
    foreach action {Cut Copy Paste Clear} {
        bind $class <<$action>> "ttk::entry::$action %W"
    }
    foreach {motion where} {
        PrevChar prevchar NextChar nextchar PrevWord prevword NextWord nextword LineStart home LineEnd end
    } {
        bind $class <<$motion>> "ttk::entry::Move %W \[ttk::entry::Heading %W %K $where\]"
        bind $class <<Select$motion>> "ttk::entry::Extend %W \[ttk::entry::Heading %W %K $where\]"
    }

    # These keys would otherwise match <Key> and be inserted.
    foreach key {Alt-Key Meta-Key Control-Key Escape Return KP_Enter Tab <PrevLine> <NextLine>} {
        bind $class <$key> {# nothing}
    }

    bind $class <Key> {ttk::entry::Insert %W %A}
    bind $class <BackSpace> {ttk::entry::Backspace %W}
    bind $class <Control-h> {ttk::entry::Backspace %W}
    bind $class <Delete> {ttk::entry::Delete %W}
    bind $class <Control-d> {ttk::entry::Delete %W}
    bind $class <Control-k> {%W delete insert end}
    bind $class <<SelectAll>> {%W selection range 0 end}
    bind $class <<SelectNone>> {%W selection clear}
    bind $class <<TraverseIn>> {ttk::entry::LineSelect %W 0 end}

    bind $class <Button-1> {ttk::entry::Press %W %x}
    bind $class <Shift-Button-1> {ttk::entry::Shift-Press %W %x}
    bind $class <Double-Button-1> {ttk::entry::Select %W %x word}
    bind $class <Triple-Button-1> {ttk::entry::Select %W %x line}
    bind $class <B1-Motion> {ttk::entry::Drag %W %x}
    bind $class <B1-Leave> {ttk::entry::DragOut %W %m}
    bind $class <B1-Enter> {ttk::entry::DragIn %W}
    bind $class <ButtonRelease-1> {ttk::entry::Release %W}
    bind $class <<ToggleSelection>> {if {[ttk::entry::IsEditable %W]} {%W icursor @%x; focus %W}}

    bind $class <Button-2> {ttk::entry::ScanMark %W %x}
    bind $class <B2-Motion> {ttk::entry::ScanDrag %W %x}
    bind $class <ButtonRelease-2> {ttk::entry::ScanRelease %W %x}
    bind $class <<PasteSelection>> {ttk::entry::ScanRelease %W %x}
}

ttk::entry::BindEditing TEntry

proc ::ttk::entry::IsEditable {w} {
    $w instate {!disabled !readonly}
}

# For widgets that have buttons beside their text: shows the text cursor only where a click would place the caret.
# The widget's own cursor is kept meanwhile in the variable that is named.
proc ::ttk::entry::ShowCursorFor {w x y variable} {
    ttk::saveCursor $w $variable [ttk::cursor text]
    set isOverText [expr {[$w identify $x $y] eq "textarea"}]
    ttk::setCursor $w [expr {$isOverText && [IsEditable $w] ? "text" : [set $variable]}]
}

# Editing.

proc ::ttk::entry::Insert {w s} {
    if {$s ne ""} {
        PendingDelete $w
        $w insert insert $s
        See $w
    }
}

# Deletes the selected text, which typing replaces. Returns whether there was any.
proc ::ttk::entry::PendingDelete {w} {
    set isPresent [$w selection present]
    if {$isPresent} {
        $w icursor sel.first
        Clear $w
    }
    return $isPresent
}

proc ::ttk::entry::Clear {w} {
    if {[$w selection present]} {
        $w delete sel.first sel.last
    }
}

proc ::ttk::entry::Delete {w} {
    if {![PendingDelete $w]} {
        $w delete insert [RelIndex $w nextchar]
    }
}

proc ::ttk::entry::Backspace {w} {
    if {[PendingDelete $w]} {
        See $w
    } elseif {[$w index insert] > 0} {
        $w delete [RelIndex $w prevchar] insert
        tk::EntrySeeEarlierText $w
    }
}

proc ::ttk::entry::EntrySelection {w} {
    tk::EntryGetSelection $w
}

proc ::ttk::entry::Copy {w} {
    tk::EntryCopy $w
}

proc ::ttk::entry::Cut {w} {
    Copy $w
    catch {Clear $w}
}

proc ::ttk::entry::Paste {w} {
    catch {Insert $w [tk::GetSelection $w CLIPBOARD]}
}

# Moving the cursor.

proc ::ttk::entry::See {w {index insert}} {
    if {![winfo exists $w] || ($index eq "insert" && [tk::SeeReordered $w])} {
        return
    }
    set index [$w index $index]
    if {!([$w index @0] <= $index && $index < [$w index @[winfo width $w]])} {
        $w xview $index
    }
}

# In a right-to-left line, the left arrow goes forwards.
proc ::ttk::entry::Heading {w keysym where} {
    expr {[tk::IsArrowReversed $w $keysym] ? [string map {prev next next prev} $where] : $where}
}

proc ::ttk::entry::RelIndex {w where {index insert}} {
    switch -- $where {
        home {return 0}
        end {$w index end}
        prevchar {tk::EntryPreviousChar $w $index}
        nextchar {tk::EntryNextChar $w $index}
        prevword {PrevWord $w $index}
        nextword {NextWord $w $index}
        default {error "Bad relative index $where"}
    }
}

proc ::ttk::entry::PrevWord {w start} {
    tk::EntryPreviousWord $w $start
}

proc ::ttk::entry::NextWord {w start} {
    variable State
    set index [tk::EntryNextWord $w $start]
    if {$State(startNext) && $index ne "end"} {
        set index [tcl_startOfNextWord [tk::WithoutMarks [$w get]] $index]
    }
    expr {$index < 0 ? "end" : $index}
}

proc ::ttk::entry::Move {w where} {
    $w icursor [RelIndex $w $where]
    $w selection clear
    See $w
}

proc ::ttk::entry::Extend {w where} {
    ExtendTo $w [RelIndex $w $where]
    See $w
}

# Moves the cursor to an index, and one end of the selection with it. Returns the end that stays.
proc ::ttk::entry::ExtendTo {w index} {
    set index [$w index $index]
    set anchor [set cursor [$w index insert]]
    if {[$w selection present]} {
        set first [$w index sel.first]
        set last [$w index sel.last]
        set anchor [expr {$index < $first || ($cursor == $first && $index <= $last) ? $last : $first}]
    }
    CharSelect $w $anchor $index
    return $anchor
}

# Selecting with button 1. Each unit has a procedure that selects between two indices, and leaves the cursor at the
# second.

proc ::ttk::entry::CharSelect {w from to} {
    $w selection range {*}[lsort -integer [list $from $to]]
    $w icursor $to
}

proc ::ttk::entry::WordSelect {w from to} {
    set text [tk::WithoutMarks [$w get]]
    set first [WordBack $text [expr {min($from, $to)}]]
    set last [WordForward $text [expr {max($from, $to)}]]
    $w selection range $first $last
    $w icursor [expr {$to < $from ? $first : $last}]
}

proc ::ttk::entry::LineSelect {w from to} {
    $w selection range 0 end
    $w icursor end
}

proc ::ttk::entry::WordBack {text index} {
    expr {max(0, [tcl_wordBreakBefore $text $index])}
}

proc ::ttk::entry::WordForward {text index} {
    set index [tcl_wordBreakAfter $text $index]
    expr {$index < 0 ? "end" : $index}
}

# The index of the boundary between characters that is nearest to x. The very middle counts as the left.
proc ::ttk::entry::ClosestGap {w x} {
    set index [tk::ReorderedGap $w $x 0]
    if {$index ne ""} {
        return $index
    }
    set index [$w index @$x]
    lassign [$w bbox $index] left - width
    expr {$x - $left <= $width / 2 ? $index : max($index + 1, [tk::EntryNextChar $w $index])}
}

proc ::ttk::entry::Press {w x} {
    variable State
    $w icursor [ClosestGap $w $x]
    $w selection clear
    array set State [list selectMode char anchor [$w index insert] x $x]
    if {[$w instate !disabled]} {
        focus $w
    }
}

proc ::ttk::entry::Shift-Press {w x} {
    variable State
    array set State [list selectMode char anchor [ExtendTo $w @$x] x $x]
    focus $w
}

proc ::ttk::entry::Select {w x mode} {
    variable State
    array set State [list selectMode $mode anchor [ClosestGap $w $x]]
    if {$mode ne "char"} {
        DragTo $w $x
    }
}

proc ::ttk::entry::Drag {w x} {
    variable State
    DragTo $w [set State(x) $x]
}

proc ::ttk::entry::DragTo {w x} {
    variable State
    if {$State(selectMode) ne "none"} {
        [string totitle $State(selectMode)]Select $w $State(anchor) [ClosestGap $w $x]
    }
}

# A grab, such as that of a combobox's list, also makes the pointer leave. That starts no scrolling.
proc ::ttk::entry::DragOut {w mode} {
    variable State
    if {$mode eq "NotifyNormal" && $State(selectMode) ne "none"} {
        ttk::Repeatedly AutoScroll $w
    }
}

proc ::ttk::entry::DragIn {w} {
    ttk::CancelRepeat
}

proc ::ttk::entry::AutoScroll {w} {
    variable State
    if {[winfo exists $w] && [set side [tk::SideOfRange $State(x) [winfo width $w]]]} {
        $w xview scroll [expr {2 * $side}] units
        DragTo $w $State(x)
    }
}

proc ::ttk::entry::Release {w} {
    variable State
    ttk::CancelRepeat
    set State(selectMode) none
}

# Button 2: a drag scrolls, and a click pastes the primary selection.

proc ::ttk::entry::ScanMark {w x} {
    variable State
    array set State [list scanX $x scanIndex [$w index @0] scanMoved 0]
}

proc ::ttk::entry::ScanDrag {w x} {
    variable State
    set distance [expr {$State(scanX) - $x}]
    set hasMoved [expr {$State(scanMoved) || abs($distance) > $State(deadband)}]
    set wanted [expr {$State(scanIndex) + $distance * $State(scanNum) / $State(scanDen)}]
    $w xview $wanted

    # Moving the mark when the text can go no further makes it respond at once when the pointer turns back.
    if {[$w index @0] != $wanted} {
        ScanMark $w $x
    }
    set State(scanMoved) $hasMoved
}

proc ::ttk::entry::ScanRelease {w x} {
    variable State
    if {!$State(scanMoved) && [IsEditable $w]} {
        $w icursor [ClosestGap $w $x]
        catch {$w insert insert [tk::GetSelection $w PRIMARY]}
    }
}
