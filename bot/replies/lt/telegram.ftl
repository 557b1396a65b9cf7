telegram-menu-obstacle = 🚨 Pranešti apie kliūtį
telegram-menu-live = Kas galioja dabar
telegram-menu-new = Naujas pranešimas žingsnis po žingsnio
telegram-menu-signon = Prisijungti prie traukinio
telegram-menu-signoff = Atsijungti nuo traukinio
telegram-menu-handover = Perduoti pamainą
telegram-menu-slip = Įspėjamasis lapelis
telegram-menu-request = Reikalavimas pagal darbų rūšį
telegram-menu-permit = Rašytinis leidimas
telegram-menu-journal = Žurnalo išrašas
telegram-menu-cancel = Atsisakyti pradėto pranešimo
telegram-menu-web = Nuoroda į lentą naršyklėje
telegram-menu-language = Kalba · Language
telegram-menu-help = Kaip naudotis
telegram-menu-bind = Susieti tvarkdarių grupę
telegram-button-obstacle = 🚨 Kliūtis
telegram-button-live = Kas galioja dabar
telegram-button-new = Naujas pranešimas
telegram-button-signon = Prisijungti prie traukinio
telegram-button-voice-send = Teisingai, siųsti
telegram-button-voice-correct = Taisyti
telegram-button-voice-discard = Nesiųsti
telegram-welcome = Sveiki! Jūs – { $person }, { $role }.
telegram-on-train = Jūsų traukinys: Nr. { $train }.
telegram-on-no-train = ⚠️ Nesate prisijungę prie traukinio, todėl įsakymų negausite.
telegram-ring = Skambinkite traukinių eismo tvarkdariui.
telegram-ring-number = Skambinkite traukinių eismo tvarkdariui: { $phone }
telegram-stranger = Jūsų nėra darbuotojų sąraše, todėl pranešimas niekam neperduotas. { $ring }
telegram-anonymous = Nepriimta: nežinau, kas rašo. Rašykite savo, o ne grupės ar kanalo vardu. { $ring }
telegram-invite-unknown = Kvietimas negalioja arba jau panaudotas. Paprašykite naujo. { $ring }
telegram-invite-guessing = Per daug netinkamų kvietimų. Bandykite po 15 min. { $ring }
telegram-invite-other = Šis kvietimas skirtas kitam žmogui. Jūsų paskyra jau susieta: { $person }.
telegram-added = Kad čia rašyčiau tvarkdariams, grupę administruojantis tvarkdarys turi parašyti /susieti
telegram-unbound = Rašėte nesusietoje grupėje, todėl atsakau čia. Ją administruojantis tvarkdarys gali ten parašyti /susieti
telegram-unbound-unreached = Ši grupė nesusieta, o asmeniškai jums parašyti negaliu. Atidarykite pokalbį su manimi ir paspauskite „Start“.
telegram-bind-in-private = Šią komandą parašykite tvarkdarių grupėje.
telegram-bind-refused = Nesusieta. Tai gali padaryti tik tvarkdarys, kuris administruoja šią grupę arba turi operatoriaus kodą.
telegram-bound =
    ✅ Grupė susieta.
    Tvarkdariams skirtus pranešimus rašysiu čia. Juos matys visi grupės nariai.
    { $privacy }
telegram-privacy-mode = ⚠️ Kol kas matau tik komandas, o įsakymų NEMATAU. Padarykite mane grupės administratoriumi.
telegram-see-private = Atsakiau asmeniniame pokalbyje.
telegram-signin =
    Nuoroda į lentą
    { $link }
    Vienkartinė, galioja { $minutes } min. Niekam jos nepersiųskite.
telegram-language-name = Lietuvių
telegram-language-which = Kalba · Language
telegram-language-set = Asmeniniame pokalbyje rašysiu lietuviškai.
telegram-live-nothing = Su jumis susijusių galiojančių įrašų nėra.
telegram-live-gone = Šis įrašas nebegalioja. Kas galioja: /dabar
telegram-live-list = Galioja dabar, { $time } (iš viso { $count })
telegram-unknown-command = Tokios komandos nėra. Kaip naudotis: /pagalba
telegram-words-only = Priimu tik tekstą ir balso žinutes. Parašykite, kas ir kur.
telegram-flood = ⛔ Nepriimta: per daug pranešimų iš eilės. Po minutės parašykite dar kartą.
telegram-edited =
    ✏️ Taisymas nieko NEPAKEITĖ.
    „{ $text }“
    Galioja tai, kas buvo parašyta iš pradžių. Parašykite naują žinutę, o klaidingą įsakymą atšaukite mygtuku.
-voice-instead = Parašykite, o jei skubu – skambinkite.
telegram-voice-off = 🎤 Balso žinutės nepriimamos, todėl ji niekam neperduota. { -voice-instead }
telegram-voice-busy = 🎤 Nepriimta: laukia per daug balso žinučių. { -voice-instead }
telegram-voice-silence = 🎤 Nepriimta: įraše neišgirdau kalbos. { -voice-instead }
telegram-voice-loop = 🎤 Nepavyko atpažinti: žodžiai kartojasi. { -voice-instead }
telegram-voice-too-long = 🎤 Nepriimta: įrašas ilgesnis nei { $seconds } s arba per didelis. { -voice-instead }
telegram-voice-unreadable = 🎤 Nepriimta: įrašo nepavyko išklausyti. { -voice-instead }
telegram-voice-copy = 🎤 Persiųstas įrašas nieko nepatvirtina ir neįsako. Pasakykite arba parašykite patys.
telegram-voice-draft =
    🎤 Juodraštis. Dar NEIŠSIŲSTA.
    „{ $text }“
    { $values }
    Galėjau išgirsti klaidingai: patikrinkite kiekvieną skaičių.
telegram-voice-obstacle =
    🎤 Apie kliūtį jau pranešiau, bet kaip nepatvirtintą.
    „{ $text }“
    { $values }
    Patikrinkite vietą ir patvirtinkite arba pataisykite.
telegram-voice-no-values = Nei įsakymo, nei pranešimo neatpažinau.
telegram-voice-correct = Parašykite visą teisingą tekstą. Tai, ką išgirdau, nukopijuosite palietę:
telegram-voice-discarded = Juodraštis neišsiųstas.
telegram-voice-gone = Šis juodraštis nebegalioja arba yra ne jūsų.
telegram-paper-gone = Šio dokumento nėra arba jis skirtas ne jums.
telegram-paper-failed = Dokumento atsiųsti nepavyko. Bandykite dar kartą arba atsisiųskite iš lentos: /lenta
telegram-journal-role = Žurnalus gali gauti tvarkdariai, stočių budėtojai ir direktoriai.
telegram-journal-which =
    Kurio žurnalo reikia?
    { $titles }
telegram-journal-telephonograms = Telefonogramos
telegram-journal-when =
    Už kurį laikotarpį?
    Kitam parašykite, pvz.: /zurnalas { $journal } 2026-03-01 2026-03-10
telegram-journal-format = Kokiu formatu?
-journal-example = /zurnalas E-7 2026-03-01 2026-03-10 xlsx Kaunas
telegram-journal-usage = Nesupratau. Parašykite vien /zurnalas arba viską, pvz.: { -journal-example }
telegram-journal-refused = Žurnalo neparengiau. Patikrinkite datas ir stotį ar pavardę, pvz.: { -journal-example }. Jei įrašų labai daug, rinkitės trumpesnį laikotarpį arba XLSX.
telegram-period-today = Šiandien
telegram-period-yesterday = Vakar
telegram-period-this-month = Šis mėnuo
telegram-period-last-month = Praėjęs mėnuo
