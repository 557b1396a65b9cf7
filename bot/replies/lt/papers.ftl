## Warning slips

paper-marks =
    { $track ->
        [odd] Važiuoja nelyginiu keliu.{" "}
        [even] Važiuoja lyginiu keliu.{" "}
       *[other] { "" }
    }{ $gauge_mark ->
        [none] { "" }
       *[other] { $gauge_mark } mm pločio vėžė.
    }
paper-slip = Lapelis Nr. { $slip }, traukinys Nr. { $train }
slip-issued =
    📄 Įspėjamasis lapelis E-20 Nr. { $slip }
    Traukinys Nr. { $train }: { $way }
    { paper-marks }
    Įspėjimų: { $count }. Išdavė { $issuer }, { $sent }.
    { $entries }
    { $you ->
        [addressee] Perskaitę patvirtinkite gavimą.
       *[other] { $waiting ->
                [yes] Laukiama mašinisto patvirtinimo: { $people }.
               *[no] Mašinistas neprisijungęs: išspausdinkite ir įteikite patys.
            }
    }
slip-passed-on = { slip-issued }
slip-acknowledged = ✅ { paper-slip }: mašinistas { $driver } gavo.
slip-overdue =
    { $you ->
        [addressee] ⏰ { paper-slip }: dar nepatvirtinote, kad gavote.
       *[other] ⏰ { paper-slip }: mašinistas { $driver } dar nepatvirtino gavimo. Susisiekite radijo ryšiu.
    }
slip-outdated =
    ⚠️ { paper-slip } ({ $station }–{ $destination }) paseno:
    { $differences }
    Įspėkite mašinistą arba išduokite naują lapelį.
slip-passed-by-radio =
    ✅ { paper-slip }: apie pakeitimus mašinistui pranešė { $by }.
    { $differences }
live-slip =
    📄 { paper-slip } ({ $station }–{ $destination }): { $outdated ->
        [yes] PASENĘS
       *[no] { $acknowledged ->
                [yes] gautas
               *[no] gavimas nepatvirtintas
            }
    }
    { $differences }
    { $you ->
        [addressee] { $entries }
       *[other] { "" }
    }

## The kind of work

work-proposed =
    🛠 { $name } (K/078 3 lentelė, { $work } p.)
    { $form ->
        [none] Įspėjamasis lapelis neišduodamas. Darbų vietą pažymėkite švilptelėjimo ženklais.
        [K-51] Forma K-51. Darbų vietą atitverkite stabdomaisiais ženklais.
        [K-52] Forma K-52. Darbų vietą atitverkite greičio mažinimo ženklais.
       *[other] Forma { $form }. Darbų vietą pažymėkite švilptelėjimo ženklais.
    }
    { $speed ->
        [line] Greitis nemažinamas.
       *[other] Greitis: ne didesnis kaip { $speed } km/h.
    }
    Darbų vadovas: { $led_by }.
    { $outranked ->
        [yes] ⚠️ Jūsų pareigų šiems darbams vadovauti nepakanka.
       *[no] { "" }
    }
    { $note }

## Permits

paper-form =
    { $form ->
        [entry] Rašytinis leidimas įvažiuoti
       *[other] { $form }
    }
paper-permit = { paper-form } Nr. { $permit }, traukinys Nr. { $train }
paper-answer =
    📋 { $circumstance } ({ $situation }).
    Pildoma: { paper-form }{ $item ->
        [none] { "" }
       *[other] , { $item } punktas
    }.
    { $authority ->
        [none] { "" }
       *[other] Kartu reikia: { $authority }.
    }
    { $instead ->
        [none] { "" }
       *[other] Vietoj blanko tinka { $instead }.
    }
paper-first =
    { $first ->
        [none] { "" }
       *[other] Pirmiausia turi būti:
            { $first }
    }
permit-advised =
    📋 { $circumstance } ({ $situation }).
    Rašytinio leidimo nereikia. Leidimas važiuoti – { $authority }.
    { paper-first }
permit-issued =
    🎫 { paper-form } Nr. { $permit } · { $issuer }, { $station }
    { $wording }
    { paper-marks }
    { $you ->
        [addressee] Patikrinkite ir parašykite traukinio numerį, kelią ir tarpstotį. Kol nepatvirtinta, nevažiuokite.
       *[other] Laukiama patvirtinimo: { $driver }.
    }
permit-passed-on = { permit-issued }
permit-message =
    🎫 E-16 pranešimas Nr. { $permit }, C forma · { $issuer }, { $station }
    { $wording }
