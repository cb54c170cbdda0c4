# The standard dialogs in German.

::msgcat::mcflmset {
    &OK &OK
    OK OK
    &Cancel &Abbrechen
    Cancel Abbrechen
    &Yes &Ja
    &No &Nein
    &Abort &Beenden
    &Retry &Wiederholen
    &Ignore &Ignorieren
    &Apply An&wenden
    Open Öffnen
    &Open Ö&ffnen
    {Save As} {Speichern unter}
    &Save &Speichern
    {Choose Directory} {Ordner wählen}
    &Directory: O&rdner:
    Files Dateien
    {File &name:} Datei&name:
    {File &names:} Datei&namen:
    {Files of &type:} Datei&typ:
    &Selection: Au&swahl:
    {Show &Hidden Files and Directories} {&Versteckte Dateien und Ordner zeigen}
    {Show &Hidden Directories} {&Versteckte Ordner zeigen}
    {Invalid file name "%1$s".} {„%1$s“ ist kein gültiger Dateiname.}
    {Directory "%1$s" does not exist.} {Den Ordner „%1$s“ gibt es nicht.}
    {File "%1$s"  does not exist.} {Die Datei „%1$s“ gibt es nicht.}
    "File \"%1$s\" already exists.\nDo you want to overwrite it?"
        "Die Datei „%1$s“ gibt es schon.\nSoll sie ersetzt werden?"
    "Cannot change to the directory \"%1$s\".\nPermission denied." {Für den Ordner „%1$s“ fehlt die Berechtigung.}
    Color Farbe
    &Red &Rot
    &Green &Grün
    &Blue &Blau
    Font Schrift
    &Font: &Schrift:
    {Font st&yle:} S&til:
    &Size: &Größe:
    Regular Normal
    Italic Kursiv
    Bold Fett
    {Bold Italic} {Fett kursiv}
    Effects Effekte
    Stri&keout &Durchgestrichen
    &Underline &Unterstrichen
    Sample Beispiel
    {Application Error} {Fehler im Programm}
    {Error: %1$s} {Fehler: %1$s}
    {Skip Messages} {Weitere übergehen}
    {Details >>} {Einzelheiten >>}
    {Save To Log} {Protokoll speichern}
    {Select Log File} {Protokolldatei wählen}
    {Log Files} Protokolle
    {Text Files} Textdateien
    {All Files} {Alle Dateien}
}
