# The words that carry meaning, by kind. A key may add tags: `title.driver`. docs/phrases.md has the format.
groups:
  A_WARNING: warning/slip/restriction/$ref|restrict.noun
  A_PLACE: $section/$station
  A_SPOT: $section/$station/$span_m/$track/$switch
  A_WAY: traffic/track/section/switch/$section/$track/$switch
  A_MEASURE: $speed/$stop/$notice
  A_TRAIN: $train|train.-pl
  A_TIME: $start/$end/$duration
  A_JOB: work.nom/acc.pl|work.abbreviation|mend.noun.nom/acc|repair.nom/acc|labour.bare/governed
  A_REQUEST: ask/need/want.now/would|need.adjective|request.nom
  A_ROAD: rail/track/$track/crossing/$section/$span_m/section/switch/$switch/gauge_limit
  # Words that choose between phrases. One that the phrase at hand does not use spoils a read-back.
  AN_ACTION: >-
    extend/cancel/remove/halt/close/open/resume/begin/finish/fence/put/depart/send/arrive/enter/approach/pass/wait.verb
    |accept.now/will|$state|shorten|raise
  A_HEDGE: iff/maybe/soon/hearsay/usually/either/except/roughly
  # Words that change a value or an order and that no rule has used.
  A_TWIST: more/less/least/exceed/contrary/refuse/forbid/without/beyond/colour
  # Words that change nothing in a read-back, beside its values and its action. Any other word must be small talk.
  IN_A_READBACK: >-
    courtesy/trade/title/speaking/given/pronoun/let/and/but/along/under/because/since/yes_word/okay/plainly/correct
    |order/warning/slip/restriction/request/speed/limit/train/traffic/track/station_noun/section/switch/main/route
    |signal/light/gauge/width/work/repair/leader/time_noun/otherwise/whistle/careful/vigilant/automatic/signalling
    |energy/disconnector/rail/part/wagon/direction/side/still/fault/position/trolley/heat/daytime/day/lads/all_clear/about
    |possible/new/further/european/measuring/als/circuit/checker/hour
    |get/accept/register/confirm/execute/understand/prepare.noun/result/attribute|issue.done|plain.verb.now/will.i
    |which.relative|than.like|understand/get/accept/register/hear/see.done|give/command/issue/warn.done/result/noun|give/command/issue.now.passive
    |understand/repeat/get/register/give/execute.repaired|hear.now|manage.will|repeat.now/done/noun/result|register/confirm/understand/see.now|execute.now/will/bare/attribute/noun/governed
    |be.now/will/bare/order/attribute/governed|permit.now/done/noun|may/must/need/valid.now|need.adjective|valid.will/noun
    |drive.now/will/bare/order/allowed/wished/attribute/noun/bound|restrict.-would.-habit|prepare.done/result|happen.now/will
    |labour/mend.now/will/bare/attribute/noun/governed|signalize.-would|alarm.calm|permit.governs.attribute
  SAYS_TODAY: date.today
  SAYS_TOMORROW: date.tomorrow
  SAYS_YES: send.order/bare|confirm.now.i|correct|agree.now.i
  SAYS_NO: never|need.not.now|refuse.-verb|refuse.now.i|send.not.order/bare|correct.not
  AT_ONCE: courtesy.starting
  # Words that leave a reply of one word as bare as it was.
  AROUND_A_WORD: courtesy/okay/plainly/yes_word/title/speaking/given/and|understand.done.i|$person/$time
  BEFORE_A_VALUE: near/into/out/per/from/onto/between/toward
  # Words that may stand around "teisingai" or "supratau".
  IN_A_REPLY: >-
    courtesy/title/yes_word/repeat/understand/execute/okay/plainly/hear/badly/given/again/ask/may/order/never/and
    |speaking/correct/accept/get/register/alarm
  # A clause with one of these is never small talk.
  BUSINESS: >-
    num/garbled/clock/date/order/speed/limit/traffic/possession/warning/restriction/slip/track/signal/pantograph.any
    |drive/stop/execute/permit/may/agree/confirm/accept/valid/restrict/exceed/correct/sure/give/command.any
    |repeat.order|badly/wait/wrong/mistake/err/refuse/forbid/however/except/either|understand/hear/repeat/register/get.not|AN_ACTION
    |extend/cancel/remove/halt/close/open/resume/begin/finish/fence/put/depart/send/enter/lower.not

