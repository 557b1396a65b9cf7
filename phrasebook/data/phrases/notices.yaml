# The standard phrases of 291/LG annex 8.1. A cause alone names its notice.
notices:
  1:
    text: >-
      Automatinė pervažos signalizacija neveikia. Būkite ypatingai budrus ir dažnai signalizuokite lokomotyvo švilpuku,
      atsiradus kliūčiai sustoti. Lokomotyvui pravažiavus pervažą didinti greitį iki nustatyto tarpstotyje.
    short: Neveikia pervažos signalizacija
    gloss: Level crossing signals are out of order
    cues:
      - crossing signalling/light/signal function/labour.not.-will|fail.-will|fault|$state.off.done
      - crossing function.not.-will|fail.-will !light
    absorbs: [2]
  2:
    text: Automatinė šviesoforų signalizacija neveikia. Būkite ypatingai budrus ir dažnai signalizuokite lokomotyvo švilpuku.
    short: Neveikia šviesoforų signalizacija
    gloss: Automatic signals are out of order
    cues: ["light function/labour.not.-will|fail.-will|fault"]
  3:
    text: >-
      Bėgių grandinių gedimas. Būkite ypatingai budrus ir dažnai signalizuokite lokomotyvo švilpuku.
      Atsiradus kliūčiai – sustoti!
    short: Bėgių grandinių gedimas
    gloss: Track circuit failure
    cues: ["circuit fault|fail|function.not"]
  4:
    text: Būkite ypatingai budrus ir dažnai signalizuokite lokomotyvo švilpuku.
    short: Būti ypač budriam
    gloss: Be especially vigilant and whistle often
    cues: [vigilant, signalize.bare/order/will/governed, careful whistle]
  5:
    text: Dirba defektoskopinis vežimėlis. Būkite ypatingai budrus ir dažnai signalizuokite lokomotyvo švilpuku.
    short: Dirba defektoskopinis vežimėlis
    gloss: A flaw detection trolley is at work
    cues: [flaw_detector labour/trolley/drive]
  6:
    text: Šalia kelio dirba žmonės. Būkite ypatingai budrus ir dažnai signalizuokite lokomotyvo švilpuku.
    short: Šalia kelio dirba žmonės
    gloss: People are working beside the track
    cues: [lineside people/lads labour.-done, "lineside people !labour.done", lineside labour.i]
    absorbs: [8]
  7:
    text: Šalia kelio dirba žmonės ir kelio mašinos. Būkite ypatingai budrus ir dažnai signalizuokite lokomotyvo švilpuku.
    short: Šalia kelio dirba žmonės ir mašinos
    gloss: People and machines are working beside the track
    cues: [lineside people/lads machine]
    absorbs: [6, 8]
  8:
    text: Kelyje dirba žmonės. Būkite ypatingai budrus ir dažnai signalizuokite lokomotyvo švilpuku.
    short: Kelyje dirba žmonės
    gloss: People are working on the track
    cues:
      - people/lads labour.-done track/rail/$track
      - people labour.-done +A_SPOT
      - people track.loc +A_WARNING|$train|vigilant
  9:
    text: Galimi ALS kodų sutrikimai. Būkite ypatingai budrus.
    short: Galimi ALS kodų sutrikimai
    gloss: Cab signal codes may fail
    cues: ["als fault|fail|function.not"]
  10:
    text: Išjungtas iešmo galutinės padėties tikrintuvas. Būkite ypatingai budrus.
    short: Išjungtas iešmo tikrintuvas
    gloss: A switch's end position detector is off
    cues: ["checker $state.off|function.not", "switch/$switch position $state.off"]
  11:
    text: RAKP aparatūra išjungta, netvarkingų vagonų signalinių ženklų parodymais nesivadovauti. Būkite ypač budrus.
    short: Išjungta RAKP aparatūra
    gloss: Rolling stock monitoring is off; ignore its indicators
    cues: ["rakp $state.off|function.not"]
  12:
    text: Važiuoti su nuleistais pantografais.
    short: Nuleisti pantografus
    gloss: Run with pantographs lowered
    cues: [pantograph lower]
  13:
    text: Dirba kelio matavimo vežimėlis. Būkite ypatingai budrus ir dažnai signalizuokite lokomotyvo švilpuku.
    short: Dirba kelio matavimo vežimėlis
    gloss: A track measuring trolley is at work
    cues: [measuring trolley/labour]
  14:
    text: >-
      Gretutiniame kelyje dirba kelio mašinos. Sustoti prie raudono signalo, jei jo nėra, važiuoti ne didesniu kaip
      ____ km/h greičiu, signalizuoti lokomotyvo švilpuku.
    short: Gretutiniame kelyje dirba mašinos
    gloss: Machines are working on the next track
    cues: [adjacent +machine, "adjacent.ins +labour +$stop !people"]
  15:
    text: Dėl oro temperatūros, būkite ypatingai budrus.
    short: Dėl oro temperatūros
    gloss: Be vigilant because of the air temperature
    cues: ["heat +vigilant/careful", "heat because +A_WARNING|$train"]
