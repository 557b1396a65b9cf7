guide-dispatcher =
    For dispatchers
    Write an order in your own Lithuanian words. I number it, deliver it and check the read-back.
    • Traukiniui 217: Kaunas–Jiesia 40 km, ne daugiau 25 km/h
    • Kauno–Jiesios tarpstočio lyginiame kelyje nuo 10.00 iki 12.00 eismas nutraukiamas. Darbų vadovas Jonaitis
    • Eismo pertrauka pratęsiama iki 13.00
    • Kauno–Jiesios tarpstočio lyginiame kelyje eismas atnaujinamas
    • Reikalavimą Nr. 1 priėmiau
    Always read the card: it is what I understood. Withdraw a wrong order with its button; editing the message changes nothing.
    Enter a read-back heard by radio with “Enter read-back”.
    Hand over at the end of your shift: reminders follow whoever takes over.
    Kartoju only advises. You answer for the order.
guide-driver =
    For drivers
    First sign on to your train. Read an order back with its values, its number, the issuer's surname and your own. You may do it in parts: I ask for what is missing.
    • Įsakymas 1, traukinys 217, Kaunas–Jiesia 40 km, važiuosiu ne daugiau 25 km/h. Tvarkdarys Petraitis, mašinistas Kazlauskas
    • Artėju prie Jiesios stoties
    • Artėju prie pervažos 40+761
    • Lūžęs bėgis Kauno–Jiesios tarpstočio 40 km!
    “Supratau”, a tap or a forwarded copy confirms nothing.
    Do not type on the move: answer by radio, and the dispatcher enters your words.
    Kartoju only advises. Obey the signals and the rules.
guide-foreman =
    For track masters and foremen
    Write briefly; diacritics are optional. I ask for what is missing.
    • Prašau įspėjimo Lentvaris–Vievis 27 km lyginiame kelyje, 40 km/h, nuo 10.00 iki 12.00
    • Prašau eismo pertraukos Kaunas–Jiesia lyginiame kelyje nuo 10.00 iki 12.00
    • Darbus pradedame
    • Įspėjimą Nr. 1 pratęsiu iki 15.00
    • Darbai baigti, eismas gali būti atnaujintas nustatytu greičiu
    Do not start until your request is accepted, or you have read back the closure (text, number, both surnames).
    I remind you before the end. A warning lapses by itself: if you need longer, extend it. Only an order extends a possession or reopens the track.
    Kartoju only advises, and protects no site.
guide-station-master =
    For station masters
    Read back an order with its text, its number and both surnames. Write your own orders and telephonograms as usual.
    • Leidžiu traukiniui 217 išvykti iš 3 kelio į Jiesios stotį
    • Traukinį 217 priimu į 2 kelią
    • Ar galiu išleisti traukinį 682?
    • Laukiu traukinio 682
    • Traukinys 682 atvyko 10.40
    • Pervaža 40+761 uždaryta
    Kartoju only advises. You answer for the order.
guide-flagman =
    For flagmen
    Call in with your position. Repeat the leader's order with their surname and your own, then report it done.
    • Stoviu prie petardų Kauno stoties pusėje
    • Kauno stoties pusėje petardos padėtos
    • Iš Kauno pusės artėja traukinys
    • Petardos iš Kauno stoties pusės nuimtos
    Call an approaching train by radio first: a message can be late.
guide-power-dispatcher =
    For power dispatchers
    I deliver your order to the station master and check the read-back.
    • Kauno stotyje išjunkite skyriklį P-12
    Kartoju only advises. You answer for the order.
