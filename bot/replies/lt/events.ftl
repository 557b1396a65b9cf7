order-issued =
    📣 { $subject } · { $issuer }
    { $quote }
    { $card }
    { $numbered ->
        [yes] Pakartokite tekstą, įsakymo numerį, pavardę { $issuer } ir savo pavardę.
       *[no] Pakartokite tekstą, pavardę { $issuer } ir savo pavardę.
    }
order-passed-on =
    Jums perduotas dar nepatvirtintas įsakymas.
    { order-issued }
order-repeated = { order-issued }
order-sent =
    📤 { $subject }{ $numbered ->
        [yes] { " " }· { $title }
       *[no] { "" }
    }
    { $card }
    { $waiting ->
        [yes] Laukiama pakartojimo: { $people }
       *[no] { "" }
    }
order-numbered = 🔢 { $subject } · { $issuer }
order-confirmed =
    ✅ { $subject }: pakartota teisingai ({ $by }). Užregistruota.
    { $relayed ->
        [yes] Pakartojimas išgirstas radijo ryšiu.
       *[no] { "" }
    }
    { $waiting ->
        [yes] { $you ->
            [speaker] { "" }
           *[other] Dar laukiama: { $people }
        }
       *[no] { "" }
    }
order-known = ✅ { $subject }: jau patvirtinta.
order-overdue =
    { $you ->
        [addressee] ⏰ { $subject } · { $issuer }: dar nepakartojote.
            { $card }
       *[other] ⏰ { $subject }: nepatvirtinta nuo { $sent }.
            { $card }
            Laukiama: { $people }. Susisiekite radijo ryšiu.
    }
order-unaddressed =
    📻 { $subject }: prie traukinio neprisijungęs joks mašinistas. Perduokite radijo ryšiu.
    { $card }
order-passed-by-radio = 📻 { $subject }: pažymėta, kad perduota radijo ryšiu. Pakartojimas netikrintas.
order-withdrawn =
    🚫 { $subject }: ATŠAUKTA, nevykdykite.
    { $card }
    { $why ->
        [track-not-free] Padėtis kelyje pasikeitė: eismas lieka nutrauktas.
        [overtaken] Jį pakeitė vėlesnis įvykis.
       *[issuer] Atšaukė: { $by }
    }
order-held =
    ⏸ Įsakymas, rašytas { $sent }, užtruko ir NEIŠSIŲSTAS.
    { $title }
    { $card }
    Ar jis tebegalioja?
order-discarded = Įsakymas neišsiųstas.
readback-wrong =
    ❌ { $subject }: pakartota NETEISINGAI ({ $by }).
    { $differences }
    { $you ->
        [speaker] Pakartokite tai dar kartą.
       *[other] Nepatvirtinta, kol nebus pakartota teisingai.
    }
readback-incomplete =
    ↩️ { $subject }: dar nepatvirtinta.
    { $quote }
    { $afresh ->
        [yes] { $card }
            Pakartokite tekstą, { $numbered ->
                [yes] numerį, pavardę
               *[no] pavardę
            } { $issuer } ir savo pavardę.
       *[no] Dar trūksta: { $facts }.
    }
readback-awaited =
    ↩️ { $subject }: dar nepatvirtinta ({ $by }).
    Dar trūksta: { $facts }.
readback-rejected =
    ❌ { $subject }: pakartojimas nepriimtas. Pakartokite iš naujo.
    { $card }
hearback-wrong =
    ⚠️ { $subject }: patvirtinote, nors liko klaida ({ $by }).
    { $differences }
    Nepatvirtinta. Paprašykite pakartoti.
warning-requested =
    📝 Reikalavimas Nr. { $ref } · { $requester }
    { $card }
    { $late ->
        [yes] Pateikta vėliau, nei nustatyta (291/LG 11, 16).
       *[no] { "" }
    }
    { $you ->
        [speaker] Darbų nepradėkite, kol reikalavimas nepriimtas.
       *[other] { $via ->
                [radio] Pakartokite tekstą siuntėjui.
               *[text] Laukia priėmimo.
            }
    }
warning-amended =
    📝 Įspėjimas Nr. { $ref } patikslintas.
    { $card }
warning-repeated =
    ↩️ Reikalavimas Nr. { $ref } pakartotas teisingai ({ $by }).
    { $card }
    { $you ->
        [requester] Jei viskas taip, atsakykite „teisingai“.
       *[other] Laukiama siuntėjo „teisingai“.
    }
warning-unaccepted =
    ⏰ Reikalavimas Nr. { $ref } ({ $requester }) dar nepriimtas.
    { $card }
warning-registered =
    ✅ Įspėjimas Nr. { $ref } užregistruotas. Priėmė: { $accepted_by }.
    { $card }
