role-dispatcher = traukinių eismo tvarkdarys
role-station-master = stoties budėtojas
role-driver = mašinistas
role-foreman = kelio brigadininkas
role-track-master = kelio meistras
role-district-head = ruožo viršininkas
role-director = direktorius
role-flagman = signalininkas
role-power-dispatcher = energijos tvarkdarys
fact-number = įsakymo numeris
fact-ref = įspėjimo numeris
fact-train = traukinys
fact-section = tarpstotis
fact-station = stotis
fact-to = į kurią stotį
fact-side = kurios stoties pusėje
fact-track = kelias
fact-switch = iešmas
fact-span-m = kilometras
fact-speed = greitis
fact-stop = sustojimas prie raudono signalo
fact-notice = priežastis
fact-form = forma
fact-start = pradžia
fact-end = pabaiga
fact-time = laikas
fact-at-danger = pro draudžiamąjį signalą
fact-clear = ar eismą galima atnaujinti
fact-gauge = vėžės plotis
fact-items = petardos ar raudonas ženklas
fact-device = skyriklis
fact-state = įjungti ar išjungti
fact-leader = darbų vadovas
fact-signed = pavardė
fact-place = tarpstotis ar stotis
fact-measure = greitis, sustojimas ar priežastis
fact-action = kas įsakyta
fact-issuer = įsakiusiojo pavardė
fact-addressee = pakartojusiojo pavardė
fact-own-surname = jūsų pavardė
fact-unexplained = nesuprasti žodžiai
fact-readback = pakartojimas
fact-person = pavardė
fact-text = tekstas
day-yesterday = vakar ({ $date })
day-today = šiandien ({ $date })
day-tomorrow = rytoj ({ $date })
item-detonators = petardos
item-red-sign = raudonas signalinis ženklas
value-station = { $value } (stotis)
value-track =
    { $value ->
        [odd] nelyginis kelias
        [even] lyginis kelias
        [both] abu keliai
       *[other] kelias Nr. { $value }
    }
value-switch = iešmas Nr. { $value }
value-speed =
    { $value ->
        [line] nustatytas greitis
       *[other] { $value } km/h
    }
value-stop = sustoti prie raudono signalo
value-end = iki atšaukimo
value-at-danger = pro draudžiamąjį signalą
value-clear = eismas gali būti atnaujintas
value-gauge = { $value } mm vėžė
value-state =
    { $value ->
        [on] įjungimas
       *[off] išjungimas
    }
card-train = Traukinys Nr. { $value }
card-to = Į stotį: { $value }
card-side = Pusė: { $value }
card-speed = Greitis: ne didesnis kaip { $value }
card-line-speed = Greitis: nustatytas
card-speed-no-signal = Jei signalo nėra: { $value }
card-device = Skyriklis { $value }
card-clear = Pranešta: { $value }
card-items = Priemonės: { $value }
card-leader = Darbų vadovas: { $value }
card-time = Laikas: { $value }
card-start = nuo { $start }
card-end = iki { $end }
card-window = Laikas: { $window }
card-other-track = Galioja gretutiniam keliui (K-54)
quote = „{ $text }“
subject-order = Įsakymas Nr. { $number }
subject-request = Reikalavimas Nr. { $ref }
difference = { $fact }: turi būti { $expected }, pakartota { $heard }
difference-added = Įsakyme to nėra: { $heard }
nothing-live = Galiojančių įrašų nėra.
late = ⏱ Pavėluotas pranešimas: turėjo ateiti { $due }.