permit-confirmed =
    ✅ { paper-permit }: traukinys, kelias ir tarpstotis pakartoti teisingai ({ $by }).
    { $relayed ->
        [yes] Pakartojimą įvedė stoties budėtojas.
       *[no] { "" }
    }
permit-wrong =
    ❌ { paper-permit }: pakartota NETEISINGAI: { $said }.
    Leidime: { $place }.
    { $you ->
        [addressee] Nevažiuokite. Pakartokite viską iš naujo; jei klaida leidime, susisiekite su budėtoju.
       *[other] Leidimas nepatvirtintas. Susisiekite: { $driver }.
    }
permit-incomplete = ❓ Leidimas Nr. { $permit } dar nepatvirtintas. Parašykite: { $facts }.
permit-overdue =
    { $you ->
        [addressee] ⏰ { paper-permit }: dar nepakartojote traukinio numerio, kelio ir tarpstočio.
       *[other] ⏰ { paper-permit }: nepatvirtinta nuo { $sent }. Susisiekite: { $driver }.
    }
permit-used = 🚆 { paper-permit }: motodrezina išvyko ({ $place }).
permit-lapsed = ⛔ { paper-permit }: nebegalioja, nes per 10 min. neišvykta. Nevažiuokite: reikia naujos pažymos (K/078 18 priedas).
permit-withdrawn = ⛔ { paper-permit }: ATŠAUKTA ({ $by }). Pagal šį leidimą važiuoti negalima.
permit-ended = ⛔ { paper-permit }: darbai baigti arba eismo pertrauka atšaukta, leidimas nebegalioja.
live-permit =
    🎫 { paper-permit }: { $status ->
        [issued] laukiama patvirtinimo ({ $driver })
        [confirmed] patvirtinta
       *[departed] išvyko
    }
    { $you ->
        [addressee] { $wording }
       *[other] { $place }
    }

## Rules

rule-permit-stands = Traukinys Nr. { $train } jau turi nepanaudotą leidimą Nr. { $permit }. Pirma jį atšaukite.
rule-no-closure = Šiame tarpstotyje eismas dabar nenutrauktas arba darbai jau baigti. E-22 išduodamas tik pagal galiojantį tvarkdario įsakymą.
rule-permit-outside = Kilometras nepatenka į tarpstotį ({ $extent }). Patikrinkite vietą.
rule-permit-late = Prašymas pasiekė pavėluotai, o padėtis galėjo pasikeisti. Išduokite leidimą iš naujo.
rule-permit-unconfirmed =
    { $status ->
        [lapsed] Išvykta su nebegaliojančia pažyma Nr. { $permit }.
       *[issued] Išvykta nepatvirtinus leidimo Nr. { $permit }.
    } Nedelsdami susisiekite radijo ryšiu.

## Questions

paper-ask =
    { $again ->
        [yes] ❓ Atsakymas netinka.
       *[no] ❓
    }
ask-paper-train =
    { $form ->
        [none] { "" }
       *[other] { paper-answer }
            { paper-first }
    }
    { paper-ask } Koks traukinio numeris?
ask-paper-from = { paper-ask } Iš kurios stoties? Pasirinkite arba parašykite.
ask-paper-to = { paper-ask } Iki kurios stoties? Pasirinkite arba parašykite.
ask-paper-route = ❓ Tinka keli maršrutai. Pro kurias stotis važiuos?
ask-paper-slip =
    ❓ Išduoti įspėjamąjį lapelį?
    Traukinys Nr. { $train }: { $way }
    { paper-marks }
    Įspėjimų: { $count }. { $language ->
        [ru] Su vertimu į rusų kalbą.
        [pl] Su vertimu į lenkų kalbą.
       *[other] { "" }
    }
ask-paper-topic = { paper-ask } Kokie darbai? Pasirinkite arba parašykite žodį, pvz., „tvarslės“.
ask-paper-work =
    ❓ Kuris darbas?
    { $listing }