warning-known = ✅ Įspėjimas Nr. { $ref } jau užregistruotas.
warning-extended =
    🕒 Įspėjimas Nr. { $ref } { $shortened ->
        [yes] SUTRUMPINTAS
       *[no] pratęstas
    } ({ $by }).
    { $card }
    { $status ->
        [pending] Reikalavimas dar nepriimtas.
       *[other] { "" }
    }
warning-cancelled =
    🟢 Įspėjimas Nr. { $ref } atšauktas ({ $by }).
    { $place }
warning-delegated =
    Įspėjimą Nr. { $ref } atšaukti gali ir { $delegate }.
    { $place }
warning-expiring =
    ⏰ Įspėjimas Nr. { $ref } baigiasi po { $minutes } min.
    { $card }
    Paskui traukiniai važiuos nustatytu greičiu. Jei kelias neparuoštas, pratęskite.
warning-expired =
    ⚠️ Įspėjimas Nr. { $ref } NEBEGALIOJA: baigėsi { $end }.
    { $place }
    Traukiniai važiuoja nustatytu greičiu. Jei kelias neparuoštas, nedelsdami pratęskite.
warning-missed =
    ⚠️ Reikalavimo Nr. { $ref } laikas baigėsi, o jis taip ir nepriimtas.
    { $card }
warning-review =
    🔁 Įspėjimas Nr. { $ref } tebegalioja. Ar jo dar reikia?
    { $card }
warning-trains =
    🚆 Įspėjimas Nr. { $ref }: { $place }
    Ta kryptimi važiuoja: { $trains }.
    { $status ->
        [cancelled] Praneškite mašinistams, kad jis atšauktas.
       *[other] Jų lapeliuose šių sąlygų gali nebūti: perduokite įsakymu.
    }
possession-requested =
    📝 { $extension ->
        [yes] Prašoma pratęsti eismo pertrauką
       *[no] Prašoma eismo pertraukos
    } · { $requester }
    { $card }
    { $you ->
        [requester] Tai tik prašymas: laukite įsakymo.
       *[other] { "" }
    }
possession-declined =
    🚫 Prašymas nepatenkintas ({ $by }).
    { $card }
possession-closed =
    ⛔ Eismas nutraukiamas.
    { $card }
possession-granted =
    🚧 Eismo pertrauka jūsų. Atitverkite darbų vietą ir praneškite, kai pradėsite.
    { $card }
possession-protected =
    🚧 Darbų vieta atitverta iš abiejų pusių.
    { $place }
possession-extended =
    🕒 Eismo pertrauka pratęsta.
    { $card }
possession-handed =
    🚧 Pasikeitė darbų vadovas (buvo { $former }).
    { $card }
possession-deputed =
    🚧 Įsakyti nuimti petardas ir ženklus gali ir { $delegate }.
    { $place }
possession-expiring =
    ⏰ Eismo pertrauka baigiasi po { $minutes } min.
    { $card }
possession-overrun =
    🚨 Eismo pertraukos laikas baigėsi, o pranešimo apie darbų pabaigą nėra.
    { $card }
    Eismas lieka nutrauktas.
possession-reoccupied =
    ⛔ Kelias DAR NELAISVAS ({ $by }): pranešimas apie darbų pabaigą nebegalioja. Eismas lieka nutrauktas.
    { $place }
possession-idle =
    ⏰ Darbai baigti, bet eismas dar neatnaujintas.
    { $place }
possession-withdrawn =
    Eismo pertrauka atšaukta.
    { $place }
    { $still_closed ->
        [yes] Eismas tebėra nutrauktas dėl kitų darbų.
       *[no] { "" }
    }
possession-reopened =
    🟢 Eismas atnaujinamas.
    { $place }
    { $terms }
work-started =
    🛠 Darbai pradėti · { $by }
    { $card }
work-finished =
    🏁 Darbai baigti · { $by }
    { $card }
    { $closure ->
        [yes] Eismas nutrauktas, kol bus duotas įsakymas jį atnaujinti.
       *[no] { "" }
    }
recorded =
    📒 { $title } · { $by }
    { $route }
    { $card }
    { $note ->
        [frees-nothing] Užrašyta, bet kelio tai dar neatlaisvina.
        [no-consent] Užrašyta, bet tai nėra priimančiosios stoties sutikimas.
        [nobody-told] Užrašyta. Niekam neperduota.
       *[other] { "" }
    }
block-released =
    Sutikimas priimti traukinį atšauktas ({ $by }).
    { $card }
train-approaching =
    🚨 ARTĖJA TRAUKINYS! · { $by }
    { $card }
