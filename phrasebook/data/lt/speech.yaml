# The words around the railway's own: grammar words, hedges, courtesies, and words that change nothing.
words:
  from: nuo
  until: iki, ligi, lig
  into: į
  near: prie, ties, netoli, arti
  toward: link, linkui
  between: tarp
  through: pro
  per: per
  onto: ant, skersai
  along: su
  because: dėl
  under: pagal
  ago: prieš
  beyond: po, už
  courtesy.starting: nuo dabar, nuo šiol, nuo šios minutės
  failing_that: kitu atveju, priešingu atveju
  trade.instead: vietoj
  which.relative: kuriuo, kurį, kuriame
  let: tegul, tegu, lai
  and: ir, bei
  but: o
  than.like: kaip
  than: nei, negu
  since: nes, kad, jog, kadangi, mat, juk
  however: bet, tačiau, nors, visgi, vis tiek, vis dėlto, vistiek
  still: dar, papildomai
  never: ne, ❌, ✗, 👎, 🚫, ⛔, ≠, nė, nea, niekada, niekaip, jokiu būdu, anaiptol, nebe
  yes_word: taip, jo jo, aha, žinoma, taip taip
  more: daugiau, greičiau, virš, viršaus, aukščiau
  less: mažiau, lėčiau
  least: bent, mažiausiai, minimum, minimaliai
  contrary: nope, keista, įtartina, ir toliau, perpus, dvigubai, ilgio, not, nein, niet, нет, не, pokštas, abejotina, neva tai, atgal, atbulas, atbuline, atvirkščiai, priešingai, priešinga, priešingu, kitu, kitame, kitą, kitam, kitos, kitoje, kitaip, mylių, mph, vietoj to, melas, juokauju
  refuse: atsisakau, vargu, kažin
  whether: ar, argi, nejau, nejaugi
  which: kada, kodėl, kelintą, kelinta, kelintame, koks, kokiu, kokį, kokia, kiek, kur, kas
  iff: jei, jeigu, nebent, tuo atveju
  iff.temporal: kai, kol, kai tik, vos tik
  maybe: beveik, gal, galbūt, turbūt, tikriausiai, matyt, rodos, atrodo, berods, lyg ir, kaip ir, lyg tai, manau, manyčiau, tikiuosi, tikimės, gali būti kad, ko gero, regis, tarkim, tarkime, pavyzdžiui, pvz., tipo, galimai, spėju
  soon: tuoj, tuojau, tuojaus, netrukus, greitai, vėliau, paskui, ruošiamės, ruošiuosi, stengsiuosi, pasistengsiu, pasistengsim, kitą savaitę, kitą mėnesį, kada nors
  hearsay: sako, sakė, sakei, sakėte, sakėt, girdėjau kad, esą, neva, rašo, sapnavau
  usually: kaip visada, paprastai, visada, visad, kasdien, kartais, pernai, užvakar, kažkada, aną, anądien, praeitą, praėjusią, praeitais, kadaise, retai
  either: arba
  except: iš dalies, dalinai, tik prekiniams, tik keleiviniams, tik kartą, tik naktį, tik dieną, išskyrus
  roughly: kokių, maždaug, apytiksliai, kažkur, kokius, kokį tai
  about: apie
  sorry: atsiprašau, atsiprašom, atsiprašome, atleiskite, atleiskit, pardon, sorry, sori, oi, oj, ai, tfu, fu, ups, atsipr.
  rather: tiksliau, tai yra, t. y., taisau, pataisau, pasitaisau, taisausi, pataisymas, patikslinu, tikslinu, norėjau pasakyti, turiu omeny, teisingiau, atstatyt
  speaking: čia, kalba, kalbu, aš, praneša, kviečia, skambina, rašau, pagarbiai, pasirašo, pasirašė, parašas
  pronoun: jo, jam, jis, jį, tokio, šio, jų
  be.now.third: yra
  be.now.i: esu, esame, esam
  be.now.you: esi, esate, esat
  be.will: bus, būsiu, būsi, būsime, būsim, būsite, būsit
  be.would: būtų, būčiau, būtume
  be.done: buvo, buvau, buvome, buvom, buvai, buvote
  be.bare: būti, būt
  be.order: būk, būkite, būkit
  be.attribute: esant, esantis, esanti, esančio, esančią, esantį, esančiame, būdamas, būdama
  trade.verb.now.i: nešuosi, nešamės
  sure: įsitikinęs, įsitikinusi, įsitikinę
  be.not.now: nėra, nėr, nesu, nesame, nesam
  be.not.nomore: nebėra, nebėr, neliko, nebeliko
  be.not.attribute: nesant
  approach.verb.now.i: artinuosi, artinamės
  approach.verb.now.third: artinasi, artinas
  begin.verb.now.i.act: imamės, imuosi
  finish.verb.done.third: baigėsi, pasibaigė
  labour.verb.now: darbuojasi, darbuojamės
  hear.verb.now.i: girdisi, girdėti, girdis
  see.verb.now: matosi, matyti
  lead.verb.will: vadovaus
  correct: teisingai, teis., tiksliai taip, taip ir yra
  wrong: klaidingai, ne taip, netiksliai, netiesa
  badly: blogai, prastai, silpnai, trūkinėja, trukdžiai
  again: dar kartą, dar sykį, iš naujo, darkart
  okay: gerai, ok, okei, okey, oki, tvarkoj, tvarkoje, tvarka, sutarta, klausau, bus padaryta, bus įvykdyta, supr.
  plainly: aišku, aiškus, aiški, aiškiai, suprantama
  check: >-
    kaip supratote, kaip supratot, kaip supratai, ar supratote, ar supratot, ar supratai, ar aišku, kaip girdite,
    kaip girdit, kaip girdi, ar girdite, ar girdit, ar girdi, kaip supratote mane, kaip priėmėte, ar viskas aišku
  # Dropped before anything is read.
  particle: nu, na, tai, jau, gi, va, vat, tad, taigi, ten, žodžiu, nagi, vėl, irgi, tada, tuomet, reiškia, ta prasme, kaip čia, šitą, ane, jooo, ogi, taip sakant, kaip sakant, ką tik, kątik
  courtesy: >-
    tuoj padarysiu, tuoj įvykdysiu, tuoj vykdau, tuoj pat, labas, labs, laba, labą, labukas, sveiki, sveikas, sveika, sveikutis, labas rytas, labą rytą, laba diena, labą dieną,
    labas vakaras, labą vakarą, labadiena, labrytas, alio, ačiū, dėkui, dėkoju, dėkojame, dėkingas, dėkinga, thx, pls, plz,
    viso gero, viso labo, iki ryšio, iki pasimatymo, geros dienos, gero darbo, gero kelio, geros kelionės, laimingo kelio,
    saugaus kelio, saugios kelionės, gero vakaro, geros pamainos, ramios pamainos, ramaus budėjimo, sėkmės, sėkmingo darbo, iš anksto, ryšio pabaiga, ryšys baigtas,
    be problemų, jokių problemų, nėra problemų, jei galima, jeigu galima, jei galite, jei galit, jei galėtumėte, jei įmanoma, jeigu įmanoma,
    jei nesunku, jeigu nesunku, jei ką, jeigu ką, jei tinka, jei galėtumėt, būkite geri, būkit geri, būk geras, būk gera, būkite malonūs, kaip tik,
    kaip tarta, kaip tarėmės, kaip sutarta, kaip planuota, kaip sakėte, kaip sakėt, kuo greičiau, kuo skubiau, kol kas, kas nors,
    šefe, bose, vaikeli, vaike, broli, brolau, seni, žmogau, mieloji, mielasis, drauguži, kaimyne, drauge, bičiuli, vade, blemba, velnias, nieko, oho, uf, ką, super, liuks, valio, kolega, kolege, kolegos, gerbiamas, gerbiama, gerb., ponas, pone, ponia, prašom kalbėti, priėmimas, viskas, viską, visi, visa, visas, visą,
    visos, visu, visam, visame, visoje, visiškai, pilnai, mes, mums, mus, mūsų, man, mane, mano, manęs, tu, tau, tave, tavo, jūs, jums, jus, jūsų, savo, pats, pati,
    dabar, šiuo metu, iškart, iš karto, nedelsiant, nedelsdami, nedelsdamas, tik, labai, tikrai, būtent, taip pat, 
    todėl, anksčiau nei, anksčiau negu, anksčiau, seniai, nesirūpinkit, nesirūpink, nesirūpinkite, nesijaudinkit, nesijaudink, nesijaudinkite, nepykit, nepyk, nepykite,
    kaip priklauso, taip priklauso, kaip reikia, kaip nurodyta, kaip liepta, kaip įsakyta, pačiam, pačiai, sau, savim, tos, tie, tuos, tų, šių, šie, šios, šiam, pas, šis, ši, šį, šią, šiame, šioje, šiuo, tas, tą, ta, to, tuo, tame, toje, toks, tokia, tokie, šitas,
    ją, jas, jos, juos, jai, juo, jie, jame, joje, kuris, kuri,  kurio, kuriuos, beje, be to, ypač, ypatingai, itin, dažnai, dažniau, nuolat, laiku, sėkmingai,
    pagaliau, net, tiksliai, lygiai, saugiai, ramiai, ramu, puiku, puikiai, šaunu, padaryta, žodis žodin, pirmyn, toliau, kartu, info, fyi, prieš tai, po to
  trade: >-
    lg, ltg, milis, gsm, radijo ryšiu, kontaktinis, kontaktinio, kontaktiniame, kontaktinį, kontaktiniu, srovės, oro, vyr., vyresnysis,
    įleidžiamojo, įleidžiamąjį, įleidžiamajam, įleidžiamasis, įleidžiamuoju, išleidžiamojo, išleidžiamąjį, išleidžiamajam,
    išleidžiamasis, išleidžiamuoju, įleidž., išleidž., netvarkingų, sudėties, sudėtis, sudėtimi, laikinai, lėtai, pamažu, laikausi, laikysiuosi, laikantis, laikytis,
    laikykitės, laikydamasis, laikydamasi, laikomės, laikysimės, vadovaujuosi, vadovausiuosi, vadovaudamasis, vadovaudamasi, vadovaujantis, remiantis, remdamasis
  trade.manner: >-
    klauso, klausome, girdėjau, ryšyje, ryšy, eteryje, vykdymui, vykdytojas, gavėjas, siuntėjas, adresatas, taip sakoma, tai reiškia,
    atitinkamai, griežtai, būtinai, būtent taip, asmeniškai, visą laiką, visą kelią, visu keliu, visame ruože, visą tarpstotį, reguliariai,
    dažnais, garsu, garsiai, saugosiuosi, stebėsiu kelią, atsižvelgsiu, turėsiu omenyje, turėsiu omeny, įsidėmėjau, būnu, tęsiame, tęsiam, tęsiu
  green: leidžiamąjį, leidžiamasis, leidžiamajam, leidžiamuoju, leidžiamojo
  heed: nesivadovauti, nesivadovausiu, nesivadovaukite, nesivadovaukit, nesivadovauju, nesivadovaujant, nepaisyti, nepaisysiu

