# The theme "default", whose layouts every other theme inherits. It is current while this file is read.

apply {{} {
    foreach {style layout} {
        TFrame Frame.border
        TLabelframe Labelframe.border
        Label {Label.fill -children Label.text}
        TLabel {Label.border -border 1 -children {Label.padding -border 1 -children Label.label}}
        TButton {Button.border -border 1 -children {Button.focus -children {Button.padding -children Button.label}}}
        Toolbutton {Toolbutton.border -children {Toolbutton.padding -children Toolbutton.label}}
        TCheckbutton {Checkbutton.padding -children {
            Checkbutton.indicator -side left -sticky {}
            Checkbutton.focus -side left -sticky w -children Checkbutton.label
        }}
        TRadiobutton {Radiobutton.padding -children {
            Radiobutton.indicator -side left -sticky {}
            Radiobutton.focus -side left -sticky {} -children Radiobutton.label
        }}
        TMenubutton {Menubutton.border -children {Menubutton.focus -children {
            Menubutton.indicator -side right -sticky {}
            Menubutton.padding -sticky we -children {Menubutton.label -side left -sticky {}}
        }}}
        Horizontal.TScale {Horizontal.Scale.trough -children {Horizontal.Scale.slider -side left -sticky {}}}
        Vertical.TScale {Vertical.Scale.trough -children {Vertical.Scale.slider -side top -sticky {}}}
        Horizontal.TScrollbar {Horizontal.Scrollbar.trough -sticky we -children {
            Horizontal.Scrollbar.leftarrow -side left -sticky {}
            Horizontal.Scrollbar.rightarrow -side right -sticky {}
            Horizontal.Scrollbar.thumb
        }}
        Vertical.TScrollbar {Vertical.Scrollbar.trough -sticky ns -children {
            Vertical.Scrollbar.uparrow -side top -sticky {}
            Vertical.Scrollbar.downarrow -side bottom -sticky {}
            Vertical.Scrollbar.thumb
        }}
        Horizontal.TProgressbar {
            Horizontal.Progressbar.trough -children {Horizontal.Progressbar.pbar -side left -sticky ns}
        }
        Vertical.TProgressbar {
            Vertical.Progressbar.trough -children {Vertical.Progressbar.pbar -side bottom -sticky we}
        }
        TSeparator Separator.separator
        TSizegrip {Sizegrip.sizegrip -side bottom -sticky se}
        TEntry {Entry.field -border 1 -children {Entry.padding -children Entry.textarea}}
        TCombobox {Combobox.field -children {
            Combobox.downarrow -side right -sticky ns
            Combobox.padding -children Combobox.textarea
        }}
        ComboboxPopdownFrame ComboboxPopdownFrame.border
        TSpinbox {Spinbox.field -side top -sticky we -children {
            null -side right -sticky {} -children {
                Spinbox.uparrow -side top -sticky e
                Spinbox.downarrow -side bottom -sticky e
            }
            Spinbox.padding -children Spinbox.textarea
        }}
        TNotebook Notebook.client
        Tab {Notebook.tab -children {Notebook.padding -side top -children {
            Notebook.focus -side top -children {Notebook.label -side top -sticky {}}
        }}}
        TPanedwindow {Panedwindow.background -sticky {}}
        Horizontal.Sash {Sash.hsash -sticky we}
        Vertical.Sash {Sash.vsash -sticky ns}
        Treeview {Treeview.field -border 1 -children {Treeview.padding -children Treeview.treearea}}
        Row Treeitem.row
        Item {Treeitem.padding -children {
            Treeitem.indicator -side left -sticky {}
            Treeitem.image -side left -sticky {}
            Treeitem.text
        }}
        Cell {Treedata.padding -children Treeitem.text}
        Heading {
            Treeheading.cell
            Treeheading.border -children {Treeheading.padding -children {
                Treeheading.image -side right -sticky {}
                Treeheading.text -sticky we
            }}
        }
    } {
        ttk::style layout $style $layout
    }

    variable colors
    array set colors {
        -frame #d9d9d9  -activebg #ececec  -darker #c3c3c3  -window #ffffff
        -foreground #000000  -text #000000  -disabledfg #a3a3a3  -selectbg #4a6984  -selectfg #ffffff
        -indicator #4a6984  -disabledindicator #a3a3a3  -altindicator #9fbdd8  -disabledaltindicator #c0c0c0
    }
    foreach {key color} [array get colors] {
        set [string trimleft $key -] $color
    }

    ttk::style configure . -borderwidth 1 -background $frame -foreground $foreground -troughcolor $darker \
        -font TkDefaultFont -selectborderwidth 1 -selectbackground $selectbg -selectforeground $selectfg \
        -insertwidth 1 -indicatordiameter 10
    ttk::style map . -background "disabled $frame active $activebg" -foreground "disabled $disabledfg"

    ttk::style configure TButton -anchor center -padding {3 3} -width -9 -relief raised -shiftrelief 1
    ttk::style map TButton -relief {{!disabled pressed} sunken}
    ttk::style configure Toolbutton -padding 2 -relief flat
    ttk::style map Toolbutton -relief {disabled flat selected sunken pressed sunken active raised} \
        -background "pressed $darker active $activebg"
    ttk::style configure TMenubutton -relief raised -padding {10 3}
    foreach style {TCheckbutton TRadiobutton} {
        ttk::style configure $style -indicatorcolor $window -indicatorrelief sunken -padding 1
        ttk::style map $style -indicatorcolor [list pressed $activebg \
            {!disabled alternate} $altindicator {disabled alternate} $disabledaltindicator \
            {!disabled selected} $indicator {disabled selected} $disabledindicator] \
            -indicatorrelief {alternate raised}
    }

    ttk::style configure TEntry -relief sunken -fieldbackground white -padding 1
    ttk::style configure TCombobox -arrowsize 12 -padding 1
    ttk::style configure ComboboxPopdownFrame -borderwidth 1 -relief solid
    ttk::style configure TSpinbox -arrowsize 10 -padding {2 0 10 0}
    foreach style {TEntry TCombobox TSpinbox} {
        ttk::style map $style -fieldbackground "readonly $frame disabled $frame"
    }
    foreach style {TCombobox TSpinbox TScrollbar} {
        ttk::style map $style -arrowcolor "disabled $disabledfg"
    }

    ttk::style configure TScrollbar -width 12 -arrowsize 12
    ttk::style configure TScale -sliderrelief raised
    ttk::style configure TProgressbar -background $selectbg
    ttk::style configure TLabelframe -relief groove -borderwidth 2
    ttk::style configure TNotebook.Tab -padding {4 2} -background $darker
    ttk::style map TNotebook.Tab -background "selected $frame"
    ttk::style configure Heading -font TkHeadingFont -relief raised
    ttk::style configure Treeview -background $window -foreground $text
    ttk::style map Treeview -background "disabled $frame selected $selectbg" \
        -foreground "disabled $disabledfg selected $selectfg"
} ::ttk::theme::default}