crossing-unanswered =
    🚨 Negautas pranešimas, kad pervaža uždaryta.
    { $card }
    Per pervažą važiuoti ne didesniu kaip { $speed } km/h greičiu, įsitikinus, kad nėra kliūčių (320/E 3.2.5).
obstacle-reported =
    🚨 { $amended ->
        [yes] KLIŪTIS (patikslinta)
       *[no] KLIŪTIS
    } · { $by }
    { $unconfirmed ->
        [yes] NEPATVIRTINTA: atpažinta iš balso, išklausykite įrašą.
       *[no] { "" }
    }
    { $quote }
    { $card }
obstacle-closed =
    🟢 Pranešimas apie kliūtį uždarytas ({ $by }).
    { $quote }
driver-signed-on =
    🚆 Traukinį Nr. { $train } veda { $by }.
    { $waiting ->
        [yes] Nuo jo atjungta: { $people }.
       *[no] { "" }
    }
driver-signed-off = Atsijungėte nuo traukinio. Įsakymų negausite, kol vėl prisijungsite.
handover-offered =
    🔄 Pamainos perdavimas: { $outgoing } → { $incoming }
    { $changed ->
        [yes] Sąrašas pasikeitė. Peržiūrėkite dar kartą.
       *[no] { "" }
    }
    { $items }
handover-waiting = ⏰ Pamaina dar nepriimta: { $outgoing } → { $incoming }. Kol kas budi { $outgoing }.
handover-cancelled = Pamainos perdavimas atšauktas. Toliau budi { $outgoing }.
handover-accepted = ✅ Pamaina priimta. Budi { $incoming }. Perduota įrašų: { $count }.
refused = ⛔ Nepriimta. { $reason } { $source }
flagged =
    ⚠️ Dėmesio · { $by }
    { $place }
    { $reason } { $source }
hint = Čia neatpažinau įsakymo ar pranešimo, todėl nieko neužregistravau.
question-lapsed =
    ⚠️ Atsakymo nesulaukiau, todėl tai NEUŽREGISTRUOTA ir neišsiųsta: { $title }
    { $card }
question-dropped = Atšaukta. Nieko naujo neužregistruota.
trouble-unreached =
    📻 { $subject }: { $person } jo NEGAVO. Perduokite radijo ryšiu ir įveskite pakartojimą.
    { $card }
trouble-undeliverable =
    📻 { $person } negauna pranešimų. Susisiekite radijo ryšiu ar telefonu.
    { $unheard_withdrawal ->
        [yes] Negautas pranešimas, kad įsakymas atšauktas.
       *[other] { "" }
    }
trouble-set-aside =
    ⚠️ Dėl sistemos klaidos NEAPDOROTA. { $person }
    „{ $about }“
    Susitarkite radijo ryšiu ar telefonu.
alert-dismissed = Pranešimas pašalintas iš sąrašo.
checkpoint-posted =
    🔏 Registro kontrolinis taškas. Šio pranešimo netrinkite.
    kartoju verify --checkpoint { $seq }:{ $hash }
roster-changed = Darbuotojų sąrašas atnaujintas.
message-received = { $by }: { $quote }
command-received = { $by }: komanda { $command }
state-changed = Tarnybinis įrašas.
live-order =
    📣 { $subject } ({ $issuer }): { $wrong ->
        [yes] pakartota NETEISINGAI
       *[no] { $waiting ->
                [yes] laukiama: { $people }
               *[no] perduokite radijo ryšiu
            }
    }
    { $title }
    { $card }
    { $you ->
        [addressee] Dar trūksta: { $facts }.
       *[other] { "" }
    }
live-warning =
    { $status ->
        [pending] 📝 Reikalavimas Nr. { $ref }, nepriimtas
       *[other] 🟡 Įspėjimas Nr. { $ref }
    } ({ $requester })
    { $card }
live-possession =
    ⛔ Eismo pertrauka: { $stage ->
        [ordered] vadovas dar nepakartojo
        [confirmed] darbai nepradėti
        [overrun] LAIKAS VIRŠYTAS
        [finished] darbai baigti
        [reopening] eismas atnaujinamas
       *[working] vyksta darbai
    }
    { $card }
live-possession-request = { possession-requested }
live-obstacle = { obstacle-reported }
live-alert =
    { $what ->
        [set-aside] { trouble-set-aside }
       *[other] { trouble-undeliverable }
    }
live-held-order =
    ⏸ Neišsiųstas įsakymas: { $title }
    { $card }
live-trip =
    🚆 Tarpstotis užimtas: { $stage ->
        [consented] duotas sutikimas
        [ordered] leista išvykti
       *[departed] traukinys išvyko
    }
    { $card }
