/**
 * The keysyms of the X protocol as `name=keysym`, followed by `:character` where the keysym does not tell that by
 * itself. Numbers are hexadecimal. A keysym's first name is its usual one, and the common keysyms come first.
 */
export const KEYSYM_NAMES = `
 BackSpace=ff08 Tab=ff09 Linefeed=ff0a Clear=ff0b Return=ff0d Pause=ff13 Scroll_Lock=ff14 Sys_Req=ff15 Escape=ff1b
 Delete=ffff Multi_key=ff20 Codeinput=ff37 SingleCandidate=ff3c MultipleCandidate=ff3d PreviousCandidate=ff3e
 Kanji=ff21 Muhenkan=ff22 Henkan_Mode=ff23 Henkan=ff23 Romaji=ff24 Hiragana=ff25 Katakana=ff26 Hiragana_Katakana=ff27
 Zenkaku=ff28 Hankaku=ff29 Zenkaku_Hankaku=ff2a Touroku=ff2b Massyo=ff2c Kana_Lock=ff2d Kana_Shift=ff2e Eisu_Shift=ff2f
 Eisu_toggle=ff30 Kanji_Bangou=ff37 Zen_Koho=ff3d Mae_Koho=ff3e Home=ff50 Left=ff51 Up=ff52 Right=ff53 Down=ff54
 Prior=ff55 Page_Up=ff55 Next=ff56 Page_Down=ff56 End=ff57 Begin=ff58 Select=ff60 Print=ff61 Execute=ff62 Insert=ff63
 Undo=ff65 Redo=ff66 Menu=ff67 Find=ff68 Cancel=ff69 Help=ff6a Break=ff6b Mode_switch=ff7e script_switch=ff7e
 Num_Lock=ff7f KP_Space=ff80 KP_Tab=ff89 KP_Enter=ff8d KP_F1=ff91 KP_F2=ff92 KP_F3=ff93 KP_F4=ff94 KP_Home=ff95
 KP_Left=ff96 KP_Up=ff97 KP_Right=ff98 KP_Down=ff99 KP_Prior=ff9a KP_Page_Up=ff9a KP_Next=ff9b KP_Page_Down=ff9b
 KP_End=ff9c KP_Begin=ff9d KP_Insert=ff9e KP_Delete=ff9f KP_Equal=ffbd KP_Multiply=ffaa KP_Add=ffab KP_Separator=ffac
 KP_Subtract=ffad KP_Decimal=ffae KP_Divide=ffaf KP_0=ffb0 KP_1=ffb1 KP_2=ffb2 KP_3=ffb3 KP_4=ffb4 KP_5=ffb5 KP_6=ffb6
 KP_7=ffb7 KP_8=ffb8 KP_9=ffb9 F1=ffbe F2=ffbf F3=ffc0 F4=ffc1 F5=ffc2 F6=ffc3 F7=ffc4 F8=ffc5 F9=ffc6 F10=ffc7
 F11=ffc8 L1=ffc8 F12=ffc9 L2=ffc9 F13=ffca L3=ffca F14=ffcb L4=ffcb F15=ffcc L5=ffcc F16=ffcd L6=ffcd F17=ffce L7=ffce
 F18=ffcf L8=ffcf F19=ffd0 L9=ffd0 F20=ffd1 L10=ffd1 F21=ffd2 R1=ffd2 F22=ffd3 R2=ffd3 F23=ffd4 R3=ffd4 F24=ffd5
 R4=ffd5 F25=ffd6 R5=ffd6 F26=ffd7 R6=ffd7 F27=ffd8 R7=ffd8 F28=ffd9 R8=ffd9 F29=ffda R9=ffda F30=ffdb R10=ffdb
 F31=ffdc R11=ffdc F32=ffdd R12=ffdd F33=ffde R13=ffde F34=ffdf R14=ffdf F35=ffe0 R15=ffe0 Shift_L=ffe1 Shift_R=ffe2
 Control_L=ffe3 Control_R=ffe4 Caps_Lock=ffe5 Shift_Lock=ffe6 Meta_L=ffe7 Meta_R=ffe8 Alt_L=ffe9 Alt_R=ffea
 Super_L=ffeb Super_R=ffec Hyper_L=ffed Hyper_R=ffee ISO_Group_Shift=ff7e space=20 exclam=21 quotedbl=22 numbersign=23
 dollar=24 percent=25 ampersand=26 apostrophe=27 quoteright=27 parenleft=28 parenright=29 asterisk=2a plus=2b comma=2c
 minus=2d period=2e slash=2f 0=30 1=31 2=32 3=33 4=34 5=35 6=36 7=37 8=38 9=39 colon=3a semicolon=3b less=3c equal=3d
 greater=3e question=3f at=40 A=41 B=42 C=43 D=44 E=45 F=46 G=47 H=48 I=49 J=4a K=4b L=4c M=4d N=4e O=4f P=50 Q=51 R=52
 S=53 T=54 U=55 V=56 W=57 X=58 Y=59 Z=5a bracketleft=5b backslash=5c bracketright=5d asciicircum=5e underscore=5f
 grave=60 quoteleft=60 a=61 b=62 c=63 d=64 e=65 f=66 g=67 h=68 i=69 j=6a k=6b l=6c m=6d n=6e o=6f p=70 q=71 r=72 s=73
 t=74 u=75 v=76 w=77 x=78 y=79 z=7a braceleft=7b bar=7c braceright=7d asciitilde=7e nobreakspace=a0 exclamdown=a1
 cent=a2 sterling=a3 currency=a4 yen=a5 brokenbar=a6 section=a7 diaeresis=a8 copyright=a9 ordfeminine=aa
 guillemotleft=ab notsign=ac hyphen=ad registered=ae macron=af degree=b0 plusminus=b1 twosuperior=b2 threesuperior=b3
 acute=b4 mu=b5 paragraph=b6 periodcentered=b7 cedilla=b8 onesuperior=b9 masculine=ba guillemotright=bb onequarter=bc
 onehalf=bd threequarters=be questiondown=bf Agrave=c0 Aacute=c1 Acircumflex=c2 Atilde=c3 Adiaeresis=c4 Aring=c5 AE=c6
 Ccedilla=c7 Egrave=c8 Eacute=c9 Ecircumflex=ca Ediaeresis=cb Igrave=cc Iacute=cd Icircumflex=ce Idiaeresis=cf ETH=d0
 Eth=d0 Ntilde=d1 Ograve=d2 Oacute=d3 Ocircumflex=d4 Otilde=d5 Odiaeresis=d6 multiply=d7 Oslash=d8 Ooblique=d8
 Ugrave=d9 Uacute=da Ucircumflex=db Udiaeresis=dc Yacute=dd THORN=de Thorn=de ssharp=df agrave=e0 aacute=e1
 acircumflex=e2 atilde=e3 adiaeresis=e4 aring=e5 ae=e6 ccedilla=e7 egrave=e8 eacute=e9 ecircumflex=ea ediaeresis=eb
 igrave=ec iacute=ed icircumflex=ee idiaeresis=ef eth=f0 ntilde=f1 ograve=f2 oacute=f3 ocircumflex=f4 otilde=f5
 odiaeresis=f6 division=f7 oslash=f8 ooblique=f8 ugrave=f9 uacute=fa ucircumflex=fb udiaeresis=fc yacute=fd thorn=fe
 ydiaeresis=ff kana_switch=ff7e Arabic_switch=ff7e Greek_switch=ff7e Hebrew_switch=ff7e Hangul=ff31 Hangul_Start=ff32
 Hangul_End=ff33 Hangul_Hanja=ff34 Hangul_Jamo=ff35 Hangul_Romaja=ff36 Hangul_Codeinput=ff37 Hangul_Jeonja=ff38
 Hangul_Banja=ff39 Hangul_PreHanja=ff3a Hangul_PostHanja=ff3b Hangul_SingleCandidate=ff3c Hangul_MultipleCandidate=ff3d
 Hangul_PreviousCandidate=ff3e Hangul_Special=ff3f Hangul_switch=ff7e braille_dot_1=fff1 braille_dot_2=fff2
 braille_dot_3=fff3 braille_dot_4=fff4 braille_dot_5=fff5 braille_dot_6=fff6 braille_dot_7=fff7 braille_dot_8=fff8
 braille_dot_9=fff9 braille_dot_10=fffa VoidSymbol=ffffff ISO_Lock=fe01 ISO_Level2_Latch=fe02 ISO_Level3_Shift=fe03
 ISO_Level3_Latch=fe04 ISO_Level3_Lock=fe05 ISO_Level5_Shift=fe11 ISO_Level5_Latch=fe12 ISO_Level5_Lock=fe13
 ISO_Group_Latch=fe06 ISO_Group_Lock=fe07 ISO_Next_Group=fe08 ISO_Next_Group_Lock=fe09 ISO_Prev_Group=fe0a
 ISO_Prev_Group_Lock=fe0b ISO_First_Group=fe0c ISO_First_Group_Lock=fe0d ISO_Last_Group=fe0e ISO_Last_Group_Lock=fe0f
 ISO_Left_Tab=fe20 ISO_Move_Line_Up=fe21 ISO_Move_Line_Down=fe22 ISO_Partial_Line_Up=fe23 ISO_Partial_Line_Down=fe24
 ISO_Partial_Space_Left=fe25 ISO_Partial_Space_Right=fe26 ISO_Set_Margin_Left=fe27 ISO_Set_Margin_Right=fe28
 ISO_Release_Margin_Left=fe29 ISO_Release_Margin_Right=fe2a ISO_Release_Both_Margins=fe2b ISO_Fast_Cursor_Left=fe2c
 ISO_Fast_Cursor_Right=fe2d ISO_Fast_Cursor_Up=fe2e ISO_Fast_Cursor_Down=fe2f ISO_Continuous_Underline=fe30
 ISO_Discontinuous_Underline=fe31 ISO_Emphasize=fe32 ISO_Center_Object=fe33 ISO_Enter=fe34 dead_grave=fe50
 dead_acute=fe51 dead_circumflex=fe52 dead_tilde=fe53 dead_perispomeni=fe53 dead_macron=fe54 dead_breve=fe55
 dead_abovedot=fe56 dead_diaeresis=fe57 dead_abovering=fe58 dead_doubleacute=fe59 dead_caron=fe5a dead_cedilla=fe5b
 dead_ogonek=fe5c dead_iota=fe5d dead_voiced_sound=fe5e dead_semivoiced_sound=fe5f dead_belowdot=fe60 dead_hook=fe61
 dead_horn=fe62 dead_stroke=fe63 dead_abovecomma=fe64 dead_psili=fe64 dead_abovereversedcomma=fe65 dead_dasia=fe65
 dead_doublegrave=fe66 dead_belowring=fe67 dead_belowmacron=fe68 dead_belowcircumflex=fe69 dead_belowtilde=fe6a
 dead_belowbreve=fe6b dead_belowdiaeresis=fe6c dead_invertedbreve=fe6d dead_belowcomma=fe6e dead_currency=fe6f
 dead_lowline=fe90 dead_aboveverticalline=fe91 dead_belowverticalline=fe92 dead_longsolidusoverlay=fe93 dead_a=fe80
 dead_A=fe81 dead_e=fe82 dead_E=fe83 dead_i=fe84 dead_I=fe85 dead_o=fe86 dead_O=fe87 dead_u=fe88 dead_U=fe89
 dead_small_schwa=fe8a dead_capital_schwa=fe8b dead_greek=fe8c First_Virtual_Screen=fed0 Prev_Virtual_Screen=fed1
 Next_Virtual_Screen=fed2 Last_Virtual_Screen=fed4 Terminate_Server=fed5 AccessX_Enable=fe70
 AccessX_Feedback_Enable=fe71 RepeatKeys_Enable=fe72 SlowKeys_Enable=fe73 BounceKeys_Enable=fe74 StickyKeys_Enable=fe75
 MouseKeys_Enable=fe76 MouseKeys_Accel_Enable=fe77 Overlay1_Enable=fe78 Overlay2_Enable=fe79 AudibleBell_Enable=fe7a
 Pointer_Left=fee0 Pointer_Right=fee1 Pointer_Up=fee2 Pointer_Down=fee3 Pointer_UpLeft=fee4 Pointer_UpRight=fee5
 Pointer_DownLeft=fee6 Pointer_DownRight=fee7 Pointer_Button_Dflt=fee8 Pointer_Button1=fee9 Pointer_Button2=feea
 Pointer_Button3=feeb Pointer_Button4=feec Pointer_Button5=feed Pointer_DblClick_Dflt=feee Pointer_DblClick1=feef
 Pointer_DblClick2=fef0 Pointer_DblClick3=fef1 Pointer_DblClick4=fef2 Pointer_DblClick5=fef3 Pointer_Drag_Dflt=fef4
 Pointer_Drag1=fef5 Pointer_Drag2=fef6 Pointer_Drag3=fef7 Pointer_Drag4=fef8 Pointer_Drag5=fefd Pointer_EnableKeys=fef9
 Pointer_Accelerate=fefa Pointer_DfltBtnNext=fefb Pointer_DfltBtnPrev=fefc ch=fea0 Ch=fea1 CH=fea2 c_h=fea3 C_h=fea4
 C_H=fea5 3270_Duplicate=fd01 3270_FieldMark=fd02 3270_Right2=fd03 3270_Left2=fd04 3270_BackTab=fd05 3270_EraseEOF=fd06
 3270_EraseInput=fd07 3270_Reset=fd08 3270_Quit=fd09 3270_PA1=fd0a 3270_PA2=fd0b 3270_PA3=fd0c 3270_Test=fd0d
 3270_Attn=fd0e 3270_CursorBlink=fd0f 3270_AltCursor=fd10 3270_KeyClick=fd11 3270_Jump=fd12 3270_Ident=fd13
 3270_Rule=fd14 3270_Copy=fd15 3270_Play=fd16 3270_Setup=fd17 3270_Record=fd18 3270_ChangeScreen=fd19
 3270_DeleteWord=fd1a 3270_ExSelect=fd1b 3270_CursorSelect=fd1c 3270_PrintScreen=fd1d 3270_Enter=fd1e Aogonek=1a1:104
 breve=1a2:2d8 Lstroke=1a3:141 Lcaron=1a5:13d Sacute=1a6:15a Scaron=1a9:160 Scedilla=1aa:15e Tcaron=1ab:164
 Zacute=1ac:179 Zcaron=1ae:17d Zabovedot=1af:17b aogonek=1b1:105 ogonek=1b2:2db lstroke=1b3:142 lcaron=1b5:13e
 sacute=1b6:15b caron=1b7:2c7 scaron=1b9:161 scedilla=1ba:15f tcaron=1bb:165 zacute=1bc:17a doubleacute=1bd:2dd
 zcaron=1be:17e zabovedot=1bf:17c Racute=1c0:154 Abreve=1c3:102 Lacute=1c5:139 Cacute=1c6:106 Ccaron=1c8:10c
 Eogonek=1ca:118 Ecaron=1cc:11a Dcaron=1cf:10e Dstroke=1d0:110 Nacute=1d1:143 Ncaron=1d2:147 Odoubleacute=1d5:150
 Rcaron=1d8:158 Uring=1d9:16e Udoubleacute=1db:170 Tcedilla=1de:162 racute=1e0:155 abreve=1e3:103 lacute=1e5:13a
 cacute=1e6:107 ccaron=1e8:10d eogonek=1ea:119 ecaron=1ec:11b dcaron=1ef:10f dstroke=1f0:111 nacute=1f1:144
 ncaron=1f2:148 odoubleacute=1f5:151 rcaron=1f8:159 uring=1f9:16f udoubleacute=1fb:171 tcedilla=1fe:163
 abovedot=1ff:2d9 Hstroke=2a1:126 Hcircumflex=2a6:124 Iabovedot=2a9:130 Gbreve=2ab:11e Jcircumflex=2ac:134
 hstroke=2b1:127 hcircumflex=2b6:125 idotless=2b9:131 gbreve=2bb:11f jcircumflex=2bc:135 Cabovedot=2c5:10a
 Ccircumflex=2c6:108 Gabovedot=2d5:120 Gcircumflex=2d8:11c Ubreve=2dd:16c Scircumflex=2de:15c cabovedot=2e5:10b
 ccircumflex=2e6:109 gabovedot=2f5:121 gcircumflex=2f8:11d ubreve=2fd:16d scircumflex=2fe:15d kra=3a2:138 kappa=3a2
 Rcedilla=3a3:156 Itilde=3a5:128 Lcedilla=3a6:13b Emacron=3aa:112 Gcedilla=3ab:122 Tslash=3ac:166 rcedilla=3b3:157
 itilde=3b5:129 lcedilla=3b6:13c emacron=3ba:113 gcedilla=3bb:123 tslash=3bc:167 ENG=3bd:14a eng=3bf:14b
 Amacron=3c0:100 Iogonek=3c7:12e Eabovedot=3cc:116 Imacron=3cf:12a Ncedilla=3d1:145 Omacron=3d2:14c Kcedilla=3d3:136
 Uogonek=3d9:172 Utilde=3dd:168 Umacron=3de:16a amacron=3e0:101 iogonek=3e7:12f eabovedot=3ec:117 imacron=3ef:12b
 ncedilla=3f1:146 omacron=3f2:14d kcedilla=3f3:137 uogonek=3f9:173 utilde=3fd:169 umacron=3fe:16b Wcircumflex=1000174
 wcircumflex=1000175 Ycircumflex=1000176 ycircumflex=1000177 Babovedot=1001e02 babovedot=1001e03 Dabovedot=1001e0a
 dabovedot=1001e0b Fabovedot=1001e1e fabovedot=1001e1f Mabovedot=1001e40 mabovedot=1001e41 Pabovedot=1001e56
 pabovedot=1001e57 Sabovedot=1001e60 sabovedot=1001e61 Tabovedot=1001e6a tabovedot=1001e6b Wgrave=1001e80
 wgrave=1001e81 Wacute=1001e82 wacute=1001e83 Wdiaeresis=1001e84 wdiaeresis=1001e85 Ygrave=1001ef2 ygrave=1001ef3
 OE=13bc:152 oe=13bd:153 Ydiaeresis=13be:178 overline=47e:203e kana_fullstop=4a1:3002 kana_openingbracket=4a2:300c
 kana_closingbracket=4a3:300d kana_comma=4a4:3001 kana_conjunctive=4a5:30fb kana_middledot=4a5 kana_WO=4a6:30f2
 kana_a=4a7:30a1 kana_i=4a8:30a3 kana_u=4a9:30a5 kana_e=4aa:30a7 kana_o=4ab:30a9 kana_ya=4ac:30e3 kana_yu=4ad:30e5
 kana_yo=4ae:30e7 kana_tsu=4af:30c3 kana_tu=4af prolongedsound=4b0:30fc kana_A=4b1:30a2 kana_I=4b2:30a4 kana_U=4b3:30a6
 kana_E=4b4:30a8 kana_O=4b5:30aa kana_KA=4b6:30ab kana_KI=4b7:30ad kana_KU=4b8:30af kana_KE=4b9:30b1 kana_KO=4ba:30b3
 kana_SA=4bb:30b5 kana_SHI=4bc:30b7 kana_SU=4bd:30b9 kana_SE=4be:30bb kana_SO=4bf:30bd kana_TA=4c0:30bf
 kana_CHI=4c1:30c1 kana_TI=4c1 kana_TSU=4c2:30c4 kana_TU=4c2 kana_TE=4c3:30c6 kana_TO=4c4:30c8 kana_NA=4c5:30ca
 kana_NI=4c6:30cb kana_NU=4c7:30cc kana_NE=4c8:30cd kana_NO=4c9:30ce kana_HA=4ca:30cf kana_HI=4cb:30d2 kana_FU=4cc:30d5
 kana_HU=4cc kana_HE=4cd:30d8 kana_HO=4ce:30db kana_MA=4cf:30de kana_MI=4d0:30df kana_MU=4d1:30e0 kana_ME=4d2:30e1
 kana_MO=4d3:30e2 kana_YA=4d4:30e4 kana_YU=4d5:30e6 kana_YO=4d6:30e8 kana_RA=4d7:30e9 kana_RI=4d8:30ea kana_RU=4d9:30eb
 kana_RE=4da:30ec kana_RO=4db:30ed kana_WA=4dc:30ef kana_N=4dd:30f3 voicedsound=4de:309b semivoicedsound=4df:309c
 Farsi_0=10006f0 Farsi_1=10006f1 Farsi_2=10006f2 Farsi_3=10006f3 Farsi_4=10006f4 Farsi_5=10006f5 Farsi_6=10006f6
 Farsi_7=10006f7 Farsi_8=10006f8 Farsi_9=10006f9 Arabic_percent=100066a Arabic_superscript_alef=1000670
 Arabic_tteh=1000679 Arabic_peh=100067e Arabic_tcheh=1000686 Arabic_ddal=1000688 Arabic_rreh=1000691
 Arabic_comma=5ac:60c Arabic_fullstop=10006d4 Arabic_0=1000660 Arabic_1=1000661 Arabic_2=1000662 Arabic_3=1000663
 Arabic_4=1000664 Arabic_5=1000665 Arabic_6=1000666 Arabic_7=1000667 Arabic_8=1000668 Arabic_9=1000669
 Arabic_semicolon=5bb:61b Arabic_question_mark=5bf:61f Arabic_hamza=5c1:621 Arabic_maddaonalef=5c2:622
 Arabic_hamzaonalef=5c3:623 Arabic_hamzaonwaw=5c4:624 Arabic_hamzaunderalef=5c5:625 Arabic_hamzaonyeh=5c6:626
 Arabic_alef=5c7:627 Arabic_beh=5c8:628 Arabic_tehmarbuta=5c9:629 Arabic_teh=5ca:62a Arabic_theh=5cb:62b
 Arabic_jeem=5cc:62c Arabic_hah=5cd:62d Arabic_khah=5ce:62e Arabic_dal=5cf:62f Arabic_thal=5d0:630 Arabic_ra=5d1:631
 Arabic_zain=5d2:632 Arabic_seen=5d3:633 Arabic_sheen=5d4:634 Arabic_sad=5d5:635 Arabic_dad=5d6:636 Arabic_tah=5d7:637
 Arabic_zah=5d8:638 Arabic_ain=5d9:639 Arabic_ghain=5da:63a Arabic_tatweel=5e0:640 Arabic_feh=5e1:641
 Arabic_qaf=5e2:642 Arabic_kaf=5e3:643 Arabic_lam=5e4:644 Arabic_meem=5e5:645 Arabic_noon=5e6:646 Arabic_ha=5e7:647
 Arabic_heh=5e7 Arabic_waw=5e8:648 Arabic_alefmaksura=5e9:649 Arabic_yeh=5ea:64a Arabic_fathatan=5eb:64b
 Arabic_dammatan=5ec:64c Arabic_kasratan=5ed:64d Arabic_fatha=5ee:64e Arabic_damma=5ef:64f Arabic_kasra=5f0:650
 Arabic_shadda=5f1:651 Arabic_sukun=5f2:652 Arabic_madda_above=1000653 Arabic_hamza_above=1000654
 Arabic_hamza_below=1000655 Arabic_jeh=1000698 Arabic_veh=10006a4 Arabic_keheh=10006a9 Arabic_gaf=10006af
 Arabic_noon_ghunna=10006ba Arabic_heh_doachashmee=10006be Farsi_yeh=10006cc Arabic_farsi_yeh=10006cc
 Arabic_yeh_baree=10006d2 Arabic_heh_goal=10006c1 Cyrillic_GHE_bar=1000492 Cyrillic_ghe_bar=1000493
 Cyrillic_ZHE_descender=1000496 Cyrillic_zhe_descender=1000497 Cyrillic_KA_descender=100049a
 Cyrillic_ka_descender=100049b Cyrillic_KA_vertstroke=100049c Cyrillic_ka_vertstroke=100049d
 Cyrillic_EN_descender=10004a2 Cyrillic_en_descender=10004a3 Cyrillic_U_straight=10004ae Cyrillic_u_straight=10004af
 Cyrillic_U_straight_bar=10004b0 Cyrillic_u_straight_bar=10004b1 Cyrillic_HA_descender=10004b2
 Cyrillic_ha_descender=10004b3 Cyrillic_CHE_descender=10004b6 Cyrillic_che_descender=10004b7
 Cyrillic_CHE_vertstroke=10004b8 Cyrillic_che_vertstroke=10004b9 Cyrillic_SHHA=10004ba Cyrillic_shha=10004bb
 Cyrillic_SCHWA=10004d8 Cyrillic_schwa=10004d9 Cyrillic_I_macron=10004e2 Cyrillic_i_macron=10004e3
 Cyrillic_O_bar=10004e8 Cyrillic_o_bar=10004e9 Cyrillic_U_macron=10004ee Cyrillic_u_macron=10004ef Serbian_dje=6a1:452
 Macedonia_gje=6a2:453 Cyrillic_io=6a3:451 Ukrainian_ie=6a4:454 Ukranian_je=6a4 Macedonia_dse=6a5:455
 Ukrainian_i=6a6:456 Ukranian_i=6a6 Ukrainian_yi=6a7:457 Ukranian_yi=6a7 Cyrillic_je=6a8:458 Serbian_je=6a8
 Cyrillic_lje=6a9:459 Serbian_lje=6a9 Cyrillic_nje=6aa:45a Serbian_nje=6aa Serbian_tshe=6ab:45b Macedonia_kje=6ac:45c
 Ukrainian_ghe_with_upturn=6ad:491 Byelorussian_shortu=6ae:45e Cyrillic_dzhe=6af:45f Serbian_dze=6af
 numerosign=6b0:2116 Serbian_DJE=6b1:402 Macedonia_GJE=6b2:403 Cyrillic_IO=6b3:401 Ukrainian_IE=6b4:404 Ukranian_JE=6b4
 Macedonia_DSE=6b5:405 Ukrainian_I=6b6:406 Ukranian_I=6b6 Ukrainian_YI=6b7:407 Ukranian_YI=6b7 Cyrillic_JE=6b8:408
 Serbian_JE=6b8 Cyrillic_LJE=6b9:409 Serbian_LJE=6b9 Cyrillic_NJE=6ba:40a Serbian_NJE=6ba Serbian_TSHE=6bb:40b
 Macedonia_KJE=6bc:40c Ukrainian_GHE_WITH_UPTURN=6bd:490 Byelorussian_SHORTU=6be:40e Cyrillic_DZHE=6bf:40f
 Serbian_DZE=6bf Cyrillic_yu=6c0:44e Cyrillic_a=6c1:430 Cyrillic_be=6c2:431 Cyrillic_tse=6c3:446 Cyrillic_de=6c4:434
 Cyrillic_ie=6c5:435 Cyrillic_ef=6c6:444 Cyrillic_ghe=6c7:433 Cyrillic_ha=6c8:445 Cyrillic_i=6c9:438
 Cyrillic_shorti=6ca:439 Cyrillic_ka=6cb:43a Cyrillic_el=6cc:43b Cyrillic_em=6cd:43c Cyrillic_en=6ce:43d
 Cyrillic_o=6cf:43e Cyrillic_pe=6d0:43f Cyrillic_ya=6d1:44f Cyrillic_er=6d2:440 Cyrillic_es=6d3:441 Cyrillic_te=6d4:442
 Cyrillic_u=6d5:443 Cyrillic_zhe=6d6:436 Cyrillic_ve=6d7:432 Cyrillic_softsign=6d8:44c Cyrillic_yeru=6d9:44b
 Cyrillic_ze=6da:437 Cyrillic_sha=6db:448 Cyrillic_e=6dc:44d Cyrillic_shcha=6dd:449 Cyrillic_che=6de:447
 Cyrillic_hardsign=6df:44a Cyrillic_YU=6e0:42e Cyrillic_A=6e1:410 Cyrillic_BE=6e2:411 Cyrillic_TSE=6e3:426
 Cyrillic_DE=6e4:414 Cyrillic_IE=6e5:415 Cyrillic_EF=6e6:424 Cyrillic_GHE=6e7:413 Cyrillic_HA=6e8:425
 Cyrillic_I=6e9:418 Cyrillic_SHORTI=6ea:419 Cyrillic_KA=6eb:41a Cyrillic_EL=6ec:41b Cyrillic_EM=6ed:41c
 Cyrillic_EN=6ee:41d Cyrillic_O=6ef:41e Cyrillic_PE=6f0:41f Cyrillic_YA=6f1:42f Cyrillic_ER=6f2:420 Cyrillic_ES=6f3:421
 Cyrillic_TE=6f4:422 Cyrillic_U=6f5:423 Cyrillic_ZHE=6f6:416 Cyrillic_VE=6f7:412 Cyrillic_SOFTSIGN=6f8:42c
 Cyrillic_YERU=6f9:42b Cyrillic_ZE=6fa:417 Cyrillic_SHA=6fb:428 Cyrillic_E=6fc:42d Cyrillic_SHCHA=6fd:429
 Cyrillic_CHE=6fe:427 Cyrillic_HARDSIGN=6ff:42a Greek_ALPHAaccent=7a1:386 Greek_EPSILONaccent=7a2:388
 Greek_ETAaccent=7a3:389 Greek_IOTAaccent=7a4:38a Greek_IOTAdieresis=7a5:3aa Greek_IOTAdiaeresis=7a5
 Greek_OMICRONaccent=7a7:38c Greek_UPSILONaccent=7a8:38e Greek_UPSILONdieresis=7a9:3ab Greek_OMEGAaccent=7ab:38f
 Greek_accentdieresis=7ae:385 Greek_horizbar=7af:2015 Greek_alphaaccent=7b1:3ac Greek_epsilonaccent=7b2:3ad
 Greek_etaaccent=7b3:3ae Greek_iotaaccent=7b4:3af Greek_iotadieresis=7b5:3ca Greek_iotaaccentdieresis=7b6:390
 Greek_omicronaccent=7b7:3cc Greek_upsilonaccent=7b8:3cd Greek_upsilondieresis=7b9:3cb
 Greek_upsilonaccentdieresis=7ba:3b0 Greek_omegaaccent=7bb:3ce Greek_ALPHA=7c1:391 Greek_BETA=7c2:392
 Greek_GAMMA=7c3:393 Greek_DELTA=7c4:394 Greek_EPSILON=7c5:395 Greek_ZETA=7c6:396 Greek_ETA=7c7:397 Greek_THETA=7c8:398
 Greek_IOTA=7c9:399 Greek_KAPPA=7ca:39a Greek_LAMDA=7cb:39b Greek_LAMBDA=7cb:39b Greek_MU=7cc:39c Greek_NU=7cd:39d
 Greek_XI=7ce:39e Greek_OMICRON=7cf:39f Greek_PI=7d0:3a0 Greek_RHO=7d1:3a1 Greek_SIGMA=7d2:3a3 Greek_TAU=7d4:3a4
 Greek_UPSILON=7d5:3a5 Greek_PHI=7d6:3a6 Greek_CHI=7d7:3a7 Greek_PSI=7d8:3a8 Greek_OMEGA=7d9:3a9 Greek_alpha=7e1:3b1
 Greek_beta=7e2:3b2 Greek_gamma=7e3:3b3 Greek_delta=7e4:3b4 Greek_epsilon=7e5:3b5 Greek_zeta=7e6:3b6 Greek_eta=7e7:3b7
 Greek_theta=7e8:3b8 Greek_iota=7e9:3b9 Greek_kappa=7ea:3ba Greek_lamda=7eb:3bb Greek_lambda=7eb:3bb Greek_mu=7ec:3bc
 Greek_nu=7ed:3bd Greek_xi=7ee:3be Greek_omicron=7ef:3bf Greek_pi=7f0:3c0 Greek_rho=7f1:3c1 Greek_sigma=7f2:3c3
 Greek_finalsmallsigma=7f3:3c2 Greek_tau=7f4:3c4 Greek_upsilon=7f5:3c5 Greek_phi=7f6:3c6 Greek_chi=7f7:3c7
 Greek_psi=7f8:3c8 Greek_omega=7f9:3c9 leftradical=8a1:23b7 topleftradical=8a2:250c horizconnector=8a3:2500
 topintegral=8a4:2320 botintegral=8a5:2321 vertconnector=8a6:2502 topleftsqbracket=8a7:23a1 botleftsqbracket=8a8:23a3
 toprightsqbracket=8a9:23a4 botrightsqbracket=8aa:23a6 topleftparens=8ab:239b botleftparens=8ac:239d
 toprightparens=8ad:239e botrightparens=8ae:23a0 leftmiddlecurlybrace=8af:23a8 rightmiddlecurlybrace=8b0:23ac
 topleftsummation=8b1 botleftsummation=8b2 topvertsummationconnector=8b3 botvertsummationconnector=8b4
 toprightsummation=8b5 botrightsummation=8b6 rightmiddlesummation=8b7 lessthanequal=8bc:2264 notequal=8bd:2260
 greaterthanequal=8be:2265 integral=8bf:222b therefore=8c0:2234 variation=8c1:221d infinity=8c2:221e nabla=8c5:2207
 approximate=8c8:223c similarequal=8c9:2243 ifonlyif=8cd:21d4 implies=8ce:21d2 identical=8cf:2261 radical=8d6:221a
 includedin=8da:2282 includes=8db:2283 intersection=8dc:2229 union=8dd:222a logicaland=8de:2227 logicalor=8df:2228
 partialderivative=8ef:2202 function=8f6:192 leftarrow=8fb:2190 uparrow=8fc:2191 rightarrow=8fd:2192 downarrow=8fe:2193
 blank=9df soliddiamond=9e0:25c6 checkerboard=9e1:2592 ht=9e2:2409 ff=9e3:240c cr=9e4:240d lf=9e5:240a nl=9e8:2424
 vt=9e9:240b lowrightcorner=9ea:2518 uprightcorner=9eb:2510 upleftcorner=9ec:250c lowleftcorner=9ed:2514
 crossinglines=9ee:253c horizlinescan1=9ef:23ba horizlinescan3=9f0:23bb horizlinescan5=9f1:2500 horizlinescan7=9f2:23bc
 horizlinescan9=9f3:23bd leftt=9f4:251c rightt=9f5:2524 bott=9f6:2534 topt=9f7:252c vertbar=9f8:2502 emspace=aa1:2003
 enspace=aa2:2002 em3space=aa3:2004 em4space=aa4:2005 digitspace=aa5:2007 punctspace=aa6:2008 thinspace=aa7:2009
 hairspace=aa8:200a emdash=aa9:2014 endash=aaa:2013 signifblank=aac:2423 ellipsis=aae:2026 doubbaselinedot=aaf:2025
 onethird=ab0:2153 twothirds=ab1:2154 onefifth=ab2:2155 twofifths=ab3:2156 threefifths=ab4:2157 fourfifths=ab5:2158
 onesixth=ab6:2159 fivesixths=ab7:215a careof=ab8:2105 figdash=abb:2012 leftanglebracket=abc:2329 decimalpoint=abd:2e
 rightanglebracket=abe:232a marker=abf oneeighth=ac3:215b threeeighths=ac4:215c fiveeighths=ac5:215d
 seveneighths=ac6:215e trademark=ac9:2122 signaturemark=aca:2613 trademarkincircle=acb leftopentriangle=acc:25c1
 rightopentriangle=acd:25b7 emopencircle=ace:25cb emopenrectangle=acf:25af leftsinglequotemark=ad0:2018
 rightsinglequotemark=ad1:2019 leftdoublequotemark=ad2:201c rightdoublequotemark=ad3:201d prescription=ad4:211e
 permille=ad5:2030 minutes=ad6:2032 seconds=ad7:2033 latincross=ad9:271d hexagram=ada filledrectbullet=adb:25ac
 filledlefttribullet=adc:25c0 filledrighttribullet=add:25b6 emfilledcircle=ade:25cf emfilledrect=adf:25ae
 enopencircbullet=ae0:25e6 enopensquarebullet=ae1:25ab openrectbullet=ae2:25ad opentribulletup=ae3:25b3
 opentribulletdown=ae4:25bd openstar=ae5:2606 enfilledcircbullet=ae6:2022 enfilledsqbullet=ae7:25aa
 filledtribulletup=ae8:25b2 filledtribulletdown=ae9:25bc leftpointer=aea:261c rightpointer=aeb:261e club=aec:2663
 diamond=aed:2666 heart=aee:2665 maltesecross=af0:2720 dagger=af1:2020 doubledagger=af2:2021 checkmark=af3:2713
 ballotcross=af4:2717 musicalsharp=af5:266f musicalflat=af6:266d malesymbol=af7:2642 femalesymbol=af8:2640
 telephone=af9:260e telephonerecorder=afa:2315 phonographcopyright=afb:2117 caret=afc:2038 singlelowquotemark=afd:201a
 doublelowquotemark=afe:201e cursor=aff leftcaret=ba3:3c rightcaret=ba6:3e downcaret=ba8:2228 upcaret=ba9:2227
 overbar=bc0:af downtack=bc2:22a4 upshoe=bc3:2229 downstile=bc4:230a underbar=bc6:5f jot=bca:2218 quad=bcc:2395
 uptack=bce:22a5 circle=bcf:25cb upstile=bd3:2308 downshoe=bd6:222a rightshoe=bd8:2283 leftshoe=bda:2282
 lefttack=bdc:22a3 righttack=bfc:22a2 hebrew_doublelowline=cdf:2017 hebrew_aleph=ce0:5d0 hebrew_bet=ce1:5d1
 hebrew_beth=ce1 hebrew_gimel=ce2:5d2 hebrew_gimmel=ce2 hebrew_dalet=ce3:5d3 hebrew_daleth=ce3 hebrew_he=ce4:5d4
 hebrew_waw=ce5:5d5 hebrew_zain=ce6:5d6 hebrew_zayin=ce6 hebrew_chet=ce7:5d7 hebrew_het=ce7 hebrew_tet=ce8:5d8
 hebrew_teth=ce8 hebrew_yod=ce9:5d9 hebrew_finalkaph=cea:5da hebrew_kaph=ceb:5db hebrew_lamed=cec:5dc
 hebrew_finalmem=ced:5dd hebrew_mem=cee:5de hebrew_finalnun=cef:5df hebrew_nun=cf0:5e0 hebrew_samech=cf1:5e1
 hebrew_samekh=cf1 hebrew_ayin=cf2:5e2 hebrew_finalpe=cf3:5e3 hebrew_pe=cf4:5e4 hebrew_finalzade=cf5:5e5
 hebrew_finalzadi=cf5 hebrew_zade=cf6:5e6 hebrew_zadi=cf6 hebrew_qoph=cf7:5e7 hebrew_kuf=cf7 hebrew_resh=cf8:5e8
 hebrew_shin=cf9:5e9 hebrew_taw=cfa:5ea hebrew_taf=cfa Thai_kokai=da1:e01 Thai_khokhai=da2:e02 Thai_khokhuat=da3:e03
 Thai_khokhwai=da4:e04 Thai_khokhon=da5:e05 Thai_khorakhang=da6:e06 Thai_ngongu=da7:e07 Thai_chochan=da8:e08
 Thai_choching=da9:e09 Thai_chochang=daa:e0a Thai_soso=dab:e0b Thai_chochoe=dac:e0c Thai_yoying=dad:e0d
 Thai_dochada=dae:e0e Thai_topatak=daf:e0f Thai_thothan=db0:e10 Thai_thonangmontho=db1:e11 Thai_thophuthao=db2:e12
 Thai_nonen=db3:e13 Thai_dodek=db4:e14 Thai_totao=db5:e15 Thai_thothung=db6:e16 Thai_thothahan=db7:e17
 Thai_thothong=db8:e18 Thai_nonu=db9:e19 Thai_bobaimai=dba:e1a Thai_popla=dbb:e1b Thai_phophung=dbc:e1c
 Thai_fofa=dbd:e1d Thai_phophan=dbe:e1e Thai_fofan=dbf:e1f Thai_phosamphao=dc0:e20 Thai_moma=dc1:e21 Thai_yoyak=dc2:e22
 Thai_rorua=dc3:e23 Thai_ru=dc4:e24 Thai_loling=dc5:e25 Thai_lu=dc6:e26 Thai_wowaen=dc7:e27 Thai_sosala=dc8:e28
 Thai_sorusi=dc9:e29 Thai_sosua=dca:e2a Thai_hohip=dcb:e2b Thai_lochula=dcc:e2c Thai_oang=dcd:e2d Thai_honokhuk=dce:e2e
 Thai_paiyannoi=dcf:e2f Thai_saraa=dd0:e30 Thai_maihanakat=dd1:e31 Thai_saraaa=dd2:e32 Thai_saraam=dd3:e33
 Thai_sarai=dd4:e34 Thai_saraii=dd5:e35 Thai_saraue=dd6:e36 Thai_sarauee=dd7:e37 Thai_sarau=dd8:e38 Thai_sarauu=dd9:e39
 Thai_phinthu=dda:e3a Thai_maihanakat_maitho=dde Thai_baht=ddf:e3f Thai_sarae=de0:e40 Thai_saraae=de1:e41
 Thai_sarao=de2:e42 Thai_saraaimaimuan=de3:e43 Thai_saraaimaimalai=de4:e44 Thai_lakkhangyao=de5:e45
 Thai_maiyamok=de6:e46 Thai_maitaikhu=de7:e47 Thai_maiek=de8:e48 Thai_maitho=de9:e49 Thai_maitri=dea:e4a
 Thai_maichattawa=deb:e4b Thai_thanthakhat=dec:e4c Thai_nikhahit=ded:e4d Thai_leksun=df0:e50 Thai_leknung=df1:e51
 Thai_leksong=df2:e52 Thai_leksam=df3:e53 Thai_leksi=df4:e54 Thai_lekha=df5:e55 Thai_lekhok=df6:e56
 Thai_lekchet=df7:e57 Thai_lekpaet=df8:e58 Thai_lekkao=df9:e59 Hangul_Kiyeog=ea1:3131 Hangul_SsangKiyeog=ea2:3132
 Hangul_KiyeogSios=ea3:3133 Hangul_Nieun=ea4:3134 Hangul_NieunJieuj=ea5:3135 Hangul_NieunHieuh=ea6:3136
 Hangul_Dikeud=ea7:3137 Hangul_SsangDikeud=ea8:3138 Hangul_Rieul=ea9:3139 Hangul_RieulKiyeog=eaa:313a
 Hangul_RieulMieum=eab:313b Hangul_RieulPieub=eac:313c Hangul_RieulSios=ead:313d Hangul_RieulTieut=eae:313e
 Hangul_RieulPhieuf=eaf:313f Hangul_RieulHieuh=eb0:3140 Hangul_Mieum=eb1:3141 Hangul_Pieub=eb2:3142
 Hangul_SsangPieub=eb3:3143 Hangul_PieubSios=eb4:3144 Hangul_Sios=eb5:3145 Hangul_SsangSios=eb6:3146
 Hangul_Ieung=eb7:3147 Hangul_Jieuj=eb8:3148 Hangul_SsangJieuj=eb9:3149 Hangul_Cieuc=eba:314a Hangul_Khieuq=ebb:314b
 Hangul_Tieut=ebc:314c Hangul_Phieuf=ebd:314d Hangul_Hieuh=ebe:314e Hangul_A=ebf:314f Hangul_AE=ec0:3150
 Hangul_YA=ec1:3151 Hangul_YAE=ec2:3152 Hangul_EO=ec3:3153 Hangul_E=ec4:3154 Hangul_YEO=ec5:3155 Hangul_YE=ec6:3156
 Hangul_O=ec7:3157 Hangul_WA=ec8:3158 Hangul_WAE=ec9:3159 Hangul_OE=eca:315a Hangul_YO=ecb:315b Hangul_U=ecc:315c
 Hangul_WEO=ecd:315d Hangul_WE=ece:315e Hangul_WI=ecf:315f Hangul_YU=ed0:3160 Hangul_EU=ed1:3161 Hangul_YI=ed2:3162
 Hangul_I=ed3:3163 Hangul_J_Kiyeog=ed4:11a8 Hangul_J_SsangKiyeog=ed5:11a9 Hangul_J_KiyeogSios=ed6:11aa
 Hangul_J_Nieun=ed7:11ab Hangul_J_NieunJieuj=ed8:11ac Hangul_J_NieunHieuh=ed9:11ad Hangul_J_Dikeud=eda:11ae
 Hangul_J_Rieul=edb:11af Hangul_J_RieulKiyeog=edc:11b0 Hangul_J_RieulMieum=edd:11b1 Hangul_J_RieulPieub=ede:11b2
 Hangul_J_RieulSios=edf:11b3 Hangul_J_RieulTieut=ee0:11b4 Hangul_J_RieulPhieuf=ee1:11b5 Hangul_J_RieulHieuh=ee2:11b6
 Hangul_J_Mieum=ee3:11b7 Hangul_J_Pieub=ee4:11b8 Hangul_J_PieubSios=ee5:11b9 Hangul_J_Sios=ee6:11ba
 Hangul_J_SsangSios=ee7:11bb Hangul_J_Ieung=ee8:11bc Hangul_J_Jieuj=ee9:11bd Hangul_J_Cieuc=eea:11be
 Hangul_J_Khieuq=eeb:11bf Hangul_J_Tieut=eec:11c0 Hangul_J_Phieuf=eed:11c1 Hangul_J_Hieuh=eee:11c2
 Hangul_RieulYeorinHieuh=eef:316d Hangul_SunkyeongeumMieum=ef0:3171 Hangul_SunkyeongeumPieub=ef1:3178
 Hangul_PanSios=ef2:317f Hangul_KkogjiDalrinIeung=ef3:3181 Hangul_SunkyeongeumPhieuf=ef4:3184
 Hangul_YeorinHieuh=ef5:3186 Hangul_AraeA=ef6:318d Hangul_AraeAE=ef7:318e Hangul_J_PanSios=ef8:11eb
 Hangul_J_KkogjiDalrinIeung=ef9:11f0 Hangul_J_YeorinHieuh=efa:11f9 Korean_Won=eff:20a9 Armenian_ligature_ew=1000587
 Armenian_full_stop=1000589 Armenian_verjaket=1000589 Armenian_separation_mark=100055d Armenian_but=100055d
 Armenian_hyphen=100058a Armenian_yentamna=100058a Armenian_exclam=100055c Armenian_amanak=100055c
 Armenian_accent=100055b Armenian_shesht=100055b Armenian_question=100055e Armenian_paruyk=100055e Armenian_AYB=1000531
 Armenian_ayb=1000561 Armenian_BEN=1000532 Armenian_ben=1000562 Armenian_GIM=1000533 Armenian_gim=1000563
 Armenian_DA=1000534 Armenian_da=1000564 Armenian_YECH=1000535 Armenian_yech=1000565 Armenian_ZA=1000536
 Armenian_za=1000566 Armenian_E=1000537 Armenian_e=1000567 Armenian_AT=1000538 Armenian_at=1000568 Armenian_TO=1000539
 Armenian_to=1000569 Armenian_ZHE=100053a Armenian_zhe=100056a Armenian_INI=100053b Armenian_ini=100056b
 Armenian_LYUN=100053c Armenian_lyun=100056c Armenian_KHE=100053d Armenian_khe=100056d Armenian_TSA=100053e
 Armenian_tsa=100056e Armenian_KEN=100053f Armenian_ken=100056f Armenian_HO=1000540 Armenian_ho=1000570
 Armenian_DZA=1000541 Armenian_dza=1000571 Armenian_GHAT=1000542 Armenian_ghat=1000572 Armenian_TCHE=1000543
 Armenian_tche=1000573 Armenian_MEN=1000544 Armenian_men=1000574 Armenian_HI=1000545 Armenian_hi=1000575
 Armenian_NU=1000546 Armenian_nu=1000576 Armenian_SHA=1000547 Armenian_sha=1000577 Armenian_VO=1000548
 Armenian_vo=1000578 Armenian_CHA=1000549 Armenian_cha=1000579 Armenian_PE=100054a Armenian_pe=100057a
 Armenian_JE=100054b Armenian_je=100057b Armenian_RA=100054c Armenian_ra=100057c Armenian_SE=100054d
 Armenian_se=100057d Armenian_VEV=100054e Armenian_vev=100057e Armenian_TYUN=100054f Armenian_tyun=100057f
 Armenian_RE=1000550 Armenian_re=1000580 Armenian_TSO=1000551 Armenian_tso=1000581 Armenian_VYUN=1000552
 Armenian_vyun=1000582 Armenian_PYUR=1000553 Armenian_pyur=1000583 Armenian_KE=1000554 Armenian_ke=1000584
 Armenian_O=1000555 Armenian_o=1000585 Armenian_FE=1000556 Armenian_fe=1000586 Armenian_apostrophe=100055a
 Georgian_an=10010d0 Georgian_ban=10010d1 Georgian_gan=10010d2 Georgian_don=10010d3 Georgian_en=10010d4
 Georgian_vin=10010d5 Georgian_zen=10010d6 Georgian_tan=10010d7 Georgian_in=10010d8 Georgian_kan=10010d9
 Georgian_las=10010da Georgian_man=10010db Georgian_nar=10010dc Georgian_on=10010dd Georgian_par=10010de
 Georgian_zhar=10010df Georgian_rae=10010e0 Georgian_san=10010e1 Georgian_tar=10010e2 Georgian_un=10010e3
 Georgian_phar=10010e4 Georgian_khar=10010e5 Georgian_ghan=10010e6 Georgian_qar=10010e7 Georgian_shin=10010e8
 Georgian_chin=10010e9 Georgian_can=10010ea Georgian_jil=10010eb Georgian_cil=10010ec Georgian_char=10010ed
 Georgian_xan=10010ee Georgian_jhan=10010ef Georgian_hae=10010f0 Georgian_he=10010f1 Georgian_hie=10010f2
 Georgian_we=10010f3 Georgian_har=10010f4 Georgian_hoe=10010f5 Georgian_fi=10010f6 Xabovedot=1001e8a Ibreve=100012c
 Zstroke=10001b5 Gcaron=10001e6 Ocaron=10001d1 Obarred=100019f xabovedot=1001e8b ibreve=100012d zstroke=10001b6
 gcaron=10001e7 ocaron=10001d2 obarred=1000275 SCHWA=100018f schwa=1000259 EZH=10001b7 ezh=1000292 Lbelowdot=1001e36
 lbelowdot=1001e37 Abelowdot=1001ea0 abelowdot=1001ea1 Ahook=1001ea2 ahook=1001ea3 Acircumflexacute=1001ea4
 acircumflexacute=1001ea5 Acircumflexgrave=1001ea6 acircumflexgrave=1001ea7 Acircumflexhook=1001ea8
 acircumflexhook=1001ea9 Acircumflextilde=1001eaa acircumflextilde=1001eab Acircumflexbelowdot=1001eac
 acircumflexbelowdot=1001ead Abreveacute=1001eae abreveacute=1001eaf Abrevegrave=1001eb0 abrevegrave=1001eb1
 Abrevehook=1001eb2 abrevehook=1001eb3 Abrevetilde=1001eb4 abrevetilde=1001eb5 Abrevebelowdot=1001eb6
 abrevebelowdot=1001eb7 Ebelowdot=1001eb8 ebelowdot=1001eb9 Ehook=1001eba ehook=1001ebb Etilde=1001ebc etilde=1001ebd
 Ecircumflexacute=1001ebe ecircumflexacute=1001ebf Ecircumflexgrave=1001ec0 ecircumflexgrave=1001ec1
 Ecircumflexhook=1001ec2 ecircumflexhook=1001ec3 Ecircumflextilde=1001ec4 ecircumflextilde=1001ec5
 Ecircumflexbelowdot=1001ec6 ecircumflexbelowdot=1001ec7 Ihook=1001ec8 ihook=1001ec9 Ibelowdot=1001eca
 ibelowdot=1001ecb Obelowdot=1001ecc obelowdot=1001ecd Ohook=1001ece ohook=1001ecf Ocircumflexacute=1001ed0
 ocircumflexacute=1001ed1 Ocircumflexgrave=1001ed2 ocircumflexgrave=1001ed3 Ocircumflexhook=1001ed4
 ocircumflexhook=1001ed5 Ocircumflextilde=1001ed6 ocircumflextilde=1001ed7 Ocircumflexbelowdot=1001ed8
 ocircumflexbelowdot=1001ed9 Ohornacute=1001eda ohornacute=1001edb Ohorngrave=1001edc ohorngrave=1001edd
 Ohornhook=1001ede ohornhook=1001edf Ohorntilde=1001ee0 ohorntilde=1001ee1 Ohornbelowdot=1001ee2 ohornbelowdot=1001ee3
 Ubelowdot=1001ee4 ubelowdot=1001ee5 Uhook=1001ee6 uhook=1001ee7 Uhornacute=1001ee8 uhornacute=1001ee9
 Uhorngrave=1001eea uhorngrave=1001eeb Uhornhook=1001eec uhornhook=1001eed Uhorntilde=1001eee uhorntilde=1001eef
 Uhornbelowdot=1001ef0 uhornbelowdot=1001ef1 Ybelowdot=1001ef4 ybelowdot=1001ef5 Yhook=1001ef6 yhook=1001ef7
 Ytilde=1001ef8 ytilde=1001ef9 Ohorn=10001a0 ohorn=10001a1 Uhorn=10001af uhorn=10001b0 combining_tilde=1000303
 combining_grave=1000300 combining_acute=1000301 combining_hook=1000309 combining_belowdot=1000323 EcuSign=10020a0
 ColonSign=10020a1 CruzeiroSign=10020a2 FFrancSign=10020a3 LiraSign=10020a4 MillSign=10020a5 NairaSign=10020a6
 PesetaSign=10020a7 RupeeSign=10020a8 WonSign=10020a9 NewSheqelSign=10020aa DongSign=10020ab EuroSign=20ac:20ac
 zerosuperior=1002070 foursuperior=1002074 fivesuperior=1002075 sixsuperior=1002076 sevensuperior=1002077
 eightsuperior=1002078 ninesuperior=1002079 zerosubscript=1002080 onesubscript=1002081 twosubscript=1002082
 threesubscript=1002083 foursubscript=1002084 fivesubscript=1002085 sixsubscript=1002086 sevensubscript=1002087
 eightsubscript=1002088 ninesubscript=1002089 partdifferential=1002202 emptyset=1002205 elementof=1002208
 notelementof=1002209 containsas=100220b squareroot=100221a cuberoot=100221b fourthroot=100221c dintegral=100222c
 tintegral=100222d because=1002235 approxeq=1002248 notapproxeq=1002247 notidentical=1002262 stricteq=1002263
 braille_blank=1002800 braille_dots_1=1002801 braille_dots_2=1002802 braille_dots_12=1002803 braille_dots_3=1002804
 braille_dots_13=1002805 braille_dots_23=1002806 braille_dots_123=1002807 braille_dots_4=1002808
 braille_dots_14=1002809 braille_dots_24=100280a braille_dots_124=100280b braille_dots_34=100280c
 braille_dots_134=100280d braille_dots_234=100280e braille_dots_1234=100280f braille_dots_5=1002810
 braille_dots_15=1002811 braille_dots_25=1002812 braille_dots_125=1002813 braille_dots_35=1002814
 braille_dots_135=1002815 braille_dots_235=1002816 braille_dots_1235=1002817 braille_dots_45=1002818
 braille_dots_145=1002819 braille_dots_245=100281a braille_dots_1245=100281b braille_dots_345=100281c
 braille_dots_1345=100281d braille_dots_2345=100281e braille_dots_12345=100281f braille_dots_6=1002820
 braille_dots_16=1002821 braille_dots_26=1002822 braille_dots_126=1002823 braille_dots_36=1002824
 braille_dots_136=1002825 braille_dots_236=1002826 braille_dots_1236=1002827 braille_dots_46=1002828
 braille_dots_146=1002829 braille_dots_246=100282a braille_dots_1246=100282b braille_dots_346=100282c
 braille_dots_1346=100282d braille_dots_2346=100282e braille_dots_12346=100282f braille_dots_56=1002830
 braille_dots_156=1002831 braille_dots_256=1002832 braille_dots_1256=1002833 braille_dots_356=1002834
 braille_dots_1356=1002835 braille_dots_2356=1002836 braille_dots_12356=1002837 braille_dots_456=1002838
 braille_dots_1456=1002839 braille_dots_2456=100283a braille_dots_12456=100283b braille_dots_3456=100283c
 braille_dots_13456=100283d braille_dots_23456=100283e braille_dots_123456=100283f braille_dots_7=1002840
 braille_dots_17=1002841 braille_dots_27=1002842 braille_dots_127=1002843 braille_dots_37=1002844
 braille_dots_137=1002845 braille_dots_237=1002846 braille_dots_1237=1002847 braille_dots_47=1002848
 braille_dots_147=1002849 braille_dots_247=100284a braille_dots_1247=100284b braille_dots_347=100284c
 braille_dots_1347=100284d braille_dots_2347=100284e braille_dots_12347=100284f braille_dots_57=1002850
 braille_dots_157=1002851 braille_dots_257=1002852 braille_dots_1257=1002853 braille_dots_357=1002854
 braille_dots_1357=1002855 braille_dots_2357=1002856 braille_dots_12357=1002857 braille_dots_457=1002858
 braille_dots_1457=1002859 braille_dots_2457=100285a braille_dots_12457=100285b braille_dots_3457=100285c
 braille_dots_13457=100285d braille_dots_23457=100285e braille_dots_123457=100285f braille_dots_67=1002860
 braille_dots_167=1002861 braille_dots_267=1002862 braille_dots_1267=1002863 braille_dots_367=1002864
 braille_dots_1367=1002865 braille_dots_2367=1002866 braille_dots_12367=1002867 braille_dots_467=1002868
 braille_dots_1467=1002869 braille_dots_2467=100286a braille_dots_12467=100286b braille_dots_3467=100286c
 braille_dots_13467=100286d braille_dots_23467=100286e braille_dots_123467=100286f braille_dots_567=1002870
 braille_dots_1567=1002871 braille_dots_2567=1002872 braille_dots_12567=1002873 braille_dots_3567=1002874
 braille_dots_13567=1002875 braille_dots_23567=1002876 braille_dots_123567=1002877 braille_dots_4567=1002878
 braille_dots_14567=1002879 braille_dots_24567=100287a braille_dots_124567=100287b braille_dots_34567=100287c
 braille_dots_134567=100287d braille_dots_234567=100287e braille_dots_1234567=100287f braille_dots_8=1002880
 braille_dots_18=1002881 braille_dots_28=1002882 braille_dots_128=1002883 braille_dots_38=1002884
 braille_dots_138=1002885 braille_dots_238=1002886 braille_dots_1238=1002887 braille_dots_48=1002888
 braille_dots_148=1002889 braille_dots_248=100288a braille_dots_1248=100288b braille_dots_348=100288c
 braille_dots_1348=100288d braille_dots_2348=100288e braille_dots_12348=100288f braille_dots_58=1002890
 braille_dots_158=1002891 braille_dots_258=1002892 braille_dots_1258=1002893 braille_dots_358=1002894
 braille_dots_1358=1002895 braille_dots_2358=1002896 braille_dots_12358=1002897 braille_dots_458=1002898
 braille_dots_1458=1002899 braille_dots_2458=100289a braille_dots_12458=100289b braille_dots_3458=100289c
 braille_dots_13458=100289d braille_dots_23458=100289e braille_dots_123458=100289f braille_dots_68=10028a0
 braille_dots_168=10028a1 braille_dots_268=10028a2 braille_dots_1268=10028a3 braille_dots_368=10028a4
 braille_dots_1368=10028a5 braille_dots_2368=10028a6 braille_dots_12368=10028a7 braille_dots_468=10028a8
 braille_dots_1468=10028a9 braille_dots_2468=10028aa braille_dots_12468=10028ab braille_dots_3468=10028ac
 braille_dots_13468=10028ad braille_dots_23468=10028ae braille_dots_123468=10028af braille_dots_568=10028b0
 braille_dots_1568=10028b1 braille_dots_2568=10028b2 braille_dots_12568=10028b3 braille_dots_3568=10028b4
 braille_dots_13568=10028b5 braille_dots_23568=10028b6 braille_dots_123568=10028b7 braille_dots_4568=10028b8
 braille_dots_14568=10028b9 braille_dots_24568=10028ba braille_dots_124568=10028bb braille_dots_34568=10028bc
 braille_dots_134568=10028bd braille_dots_234568=10028be braille_dots_1234568=10028bf braille_dots_78=10028c0
 braille_dots_178=10028c1 braille_dots_278=10028c2 braille_dots_1278=10028c3 braille_dots_378=10028c4
 braille_dots_1378=10028c5 braille_dots_2378=10028c6 braille_dots_12378=10028c7 braille_dots_478=10028c8
 braille_dots_1478=10028c9 braille_dots_2478=10028ca braille_dots_12478=10028cb braille_dots_3478=10028cc
 braille_dots_13478=10028cd braille_dots_23478=10028ce braille_dots_123478=10028cf braille_dots_578=10028d0
 braille_dots_1578=10028d1 braille_dots_2578=10028d2 braille_dots_12578=10028d3 braille_dots_3578=10028d4
 braille_dots_13578=10028d5 braille_dots_23578=10028d6 braille_dots_123578=10028d7 braille_dots_4578=10028d8
 braille_dots_14578=10028d9 braille_dots_24578=10028da braille_dots_124578=10028db braille_dots_34578=10028dc
 braille_dots_134578=10028dd braille_dots_234578=10028de braille_dots_1234578=10028df braille_dots_678=10028e0
 braille_dots_1678=10028e1 braille_dots_2678=10028e2 braille_dots_12678=10028e3 braille_dots_3678=10028e4
 braille_dots_13678=10028e5 braille_dots_23678=10028e6 braille_dots_123678=10028e7 braille_dots_4678=10028e8
 braille_dots_14678=10028e9 braille_dots_24678=10028ea braille_dots_124678=10028eb braille_dots_34678=10028ec
 braille_dots_134678=10028ed braille_dots_234678=10028ee braille_dots_1234678=10028ef braille_dots_5678=10028f0
 braille_dots_15678=10028f1 braille_dots_25678=10028f2 braille_dots_125678=10028f3 braille_dots_35678=10028f4
 braille_dots_135678=10028f5 braille_dots_235678=10028f6 braille_dots_1235678=10028f7 braille_dots_45678=10028f8
 braille_dots_145678=10028f9 braille_dots_245678=10028fa braille_dots_1245678=10028fb braille_dots_345678=10028fc
 braille_dots_1345678=10028fd braille_dots_2345678=10028fe braille_dots_12345678=10028ff Sinh_ng=1000d82
 Sinh_h2=1000d83 Sinh_a=1000d85 Sinh_aa=1000d86 Sinh_ae=1000d87 Sinh_aee=1000d88 Sinh_i=1000d89 Sinh_ii=1000d8a
 Sinh_u=1000d8b Sinh_uu=1000d8c Sinh_ri=1000d8d Sinh_rii=1000d8e Sinh_lu=1000d8f Sinh_luu=1000d90 Sinh_e=1000d91
 Sinh_ee=1000d92 Sinh_ai=1000d93 Sinh_o=1000d94 Sinh_oo=1000d95 Sinh_au=1000d96 Sinh_ka=1000d9a Sinh_kha=1000d9b
 Sinh_ga=1000d9c Sinh_gha=1000d9d Sinh_ng2=1000d9e Sinh_nga=1000d9f Sinh_ca=1000da0 Sinh_cha=1000da1 Sinh_ja=1000da2
 Sinh_jha=1000da3 Sinh_nya=1000da4 Sinh_jnya=1000da5 Sinh_nja=1000da6 Sinh_tta=1000da7 Sinh_ttha=1000da8
 Sinh_dda=1000da9 Sinh_ddha=1000daa Sinh_nna=1000dab Sinh_ndda=1000dac Sinh_tha=1000dad Sinh_thha=1000dae
 Sinh_dha=1000daf Sinh_dhha=1000db0 Sinh_na=1000db1 Sinh_ndha=1000db3 Sinh_pa=1000db4 Sinh_pha=1000db5 Sinh_ba=1000db6
 Sinh_bha=1000db7 Sinh_ma=1000db8 Sinh_mba=1000db9 Sinh_ya=1000dba Sinh_ra=1000dbb Sinh_la=1000dbd Sinh_va=1000dc0
 Sinh_sha=1000dc1 Sinh_ssha=1000dc2 Sinh_sa=1000dc3 Sinh_ha=1000dc4 Sinh_lla=1000dc5 Sinh_fa=1000dc6 Sinh_al=1000dca
 Sinh_aa2=1000dcf Sinh_ae2=1000dd0 Sinh_aee2=1000dd1 Sinh_i2=1000dd2 Sinh_ii2=1000dd3 Sinh_u2=1000dd4 Sinh_uu2=1000dd6
 Sinh_ru2=1000dd8 Sinh_e2=1000dd9 Sinh_ee2=1000dda Sinh_ai2=1000ddb Sinh_o2=1000ddc Sinh_oo2=1000ddd Sinh_au2=1000dde
 Sinh_lu2=1000ddf Sinh_ruu2=1000df2 Sinh_luu2=1000df3 Sinh_kunddaliya=1000df4 XF86ModeLock=1008ff01
 XF86MonBrightnessUp=1008ff02 XF86MonBrightnessDown=1008ff03 XF86KbdLightOnOff=1008ff04 XF86KbdBrightnessUp=1008ff05
 XF86KbdBrightnessDown=1008ff06 XF86MonBrightnessCycle=1008ff07 XF86Standby=1008ff10 XF86AudioLowerVolume=1008ff11
 XF86AudioMute=1008ff12 XF86AudioRaiseVolume=1008ff13 XF86AudioPlay=1008ff14 XF86AudioStop=1008ff15
 XF86AudioPrev=1008ff16 XF86AudioNext=1008ff17 XF86HomePage=1008ff18 XF86Mail=1008ff19 XF86Start=1008ff1a
 XF86Search=1008ff1b XF86AudioRecord=1008ff1c XF86Calculator=1008ff1d XF86Memo=1008ff1e XF86ToDoList=1008ff1f
 XF86Calendar=1008ff20 XF86PowerDown=1008ff21 XF86ContrastAdjust=1008ff22 XF86RockerUp=1008ff23 XF86RockerDown=1008ff24
 XF86RockerEnter=1008ff25 XF86Back=1008ff26 XF86Forward=1008ff27 XF86Stop=1008ff28 XF86Refresh=1008ff29
 XF86PowerOff=1008ff2a XF86WakeUp=1008ff2b XF86Eject=1008ff2c XF86ScreenSaver=1008ff2d XF86WWW=1008ff2e
 XF86Sleep=1008ff2f XF86Favorites=1008ff30 XF86AudioPause=1008ff31 XF86AudioMedia=1008ff32 XF86MyComputer=1008ff33
 XF86VendorHome=1008ff34 XF86LightBulb=1008ff35 XF86Shop=1008ff36 XF86History=1008ff37 XF86OpenURL=1008ff38
 XF86AddFavorite=1008ff39 XF86HotLinks=1008ff3a XF86BrightnessAdjust=1008ff3b XF86Finance=1008ff3c
 XF86Community=1008ff3d XF86AudioRewind=1008ff3e XF86BackForward=1008ff3f XF86Launch0=1008ff40 XF86Launch1=1008ff41
 XF86Launch2=1008ff42 XF86Launch3=1008ff43 XF86Launch4=1008ff44 XF86Launch5=1008ff45 XF86Launch6=1008ff46
 XF86Launch7=1008ff47 XF86Launch8=1008ff48 XF86Launch9=1008ff49 XF86LaunchA=1008ff4a XF86LaunchB=1008ff4b
 XF86LaunchC=1008ff4c XF86LaunchD=1008ff4d XF86LaunchE=1008ff4e XF86LaunchF=1008ff4f XF86ApplicationLeft=1008ff50
 XF86ApplicationRight=1008ff51 XF86Book=1008ff52 XF86CD=1008ff53 XF86Calculater=1008ff54 XF86Clear=1008ff55
 XF86Close=1008ff56 XF86Copy=1008ff57 XF86Cut=1008ff58 XF86Display=1008ff59 XF86DOS=1008ff5a XF86Documents=1008ff5b
 XF86Excel=1008ff5c XF86Explorer=1008ff5d XF86Game=1008ff5e XF86Go=1008ff5f XF86iTouch=1008ff60 XF86LogOff=1008ff61
 XF86Market=1008ff62 XF86Meeting=1008ff63 XF86MenuKB=1008ff65 XF86MenuPB=1008ff66 XF86MySites=1008ff67 XF86New=1008ff68
 XF86News=1008ff69 XF86OfficeHome=1008ff6a XF86Open=1008ff6b XF86Option=1008ff6c XF86Paste=1008ff6d XF86Phone=1008ff6e
 XF86Q=1008ff70 XF86Reply=1008ff72 XF86Reload=1008ff73 XF86RotateWindows=1008ff74 XF86RotationPB=1008ff75
 XF86RotationKB=1008ff76 XF86Save=1008ff77 XF86ScrollUp=1008ff78 XF86ScrollDown=1008ff79 XF86ScrollClick=1008ff7a
 XF86Send=1008ff7b XF86Spell=1008ff7c XF86SplitScreen=1008ff7d XF86Support=1008ff7e XF86TaskPane=1008ff7f
 XF86Terminal=1008ff80 XF86Tools=1008ff81 XF86Travel=1008ff82 XF86UserPB=1008ff84 XF86User1KB=1008ff85
 XF86User2KB=1008ff86 XF86Video=1008ff87 XF86WheelButton=1008ff88 XF86Word=1008ff89 XF86Xfer=1008ff8a
 XF86ZoomIn=1008ff8b XF86ZoomOut=1008ff8c XF86Away=1008ff8d XF86Messenger=1008ff8e XF86WebCam=1008ff8f
 XF86MailForward=1008ff90 XF86Pictures=1008ff91 XF86Music=1008ff92 XF86Battery=1008ff93 XF86Bluetooth=1008ff94
 XF86WLAN=1008ff95 XF86UWB=1008ff96 XF86AudioForward=1008ff97 XF86AudioRepeat=1008ff98 XF86AudioRandomPlay=1008ff99
 XF86Subtitle=1008ff9a XF86AudioCycleTrack=1008ff9b XF86CycleAngle=1008ff9c XF86FrameBack=1008ff9d
 XF86FrameForward=1008ff9e XF86Time=1008ff9f XF86Select=1008ffa0 XF86View=1008ffa1 XF86TopMenu=1008ffa2
 XF86Red=1008ffa3 XF86Green=1008ffa4 XF86Yellow=1008ffa5 XF86Blue=1008ffa6 XF86Suspend=1008ffa7 XF86Hibernate=1008ffa8
 XF86TouchpadToggle=1008ffa9 XF86TouchpadOn=1008ffb0 XF86TouchpadOff=1008ffb1 XF86AudioMicMute=1008ffb2
 XF86Keyboard=1008ffb3 XF86WWAN=1008ffb4 XF86RFKill=1008ffb5 XF86AudioPreset=1008ffb6 XF86RotationLockToggle=1008ffb7
 XF86FullScreen=1008ffb8 XF86Switch_VT_1=1008fe01 XF86Switch_VT_2=1008fe02 XF86Switch_VT_3=1008fe03
 XF86Switch_VT_4=1008fe04 XF86Switch_VT_5=1008fe05 XF86Switch_VT_6=1008fe06 XF86Switch_VT_7=1008fe07
 XF86Switch_VT_8=1008fe08 XF86Switch_VT_9=1008fe09 XF86Switch_VT_10=1008fe0a XF86Switch_VT_11=1008fe0b
 XF86Switch_VT_12=1008fe0c XF86Ungrab=1008fe20 XF86ClearGrab=1008fe21 XF86Next_VMode=1008fe22 XF86Prev_VMode=1008fe23
 XF86LogWindowTree=1008fe24 XF86LogGrabInfo=1008fe25 hpBackTab=1000ff74
`;
