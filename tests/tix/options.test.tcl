source [file join [file dirname [info script]] ../support/transcript.tcl]

# Each option's name, its name and class in the database, and its default, leaving out those named in `known`.
proc described {options {known {}}} {
    lmap option [lsort -index 0 $options] {
        if {[lindex $option 0] in $known} continue
        lrange $option 0 3
    }
}

proc native {class} {
    destroy .w
    described [[$class .w] configure]
}

# The same for what a megawidget has beyond the options of a frame, stock's three that do nothing, and `args`, which
# are in the manual but not in stock.
proc own {class args} {
    destroy .w
    set frame {
        -background -bd -bg -borderwidth -cursor -height -highlightbackground -highlightcolor -highlightthickness
        -options -relief -takefocus -width
    }
    described [[$class .w] configure] [concat $frame {-cached -installcolormap -sizebox} $args]
}

proc parts {args} {
    lmap name $args {winfo class [.w subwidget $name]}
}

transcript "the native widgets have stock's options" {
    native tixGrid => {-background background Background #d9d9d9} {-bd borderWidth} {-bg background} {-borderwidth borderWidth BorderWidth 2} {-cursor cursor Cursor {}} {-editdonecmd editDoneCmd EditDoneCmd {}} {-editnotifycmd editNotifyCmd EditNotifyCmd {}} {-fg foreground} {-floatingcols floatingCols FloatingCols 0} {-floatingrows floatingRows FloatingRows 0} {-font font Font {Helvetica -12 bold}} {-foreground foreground Foreground Black} {-formatcmd formatCmd FormatCmd {}} {-height height Height 10} {-highlightbackground highlightBackground HighlightBackground #d9d9d9} {-highlightcolor highlightColor HighlightColor Black} {-highlightthickness highlightThickness HighlightThickness 1} {-itemtype itemType ItemType text} {-leftmargin leftMargin LeftMargin 1} {-padx padX Pad 2} {-pady padY Pad 2} {-relief relief Relief sunken} {-selectbackground selectBackground Foreground #ececec} {-selectborderwidth selectBorderWidth BorderWidth 0} {-selectforeground selectForeground Background Black} {-selectmode selectMode SelectMode single} {-selectunit selectUnit SelectUnit row} {-sizecmd sizeCmd SizeCmd {}} {-state {} {} normal} {-takefocus takeFocus TakeFocus 1} {-topmargin topMargin TopMargin 1} {-width width Width 4} {-xscrollcommand xScrollCommand ScrollCommand {}} {-yscrollcommand yScrollCommand ScrollCommand {}}
    native tixHList => {-background background Background #d9d9d9} {-bd borderWidth} {-bg background} {-borderwidth borderWidth BorderWidth 2} {-browsecmd browseCmd BrowseCmd {}} {-columns columns Columns 1} {-command command Command {}} {-cursor cursor Cursor {}} {-dragcmd dragCmd DragCmd {}} {-drawbranch drawBranch DrawBranch true} {-dropcmd dropCmd DropCmd {}} {-fg foreground} {-font font Font {Helvetica -12 bold}} {-foreground foreground Foreground Black} {-gap gap Gap 5} {-header header Header 0} {-height height Height 10} {-highlightbackground highlightBackground HighlightBackground #d9d9d9} {-highlightcolor highlightColor HighlightColor Black} {-highlightthickness highlightThickness HighlightThickness 1} {-indent indent Indent 10} {-indicator indicator Indicator 0} {-indicatorcmd indicatorCmd IndicatorCmd {}} {-itemtype itemType ItemType text} {-padx padX Pad 2} {-pady padY Pad 2} {-relief relief Relief sunken} {-selectbackground selectBackground Foreground #c3c3c3} {-selectborderwidth selectBorderWidth BorderWidth 0} {-selectforeground selectForeground Background Black} {-selectmode selectMode SelectMode browse} {-separator separator Separator .} {-sizecmd sizeCmd SizeCmd {}} {-takefocus takeFocus TakeFocus 1} {-wideselection wideSelection WideSelection true} {-width width Width 20} {-xscrollcommand xScrollCommand ScrollCommand {}} {-yscrollcommand yScrollCommand ScrollCommand {}}
    native tixInputOnly => {-cursor cursor Cursor {}} {-height height Height 0} {-width width Width 0}
    native tixNoteBookFrame => {-background background Background #d9d9d9} {-backpagecolor backPageColor BackPageColor #d9d9d9} {-bd borderWidth} {-bg background} {-borderwidth borderWidth BorderWidth 2} {-cursor cursor Cursor {}} {-disabledforeground disabledForeground DisabledForeground #a3a3a3} {-fg foreground} {-focuscolor focusColor FocusColor Black} {-font font Font {Helvetica -12 bold}} {-foreground foreground Foreground Black} {-inactivebackground inactiveBackground Background #d9d9d9} {-relief relief Relief raised} {-slave slave Slave 1} {-tabpadx tabPadX Pad 6} {-tabpady tabPadY Pad 3} {-takefocus takeFocus TakeFocus 1} {-width width Width 10}
    native tixTList => {-background background Background #d9d9d9} {-bd borderWidth} {-bg background} {-borderwidth borderWidth BorderWidth 2} {-browsecmd browseCmd BrowseCmd {}} {-command command Command {}} {-cursor cursor Cursor {}} {-fg foreground} {-font font Font {Helvetica -12 bold}} {-foreground foreground Foreground Black} {-height height Height 10} {-highlightbackground highlightBackground HighlightBackground #d9d9d9} {-highlightcolor highlightColor HighlightColor Black} {-highlightthickness highlightThickness HighlightThickness 1} {-itemtype itemType ItemType text} {-orient orient Orient vertical} {-padx padX Pad 2} {-pady padY Pad 2} {-relief relief Relief sunken} {-selectbackground selectBackground Foreground #c3c3c3} {-selectborderwidth selectBorderWidth BorderWidth 0} {-selectforeground selectForeground Background Black} {-selectmode selectMode SelectMode browse} {-sizecmd sizeCmd SizeCmd {}} {-state {} {} normal} {-takefocus takeFocus TakeFocus 1} {-width width Width 20} {-xscrollcommand xScrollCommand ScrollCommand {}} {-yscrollcommand yScrollCommand ScrollCommand {}}
}

transcript "items and styles have stock's options" {
    tixHList .w; .w add a; .w header create 0; .w indicator create a
    .w item create a 0 -itemtype text; described [.w item configure a 0] {-style -widget} => {-itemtype itemType ItemType text} {-text text Text {}} {-underline underline Underline -1}
    described [[tixDisplayStyle text -refwindow .w] configure] => {-activebackground activeBackground ActiveBackground #ececec} {-activeforeground activeForeground ActiveForeground Black} {-anchor anchor Anchor w} {-background background Background #d9d9d9} {-bg background} {-disabledbackground disabledBackground DisabledBackground #d9d9d9} {-disabledforeground disabledForeground DisabledForeground Black} {-fg foreground} {-font font Font {Helvetica -12 bold}} {-foreground foreground Foreground Black} {-justify justify Justyfy left} {-padx padX Pad 2} {-pady padY Pad 2} {-selectbackground selectBackground SelectBackground #c3c3c3} {-selectforeground selectForeground SelectForeground Black} {-wraplength wrapLength WrapLength 0}
    .w item create a 0 -itemtype imagetext; described [.w item configure a 0] {-style -widget} => {-bitmap bitmap Bitmap {}} {-image image Image {}} {-itemtype itemType ItemType imagetext} {-showimage showImage ShowImage 1} {-showtext showText ShowText 1} {-text text Text {}} {-underline underline Underline -1}
    described [[tixDisplayStyle imagetext -refwindow .w] configure] => {-activebackground activeBackground ActiveBackground #d9d9d9} {-activeforeground activeForeground ActiveForeground Black} {-anchor anchor Anchor w} {-background background Background #d9d9d9} {-bg background} {-disabledbackground disabledBackground DisabledBackground #d9d9d9} {-disabledforeground disabledForeground DisabledForeground Black} {-fg foreground} {-font font Font {Helvetica -12 bold}} {-foreground foreground Foreground Black} {-gap gap Gap 4} {-justify justify Justyfy left} {-padx padX Pad 2} {-pady padY Pad 2} {-selectbackground selectBackground SelectBackground #c3c3c3} {-selectforeground selectForeground SelectForeground Black} {-wraplength wrapLength WrapLength 0}
    .w item create a 0 -itemtype image; described [.w item configure a 0] {-style -widget} => {-image image Image {}} {-itemtype itemType ItemType image}
    described [[tixDisplayStyle image -refwindow .w] configure] => {-activebackground activeBackground ActiveBackground #d9d9d9} {-activeforeground activeForeground ActiveForeground Black} {-anchor anchor Anchor w} {-background background Background #d9d9d9} {-bg background} {-disabledbackground disabledBackground DisabledBackground #d9d9d9} {-disabledforeground disabledForeground DisabledForeground Black} {-fg foreground} {-foreground foreground Foreground Black} {-padx padX Pad 0} {-pady padY Pad 0} {-selectbackground selectBackground SelectBackground #c3c3c3} {-selectforeground selectForeground SelectForeground Black}
    .w item create a 0 -itemtype window -window [frame .w.f]; described [.w item configure a 0] {-style -widget} => {-itemtype itemType ItemType window} {-window window Window {}}
    described [[tixDisplayStyle window -refwindow .w] configure] => {-activebackground activeBackground ActiveBackground #ececec} {-activeforeground activeForeground ActiveForeground Black} {-anchor anchor Anchor w} {-background background Background #d9d9d9} {-bg background} {-disabledbackground disabledBackground DisabledBackground #a3a3a3} {-disabledforeground disabledForeground DisabledForeground Black} {-fg foreground} {-foreground foreground Foreground Black} {-padx padX Pad 0} {-pady padY Pad 0} {-selectbackground selectBackground SelectBackground #c3c3c3} {-selectforeground selectForeground SelectForeground Black}
    described [.w header configure 0] {-bd -style} => {-borderwidth headerBorderWidth BorderWidth 2} {-headerbackground headerBackground Background #d9d9d9} {-itemtype itemType ItemType text} {-relief headerRelief Relief raised} {-text text Text {}} {-underline underline Underline -1}
    described [.w indicator configure a] -style => {-itemtype itemType ItemType text} {-text text Text {}} {-underline underline Underline -1}
    described [[image create compound -window .w] configure] => {-background background Background #d9d9d9} {-bd borderWidth} {-bg background} {-borderwidth borderWidth {} 0} {-fg foreground} {-font font Font {Helvetica -12 bold}} {-foreground foreground Foreground Black} {-padx {} {} 0} {-pady {} {} 0} {-relief {} {} flat} {-showbackground {} {} 0} {-window {} {} {}}
    described [[tix getimage folder] configure] => {-data {} {} {}} {-file {} {} {}} {-id {} {} {}}
    tixNoteBookFrame .n; .n add a; described [.n pageconfigure a] => {-anchor {} {} c} {-bitmap {} {} {}} {-image {} {} {}} {-justify {} {} center} {-label {} {} {}} {-state {} {} normal} {-underline {} {} -1} {-wraplength {} {} 0}
}

transcript "every megawidget has the options of a frame" {
    described [[tixPrimitive .p] configure] => {-background background Background #d9d9d9} {-bd borderWidth} {-bg background} {-borderwidth borderWidth BorderWidth 0} {-cursor cursor Cursor {}} {-height height Height 0} {-highlightbackground highlightBackground HighlightBackground #c3c3c3} {-highlightcolor highlightColor HighlightColor black} {-highlightthickness highlightThickness HighlightThickness 0} {-options options Options {}} {-relief relief Relief flat} {-takefocus takeFocus TakeFocus 0} {-width width Width 0}
    tixLabelEntry .w -bg red -bd 3 -relief groove -cursor watch
    .w configure -highlightthickness 2 -highlightcolor blue -highlightbackground green -takefocus 1 -width 30 -height 20
    # Stock does not pass on -highlightthickness.
    lmap option {-bg -bd -relief -cursor -highlightthickness -highlightcolor -highlightbackground -width -height} {.w:root cget $option} ~> red 3 groove watch 2 blue green 30 20
}

transcript "the megawidgets have stock's options and subwidgets" {
    own tixBalloon => {-initwait initWait InitWait 1000} {-state state State both} {-statusbar statusBar StatusBar {}} {-title title Title {}}
    parts label message => Label Label
    own tixButtonBox => {-orient orientation} {-orientation orientation Orientation horizontal} {-padx padX Pad 0} {-pady padY Pad 0} {-state state State normal}
    own tixCheckList => {-browsecmd browseCmd BrowseCmd {}} {-closecmd closeCmd CloseCmd {}} {-command command Command {}} {-ignoreinvoke ignoreInvoke IgnoreInvoke true} {-opencmd openCmd OpenCmd {}} {-radio radio Radio false} {-scrollbar scrollbar Scrollbar both} {-scrollbarspace scrollbarSpace ScrollbarSpace both}
    parts hlist hsb vsb => TixHList Scrollbar Scrollbar
    own tixComboBox => {-anchor anchor Anchor w} {-arrowbitmap arrowBitmap ArrowBitmap {}} {-browsecmd browseCmd BrowseCmd {}} {-command command Command {}} {-crossbitmap crossBitmap CrossBitmap {}} {-disablecallback disableCallback DisableCallback 0} {-disabledforeground disabledForeground DisabledForeground #606060} {-dropdown dropDown DropDown true} {-editable editable Editable false} {-fancy fancy Fancy false} {-grab grab Grab global} {-histlimit historyLimit} {-history history History false} {-historylimit historyLimit HistoryLimit {}} {-label label Label {}} {-labelside labelSide LabelSide left} {-listcmd listCmd ListCmd {}} {-listwidth listWidth ListWidth {}} {-padx padX Pad 0} {-pady padY Pad 0} {-prunehistory pruneHistory PruneHistory true} {-selection selection Selection {}} {-selectmode selectMode SelectMode browse} {-state state State normal} {-tickbitmap tickBitmap TickBitmap {}} {-validatecmd validateCmd ValidateCmd {}} {-value value Value {}} {-variable variable Variable {}}
    parts arrow entry label listbox slistbox => Button Entry Label Listbox TixScrolledListBox
    own tixControl => {-allowempty allowEmpty AllowEmpty false} {-autorepeat autoRepeat AutoRepeat true} {-command command Command {}} {-decrcmd decrCmd DecrCmd {}} {-disablecallback disableCallback DisableCallback 0} {-disabledforeground disabledForeground DisabledForeground #303030} {-incrcmd incrCmd IncrCmd {}} {-initwait initWait InitWait 500} {-integer integer Integer false} {-label label Label {}} {-labelside labelSide LabelSide left} {-llimit min} {-max max Max {}} {-min min Min {}} {-padx padX Pad 0} {-pady padY Pad 0} {-repeatrate repeatRate RepeatRate 50} {-selectmode selectMode SelectMode normal} {-state state State normal} {-step step Step 1} {-ulimit max} {-validatecmd validateCmd ValidateCmd {}} {-value value Value 0} {-variable variable Variable {}}
    parts decr entry incr label => Button Entry Button Label
    own tixDirList -directory => {-browsecmd browseCmd BrowseCmd {}} {-command command Command {}} {-dircmd dirCmd DirCmd {}} {-disablecallback disableCallback DisableCallback 0} {-root root Root {}} {-rootname rootName RootName {}} {-scrollbar scrollbar Scrollbar both} {-scrollbarspace scrollbarSpace ScrollbarSpace both} {-showhidden showHidden ShowHidden 0} {-value value Value {}}
    parts hlist hsb vsb => TixHList Scrollbar Scrollbar
    own tixDirSelectBox => {-command command Command {}} {-disablecallback disableCallback DisableCallback 0} {-label label Label Directory:} {-value value Value {}}
    parts dircbx dirlist => TixFileComboBox TixDirList
    own tixDirSelectDialog => {-command command Command {}} {-mapped mapped Mapped 0} {-minheight minHeight MinHeight 0} {-minwidth minWidth MinWidth 0} {-parent parent Parent {}} {-title title Title {Select A Directory}} {-transient transient Transient true}
    parts dirbox cancel ok => TixDirSelectBox Button Button
    own tixDirTree -dircmd => {-browsecmd browseCmd BrowseCmd {}} {-command command Command {}} {-directory value} {-disablecallback disableCallback DisableCallback 0} {-ignoreinvoke ignoreInvoke IgnoreInvoke false} {-scrollbar scrollbar Scrollbar both} {-scrollbarspace scrollbarSpace ScrollbarSpace both} {-showhidden showHidden ShowHidden 0} {-value value Value {}}
    parts hlist hsb vsb => TixHList Scrollbar Scrollbar
    own tixExFileSelectBox => {-browsecmd browseCmd BrowseCmd {}} {-command command Command {}} {-dialog dialog Dialog {}} {-dir directory} {-dircmd dirCmd DirCmd {}} {-directory directory Directory {}} {-disablecallback disableCallback DisableCallback 0} {-filetypes fileTypes FileTypes {}} {-pattern pattern Pattern *} {-selection value} {-showhidden showHidden ShowHidden 0} {-value value Value {}}
    parts cancel dir dirlist file filelist hidden ok types => Button TixComboBox TixDirList TixComboBox TixScrolledListBox Checkbutton Button TixComboBox
    own tixExFileSelectDialog => {-command command Command {}} {-mapped mapped Mapped 0} {-minheight minHeight MinHeight 0} {-minwidth minWidth MinWidth 0} {-parent parent Parent {}} {-title title Title {Select A File}} {-transient transient Transient true}
    parts fsbox => TixExFileSelectBox
    own tixFileEntry => {-activatecmd activateCmd ActivateCmd {}} {-command command Command {}} {-dialogtype dialogType DialogType {}} {-disablecallback disableCallback DisableCallback 0} {-disabledforeground disabledForeground DisabledForeground #303030} {-filebitmap fileBitmap FileBitmap {}} {-label label Label {}} {-labelside labelSide LabelSide left} {-padx padX Pad 0} {-pady padY Pad 0} {-selectmode selectMode SelectMode normal} {-state state State normal} {-validatecmd validateCmd ValidateCmd {}} {-value value Value {}} {-variable variable Variable {}}
    parts button entry => Button Entry
    own tixFileSelectBox => {-browsecmd browseCmd BrowseCmd {}} {-command command Command {}} {-dir directory} {-directory directory Directory {}} {-disablecallback disableCallback DisableCallback 0} {-grab grab Grab global} {-pattern pattern Pattern *} {-selection value} {-value value Value {}}
    parts dirlist filelist filter selection => TixScrolledListBox TixScrolledListBox TixComboBox TixComboBox
    own tixFileSelectDialog => {-command command Command {}} {-mapped mapped Mapped 0} {-minheight minHeight MinHeight 0} {-minwidth minWidth MinWidth 0} {-parent parent Parent {}} {-title title Title {Select A File}} {-transient transient Transient true}
    parts btns fsbox => TixStdButtonBox TixFileSelectBox
    own tixLabelEntry => {-disabledforeground disabledForeground DisabledForeground #303030} {-label label Label {}} {-labelside labelSide LabelSide left} {-padx padX Pad 0} {-pady padY Pad 0} {-state state State normal}
    parts label entry => Label Entry
    own tixLabelFrame => {-label label Label {}} {-labelside labelSide LabelSide acrosstop} {-padx padX Pad 2} {-pady padY Pad 2}
    parts frame label => Frame Label
    own tixListNoteBook => {-dynamicgeometry dynamicGeometry DynamicGeometry 0} {-ipadx ipadX Pad 0} {-ipady ipadY Pad 0}
    parts hlist shlist => TixHList TixScrolledHList
    own tixMeter => {-fillcolor fillColor FillColor #8080ff} {-foreground foreground Foreground black} {-text text Text {}} {-value value Value 0}
    own tixNoteBook => {-dynamicgeometry dynamicGeometry DynamicGeometry 0} {-ipadx ipadX Pad 0} {-ipady ipadY Pad 0}
    parts nbframe => TixNoteBookFrame
    own tixOptionMenu => {-command command Command {}} {-disablecallback disableCallback DisableCallback 0} {-dynamicgeometry dynamicGeometry DynamicGeometry 0} {-label label Label {}} {-labelside labelSide LabelSide left} {-padx padX Pad 0} {-pady padY Pad 0} {-state state State normal} {-validatecmd validateCmd ValidateCmd {}} {-value value Value {}} {-variable variable Variable {}}
    parts menu menubutton => Menu Menubutton
    own tixPanedWindow => {-command command Command {}} {-dynamicgeometry dynamicGeometry DynamicGeometry 1} {-handleactivebg handleActiveBg HandleActiveBg #ececec} {-handlebg handleBg Background #d9d9d9} {-orient orientation} {-orientation orientation Orientation vertical} {-panebd paneBorderWidth} {-paneborderwidth paneBorderWidth PaneBorderWidth 1} {-panerelief paneRelief PaneRelief raised} {-separatoractivebg separatorActiveBg SeparatorActiveBg red} {-separatorbg separatorBg Background #d9d9d9}
    own tixPopupMenu => {-buttons buttons Buttons {{3 {Any}}}} {-postcmd postCmd PostCmd {}} {-spring spring Spring 1} {-state state State normal} {-title title Title {}}
    parts menu menubutton => Menu Menubutton
    own tixScrolledGrid => {-scrollbar scrollbar Scrollbar both} {-scrollbarspace scrollbarSpace ScrollbarSpace both}
    parts grid hsb vsb => TixGrid Scrollbar Scrollbar
    own tixScrolledHList => {-scrollbar scrollbar Scrollbar both} {-scrollbarspace scrollbarSpace ScrollbarSpace both}
    parts hlist hsb vsb => TixHList Scrollbar Scrollbar
    own tixScrolledListBox => {-anchor anchor Anchor w} {-browsecmd browseCmd BrowseCmd {}} {-command command Command {}} {-scrollbar scrollbar Scrollbar both} {-scrollbarspace scrollbarSpace ScrollbarSpace both} {-state state State normal}
    parts listbox hsb vsb => Listbox Scrollbar Scrollbar
    own tixScrolledText => {-scrollbar scrollbar Scrollbar both} {-scrollbarspace scrollbarSpace ScrollbarSpace both}
    parts text hsb vsb => Text Scrollbar Scrollbar
    own tixScrolledTList => {-scrollbar scrollbar Scrollbar both} {-scrollbarspace scrollbarSpace ScrollbarSpace both}
    parts tlist hsb vsb => TixTList Scrollbar Scrollbar
    own tixScrolledWindow => {-expandmode expandMode ExpandMode expand} {-scrollbar scrollbar Scrollbar both} {-scrollbarspace scrollbarSpace ScrollbarSpace both} {-shrink shrink Shrink {}} {-xscrollincrement xScrollIncrement ScrollIncrement {}} {-yscrollincrement yScrollIncrement ScrollIncrement {}}
    parts window hsb vsb => Frame Scrollbar Scrollbar
    own tixSelect => {-allowzero allowZero AllowZero 0} {-buttontype buttonType ButtonType button} {-command command Command {}} {-disablecallback disableCallback DisableCallback 0} {-label label Label {}} {-labelside labelSide LabelSide left} {-orient orientation} {-orientation orientation Orientation horizontal} {-padx padx Pad 0} {-pady pady Pad 0} {-radio radio Radio 0} {-selectedbg selectedBg SelectedBg gray} {-state state State normal} {-validatecmd validateCmd ValidateCmd {}} {-value value Value {}} {-variable variable Variable {}}
    parts label => Label
    own tixStdButtonBox => {-applycmd applyCmd ApplyCmd {}} {-cancelcmd cancelCmd CancelCmd {}} {-helpcmd helpCmd HelpCmd {}} {-okcmd okCmd OkCmd {}} {-orient orientation} {-orientation orientation Orientation horizontal} {-padx padX Pad 0} {-pady padY Pad 0} {-state state State normal}
    parts ok apply cancel help => Button Button Button Button
    own tixTree => {-browsecmd browseCmd BrowseCmd {}} {-closecmd closeCmd CloseCmd {}} {-command command Command {}} {-ignoreinvoke ignoreInvoke IgnoreInvoke false} {-opencmd openCmd OpenCmd {}} {-scrollbar scrollbar Scrollbar both} {-scrollbarspace scrollbarSpace ScrollbarSpace both}
    parts hlist hsb vsb => TixHList Scrollbar Scrollbar
}
