# The wording of requests, reports and permits. {braces} mark the blanks.

requests:
  clause: K/078 8 priedą.
  opening: "{day} nuo {start} {place} iki {end} išduokite {drivers} įspėjamuosius lapelius su įrašu:"
  drivers: traukinių mašinistams
  one_driver: traukinio Nr. {train} mašinistui
  K-51: "{place} sustoti prie raudono signalo, o jei jo nėra, važiuoti {speed} greičiu."
  K-52: "{place} važiuoti {speed} greičiu."
  K-53: "{place} dirba {workers}; būkite ypatingai budrus ir dažnai signalizuokite lokomotyvo švilpuku."
  # K-53's blank, by notice. Any other notice is written whole (291/LG 2).
  workers: {5: defektoskopinis vežimėlis, 8: kelio darbininkai, 13: kelio matavimo vežimėlis}
  K-54 opening: "{day} nuo {start} {place} vyksta kelio darbai. Iki {end} išduokite gretutiniu keliu važiuojančių {drivers}
    įspėjamuosius lapelius su įrašu:"
  K-54: "{place} dirba kelio mašinos. Sustoti prie raudono signalo, jei jo nėra, važiuoti {speed} greičiu, signalizuoti
    lokomotyvo švilpuku."

finish:
  clause: K/078 7.21 p.
  done: "{day} {place} darbas baigtas {time}."
  clear: "{where} traukinių eismas gali būti atnaujintas."
  speed: Traukinių greitis {span} turi būti {speed}.

# The collection of traffic forms shows these blanks only as pictures, which its text lacks: the sentences are ours.
permits:
  E-13:
    title: Leidimas
    text: Leidžiu traukiniui Nr. {train} išvykti iš {station} stoties {track} į {section} tarpstotį ir važiuoti {limit}.
      Eismas tvarkomas telefonu.
    pusher: Leidžiu traukinio Nr. {train} stumtuvui išvykti iš {station} stoties {track} į {section} tarpstotį ir važiuoti
      {limit}. Eismas tvarkomas telefonu.
  E-14:
    title: Leidimas
    items:
      - Leidžiu traukiniui Nr. {train} išvykti iš {station} stoties {track} į {section} tarpstotį pro draudžiamąjį išleidžiamojo
        šviesoforo signalą ir važiuoti {limit}.
      - &by-signal Leidžiu traukiniui Nr. {train} išvykti iš {station} stoties {track} į {section} tarpstotį pagal leidžiamąjį
        išleidžiamojo (bendrojo) šviesoforo signalą.
  E-15:
    title: Leidimas
    items:
      - Leidžiu traukiniui Nr. {train} išvykti iš {station} stoties {track} į {section} tarpstotį be leidžiamojo išleidžiamojo
        šviesoforo signalo ir iki pirmojo tarpstočio šviesoforo važiuoti ypač budriai, pasirengus sustoti prieš kliūtį, o toliau –
        pagal autoblokuotės signalus.
      - *by-signal
  E-16:
    title: Rašytinis pranešimas
    A: "{to} stoties budėtojui. Išleidau pas jus traukinį Nr. {train}. Jam atvykus laukiu traukinio iš jūsų."
    B: "{to} stoties budėtojui. Išleidau pas jus traukinį Nr. {train}. Po jo {next_time} išleisiu traukinį Nr. {next_train}."
    C: "{to} stoties budėtojui. Laukiu traukinio iš jūsų."
  E-17:
    title: Leidimas
    text: Sugedo visos signalizacijos ir ryšių priemonės. Leidžiu traukiniui Nr. {train} išvykti iš {station} stoties {track} į
      {section} tarpstotį ir ypač budriai važiuoti {limit}.
  E-20:
    title: Įspėjamasis lapelis
    search: "{section} tarpstotyje trūkusios traukinio dalies buvimo vieta nežinoma. Važiuokite ypač budriai ir tokiu greičiu, kad
      spėtumėte sustoti prieš kliūtį."
    trolley: "Motodrezinai Nr. {train} leidžiama sustoti {section} tarpstotyje: {halt}. Ilgiau užimti tarpstotį draudžiama."
  E-21:
    title: Traukinių eismo pažyma
    text: "Motodrezinos Nr. {train} vyresniajam darbuotojui. Numatomas traukinių eismas {section} tarpstotyje artimiausią valandą:
      {traffic}. Pažyma netenka galios, jei motodrezina neišvyksta iki {lapses}."
  E-22:
    title: Leidimas
    text: Leidžiu traukiniui Nr. {train} išvykti iš {station} stoties {track} į {closed}, kur eismas nutrauktas, ir važiuoti iki
      {reach}. {task}
  entry:
    title: Rašytinis leidimas įvažiuoti į stotį
    text: Leidžiu traukiniui Nr. {train} iš {section} tarpstočio pro draudžiamąjį įleidžiamojo šviesoforo signalą ypač budriai
      įvažiuoti į {station} stoties {berth}. Maršrutas parengtas.

limits:
  through: iki {to} stoties įleidžiamojo šviesoforo (ženklo „Stoties riba“)
  back: iki {reach}, o iš ten sugrįžti į {station} stotį

# What an E-22 is for. The three for a stopped train are table 4.2's, row 3.2.
tasks:
  work: Toliau judėti pagal darbų vadovo nurodymus ir sugrįžti į {station} stotį.
  other: Toliau judėti pagal darbų vadovo nurodymus.
  fetch: Iš tarpstočio į {station} stotį išvežti traukinio Nr. {stopped} trūkusią sąstato dalį.
  push-back: Tarpstotyje sustojusiam traukiniui Nr. {stopped} pastumti ir jį nustūmus sugrįžti atgal į {station} stotį.
  push-through: Tarpstotyje sustojusiam traukiniui Nr. {stopped} nustumti į {to} stotį.

# Written at the top of the blank: table 4.1's, and K/078 7.12's.
marks:
  first-block: Nėra žinoma, ar pirmasis užstočio ruožas laisvas.
  wrong-track: Netaisyklinguoju keliu.
  post-signal: Tarpstočio (kelio posto) šviesoforas neveikia.
  shunting: Manevravimas už stoties ribų.
  track-closed: "{closed} eismas nutrauktas."
  following: Tarpstotyje yra kitų ūkinių traukinių. Greitis ne didesnis kaip 20 km/h, atstumas iki jų – ne mažesnis kaip 1 km.

gauge: "{gauge} mm pločio vėžė"
unknown reach: trūkusios sąstato dalies
received: gretimos stoties E-16 pranešimas Nr. {number}, kad ji laukia traukinio
none: nenumatoma