words:
  nr: nr., no., num., numer., numb., nmr., "#", №, n°
  order: įsak., įsakym., isk.
  out: iš
  order.clipped: įs.
  request: reikal., reikalav., par.
  warning: įsp., įspėj., įspėjim., persp.
  slip: lap., lapel.
  restriction: aprib., apr., apribojim.
  train: tr., trauk., trk., traukin., trn.
  traffic: eism.
  pause: pertr., pert.
  possession.sure: ep.
  station_noun: st, stot, gs.
  section: tarpst, tarpstot., tarps., trpst., tst., tarpt., tp.
  track: kel., kl.
  switch: iešm., ieš.
  side: pus.
  crossing: perv., pervaž.
  signal: sign., signal.
  light: šviesof., šv.
  sign: ženkl., žnk.
  red: raud., raudon.
  forbid: draudž., draudžiam., draud.
  detonator: petard., pet.
  disconnector: skyr., skyrikl., sk.
  even: lyg., lygin., por.
  odd: nelyg., nelygin., nel., nepor.
  both: abu, abi, abiem, abiems, abiejų, abiejuose, abiejose, abejuose, abudu, abiejais
  every: visais, visuose, visiems, visus, visų
  metre: "%"
  km: km, kilom., klm, kilometr.
  kmh: kmh, kph, kmph, kmval, kmv
  picket: pk, pik., piket., pkt, pket.
  plus: plius, plus, pliusas
  dash: brūkšnys, brūkšnelis, brūkšniukas
  speed: greit., gr., greič.
  limit: max., maks., maksimum, maksimaliai, daugiausia, daugiausiai, maximum
  regular: nust., nustat.
  hour: val, h, valand., v
  minute: min, minut.
  year: m, met.
  month_noun: mėn.
  day: d
  work: darb.
  leader: vad., vadov., dv., d. v.
  title.dispatcher: tvarkd., tvark., tv., disp., dispeč., etv., tet., dnc.
  title.station_master: gsb., bud., budėt., dsp.
  title.driver: maš., mašin., mašinist.
  title.track: meistr., brig., brigad., viršin., dir., p. d., pd., kb.
  title.flagman: signalin., signalinink.
  energy: energ., en.
  without: be
  letter.letter: pė, ka, ef, el, er, gė, vė, dė, tė, bė, cė
  letter.letter.suffix: es
  letter.for_track: k
  arrive.verb.done: atv., atvyk.
  depart.verb.done: išv.
  extend.verb.now.act: prat., pratęs.
  cancel.verb.now.act: atš., atšauk.
  halt.verb.now.act: nutr., nutrauk.
  resume.verb.now.act: atn., atnauj.
  close.verb.done.act: užd., uždar.
  approach.verb.now: art., artėj.
  ask.verb.now: praš.
  position: padėties, padėtis
  signal_adjective: stabdomasis, stabdomąjį, stabdomuoju, stabdomieji, stabdomuosius, stabdomaisiais
  open.verb.done.passive.act: atviras, atvira
  als: als, alsn
  rakp: rakp, er a ka pė
  automatic: autom., aut., auto.
  flaw_detector: defektoskop., defekt.
  beside: šalia, greta, šalikelėje, pakelėje, palei, šalimais
  people.pl: žmonės, žmonių, žmonėms, žmones, žmonėmis
  person_noun: žmogus, žmogų, žmogaus, asmuo, asmenys, pašaliniai
  water: vanduo, vandens, vandeniu
  thing: akmuo, akmenys, akmenų, akmenį, šuo
  need.now: reik
  need.will: reiks
  may.now.passive: galima
  vigilant: budriai, budrumas, budrumo, budrumą, budrumu
  careful: atsargiai, atidžiai, dėmesingai
  alarm.calm: dėmesio
  alarm: avarinė situacija, pagalbos, skubus pranešimas, skubiai, skubu, sos, stop, aliarmas, gelbėkit
  noon: vidurdienio, vidurdienį, vidurdienis
  midnight: vidurnakčio, vidurnaktį, vidurnaktis
  half: pusantros, pusantro
  date.today: šiandien, šiandienos, šiandie, šiand., šian, šįvakar, šįryt, šiandieną
  date.tomorrow: rytoj, rytojaus, ryt, rytdienos, rytojui, rytdienai
  date.overmorrow: poryt, porytojaus
  date.yesterday: vakar
  daytime.early: ryto, ryte, iš ryto, paryčių
  daytime.late: vakaro, vakare, popiet, po pietų, popietės
  daytime: pietų, pietums
  daytime.night: nakties, naktį, šiąnakt, nakčiai, šią naktį

