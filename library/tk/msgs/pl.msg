# The standard dialogs in Polish.

::msgcat::mcflmset {
    &OK &OK
    OK OK
    &Cancel &Anuluj
    Cancel Anuluj
    &Yes &Tak
    &No &Nie
    &Abort &Przerwij
    &Retry P&onów
    &Ignore &Ignoruj
    &Apply &Zastosuj
    Open Otwórz
    &Open &Otwórz
    {Save As} {Zapisz jako}
    &Save &Zapisz
    {Choose Directory} {Wybierz katalog}
    &Directory: &Katalog:
    Files Pliki
    {File &name:} {&Nazwa pliku:}
    {File &names:} {&Nazwy plików:}
    {Files of &type:} {&Typ plików:}
    &Selection: &Wybór:
    {Show &Hidden Files and Directories} {Pokaż &ukryte pliki i katalogi}
    {Show &Hidden Directories} {Pokaż &ukryte katalogi}
    {Invalid file name "%1$s".} {„%1$s” nie jest poprawną nazwą pliku.}
    {Directory "%1$s" does not exist.} {Katalog „%1$s” nie istnieje.}
    {File "%1$s"  does not exist.} {Plik „%1$s” nie istnieje.}
    "File \"%1$s\" already exists.\nDo you want to overwrite it?" "Plik „%1$s” już istnieje.\nCzy go zastąpić?"
    "Cannot change to the directory \"%1$s\".\nPermission denied." {Brak uprawnień do katalogu „%1$s”.}
    Color Kolor
    &Red &Czerwony
    &Green &Zielony
    &Blue &Niebieski
    Font Czcionka
    &Font: &Czcionka:
    {Font st&yle:} &Styl:
    &Size: &Rozmiar:
    Regular Zwykły
    Italic Kursywa
    Bold Pogrubiony
    {Bold Italic} {Pogrubiona kursywa}
    Effects Efekty
    Stri&keout &Przekreślenie
    &Underline P&odkreślenie
    Sample Przykład
    {Application Error} {Błąd programu}
    {Error: %1$s} {Błąd: %1$s}
    {Skip Messages} {Pomiń pozostałe}
    {Details >>} {Szczegóły >>}
    {Save To Log} {Zapisz dziennik}
    {Select Log File} {Wybierz plik dziennika}
    {Log Files} Dzienniki
    {Text Files} {Pliki tekstowe}
    {All Files} {Wszystkie pliki}
}