nouns:
  trade: >-
    vieta, įrašas, tekstas, turinys, sąstatas, linija, zona, riba, postas, pozicija, kodas, aparatūra, įranga, įrenginys,
    parodymas, ordinatė, įtampa, maitinimas, ryšys, radijas, racija, telefonas, telefonograma, žurnalas, forma, pranešimas,
    informacija, patvirtinimas, terminas, trukmė, laikotarpis, priežastis priežasties, apžiūra, patikra, priežiūra, skalda, kreivė,
    peronas, įrankis, domkratas, inventorius, autoblokuotė, kelelis, medžiaga, filialas, direkcija, padėjėjas, pamaina, grafikas, planas, pavardė, kontrolė, dalis dalies,
    uodega, būklė, sauga, saugumas, sąlyga, pagrindas, žinia, dėmesys, garsas, apsauga, užtvaras, šlagbaumas, geometrija, varžtas, objektas, darbovietė, režimas, tvarkaraštis, žodis, dokumentas, knyga, pultas, kabina, skaičius, atstumas, intervalas, uždavinys, užduotis užduoties, apimtis apimties, pareiga, atsakomybė
  plain: >-
    rytas, vakaras, pietūs, lietus, sniegas, rūkas, vėjas, audra, miškas, kaimas, miestas, namas, problema, bėda, pagalba, reikalas,
    klausimas, atsakymas, keleivis, momentas, kartas, situacija, galimybė, eilė, atvejis, posūkis, upė, žolė, krūmas

