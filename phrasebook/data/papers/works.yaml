# K/078 6.7, table 3: work done between trains. Ditto marks are spelt out, and names are shortened.
# speed: km/h, or "line" where it is not reduced. form: absent where no warning slip is issued.
# The topics and the short labels are ours.

topics:
  rails: Bėgiai ir sąvaržos
  sleepers: Pabėgiai ir balastas
  geometry: Kelio tiesinimas, kėlimas
  switches: Iešmai
  structures: Tiltai, tuneliai, sankasa
  other: Kiti darbai

# Who must lead the work, with the lowest role of the roster that stands for them.
leaders:
  worker-4: {title: ne žemesnės kaip IV kategorijos kelio darbininkas, rank: foreman}
  worker-5: {title: ne žemesnės kaip V kategorijos kelio darbininkas, rank: foreman}
  foreman: {title: kelio brigadininkas, rank: foreman}
  foreman-decides: {title: skiriamas kelio brigadininko nuožiūra, rank: foreman}
  foreman-or-senior: {title: kelio brigadininkas arba vyresnysis kelio meistras, rank: foreman}
  master: {title: darbų vykdytojas arba kelio meistras, rank: track_master}
  senior: {title: vyresnysis kelio meistras, rank: track_master}
  senior-or-bridge: {title: vyresnysis kelio meistras arba tiltų meistras, rank: track_master}
  tunnel: {title: tunelio meistras, rank: track_master}
  bridge: {title: baro viršininkas arba tiltų meistras, rank: track_master}
  any-master: {title: "baro viršininkas, vyresnysis kelio meistras, tiltų ar tunelio meistras", rank: track_master}
  head: {title: kelių ruožo viršininkas arba jo pavaduotojas, rank: district_head}