nouns:
  nr: numeris, numeriukas
  order: įsakymas, prikazas, nurodymas, įsakas, paliepimas
  request: reikalavimas, zajavkė, zajavka, paraiška, prašymas, užklausa, užsakymas
  warning: įspėjimas, įspėjimukas, predas, perspėjimas, išpėjimas
  slip: lapelis, lapukas
  restriction: apribojimas, ribojimas, limitas
  standard_phrase: frazė
  remark: pastaba, pretenzija, trūkumas, pažeidimas, nesklandumas
  consent: sutikimas
  train: traukinys, traukinukas, reisas, elektriukas, dyzelis
  traffic: eismas, judėjimas
  pause: pertrauka
  possession: langas, langelis, oknas, okna, okošė
  station_noun: stotis stoties, stotelė
  section: tarpstotis, ruožas, atkarpa, peregonas
  track: kelias
  switch: iešmas, strelkė, strielka, strelka
  side: pusė
  direction: kryptis krypties
  crossing: pervaža
  signal: signalas, rodmuo
  light: šviesoforas, šviesa
  signalling: signalizacija, automatika, blokuotė
  sign: ženklas, ženkliukas, diskas, skydas, skydelis, vėliavėlė
  detonator: petarda, petardėlė, petardukė
  disconnector: skyriklis, rubilnikas, kirtiklis, jungiklis, atjungiklis, jungtuvas
  gauge: vėžė
  width: plotis
  millimetre: milimetras
  metre: metras, mylia, procentas, sekundė
  km: kilometras
  picket: piketas
  speed: greitis
  size: dydis
  hour: valanda, valandėlė, valandžiukė
  half_hour: pusvalandis, pusvalandukas
  minute: minutė
  year: metai
  month_noun: mėnuo, mėnesis
  day: diena, para
  week: savaitė
  month.january: sausis
  month.february: vasaris
  month.march: kovas
  month.april: balandis
  month.may: gegužė
  month.june: birželis
  month.july: liepa
  month.august: rugpjūtis
  month.september: rugsėjis
  month.october: spalis
  month.november: lapkritis
  month.december: gruodis
  date.monday: pirmadienis
  date.tuesday: antradienis
  date.wednesday: trečiadienis
  date.thursday: ketvirtadienis
  date.friday: penktadienis
  date.saturday: šeštadienis
  date.sunday: sekmadienis
  time_noun: laikas, data
  work: darbas, darbelis
  repair: remontas
  opening: pradžia
  ending: pabaiga, galas
  route: maršrutas
  leader: vadovas, vadovė
  title.dispatcher: tvarkdarys, tvarkdarė, dispečeris, dispečerė, dispas
  title.station_master: budėtojas, budėtoja, dežurnas, dežurna
  title.driver: mašinistas, mašinistė
  title.track: meistras, meistrė, brigadininkas, brigadininkė, viršininkas, viršininkė, direktorius, direktorė
  title.flagman: signalininkas, signalininkė
  energy: energija, energetika, elektra
  rail: bėgis, relsas, relsė, pletė, ilgabėgis, geležinkelis
  part: pabėgis, špalas, špalė, stykas, nakladkė, krestovina, ostriakas, sandūra, tvarslė, kryžmė, smailė, sankasa, pylimas, tiltas, viadukas, pralaida, balastas, šlaitas, atrama
  wire: laidas, tinklas
  gauge_limit: gabaritas
  obstacle: kliūtis kliūties
  accident: >-
    avarija, nuošliauža, gaisras, susidūrimas, potvynis, griūtis griūties, įgriuva, išplova, smegduobė, sprogmuo,
    sprogimas, užvarta, lūžis, plyšys, išmetimas, deformacija, perkrypa, įduba, duobė, įvykis, nelaimė
  danger: pavojus, grėsmė
  thing: >-
    medis, šaka, rąstas, kamienas, eglė, pušis pušies, beržas, ąžuolas, stulpas, automobilis, sunkvežimis, vilkikas,
    fūra, traktorius, autobusas, mikroautobusas, priekaba, kombainas, motociklas, dviratis, karvė, briedis, arklys,
    galvijas, gyvulys, gyvūnas, stirna, šernas, daiktas, krovinys, konteineris, busiukas, žvėris, elnias, avis avies, ožka, vamzdis, betonas, metalas, laužas, kabelis, ledas, blokas, luitas, riedulys,
    pusnis pusnies, padanga, vaikas, kūnas, nuolauža, plokštė, statinė, kliuvinys
  wagon: vagonas, lokomotyvas, cisterna, aširatis, drezina, šilumvežis
  people: darbininkas, komanda, grupė, darbuotojas, brigada, kelininkas, montuotojas
  lads: vyrai, vyručiai, bičai, vyrukai, chebra
  machine: >-
    mašina, technika, mechanizmas, skaldvalis, ekskavatorius, kranas, klotuvas, plūktuvas, balastuotuvas, sniegvalis,
    stabilizatorius, agregatas, podbivkė, pamuštuvas, profiliuotuvas, šlifuoklis
  trolley: vežimėlis, vežimas, vagonėlis
  flaw_detector: defektoskopas, defektoskopija, defektoskopininkas
  measuring: matavimas, matuoklis, kelmatis
  circuit: grandinė
  fault: gedimas, sutrikimas, trikdis, triktis trikties, defektas
  checker: tikrintuvas
  pantograph: pantografas, imtuvas
  heat: temperatūra, karštis, kaitra, šaltis, speigas
  whistle: švilpukas, sirena
  mistake: klaida