ask-paper-situation = ❓ Kokia padėtis?
ask-paper-far = { paper-ask } Kurios gretimos stoties kryptimi?
ask-paper-origin = { paper-ask } Iš kurios gretimos stoties atvyksta?
ask-paper-gauge = ❓ Ar traukinys važiuos { $gauge } mm pločio vėže?
ask-paper-block = ❓ Kaip tvarkomas eismas šiame tarpstotyje?
ask-paper-tracks = ❓ Tarpstotis vienkelis ar dvikelis?
ask-paper-row = ❓ Kokios išvykimo aplinkybės?
ask-paper-token = ❓ Ar raktinė krivūlė yra ir veikia?
ask-paper-senior = { paper-ask } Kas lydės motodreziną? Pasirinkite arba parašykite pavardę.
ask-paper-track = { paper-ask } Iš kurio stoties kelio išvyks? Pvz.: „3“
ask-paper-berth = { paper-ask } Į kurį stoties kelią priimate? Pvz.: „2“
ask-paper-order = { paper-ask } Koks tvarkdario įsakymo numeris?
ask-paper-reach = { paper-ask } Iki kurio kilometro važiuos? Pvz.: „40 km 2 pk“
ask-paper-returning = ❓ Kas sugrįš iš tarpstočio?
ask-paper-received = { paper-ask } Lyginis traukinys išleidžiamas tik gavus gretimos stoties E-16 pranešimą. Koks jo numeris?
ask-paper-letter = ❓ Ką pranešate gretimai stočiai (E-16)?
ask-paper-next-train = { paper-ask } Koks kito traukinio numeris?
ask-paper-next-time = { paper-ask } Kada jį išleisite? Pvz.: „10.40“
ask-paper-closure = ❓ Tarpstotyje yra kelios eismo pertraukos. Į kurią važiuos?
ask-paper-task = ❓ Ką darys pagalbinis lokomotyvas?
ask-paper-stopped = { paper-ask } Koks sustojusio traukinio numeris?
ask-paper-traffic = { paper-ask } Kokie traukiniai ir kada važiuos tarpstočiu artimiausią valandą? Pvz.: „Nr. 682 11.20“
ask-paper-halt = { paper-ask } Ar motodrezina sustos tarpstotyje? Jei taip, parašykite, kur ir iki kada.
ask-paper-permit =
    ❓ Patikrinkite. Dar neišduota.
    { $wording }
    { paper-marks }
    { paper-first }
ask-paper-confirm = ❓ Parašykite leidime nurodytą traukinio numerį, kelią ir tarpstotį, pvz.: „traukinys …, … kelias, tarpstotis …–…“.
ask-paper-relay = ❓ { paper-permit }: parašykite tai, ką pakartojo { $driver }, žodis į žodį.
ask-paper-withdraw = ❓ { paper-permit }: jau patvirtinta. Atšaukite tik įsitikinę, kad traukinys stovi stotyje.

## Buttons

button-paper-issue = Išduoti
button-paper-received = Lapelį gavau
button-paper-reissue = Išduoti naują lapelį
button-paper-passed = Mašinistui pranešta
button-paper-tell = Įsakymas dėl Nr. { $value }
button-paper-only-odd = Tik nelyginiu keliu
button-paper-only-even = Tik lyginiu keliu
button-paper-gauge = { $value } mm vėžė
button-paper-language-ru = + rusų kalba
button-paper-language-pl = + lenkų kalba
button-paper-situation-departure = Išleidimas iš stoties
button-paper-gauge-yes = Taip
button-paper-gauge-no = Ne
button-paper-block-automatic = Automatinė blokuotė
button-paper-block-semi-automatic = Pusiau automatinė blokuotė
button-paper-block-telephone = Tik telefono ryšiu
button-paper-tracks-1 = Vienkelis
button-paper-tracks-2 = Dvikelis
button-paper-token-yes = Yra ir veikia
button-paper-token-no = Nėra arba sugedusi
button-paper-returning-train = Traukinys
button-paper-returning-pusher = Stumtuvas
button-paper-letter-A = A: po šio laukiu traukinio
button-paper-letter-B = B: išleisiu dar vieną
button-paper-task-fetch = Išveš trūkusią dalį
button-paper-task-push-back = Pastums ir sugrįš
button-paper-task-push-through = Nustums į kitą stotį
button-paper-no-trains = Traukinių nebus
button-paper-no-halt = Nesustos
button-paper-all-met = Sąlygos įvykdytos, išduoti
button-paper-mark-first-block = + nežinoma, ar ruožas laisvas
button-paper-mark-wrong-track = + netaisyklinguoju keliu
button-paper-mark-post-signal = + posto šviesoforas neveikia
button-paper-mark-shunting = + manevrai už stoties ribų
button-paper-confirm = Pakartoti
button-paper-left = Motodrezina išvyko
button-paper-withdraw = Atšaukti leidimą
