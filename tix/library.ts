/** What is in library/tix. */

/** Read by `package require`. */
export const BASIC_FILES = [
  "authoring",
  "events",
  "utilities",
  "schemes",
  "context",
  "selection",
  "hlist",
  "tlist",
  "grid",
  "paths",
];

/** The files of megawidgets, each with its classes. A file is read when one of those is first used. */
export const CLASS_FILES: Readonly<Record<string, readonly string[]>> = {
  balloon: ["tixBalloon"],
  buttons: ["tixButtonBox", "tixStdButtonBox", "tixSelect"],
  combobox: ["tixComboBox"],
  control: ["tixControl"],
  directories: ["tixDirList", "tixDirTree", "tixFileComboBox", "tixDirSelectBox", "tixDirSelectDialog"],
  "file-boxes": [
    "tixFileChooser",
    "tixFileSelectBox",
    "tixFileSelectDialog",
    "tixExFileSelectBox",
    "tixExFileSelectDialog",
    "tixFileEntry",
  ],
  "float-entry": ["tixFloatEntry"],
  labelled: ["tixLabelWidget", "tixLabelFrame", "tixLabelEntry"],
  menus: ["tixOptionMenu", "tixPopupMenu"],
  meter: ["tixMeter"],
  notebook: ["tixVStack", "tixNoteBook", "tixListNoteBook"],
  panedwindow: ["tixPanedWindow"],
  primitive: ["tixPrimitive"],
  "resize-handle": ["tixResizeHandle"],
  scrolled: ["tixScrolledWidget", "tixScrolledItems"],
  "scrolled-clients": [
    "tixScrolledHList",
    "tixScrolledTList",
    "tixScrolledGrid",
    "tixScrolledListBox",
    "tixScrolledText",
    "tixScrolledWindow",
    "tixCObjView",
  ],
  shells: ["tixShell", "tixDialogShell", "tixStdDialogShell"],
  tree: ["tixVTree", "tixTree", "tixCheckList"],
  valued: ["tixValueWidget", "tixTypedWidget"],
};
