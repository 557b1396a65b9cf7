phrases:
  obstacle:
    title: Kliūtis kelyje
    gloss: An obstacle on the track
    clause: K/078 12.18
    example: Lūžęs bėgis Lentvario–Vievio tarpstočio 27 km!
    wording: Kliūtis {place}! [Traukinys Nr. {train}]
    may_have: [place, span_m, track, train]
    urgent: true
    cautious: true
    cues:
      - obstacle.nom/acc A_ROAD|$station|alarm|see.now/done|$train
      - obstacle.nom.sg
      - break.now/done/result/bare/noun rail/part/wire/track/$track/switch/$switch
      - accident.nom/acc A_ROAD|$station|alarm|part
      - fall/break.now/done/result thing/wagon/machine/wire A_ROAD|$station|alarm
      - fall.done/result thing +A_SPOT
      - thing/person_noun/water on_track
      - thing/person_noun.nom/acc track/crossing/gauge_limit.loc|$track +A_SPOT|alarm|stand/lie/see.now
      - thing/person_noun.nom track/crossing.loc
      - machine/wagon/people/unknown on_track|crossing.loc stand/lie/fall.now/done/result
      - machine/unknown/people on_track +A_SPOT|alarm !labour !A_MEASURE !A_WARNING
      - crash.done/result/noun wagon/thing/person_noun/rail/train/$train/machine +A_SPOT|alarm|rail|wagon|$train
      - burn.now/done wagon/part/thing/plain +A_SPOT
      - danger.nom|dangerous.nom A_SPOT|traffic !A_MEASURE
      - halt.order traffic/train.-sg +alarm|A_SPOT !A_TIME !close
      - halt.order +$span_m !A_TIME !A_MEASURE !$train
    implied:
      - break/fall/crash/burn.now/done/result|accident/obstacle +$span_m/$section/$track/$switch !A_MEASURE
      - thing/person_noun/water.nom +$span_m +A_PLACE !A_MEASURE !AN_ACTION
    hints:
      - $span_m +$section +unknown/plain/alarm/part/rail/fault/fail/thing/machine !AN_ACTION !_.not !work !labour !mend !A_TIME
      - A_ROAD +A_SPOT +alarm/fault/fail/danger/dangerous !AN_ACTION !A_TIME
    reads: {from: station, to: station}

  talk.correct:
    title: Teisingai
    gloss: Correct
    clause: 291/LG 15.1
    example: Teisingai, vykdykite
    wording: Teisingai, vykdykite
    talk: true
    cues:
      - correct !understand.i !however !except
      - execute.order/allowed.-mine !however !except
      - confirm.now.i
    ignores: [number, train]
    absorbs: [talk.ack]

  talk.wrong:
    title: Neteisingai
    gloss: Wrong
    clause: 291/LG 15.1
    example: Neteisingai
    wording: Neteisingai
    talk: true
    cautious: true
    cues:
      - correct.not|wrong|mistake.nom|err.done.you
      - badly|okay.not repeat/understand.done.you
    implied: ["never badly !hear.any"]
    ignores: [number, train, speed, span_m, track, section, station, to, start, end, switch, device]
    absorbs: [talk.again, talk.ack]
    tolerates: never execute.not

  talk.again:
    title: Pakartokite
    gloss: Say again
    clause: 291/LG 15.1
    example: Pakartokite
    wording: Pakartokite
    talk: true
    cautious: true
    cues:
      - repeat.order/wished/allowed/bare ?
      - understand/hear.not.i.-will
      - badly hear.now
      - again ? !repeat.i
    ignores: [number, train]
    absorbs: [talk.ack]
    tolerates: understand/hear/plainly.not which less

  talk.ack:
    title: Supratau
    gloss: Understood
    clause: 291/LG 15.1
    example: Supratau
    wording: Supratau
    talk: true
    cues:
      - understand.done.act
    implied:
      - plainly/okay !be !hear
      - accept/get/register.done.act|execute.now/will.i
    ignores: [number, train]
