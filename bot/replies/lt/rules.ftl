rule-unknown-sender = Jūsų nėra darbuotojų sąraše. Skambinkite traukinių eismo tvarkdariui.
rule-role = Tai ne jūsų pareigoms skirtas veiksmas arba ne jums duotas įsakymas. Kreipkitės į tvarkdarį.
rule-forwarded = Persiųsta kopija nieko nepatvirtina ir neįsako. Parašykite patys.
rule-stale = Šis mygtukas ar komanda nebegalioja. Pažiūrėkite, kas galioja dabar.
rule-not-found =
    { $what ->
        [warning] Tokio galiojančio įspėjimo ar reikalavimo nėra.
        [possession] Toje vietoje eismo pertraukos nėra.
       *[order] Tokio jūsų įsakymo nėra.
    } Patikrinkite numerį ir vietą.
rule-other-signature =
    Įsakymas pasirašytas ne jūsų pavarde ({ $signed }). { $outcome ->
        [refused] Jei tai jūsų įsakymas, pasirašykite savo pavarde.
       *[flagged] Užregistruotas jūsų vardu; jei tai klaida, atšaukite.
    }
rule-duplicate-number =
    Numeris { $number } jau panaudotas. { $outcome ->
        [refused] Laisvas numeris: { $free }.
       *[flagged] Įsakymui suteiktas Nr. { $free }: pasakykite jį gavėjui.
    }
rule-no-addressee =
    Įsakymo nėra kam įteikti: gavėjas neprisijungęs. { $outcome ->
        [refused] Patikrinkite traukinį ar stotį arba paprašykite gavėjo prisijungti.
       *[flagged] Įspėjimas užregistruotas; traukiniui Nr. { $train } perduokite jį radijo ryšiu.
    }
rule-withdraw-confirmed = Įsakymas jau patvirtintas. Jį pakeičia tik naujas įsakymas, pvz., važiuoti nustatytu greičiu.
rule-outside-section = Kilometras nepatenka į tarpstotį ({ $extent }). Patikrinkite vietą; jei ji klaidinga, atšaukite ir pateikite iš naujo.
rule-request-too-long = Terminas ilgesnis, nei leidžia pareigos ({ $days } d.). Įspėjimas priimtas; ilgesnį terminą turi patvirtinti vadovas.
rule-request-late = Reikalavimas pateiktas po 18 val. išvakarėse arba likus mažiau nei { $hours } val. Jau išvykusius traukinius įspėkite radijo ryšiu.
rule-cancel-authority = Įspėjimą Nr. { $ref } atšaukti ar sutrumpinti gali tik jį pateikęs darbuotojas ({ $requester }), jį pavaduojantis, tiesioginis viršininkas ar įgaliotinis. Kreipkitės į juos.
rule-extend-after-expiry = Įspėjimas Nr. { $ref } negaliojo nuo { $gap_from } iki { $gap_to }. Dabar vėl galioja; įspėkite per tą laiką išvykusius traukinius.
rule-start-without-order = Darbai pradėti be patvirtinto ir galiojančio įsakymo nutraukti eismą ar užregistruoto įspėjimo. Sustabdykite darbus ir susisiekite su tvarkdariu.
rule-start-unprotected = Darbai pradėti, nors apie atitvėrimą dar nepranešė: { $people }. Sustabdykite darbus, kol praneš.
rule-release-authority = Nuimti petardas ir ženklus leidžia tik tas, kas įsakė juos padėti, ar jo įgaliotinis: { $people }. Kreipkitės į juos.
rule-finish-authority =
    { $foreseen ->
        [yes] Darbų vadovas { $leader } pats negalės atlaisvinti tarpstočio: apie darbų pabaigą turės pranešti jo viršininkas, ne žemesnis kaip kelio meistras.
       *[no] Šis pranešimas kelio neatlaisvina. Pranešti turi darbų vadovas ({ $leader }) arba, nurodęs vietą, jo tiesioginis viršininkas; tarpstotyje – ne žemesnis kaip kelio meistras.
    }
rule-finish-mismatch = Pranešime nurodyta kita vieta ar kelias, todėl jis nieko neatlaisvina. Eismas nutrauktas čia: { $closed }. Praneškite iš naujo.
rule-finish-outdated = Pranešimas išsiųstas anksčiau, nei prasidėjo šie darbai, todėl kelio neatlaisvina. Baigę praneškite iš naujo.
rule-reopen-before-finish = Nėra tinkamo pranešimo apie darbų pabaigą: { $people }. Gaukite jį ir tada atnaujinkite eismą.
rule-restriction-pending = Greičio apribojimas dar neužregistruotas. Pirma priimkite reikalavimą Nr. { $ref }.
rule-restriction-stands = Tebegalioja įspėjimas Nr. { $ref }: ne daugiau kaip { $limit } km/h. Įsakymas jo nepanaikina; praneškite stotims.
rule-protection-in-place = Nepranešta, kad petardos ar ženklai nuimti: { $people }. Turi pranešti signalininkas arba darbų vadovas.
rule-reopen-mismatch = Įsakymas apima ne visą vietą, kurioje nutrauktas eismas: { $closed }. Nurodykite ją visą.
rule-withdraw-closure = Darbų vadovas ({ $leader }) jau gali būti kelyje. Jis turi pranešti, kad darbai nepradėti ir kelias laisvas; tada duokite įsakymą atnaujinti eismą.
rule-unknown-leader = Darbų vadovo { $leader } nėra darbuotojų sąraše, todėl jis įsakymo negaus. Paskirkite vadovą iš sąrašo.
rule-train-in-section = Į tarpstotį išleistas ir dar neatvykęs traukinys: { $trains }. Darbų nepradėkite, kol jis atvyks.
rule-section-closed =
    Eismas nutrauktas: { $closed } (darbų vadovas { $leader }). { $partly ->
        [yes] Įsitikinkite, kad traukinio maršrutas eina ne per šią vietą.
       *[no] Traukinys ten važiuoti negali, kol eismas neatnaujintas.
    }
rule-no-consent =
    Nėra priimančiosios stoties ({ $station }) sutikimo šiam traukiniui. { $outcome ->
        [flagged] Traukinys jau tarpstotyje: nedelsdami susisiekite su stotimi ir mašinistu.
       *[refused] Paklauskite: „Ar galiu išleisti traukinį Nr. …?“
    }
rule-section-occupied = Tarpstotis užimtas: traukinys Nr. { $trains }. Laukite pranešimo, kad jis atvyko.
