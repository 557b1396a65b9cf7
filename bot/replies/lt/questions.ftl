ask-missing =
    ❓ { $title }
    { $card }
    Dar trūksta: { $facts }.
    { $example }
ask-unclear =
    ❓ Nesupratau, todėl nieko neužregistravau.
    { $problems }
    Patikslinkite arba parašykite iš naujo.
ask-review =
    ❓ Patikrinkite. Dar neišsiųsta.
    { $quote }
    { $card }
ask-which-phrase = ❓ Ką norite pranešti?
ask-which-warning = ❓ Tinka keli įspėjimai. Kuris?
ask-which-possession = ❓ Tinka kelios eismo pertraukos. Kuri?
ask-own = ❓ Jei tai buvo ne pakartojimas, o jūsų pačių įsakymas ar prašymas, spauskite mygtuką.
ask-which-order = ❓ Šį numerį turi keli jūsų įsakymai. Kurį atšaukti?
ask-which-person = ❓ Šią pavardę turi keli žmonės. Kuris iš jų?
ask-which-day = ❓ Kurią dieną? Naujas terminas gerokai skiriasi nuo dabartinio. Pasirinkite arba parašykite su data.
ask-which-track = ❓ Tarpstotis dvikelis. Kuris kelias? Kol nepatikslinsite, galioja abiem.
ask-end-passed = ❓ Pabaiga jau praėjusi arba ankstesnė už pradžią. Iki kada?
ask-other-place = ❓ Įspėjimas Nr. { $ref } galioja kitoje vietoje: { $other }. Parašykite iš naujo.
ask-read-it-back =
    ❓ Reikalavimas Nr. { $ref } gautas radijo ryšiu. Pakartokite jo tekstą siuntėjui: jo „teisingai“ reikalavimą užregistruos (291/LG 15.1).
    { $card }
ask-finish =
    ❓ Ar eismą galima atnaujinti ir kokiu greičiu? (K/078 7.21)
    { $place }
    Dar trūksta: { $facts }.
ask-sure-cancel =
    ❓ Atšaukti įspėjimą Nr. { $ref }? Traukiniai važiuos nustatytu greičiu.
    { $card }
ask-obstacle = ❓ Kas ir kur? Parašykite savais žodžiais: perduosiu iškart.
ask-obstacle-place = ❓ Pranešimas perduotas. Kur tai: tarpstotis ar stotis, kilometras?
ask-unknown-crossing = ❓ Pervažos { $words } sąraše nėra. Kuri pervaža?
ask-train-number = ❓ Koks traukinio numeris?
ask-relay = ❓ { $subject }: kitu pranešimu parašykite tai, ką radijo ryšiu pakartojo { $by }, žodis į žodį.
ask-relayed = ❓ { $subject }: ar tai { $by } pakartojimas, išgirstas radijo ryšiu? Kol kas nieko neužregistravau.
ask-whose-readback = ❓ Kieno pakartojimą girdėjote?
ask-which-delegate = ❓ Kam leidžiate atšaukti šį įspėjimą? Pasirinkite arba parašykite pavardę.
ask-which-leader = ❓ Kas bus darbų vadovas? Pasirinkite arba parašykite pavardę.
ask-which-deputy = ❓ Kam leidžiate įsakyti nuimti petardas ir ženklus?
ask-which-successor = ❓ Kam perduodate pamainą?
ask-nobody = ❓ Darbuotojų sąraše nėra tinkamo žmogaus.
example-end = Pvz.: „iki 12.00“
example-start = Pvz.: „nuo 10.00“
example-span_m = Pvz.: „40 km 2–7 pk“
example-place = Pvz.: „Kaunas–Jiesia“
example-train = Pvz.: „217“
example-device = Pvz.: „P-12“
example-leader = Pvz.: „Jonaitis“
example-side = Pvz.: „Kauno“
problem-too-long = Pranešimas ilgesnis nei 4096 ženklai
problem-unknown-words = Nežinomi žodžiai: { $words }
problem-two-readings = Galima suprasti dvejopai: { $words }
problem-two-values = Pasakytos dvi reikšmės: { $words }
problem-unknown-station = Nežinoma ar neaiški stotis: { $words }
problem-unknown-person = Nežinoma ar neaiški pavardė: { $words }
problem-not-a-section = Šios stotys ne vienoje linijoje: { $words }
problem-leftover = Neaišku, ką tai reiškia: { $words }
problem-negation = Neaišku, kas neigiama: { $words }
problem-impossible-value = Tokios reikšmės būti negali: { $words }
problem-clock-change = Tą naktį sukamas laikrodis, todėl laikas nevienareikšmis: { $words }
problem-running-window = Šiandien šis laikas jau prasidėjo. Šiandien ar rytoj? { $words }
button-cancel = Atsisakyti
button-cancel-request = Atšaukti reikalavimą
button-send = Siųsti
button-discard = Nesiųsti
button-guide = Žingsnis po žingsnio
button-add = + { $value }
button-named = { $value }
button-phrase = { $value }
button-notice = { $value }
button-today = Šiandien
button-tomorrow = Rytoj
button-until = Iki { $value }
button-open-end = Iki atšaukimo
button-speed = { $value } km/h
button-line-speed = Nustatytu greičiu
button-stop = Sustoti prie raudono signalo
button-track-odd = Nelyginis kelias
button-track-even = Lyginis kelias
button-track-both = Abu keliai
button-detonators = Petardos
button-red-sign = Raudonas ženklas
button-both-items = Petardos ir ženklas
button-state-on = Įjungti
button-state-off = Išjungti
button-clear = Eismą galima atnaujinti
button-clear-line = Galima nustatytu greičiu
button-clear-limit = Galima iki { $value } km/h
button-relay = Įvesti pakartojimą
button-relayed = Taip, pakartojo { $value }
button-new-order = Ne, tai naujas įsakymas
button-own = Tai mano: { $value }
button-passed = Perdaviau radijo ryšiu
button-withdraw = Atšaukti įsakymą
button-accept = Priimti
button-correct = Teisingai
button-extend = Pratęsti iki { $value }
button-cancel-warning = Atšaukti įspėjimą
button-delegate = Įgalioti atšaukti
button-tell-train = Įsakymas traukiniui { $value }
button-tell-a-train = Perduoti traukiniui
button-grant = Suteikti
button-decline = Atmesti
button-start = Pradedame darbus
button-finish = Darbai baigti
button-reopen = Atnaujinti eismą
button-change-leader = Keisti vadovą
button-depute = Įgalioti nuimti petardas
button-close-obstacle = Kliūtis pašalinta
button-release-section = Atšaukti sutikimą
button-dismiss = Sutvarkyta
button-take-over = Priimu pamainą