adjectives:
  trade: >-
    prekinis, keleivinis, krovininis, ūkinis, galutinis, garsinis, kairys, dešinys, planinis, skubus, laikinas, tvarkingas,
    saugus, leistinas, sunkus, ilgas, avarinis, registruojamas, rankinis, metalinis, medinis, gelžbetoninis, minėtas, einamas, ištisinis, dažnas
  plain: geras, didelis, mažas, senas, svarbus, stiprus, trumpas, aukštas, žemas, blogas

verbs:
  trade: >-
    pranešti praneša pranešė, informuoti informuoja informavo, (|pa)tikrinti tikrina tikrino, apžiūrėti apžiūri apžiūrėjo,
    žinoti žino žinojo, (|su)derinti derina derino, (|pa)daryti daro darė, likti lieka liko,
    (|pa)sakyti sako sakė, įsidėmėti įsidėmi įsidėmėjo, įsiminti įsimena įsiminė, (|pasi|pa)žymėti žymi žymėjo, užtrukti užtrunka užtruko,
    vėluoti vėluoja vėlavo, užsitęsti užsitęsia užsitęsė, (|per)skaityti skaito skaitė, stebėti stebi stebėjo, atsižvelgti atsižvelgia atsižvelgė,
    (at|iš)laisvinti laisvina laisvino, pasitraukti pasitraukia pasitraukė, rodyti rodo rodė, užimti užima užėmė, (|iš)matuoti matuoja matavo,
    (nu|už)lipti lipa lipo, (|pri|su)veržti veržia veržė, ištraukti ištraukia ištraukė, (|iš)gelbėti gelbsti gelbėjo, pasiekti pasiekia pasiekė, užtikrinti užtikrina užtikrino,
    (|pa)minėti mini minėjo, (|pa|su)diktuoti diktuoja diktavo, nuskaityti nuskaito nuskaitė, (|su)organizuoti organizuoja organizavo, prižiūrėti prižiūri prižiūrėjo,
    (|pa)klausyti klauso klausė, atsakyti atsako atsakė, nustatyti nustato nustatė, sekti seka sekė, įsitikinti įsitikina įsitikino, (|pa)naudoti naudoja naudojo
  plain: >-
    (|pa)skambinti skambina skambino, eiti eina ėjo, (|pa)žiūrėti žiūri žiūrėjo, grįžti grįžta grįžo,
    (|pa)kalbėti kalba kalbėjo, (|at|iš)vežti veža vežė, pjauti pjauna pjovė, priminti primena priminė, (|su)trukdyti trukdo trukdė,
    (|at|nu|par|pa)nešti neša nešė, (|pa)skubėti skuba skubėjo, (|pa)didėti didėja didėjo, (|su)šalti šąla šalo, palikti palieka paliko, lyti lyja lijo
