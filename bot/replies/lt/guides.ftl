guide-dispatcher =
    Tvarkdariui
    Įsakymą rašykite savais žodžiais. Numerį suteiksiu, įteiksiu gavėjui ir patikrinsiu pakartojimą.
    • Traukiniui 217: Kaunas–Jiesia 40 km, ne daugiau 25 km/h
    • Kauno–Jiesios tarpstočio lyginiame kelyje nuo 10.00 iki 12.00 eismas nutraukiamas. Darbų vadovas Jonaitis
    • Eismo pertrauka pratęsiama iki 13.00
    • Kauno–Jiesios tarpstočio lyginiame kelyje eismas atnaujinamas
    • Reikalavimą Nr. 1 priėmiau
    Visada peržiūrėkite kortelę: joje tai, ką supratau. Klaidingą įsakymą atšaukite mygtuku; žinutės taisymas jo nepakeičia.
    Pakartojimą, išgirstą radijo ryšiu, įveskite mygtuku „Įvesti pakartojimą“.
    Baigdami darbą perduokite pamainą: priminimai eis ją priėmusiam.
    Kartoju tik pataria. Už įsakymą atsakote jūs.
guide-driver =
    Mašinistui
    Pirmiausia prisijunkite prie savo traukinio. Gavę įsakymą, pakartokite jo reikšmes, numerį, įsakiusiojo ir savo pavardes. Galima dalimis: paklausiu, ko trūksta.
    • Įsakymas 1, traukinys 217, Kaunas–Jiesia 40 km, važiuosiu ne daugiau 25 km/h. Tvarkdarys Petraitis, mašinistas Kazlauskas
    • Artėju prie Jiesios stoties
    • Artėju prie pervažos 40+761
    • Lūžęs bėgis Kauno–Jiesios tarpstočio 40 km!
    „Supratau“, mygtukas ar persiųsta kopija įsakymo nepatvirtina.
    Važiuodami nerašykite: atsakykite radijo ryšiu, tvarkdarys įves jūsų žodžius.
    Kartoju tik pataria. Vadovaukitės signalais ir taisyklėmis.
guide-foreman =
    Kelio meistrui ir brigadininkui
    Rašykite trumpai, galima be lietuviškų raidžių. Ko trūks, paklausiu.
    • Prašau įspėjimo Lentvaris–Vievis 27 km lyginiame kelyje, 40 km/h, nuo 10.00 iki 12.00
    • Prašau eismo pertraukos Kaunas–Jiesia lyginiame kelyje nuo 10.00 iki 12.00
    • Darbus pradedame
    • Įspėjimą Nr. 1 pratęsiu iki 15.00
    • Darbai baigti, eismas gali būti atnaujintas nustatytu greičiu
    Nepradėkite darbų, kol reikalavimas nepriimtas arba kol nepakartojote įsakymo nutraukti eismą (tekstas, numeris, abi pavardės).
    Prieš pabaigą priminsiu. Įspėjimas baigiasi savaime: nespėjate – pratęskite. Eismo pertrauką pratęsia ir eismą atnaujina tik įsakymas.
    Kartoju tik pataria ir darbų vietos neatitveria.
guide-station-master =
    Stoties budėtojui
    Gautą įsakymą pakartokite: tekstą, numerį ir abi pavardes. Savo įsakymus ir telefonogramas rašykite įprastais žodžiais.
    • Leidžiu traukiniui 217 išvykti iš 3 kelio į Jiesios stotį
    • Traukinį 217 priimu į 2 kelią
    • Ar galiu išleisti traukinį 682?
    • Laukiu traukinio 682
    • Traukinys 682 atvyko 10.40
    • Pervaža 40+761 uždaryta
    Kartoju tik pataria. Už įsakymą atsakote jūs.
guide-flagman =
    Signalininkui
    Praneškite, kur stovite. Vadovo įsakymą pakartokite su jo ir savo pavarde, įvykdę praneškite.
    • Stoviu prie petardų Kauno stoties pusėje
    • Kauno stoties pusėje petardos padėtos
    • Iš Kauno pusės artėja traukinys
    • Petardos iš Kauno stoties pusės nuimtos
    Apie artėjantį traukinį pirmiausia praneškite radijo ryšiu: žinutė gali vėluoti.
guide-power-dispatcher =
    Energijos tvarkdariui
    Įsakymą įteiksiu stoties budėtojui ir patikrinsiu pakartojimą.
    • Kauno stotyje išjunkite skyriklį P-12
    Kartoju tik pataria. Už įsakymą atsakote jūs.
