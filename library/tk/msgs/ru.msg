# The standard dialogs in Russian.

::msgcat::mcflmset {
    &OK &ОК
    OK ОК
    &Cancel О&тмена
    Cancel Отмена
    &Yes &Да
    &No &Нет
    &Abort &Прервать
    &Retry По&вторить
    &Ignore П&ропустить
    &Apply &Применить
    Open Открыть
    &Open &Открыть
    {Save As} {Сохранить как}
    &Save &Сохранить
    {Choose Directory} {Выбор папки}
    &Directory: &Папка:
    Files Файлы
    {File &name:} {&Имя файла:}
    {File &names:} {&Имена файлов:}
    {Files of &type:} {Тип &файлов:}
    &Selection: &Выбор:
    {Show &Hidden Files and Directories} {Показывать с&крытые файлы и папки}
    {Show &Hidden Directories} {Показывать с&крытые папки}
    {Invalid file name "%1$s".} {Недопустимое имя файла «%1$s».}
    {Directory "%1$s" does not exist.} {Папка «%1$s» не существует.}
    {File "%1$s"  does not exist.} {Файл «%1$s» не существует.}
    "File \"%1$s\" already exists.\nDo you want to overwrite it?" "Файл «%1$s» уже существует.\nЗаменить его?"
    "Cannot change to the directory \"%1$s\".\nPermission denied." {Нет доступа к папке «%1$s».}
    Color Цвет
    &Red &Красный
    &Green &Зелёный
    &Blue &Синий
    Font Шрифт
    &Font: &Шрифт:
    {Font st&yle:} &Начертание:
    &Size: &Размер:
    Regular Обычный
    Italic Курсив
    Bold Жирный
    {Bold Italic} {Жирный курсив}
    Effects Эффекты
    Stri&keout &Зачёркнутый
    &Underline По&дчёркнутый
    Sample Образец
    {Application Error} {Ошибка программы}
    {Error: %1$s} {Ошибка: %1$s}
    {Skip Messages} {Пропустить остальные}
    {Details >>} {Подробности >>}
    {Save To Log} {Сохранить журнал}
    {Select Log File} {Выбор файла журнала}
    {Log Files} Журналы
    {Text Files} {Текстовые файлы}
    {All Files} {Все файлы}
}
