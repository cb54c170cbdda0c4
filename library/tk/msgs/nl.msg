# The standard dialogs in Dutch.

::msgcat::mcflmset {
    &OK &OK
    OK OK
    &Cancel &Annuleren
    Cancel Annuleren
    &Yes &Ja
    &No &Nee
    &Abort Af&breken
    &Retry O&pnieuw
    &Ignore &Negeren
    &Apply &Toepassen
    Open Openen
    &Open &Openen
    {Save As} {Opslaan als}
    &Save Op&slaan
    {Choose Directory} {Map kiezen}
    &Directory: &Map:
    Files Bestanden
    {File &name:} Bestands&naam:
    {File &names:} Bestands&namen:
    {Files of &type:} Bestands&type:
    &Selection: &Selectie:
    {Show &Hidden Files and Directories} {&Verborgen bestanden en mappen tonen}
    {Show &Hidden Directories} {&Verborgen mappen tonen}
    {Invalid file name "%1$s".} {“%1$s” is geen geldige bestandsnaam.}
    {Directory "%1$s" does not exist.} {De map “%1$s” bestaat niet.}
    {File "%1$s"  does not exist.} {Het bestand “%1$s” bestaat niet.}
    "File \"%1$s\" already exists.\nDo you want to overwrite it?"
        "Het bestand “%1$s” bestaat al.\nWilt u het vervangen?"
    "Cannot change to the directory \"%1$s\".\nPermission denied." {U hebt geen toegang tot de map “%1$s”.}
    Color Kleur
    &Red &Rood
    &Green &Groen
    &Blue &Blauw
    Font Lettertype
    &Font: &Lettertype:
    {Font st&yle:} &Stijl:
    &Size: &Grootte:
    Regular Normaal
    Italic Cursief
    Bold Vet
    {Bold Italic} {Vet cursief}
    Effects Effecten
    Stri&keout &Doorgehaald
    &Underline &Onderstreept
    Sample Voorbeeld
    {Application Error} {Fout in het programma}
    {Error: %1$s} {Fout: %1$s}
    {Skip Messages} {Rest overslaan}
    {Details >>} {Details >>}
    {Save To Log} {Logboek opslaan}
    {Select Log File} {Logbestand kiezen}
    {Log Files} Logbestanden
    {Text Files} Tekstbestanden
    {All Files} {Alle bestanden}
}