works:
  - {id: "1", topic: rails, form: K-51, speed: line, leader: foreman, label: Protarpių reguliavimas,
     name: "Protarpių reguliavimas nenutraukiant bėgių vėžės prietaisais, trukdančiais eismui"}
  - {id: "2", topic: rails, form: K-51, speed: line, leader: foreman, label: Bėgių ar iešmo dalių keitimas,
     name: "Dalinis bėgių keitimas, atskirų iešmo metalinių dalių keitimas, išskyrus kryžmes su slankiąja šerdimi"}
  - {id: "3", topic: rails, form: K-51, speed: line, leader: foreman, label: Tvarslių keitimas,
     name: Tvarslių keitimas}
  - {id: "4", topic: geometry, form: K-51, speed: line, leader: foreman, label: Besandūrio tiesinimas iki 10 mm,
     name: Besandūrio kelio tiesinimas prietaisais pastumiant bėgius iki 10 mm}
  - {id: "5", topic: rails, form: K-51, speed: line, leader: foreman, label: "Perkalimas, daugiau kaip 3 galai",
     name: "Bėgių perkalimas iškart išardant daugiau kaip 3 gretutinių pabėgių galus (R50 ar sunkesnių bėgių su veržekliu –
       daugiau kaip 6, išskyrus išorinį kreivės bėgį)"}
  - {id: "6", topic: switches, form: K-51, speed: line, leader: foreman, label: Nupūstuvo armatūros montavimas,
     name: Orinio nupūstuvo armatūros montavimas ant centralizuotų iešmų}
  - {id: "7", topic: geometry, form: K-51, speed: 25, leader: foreman, label: Besandūrio tiesinimas 1–6 cm,
     name: Besandūrio kelio tiesinimas prietaisais pastumiant bėgius 1–6 cm}
  - {id: "8", topic: switches, form: K-51, speed: line, leader: senior, label: Kryžmės su slankiąja šerdimi,
     name: Kryžmių su slankiąja šerdimi keitimas}
  - {id: "9", topic: rails, form: K-51, speed: line, leader: senior, label: Protarpio bėgių keitimas,
     name: Besandūrio kelio ilgabėgių protarpio bėgių arba sezoninių protarpio bėgių ant tiltų keitimas}
  - {id: "10", topic: rails, form: K-51, speed: line, leader: senior, label: Lūžusio ilgabėgio pataisymas,
     name: Laikinas lūžusio ilgabėgio pataisymas išpjaunant defektinę vietą ir įstatant naują bėgį}
  - {id: "11", topic: structures, form: K-51, speed: line, leader: any-master, label: Darbai gabarito ribose,
     name: "Darbai ant sankasos ir statinių nepažeidžiant jų vientisumo, kai įranga ar medžiagos yra artumo gabarito ribose"}
  - {id: "12", topic: structures, form: K-51, speed: line, leader: tunnel, label: Apšalo nudaužymas tunelyje,
     name: Apšalo nudaužymas tuneliuose}
  - {id: 13a, topic: rails, form: K-51, speed: 25, leader: senior, label: "Protarpių taisymas, R50 ar sunk.",
     name: "Protarpių taisymas nutraukiant bėgių vėžę, kai bėgiai R50 tipo ar sunkesni"}
  - {id: 13b, topic: rails, form: K-51, speed: 15, leader: senior, label: "Protarpių taisymas, lengv. nei R50",
     name: "Protarpių taisymas nutraukiant bėgių vėžę, kai bėgiai lengvesni nei R50 tipo"}
  - {id: "14", topic: switches, form: K-51, speed: 25, leader: senior, label: Iešmo tašų keitimas,
     name: Ištisinis iešmo tašų ir dalinis iešmo įtaiso pabėgių arba perjungimo įrenginių tašų keitimas}
  # The table says "by 6.2"; 6.2.4 gives 25 km/h for this work.
  - {id: "15", topic: rails, form: K-51, speed: 25, leader: senior, label: Įtempimų mažinimas,
     name: Temperatūrinių įtempimų mažinimas besandūriame kelyje,
     note: Greitis nustatomas pagal K/078 6.2 p.; siūlomas 6.2.4 p. nurodytas.}
  - {id: "16", topic: geometry, form: K-51, speed: 25, leader: senior, label: Pakišalai daugiau kaip 50 mm,
     name: "Kelio taisymas iškylose mediniais pakišalais, kurių bendras storis didesnis kaip 50 mm"}
  - {id: "17", topic: switches, form: K-51, speed: 25, leader: senior, label: Iešmo perkalimas,
     name: Iešmo perkalimas pagal ordinates,
     note: "Perkalant tik atšakinį kelią, tiesiuoju keliu, nuėmus sustojimo signalus, greitis neribojamas."}
  - {id: 18a, topic: structures, form: K-51, speed: 25, leader: bridge, label: "Visi tašai, tiltas iki 50 m",
     name: Visuotinis tiltinių tašų keitimas ant tiltų iki 50 m ilgio}
  - {id: 18b, topic: structures, form: K-51, speed: 25, leader: head, label: "Visi tašai, tiltas per 50 m",
     name: Visuotinis tiltinių tašų keitimas ant ilgesnių kaip 50 m tiltų}
  - {id: 19a, topic: structures, form: K-51, speed: 40, leader: bridge, label: Dalinis tiltinių tašų keitimas,
     name: Dalinis tiltinių ar galinių tašų ir pabėgių keitimas ant tiltų}
  - {id: 19b, topic: structures, form: K-51, speed: 25, leader: bridge, label: Santvaros tašų keitimas,
     name: Dalinis santvaros tašų keitimas}
  - {id: "20", topic: structures, form: K-51, speed: 40, leader: bridge, label: Išlyginamųjų įrenginių dalys,
     name: Tiltų išlyginamųjų įrenginių atskirų smailių arba rėminių bėgių keitimas}
  - {id: "21", topic: structures, form: K-51, speed: 25, leader: bridge, label: Atraminių dalių tiesinimas,
     name: Tiltų atraminių dalių tiesinimas}
  - {id: "22", topic: structures, form: K-51, speed: 40, leader: bridge, label: "Gretbėgių, kampuočių keitimas",
     name: Gretbėgių ir priešstūminių (apsauginių) kampuočių arba tašų atskirų elementų keitimas}
  - {id: "23", topic: structures, form: K-51, speed: 25, leader: bridge, label: Pakabinamųjų paketų keitimas,
     name: Pakabinamųjų paketų (bėginių arba specialios konstrukcijos) keitimas}
  - {id: "24", topic: structures, form: K-51, speed: 25, leader: senior-or-bridge, label: Drenažinių vamzdelių valymas,
     name: Tilto perdangos balasto lovelių drenažinių vamzdelių valymas ir balasto virš jų pašalinimas}

  - {id: "25", topic: sleepers, form: K-52, speed: 25, leader: foreman, label: Pabėgių ir balasto keitimas,
     name: Pabėgių keitimas ir papildymas remontuojant kelią ir keičiant balastą iki pabėgių apačios}
  - {id: 26a, topic: sleepers, form: K-52, speed: 40, leader: foreman, label: "Skaldos valymas, sandūrinis",
     name: Skaldos valymas pabėgtarpiuose 10 cm žemiau pabėgio apačios išplovų vietose sandūriniame kelyje}
  - {id: 26b, topic: sleepers, form: K-52, speed: 40, leader: senior, label: "Skaldos valymas, besandūris",
     name: Skaldos valymas pabėgtarpiuose 10 cm žemiau pabėgio apačios išplovų vietose besandūriame kelyje}
  - {id: "27", topic: geometry, form: K-52, speed: 60, leader: foreman, label: "Sandūrinio kėlimas, R50 ar sunk.",
     name: "Sandūrinio kelio pakėlimas 2–6 cm, kai bėgiai R50 tipo ar sunkesni"}
  - {id: "28", topic: geometry, form: K-52, speed: 25, leader: foreman, label: "Sandūrinio kėlimas, R43 ar lengv.",
     name: "Sandūrinio kelio pakėlimas 2–6 cm, kai bėgiai R43 tipo ar lengvesni"}
  - {id: "29", topic: geometry, form: K-52, speed: 25, leader: foreman, label: Besandūrio kėlimas 2–6 cm,
     name: Besandūrio kelio pakėlimas 2–6 cm}
  - {id: 30a, topic: geometry, form: K-52, speed: 40, leader: foreman, label: Pakišalai 10–25 mm,
     name: "Kelio taisymas mediniais pakišalais, kurių bendras storis 10–25 mm",
     note: &shims "Jei nauji pakišalai nuo esamų skiriasi daugiau kaip 15 mm, vieta atitveriama stabdomaisiais ženklais (K-51)."}
  - {id: 30b, topic: geometry, form: K-52, speed: 25, leader: foreman, label: Pakišalai 25–50 mm,
     name: "Kelio taisymas mediniais pakišalais, kurių bendras storis didesnis kaip 25 mm, iki 50 mm", note: *shims}
  - {id: "31", topic: geometry, form: K-52, speed: 25, leader: foreman, label: Pakišalų išėmimas,
     name: "Medinių pakišalų išėmimas, esant mišriajai sąvaržai, prieš darbą mašinomis VPO-3000, VPR-1200, VPRS-500"}
  - {id: "32", topic: geometry, form: K-52, speed: 25, leader: foreman, label: Sandūrinio tiesinimas 2–6 cm,
     name: Sandūrinio kelio tiesinimas vienkartiniu 2–6 cm pastūmimu}
  - {id: "33", topic: rails, form: K-52, speed: 40, leader: foreman-or-senior, label: Bėgių galų aplydymas,
     name: Bėgių galų aplydymas kelyje}
  - {id: "34", topic: switches, form: K-52, speed: 40, leader: foreman-or-senior, label: Kryžmių aplydymas,
     name: Iešmų kryžmių aplydymas kelyje}
  - {id: "35", topic: structures, form: K-52, speed: 25, leader: master, label: Drenažinių įpjovų įrengimas,
     name: Skersinių drenažinių įpjovų įrengimas pastatant bėgių paketus}

  - {id: "36", topic: sleepers, speed: line, leader: worker-4, label: Atskirų pabėgių perstūmimas,
     name: Atskirų pabėgių perstūmimas}
  - {id: "37", topic: rails, speed: line, leader: worker-4, label: Sąvaržų elementų keitimas,
     name: Tarpinių sąvaržų elementų keitimas atleidžiant ne daugiau kaip 3 gretutinių pabėgių galų varžtus}
  - {id: 38a, topic: sleepers, speed: line, leader: worker-4, label: "Dalinis keitimas, sandūrinis",
     name: Dalinis pabėgių keitimas sandūriniame kelyje}
  - {id: 38b, topic: sleepers, speed: line, leader: foreman, label: "Dalinis keitimas, besandūris",
     name: Dalinis pabėgių keitimas besandūriame kelyje}
  - {id: 39a, topic: rails, speed: line, leader: worker-4, label: "Perkalimas, ruožas iki 120 km/h",
     name: "Bėgių perkalimas išardant iki 3 medinių pabėgių galų, kur greitis mažesnis kaip 120 km/h"}
  - {id: 39b, topic: rails, speed: line, leader: worker-5, label: "Perkalimas, ruožas per 120 km/h",
     name: "Bėgių perkalimas išardant iki 3 medinių pabėgių galų, kur greitis didesnis kaip 120 km/h"}
  - {id: "40", topic: geometry, speed: line, leader: foreman, label: "Įdubų, iškrypų taisymas",
     name: "Lygio nuokrypų, įdubų ir vėžės iškrypų taisymas mediniais pakišalais, esant mišriajai sąvaržai"}
  - {id: "41", topic: geometry, speed: line, leader: worker-5, label: Pakišalai iki 10 mm,
     name: "Iškylų taisymas mediniais pakišalais, kurių bendras storis iki 10 mm", note: *shims}
  - {id: "42", topic: rails, speed: line, leader: worker-5, label: "Kelio perkalimas, iki 3 galų",
     name: "Kelio perkalimas išardant iki 3 gretutinių pabėgių galų (R50 ar sunkesnių bėgių su veržekliu – iki 6,
       išskyrus išorinį kreivės bėgį)"}
  - {id: 43a, topic: sleepers, form: K-53, speed: line, leader: foreman, label: Balasto pamušimas iki 20 mm,
     name: Kelio lyginimas elektriniais pamuštuvais pamušant balastą po pabėgiais iki 20 mm}
  - {id: 43b, topic: sleepers, speed: line, leader: foreman, label: Balasto pabėrimas iki 10 mm,
     name: Kelio lyginimas paberiant balasto iki 10 mm}
  - {id: "44", topic: geometry, speed: line, leader: foreman, label: Sandūrinio lyginimas iki 2 cm,
     name: Sandūrinio kelio lyginimas vienkartiniu stūmimu iki 2 cm}
  - {id: "45", topic: geometry, speed: line, leader: foreman, label: Vėžės pločio reguliavimas,
     name: "Vėžės pločio reguliavimas, esant paprastajai sąvaržai, atleidžiant iki 3 gretutinių pabėgių galų varžtus"}
  - {id: "46", topic: other, speed: line, leader: foreman-decides, label: Kiti darbai be atitvėrimo,
     name: "Kiti brigados darbai, kurių vietos nereikia atitverti sustojimo arba greičio mažinimo signalais"}
