# Class bindings for texts, and the procedures behind them. Applications call many of these by name.
#
#   Priv(selectMode)  what a drag selects by: char, word or line
#   Priv(pressX)      where button 1 went down
#   Priv(mouseMoved)  whether the pointer has moved enough since a press to count as a drag
#   Priv(x), Priv(y)  where the pointer was last seen, for scrolling and scanning
#   Priv(prevPos)     where the last move up or down ended
#   Priv(textPosOrig) where that run of moves began, whose column they all aim for

namespace eval ::tk {
    # Each motion has two events: one moves the cursor, and the other extends the selection to the same place.
    apply {{} {
        foreach {move select target} {
            <<PrevChar>>   <<SelectPrevChar>>   {[tk::TextCharBeside %W %K -1]}
            <<NextChar>>   <<SelectNextChar>>   {[tk::TextCharBeside %W %K 1]}
            <<PrevLine>>   <<SelectPrevLine>>   {[tk::TextUpDownLine %W -1]}
            <<NextLine>>   <<SelectNextLine>>   {[tk::TextUpDownLine %W 1]}
            <<PrevWord>>   <<SelectPrevWord>>   {[tk::TextWordBeside %W %K -1]}
            <<NextWord>>   <<SelectNextWord>>   {[tk::TextWordBeside %W %K 1]}
            <<PrevPara>>   <<SelectPrevPara>>   {[tk::TextPrevPara %W insert]}
            <<NextPara>>   <<SelectNextPara>>   {[tk::TextNextPara %W insert]}
            <<LineStart>>  <<SelectLineStart>>  {{insert display linestart}}
            <<LineEnd>>    <<SelectLineEnd>>    {{insert display lineend}}
            <Prior>        <Shift-Prior>        {[tk::TextScrollPages %W -1]}
            <Next>         <Shift-Next>         {[tk::TextScrollPages %W 1]}
            <Control-Home> <Control-Shift-Home> 1.0
            <Control-End>  <Control-Shift-End>  {{end - 1 indices}}
        } {
            bind Text $move "tk::TextSetCursor %W $target"
            bind Text $select "tk::TextKeySelect %W $target"
        }

        # The Emacs keys, which Motif does not have.
        foreach {key action} {
            Control-d      {tk::TextDeleteTo %W {insert + 1 graphemes}}
            Control-h      {tk::TextDeleteTo %W {insert - 1 graphemes}; %W see insert}
            Control-k      {tk::TextKillLine %W}
            Control-o      {%W insert insert \n; %W mark set insert {insert - 1 chars}}
            Control-t      {tk::TextTranspose %W}
            Meta-b         {tk::TextSetCursor %W [tk::TextPrevPos %W insert tcl_startOfPreviousWord]}
            Meta-f         {tk::TextSetCursor %W [tk::TextNextWord %W insert]}
            Meta-d         {tk::TextDeleteTo %W [tk::TextNextWord %W insert]}
            Meta-BackSpace {tk::TextDeleteTo %W [tk::TextPrevPos %W insert tcl_startOfPreviousWord]}
            Meta-Delete    {tk::TextDeleteTo %W [tk::TextPrevPos %W insert tcl_startOfPreviousWord]}
            Meta-less      {tk::TextSetCursor %W 1.0}
            Meta-greater   {tk::TextSetCursor %W {end - 1 chars}}
        } {
            bind Text <$key> "if {!\$tk_strictMotif} {$action}"
        }

        foreach {event view pixels} {Button-4 yview -50 Button-5 yview 50 Shift-Button-4 xview -50 Shift-Button-5 xview 50} {
            bind Text <$event> "if {!\$tk_strictMotif} {%W $view scroll $pixels pixels}"
        }

        # These would otherwise match a less specific binding.
        foreach event {Alt-Key Meta-Key Control-Key Escape KP_Enter Double-Control-Button-1 Control-B1-Motion} {
            bind Text <$event> {# nothing}
        }
    }}
}

bind Text <Button-1> {tk::TextButton1 %W %x %y; %W tag remove sel 1.0 end}
bind Text <B1-Motion> {array set tk::Priv {x %x y %y}; tk::TextSelectTo %W %x %y}
bind Text <Double-Button-1> {tk::TextSelectUnit %W %x %y word}
bind Text <Triple-Button-1> {tk::TextSelectUnit %W %x %y line}
bind Text <Shift-Button-1> {tk::TextResetAnchor %W @%x,%y; set tk::Priv(selectMode) char; tk::TextSelectTo %W %x %y}
bind Text <Double-Shift-Button-1> {set tk::Priv(selectMode) word; tk::TextSelectTo %W %x %y 1}
bind Text <Triple-Shift-Button-1> {set tk::Priv(selectMode) line; tk::TextSelectTo %W %x %y}
bind Text <Control-Button-1> {%W mark set insert @%x,%y; tk::TextSeparateEdits %W}
bind Text <B1-Leave> {array set tk::Priv {x %x y %y}; tk::TextAutoScan %W}
bind Text <B1-Enter> {tk::CancelRepeat}
bind Text <ButtonRelease-1> {tk::CancelRepeat}
bind Text <Button-2> {if {!$tk_strictMotif} {tk::TextScanMark %W %x %y}}
bind Text <B2-Motion> {if {!$tk_strictMotif} {tk::TextScanDrag %W %x %y}}
bind Text <MouseWheel> {%W yview scroll [expr {%D >= 0 ? -%D / 3 : (2 - %D) / 3}] pixels}
bind Text <Shift-MouseWheel> {%W xview scroll [expr {%D >= 0 ? -%D / 3 : (2 - %D) / 3}] pixels}
bind Text <Control-Prior> {%W xview scroll -1 pages}
bind Text <Control-Next> {%W xview scroll 1 pages}

bind Text <Key> {tk::TextInsert %W %A}
bind Text <Return> {tk::TextInsert %W \n; tk::TextSeparateEdits %W}
bind Text <Insert> {catch {tk::TextInsert %W [tk::GetSelection %W PRIMARY]}}
bind Text <BackSpace> {tk::TextErase %W {insert - 1 graphemes}}
bind Text <Delete> {tk::TextErase %W {insert + 1 graphemes}}
bind Text <Control-i> {tk::TextInsert %W \t}

# Tab types itself, so it takes Control to leave an editable text.
bind Text <Tab> {if {[%W cget -state] eq "normal"} {tk::TextInsert %W \t; focus %W; break}}
bind Text <Shift-Tab> {break}
bind Text <Control-Tab> {focus [tk_focusNext %W]}
bind Text <Control-Shift-Tab> {focus [tk_focusPrev %W]}

bind Text <Select> {%W mark set [tk::TextAnchor %W] insert}
bind Text <Control-space> [bind Text <Select>]
bind Text <Shift-Select> {set tk::Priv(selectMode) char; tk::TextKeyExtend %W insert}
bind Text <Control-Shift-space> [bind Text <Shift-Select>]
bind Text <<SelectAll>> {%W tag add sel 1.0 end}
bind Text <<SelectNone>> {%W tag remove sel 1.0 end; tk::TextSeparateEdits %W}

bind Text <<Copy>> {tk_textCopy %W}
bind Text <<Cut>> {tk_textCut %W}
bind Text <<Paste>> {tk_textPaste %W}
bind Text <<Clear>> {tk::TextAsOneEdit %W {catch {%W delete sel.first sel.last}}}
bind Text <<PasteSelection>> {if {$tk_strictMotif || !$tk::Priv(mouseMoved)} {tk::TextPasteSelection %W %x %y}}
bind Text <<Undo>> {tk::TextAsOneEdit %W {catch {%W edit undo}}}
bind Text <<Redo>> {catch {%W edit redo}}

# Editing

# Ends the present group of undoable edits, unless the application places its own separators.
proc ::tk::TextSeparateEdits {w} {
    if {[$w cget -autoseparators]} {
        $w edit separator
    }
}

# Runs a script in the caller's frame, so that all of its edits are undone together and apart from any others.
proc ::tk::TextAsOneEdit {w script} {
    if {![$w cget -autoseparators]} {
        uplevel 1 $script
        return
    }
    $w edit separator
    $w configure -autoseparators 0
    try {
        uplevel 1 $script
    } finally {
        if {[winfo exists $w]} {
            $w configure -autoseparators 1
            $w edit separator
        }
    }
    return
}

proc ::tk::TextCursorInSelection {w} {
    expr {[llength [$w tag nextrange sel 1.0]] && [$w compare sel.first <= insert] && [$w compare insert <= sel.last]}
}

# Types a string, which replaces the selection if the cursor is in that.
proc ::tk::TextInsert {w s} {
    if {$s eq "" || [$w cget -state] eq "disabled"} {
        return
    }
    if {[TextCursorInSelection $w]} {
        TextAsOneEdit $w {
            $w delete sel.first sel.last
            $w insert insert $s
        }
    } else {
        $w insert insert $s
    }
    $w see insert
}

# Deletes between the cursor and an index on either side of it. Nothing lies beyond the last newline.
proc ::tk::TextDeleteTo {w index} {
    if {[$w compare $index < insert]} {
        $w delete $index insert
    } elseif {[$w compare insert < {end - 1 chars}]} {
        $w delete insert $index
    }
}

# BackSpace and Delete.
proc ::tk::TextErase {w index} {
    if {[TextCursorInSelection $w]} {
        $w delete sel.first sel.last
    } else {
        TextDeleteTo $w $index
        $w see insert
    }
}

proc ::tk::TextKillLine {w} {
    TextDeleteTo $w [expr {[$w compare insert == {insert lineend}] ? "insert + 1 chars" : "insert lineend"}]
}

# Drags the character before the cursor over the next one. At the end of a line, the last two change places.
proc ::tk::TextTranspose {w} {
    set last [$w index [expr {[$w compare insert == {insert lineend}] ? "insert" : "insert + 1 graphemes"}]]
    set middle [$w index "$last - 1 graphemes"]
    if {[$w compare $middle == 1.0]} {
        return
    }
    set first [$w index "$middle - 1 graphemes"]
    set swapped [$w get $middle $last][$w get $first $middle]
    TextAsOneEdit $w {
        $w delete $first $last
        $w insert insert $swapped
    }
    $w see insert
}

proc ::tk_textCopy {w} {
    if {![catch {$w get sel.first sel.last} selected]} {
        clipboard clear -displayof $w
        clipboard append -displayof $w -- $selected
    }
}

proc ::tk_textCut {w} {
    if {[llength [$w tag nextrange sel 1.0]]} {
        tk_textCopy $w
        tk::TextAsOneEdit $w {$w delete sel.first sel.last}
    }
}

# Inserts PRIMARY or CLIPBOARD at the cursor, if it holds text. As is the custom on X11, the selected text stays.
proc ::tk::TextPasteFrom {w selection} {
    if {![catch {GetSelection $w $selection} pasted]} {
        TextAsOneEdit $w {$w insert insert $pasted}
    }
}

proc ::tk_textPaste {w} {
    tk::TextPasteFrom $w CLIPBOARD
}

proc ::tk::TextPasteSelection {w x y} {
    $w mark set insert [TextClosestGap $w $x $y]
    TextPasteFrom $w PRIMARY
    if {[IsEnabled $w]} {
        focus $w
    }
}

# The mouse

# The name of the mark at the fixed end of the selection. Marks are shared, so each peer needs a name of its own.
proc ::tk::TextAnchor {w} {
    variable Priv
    if {![info exists Priv(textanchor,$w)]} {
        set Priv(textanchor,$w) tk::anchor[incr Priv(textanchoruid)]
    }
    return $Priv(textanchor,$w)
}

# The index of the gap between characters that is nearest to a point.
proc ::tk::TextClosestGap {w x y} {
    set index [ReorderedGap $w $x $y]
    if {$index ne ""} {
        return $index
    }
    set index [$w index @$x,$y]
    lassign [$w bbox $index] left - width
    if {$left eq "" || $x - $left < $width / 2} {
        return $index
    }
    $w index "$index + 1 graphemes"
}

proc ::tk::TextButton1 {w x y} {
    variable Priv
    array set Priv [list selectMode char mouseMoved 0 pressX $x]
    set anchor [TextAnchor $w]
    $w mark set insert [TextClosestGap $w $x $y]
    $w mark set $anchor insert

    # The anchor clings to the character that was clicked, so that a double click knows which word is meant.
    set left [lindex [$w bbox insert] 0]
    set isAfter [expr {[ReorderedGap $w $x $y] eq "" ? $left eq "" || $x > $left : [$w compare @$x,$y >= insert]}]
    $w mark gravity $anchor [expr {$isAfter ? "right" : "left"}]
    focus $w
    TextSeparateEdits $w
}

proc ::tk::TextSelectUnit {w x y unit} {
    variable Priv
    set Priv(selectMode) $unit
    TextSelectTo $w $x $y
    catch {$w mark set insert sel.first}
}

# The two ends of the whole words from the character that the anchor clings to, up to an index.
proc ::tk::TextWordsBetween {w anchor index extend} {
    set first [expr {[$w mark gravity $anchor] eq "right" ? $anchor : "$anchor - 1 chars"}]
    set last $first
    if {[$w compare $index < $anchor]} {
        set first $index
    } elseif {$extend || [$w compare $index > $anchor]} {
        set last "$index - 1 chars"
    }
    list [TextPrevPos $w "$first + 1 chars" tcl_wordBreakBefore] [TextNextPos $w $last tcl_wordBreakAfter]
}

# Selects from the anchor to a point, by characters, words or lines.
proc ::tk::TextSelectTo {w x y {extend 0}} {
    variable Priv
    set anchor [TextAnchor $w]
    set index [TextClosestGap $w $x $y]
    if {[catch {$w index $anchor}]} {
        $w mark set $anchor $index
    }
    if {[$w compare $index != $anchor] || abs($Priv(pressX) - $x) >= 3} {
        set Priv(mouseMoved) 1
    }
    lassign [TextInOrder $w $anchor $index] first last
    switch -- $Priv(selectMode) {
        char {
            if {!$Priv(mouseMoved)} {
                return
            }
        }
        word {
            lassign [TextWordsBetween $w $anchor $index $extend] first last
        }
        line {
            set first [$w index "$first linestart"]
            set last [$w index "$last lineend + 1 chars"]
        }
    }
    $w mark set insert $index
    TextSelectOnly $w $first $last
    update idletasks
}

# Before the selection is extended to an index, moves the anchor to the end of it that is further from there.
proc ::tk::TextResetAnchor {w index} {
    if {![llength [$w tag nextrange sel 1.0]]} {
        return
    }
    set length [$w count -chars sel.first sel.last]
    set before [$w count -chars sel.first $index]
    if {$length <= 2 && $before >= 0 && $before <= $length} {
        return
    }
    set isNearFirst [expr {$before < $length / 2}]
    $w mark set [TextAnchor $w] [expr {$isNearFirst ? "sel.last" : "sel.first"}]
}

# While the pointer is outside the window during a drag, scrolls towards it and extends the selection.
proc ::tk::TextAutoScan {w} {
    variable Priv
    if {[winfo exists $w] && [llength [set step [TextStepTowards $w $Priv(x) $Priv(y)]]]} {
        $w {*}$step
        TextSelectTo $w $Priv(x) $Priv(y)
        set Priv(afterId) [after 50 [list tk::TextAutoScan $w]]
    }
}

# The subcommand that scrolls towards a point, or nothing for one in the window. Up and down, further is faster.
proc ::tk::TextStepTowards {w x y} {
    set height [winfo height $w]
    if {[set down [SideOfRange $y $height]]} {
        list yview scroll [expr {$y - ($down > 0 ? $height : 0) + $down}] pixels
    } elseif {[set right [SideOfRange $x [winfo width $w]]]} {
        list xview scroll [expr {2 * $right}] units
    }
}

proc ::tk::TextScanMark {w x y} {
    variable Priv
    $w scan mark $x $y
    array set Priv [list x $x y $y mouseMoved 0]
}

proc ::tk::TextScanDrag {w x y} {
    NoteScan 0 x $x y $y
    if {$::tk::Priv(mouseMoved)} {
        $w scan dragto $x $y
    }
}

# Moving and selecting with the keyboard

proc ::tk::TextInOrder {w one other} {
    expr {[$w compare $one <= $other] ? [list $one $other] : [list $other $one]}
}

# Selects a range and nothing else, leaving alone what is selected already.
proc ::tk::TextSelectOnly {w first last} {
    $w tag remove sel 1.0 $first
    $w tag add sel $first $last
    $w tag remove sel $last end
}

# The index one character away from the cursor. In a right-to-left paragraph, the left arrow goes forwards.
proc ::tk::TextCharBeside {w keysym step} {
    $w index "insert + [expr {[IsArrowReversed $w $keysym] ? -$step : $step}] display graphemes"
}

proc ::tk::TextWordBeside {w keysym step} {
    if {($step < 0) == [IsArrowReversed $w $keysym]} {
        return [TextNextWord $w insert]
    }
    TextPrevPos $w insert tcl_startOfPreviousWord
}

proc ::tk::TextSetCursor {w pos} {
    $w mark set insert $pos
    $w tag remove sel 1.0 end
    $w see insert
    TextSeparateEdits $w
}

# Moves the cursor, and with it one end of the selection. With no selection, one starts where the cursor was.
proc ::tk::TextKeySelect {w new} {
    set anchor [TextAnchor $w]
    if {![llength [$w tag nextrange sel 1.0]] || [catch {$w index $anchor}]} {
        $w mark set $anchor insert
    }
    TextSelectOnly $w {*}[TextInOrder $w $anchor $new]
    $w mark set insert $new
    $w see insert
    update idletasks
}

# Selects from the anchor to an index, without moving the cursor.
proc ::tk::TextKeyExtend {w index} {
    set anchor [TextAnchor $w]
    if {[catch {$w index $anchor}]} {
        $w mark set $anchor $index
    }
    TextSelectOnly $w {*}[TextInOrder $w $anchor $index]
}

# The index `n` display lines below the cursor. A run of such moves keeps its column across shorter lines.
proc ::tk::TextUpDownLine {w n} {
    variable Priv
    set here [$w index insert]
    if {$Priv(prevPos) ne $here || ![info exists Priv(textPosOrig)]} {
        set Priv(textPosOrig) $here
    }
    set origin $Priv(textPosOrig)
    set target [$w index "$origin + [expr {[$w count -displaylines $origin $here] + $n}] display lines"]
    if {$target eq "1.0" || [$w compare $target == end]} {
        set Priv(textPosOrig) $target
    }
    set Priv(prevPos) $target
}

# Scrolls by pages, and returns the index that has come to lie where the cursor was in the window.
proc ::tk::TextScrollPages {w count} {
    lassign [$w bbox insert] x y
    $w yview scroll $count pages
    if {$x eq ""} {
        set x [expr {[winfo height $w] / 2}]
        set y 0
    }
    $w index @$x,$y
}

# Whether the line that holds an index is empty. Such lines part paragraphs.
proc ::tk::TextIsBlankLine {w index} {
    expr {[$w get "$index linestart"] eq "\n"}
}

# Where the words of a line begin.
proc ::tk::TextIndentEnd {w index} {
    set start [$w index "$index linestart"]
    set text [$w get $start "$start lineend"]
    $w index "$start + [expr {[string length $text] - [string length [string trimleft $text " \t"]]}] chars"
}

# The start of the nearest paragraph that starts before an index.
proc ::tk::TextPrevPara {w pos} {
    for {set line [expr {int([$w index "$pos linestart"])}]} {$line > 1} {incr line -1} {
        if {![TextIsBlankLine $w $line.0] && [TextIsBlankLine $w "$line.0 - 1 lines"]
                && [$w compare [TextIndentEnd $w $line.0] < $pos]} {
            break
        }
    }
    TextIndentEnd $w $line.0
}

# The start of the next paragraph, or else the end of the text.
proc ::tk::TextNextPara {w start} {
    set line [expr {int([$w index "$start linestart"]) + 1}]
    for {set hasPassedBlank 0} {[$w compare $line.0 < end]} {incr line} {
        if {[TextIsBlankLine $w $line.0]} {
            set hasPassedBlank 1
        } elseif {$hasPassedBlank} {
            return [TextIndentEnd $w $line.0]
        }
    }
    $w index {end - 1 chars}
}

proc ::tk::TextNextWord {w start} {
    TextNextPos $w $start tcl_endOfWord
}

# The next boundary that `op`, such as tcl_endOfWord, finds in the visible text, which is read a line at a time.
proc ::tk::TextNextPos {w start op} {
    set text ""
    for {set from [$w index $start]} {[$w compare $from < end]} {set from $to} {
        set to [$w index "$from lineend + 1 chars"]
        append text [$w get -displaychars $from $to]
        set offset [$op [WithoutMarks $text] 0]
        if {$offset >= 0} {
            return [$w index "$start + [TextSteps [string range $text 0 $offset-1]] display chars"]
        }
    }
    return end
}

# The same, going backwards with an `op` such as tcl_startOfPreviousWord.
proc ::tk::TextPrevPos {w start op} {
    set text ""
    for {set to [$w index $start]} {[$w compare $to > 1.0]} {set to $from} {
        set from [$w index "$to linestart - 1 chars"]
        set text [$w get -displaychars $from $to]$text
        set offset [$op [WithoutMarks $text] end]
        if {$offset > 0 || ($offset == 0 && $from eq "1.0")} {
            return [$w index "$start - [TextSteps [string range $text $offset end]] display chars"]
        }
    }
    return 1.0
}

# How many steps it takes an index to pass a string. A surrogate pair is one.
proc ::tk::TextSteps {text} {
    expr {[string length $text] - [regexp -all {[\uDC00-\uDFFF]} $text]}
}