adjectives:
  even: lyginis, porinis
  odd: nelyginis, neporinis
  warning: įspėjamas, išpėjamas, perspėjamas
  main: pagrindinis
  red: raudonas
  colour: geltonas, mėlynas, baltas
  green: žalias
  signal_adjective: signalinis, kilnojamas
  forbid: draudžiamas, draudžiantis, uždraustas
  regular: nustatytas, įprastas, įprastinis, normalus, pilnas, linijinis, grafikinis
  limit: maksimalus, didžiausias
  more: didesnis, aukštesnis, greitesnis
  less: mažesnis, lėtesnis, žemesnis
  least: minimalus, mažiausias
  european: europinis
  adjacent: gretutinis, gretimas, kaimyninis
  automatic: automatinis
  flaw_detector: defektoskopinis
  vigilant: budrus
  careful: atsargus, atidus, dėmesingas
  free: laisvas
  occupied: užimtas
  possible: galimas
  need: reikalingas, būtinas
  leader: atsakingas
  new: naujas
  further: atskiras, tolesnis, tolimesnis, papildomas
  correct: teisingas
  wrong: klaidingas
  dangerous: pavojingas
  sure: tikras

verbs:
  ask: (|pa)prašyti prašo prašė, (|pa)reikalauti reikalauja reikalavo, pageidauti pageidauja pageidavo, užsakyti užsako užsakė, užsakinėti užsakinėja užsakinėjo
  need: (|pri)reikėti reikia reikėjo
  want: norėti nori norėjo
  may: galėti gali galėjo
  permit: leisti leidžia leido
  agree: sutikti sutinka sutiko, paklusti paklūsta pakluso
  must: turėti turi turėjo, privalėti privalo privalėjo, tekti tenka teko
  command: (į|nu)sakyti sako sakė, (|pa)liepti liepia liepė, nurodyti nurodo nurodė
  plan: (|su)planuoti planuoja planavo, ketinti ketina ketino, žadėti žada žadėjo, (|pa)bandyti bando bandė, (|pa)siūlyti siūlo siūlė, numatyti numato numatė, pamiršti pamiršta pamiršo, galvoti galvoja galvojo, svarstyti svarsto svarstė, (pasi|susi)ruošti ruošia ruošė, pasirengti pasirengia pasirengė
  entrust: pavesti paveda pavedė, įgalioti įgalioja įgaliojo, patikėti patiki patikėjo, įpareigoti įpareigoja įpareigojo
  manage: (|su)spėti spėja spėjo, pavykti pavyksta pavyko, tilpti telpa tilpo
  issue: išduoti išduoda išdavė, išdavinėti išdavinėja išdavinėjo, (|iš|pa)rašyti rašo rašė, įvesti įveda įvedė, (|į)forminti formina formino, (|pa)skelbti skelbia skelbė, (|pa)teikti teikia teikė, (|pri)taikyti taiko taikė
  warn: (į|per)spėti spėja spėjo
  give: (|per)duoti duoda davė, suteikti suteikia suteikė
  appoint: (|pa)skirti skiria skyrė, perimti perima perėmė, tapti tampa tapo
  accept: (|pri)imti ima ėmė, priiminėti priiminėja priiminėjo
  get: gauti gauna gavo
  register: (|už|į)registruoti registruoja registravo, (už|į|užsi)rašyti rašo rašė, užfiksuoti užfiksuoja užfiksavo
  confirm: (|pa)tvirtinti tvirtina tvirtino
  extend: (pra|prasi)tęsti tęsia tęsė, (pra|pa)ilginti ilgina ilgino, pratęsinėti pratęsinėja pratęsinėjo
  shorten: (|su)trumpinti trumpina trumpino
  cancel: atšaukti atšaukia atšaukė, (|pa)naikinti naikina naikino, anuliuoti anuliuoja anuliavo, atšaukinėti atšaukinėja atšaukinėjo
  valid: galioti galioja galiojo
  remove: (nu|nusi)imti ima ėmė, (nu|nusi)iminėti iminėja iminėjo, (|nu|su|susi|nusi)rinkti renka rinko, (|pa)šalinti šalina šalino, patraukti patraukia patraukė, nukelti nukelia nukėlė, (pa|iš)imti ima ėmė
  halt: nutraukti nutraukia nutraukė, nutraukinėti nutraukinėja nutraukinėjo, (|su)stabdyti stabdo stabdė
  close: (už|užsi)daryti daro darė, uždarinėti uždarinėja uždarinėjo, užverti užveria užvėrė
  open: atidaryti atidaro atidarė, atidarinėti atidarinėja atidarinėjo, atverti atveria atvėrė
  resume: atnaujinti atnaujina atnaujino, atkurti atkuria atkūrė, atstatyti atstato atstatė
  begin: (pra|prasi)dėti deda dėjo, startuoti startuoja startavo, kibti kimba kibo
  finish: (|už|pa|užsi)baigti baigia baigė, atlikti atlieka atliko
  fence: (ati|ap|už|atsi|apsi)tverti tveria tvėrė, apsaugoti apsaugo apsaugojo
  put: (|pa|už|su|iš|pasi|užsi)dėti deda dėjo, (|pa|iš|su|pasi|susi)statyti stato statė, (|iš|su)dėlioti dėlioja dėliojo, išdėstyti išdėsto išdėstė, iškelti iškelia iškėlė, įrengti įrengia įrengė
  stand: stovėti stovi stovėjo, budėti budi budėjo, atsistoti atsistoja atsistojo, saugoti saugo saugojo
  lie: gulėti guli gulėjo, vaikščioti vaikšto vaikščiojo, kaboti kabo kabojo
  depart: išvykti išvyksta išvyko, išvaryti išvaro išvarė, išvažiuoti išvažiuoja išvažiavo, (pa|iš)judėti juda judėjo, išriedėti išrieda išriedėjo, išeiti išeina išėjo
  send: (iš|pa|pra)leisti leidžia leido, (|iš)siųsti siunčia siuntė
  arrive: (at|par)vykti vyksta vyko, atvaryti atvaro atvarė, atšliaužti atšliaužia atšliaužė, atvažiuoti atvažiuoja atvažiavo, atriedėti atrieda atriedėjo, ateiti ateina atėjo, atlėkti atlekia atlėkė
  enter: (į|už)važiuoti važiuoja važiavo, įleisti įleidžia įleido
  approach: (|pri)artėti artėja artėjo, privažiuoti privažiuoja privažiavo, privažinėti privažinėja privažinėjo
  pass: (pra|per)važiuoti važiuoja važiavo, kirsti kerta kirto, pralėkti pralekia pralėkė, praeiti praeina praėjo
  wait: (|pa)laukti laukia laukė
  drive: (|nu)važiuoti važiuoja važiavo, varyti varo varė, lėkti lekia lėkė, vesti veda vedė, judėti juda judėjo, riedėti rieda riedėjo, važinėti važinėja važinėjo, (|iš)laikyti laiko laikė
  happen: (|į)vykti vyksta vyko
  stop: (|su)stoti stoja stojo
  exceed: viršyti viršija viršijo, (|pa)didinti didina didino
  restrict: (|ap)riboti riboja ribojo, pristabdyti pristabdo pristabdė, (|su)lėtėti lėtėja lėtėjo, (|su)mažinti mažina mažino, (|su)lėtinti lėtina lėtino
  labour: dirbti dirba dirbo, darbuoti darbuoja darbavo
  function: veikti veikia veikė
  fail: (|su)gesti genda gedo, (|su)trikti trinka triko, striginėti striginėja striginėjo
  lead: vadovauti vadovauja vadovavo
  mend: >-
    (|pa)keisti keičia keitė, (|pa|su|iš)taisyti taiso taisė, (|su)remontuoti remontuoja remontavo,
    (|su)tvarkyti tvarko tvarkė, (|su)virinti virina virino, (|iš)valyti valo valė, (|iš)tiesinti tiesina tiesino,
    šlifuoti šlifuoja šlifavo, (|su)reguliuoti reguliuoja reguliavo, (|su)montuoti montuoja montavo, pamušti pamuša pamušė
  prepare: (|pa)rengti rengia rengė, (|pa)ruošti ruošia ruošė, sudaryti sudaro sudarė
  switch_on: (į|pa|pri)jungti jungia jungė
  switch_off: (iš|at)jungti jungia jungė
  lower: (nu|nusi)leisti leidžia leido
  raise: pakelti pakelia pakėlė
  signalize: (|pa)signalizuoti signalizuoja signalizavo, pypsėti pypsi pypsėjo, (|pa)signalinti signalina signalino, švilptelėti švilpteli švilptelėjo, (|pa)švilpti švilpia švilpė, švilpauti švilpauja švilpavo
  break: >-
    (|su|į|nu|per|iš)lūžti lūžta lūžo, (|į|nu|su|per)trūkti trūksta trūko, (|į|su|per)skilti skyla skilo,
    (iš|per)krypti krypsta krypo, išlinkti išlinksta išlinko, (iš|pa|nu)plauti plauna plovė, (ap|už)semti semia sėmė,
    (į|nu|su)griūti griūva griuvo, (į|pra)smegti smenga smego, nuslinkti nuslenka nuslinko, pažeisti pažeidžia pažeidė,
    (su|ap)gadinti gadina gadino, išmesti išmeta išmetė, deformuoti deformuoja deformavo, išardyti išardo išardė,
    užpustyti užpusto užpustė, užlieti užlieja užliejo, įdubti įdumba įdubo, užversti užverčia užvertė, (|už)blokuoti blokuoja blokavo, (iš|su)kreivinti kreivina kreivino, išsikreipti išsikreipia išsikreipė, išlenkti išlenkia išlenkė, išsilenkti išsilenkia išsilenkė,
    išsiriesti išsiriečia išsirietė, (pra|su)sėsti sėda sėdo, nusėsti nusėda nusėdo, (iš|su)laužti laužia laužė, (iš|su)laužyti laužo laužė, (su|pra)sprogti sprogsta sprogo, (ap|už)tvinti tvinsta tvino,
    užtvindyti užtvindo užtvindė, prasiskirti prasiskiria prasiskyrė, pavogti pavagia pavogė, (iš|su)byrėti byra byrėjo, nuplėšti nuplėšia nuplėšė
  fall: (už|nu|iš|ap|par)virsti virsta virto, (už|nu|iš)kristi krenta krito, užgriūti užgriūva užgriuvo, (į|už)strigti stringa strigo, užgesti užgęsta užgeso, įklimpti įklimpsta įklimpo
  crash: nuriedėti nurieda nuriedėjo, susidurti susiduria susidūrė, (|par)trenkti trenkia trenkė, atsitrenkti atsitrenkia atsitrenkė, kliudyti kliudo kliudė
  burn: (|užsi)degti dega degė, rūkti rūksta rūko
  see: (|pa)matyti mato matė, pastebėti pastebi pastebėjo, (|su)rasti randa rado, aptikti aptinka aptiko
  appear: atsirasti atsiranda atsirado, pasirodyti pasirodo pasirodė
  understand: suprasti supranta suprato
  repeat: (|pa|at)kartoti kartoja kartojo
  hear: (|iš|nu)girsti girsta girdo, girdėti girdi girdėjo
  execute: (|į)vykdyti vykdo vykdė
  err: (|su)klysti klysta klydo, apsirikti apsirinka apsiriko, (su|susi)maišyti maišo maišė, supainioti supainioja supainiojo
  refuse: atsisakyti atsisako atsisakė, ignoruoti ignoruoja ignoravo, abejoti abejoja abejojo, prieštarauti prieštarauja prieštaravo, atmesti atmeta atmetė, atidėti atideda atidėjo, atsiimti atsiima atsiėmė, (|pa)tikslinti tikslina tikslino, (|už)drausti draudžia draudė
