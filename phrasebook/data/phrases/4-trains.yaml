phrases:
  train.depart:
    title: Leisti išvykti
    gloss: Let a train depart
    clause: 320/E 3.1.4
    example: Leidžiu traukiniui Nr. 217 išvykti iš 3-iojo kelio į Jiesios stotį
    wording: >-
      Leidžiu traukiniui [Nr. {train}] išvykti {origin} [į {to} stotį] [{gauge} mm pločio vėžės keliu]
      {at_danger} {speed}
    order: true
    roles: [dispatcher, station_master]
    needs: [train, track]
    may_have: [station, to, at_danger, speed, gauge]
    cues:
      - depart.allowed/order.-mine +A_TRAIN|$track|$to
      - drive/happen.allowed/order.-mine $track.out
      - send/permit.now.act.-governs A_TRAIN +$track.out|$at_danger
      - send.now.act $train
      - depart.bare +$train +$number|title.driver.dat/voc
      - depart.now/will.i|depart.allowed +$number +$track
    implied:
      - depart.now.i +$train +$track
      - drive.allowed.-mine +$train +$to
    hints: ["depart.bare +$train +$track"]
    repeats:
      - depart/send.now/will/bare/allowed/order/bound/noun
      - drive/happen.now/will/allowed $track.out
    reads: {from: station, side: to}
    contradicts: $track.into

  train.receive:
    title: Priimti traukinį
    gloss: Receive a train
    clause: 320/E 3.1.6
    example: Traukinį Nr. 217 priimu į 2-ąjį kelią, maršrutas parengtas
    wording: >-
      Traukinį [Nr. {train}] priimu {berth} [{gauge} mm pločio vėžės keliu] {at_danger} {speed},
      maršrutas parengtas
    order: true
    roles: [dispatcher, station_master]
    needs: [train, track]
    may_have: [station, at_danger, speed, gauge]
    cues:
      - accept.now.act +$train|$track
      - accept.now +$train +$track +$number
      - enter/arrive.allowed/order.-mine +$train|$track
      - enter.now.act +$train +$track
      - drive.allowed/order.-mine $track.into !$track.out !depart
      - enter.now/will.i +$number +$track
    implied:
      - route prepare.done $track.into +$train
    repeats:
      - accept.now/will|accept.allowed
      - enter/arrive.now/will/bare/allowed/order/bound/noun
      - drive.now/will/allowed $track.into
    reads: {to: station}
    ignores: [from]
    contradicts: $track.out

  train.approach:
    title: Artėju prie stoties
    gloss: Approaching a station
    clause: 320/E 3.1.6
    example: Traukinys Nr. 217 artėja prie Jiesios stoties
    wording: Traukinys [Nr. {train}] artėja prie {station} stoties
    roles: [driver]
    needs: [station]
    may_have: [train]
    cautious: true
    cues:
      - approach.now $station/$to !crossing
      - approach.now $train|station_noun !crossing
    reads: {to: station}
    ignores: [from]

  block.ask:
    title: Ar galiu išleisti?
    gloss: Ask to send a train
    clause: 320/E 3.1.4
    example: Ar galiu išleisti traukinį Nr. 682?
    wording: Ar galiu išleisti traukinį [Nr. {train}] [į {to} stotį] [{gauge} mm pločio vėžės keliu]?
    roles: [station_master]
    needs: [train]
    may_have: [to, gauge]
    cues:
      - send/permit.allowed.mine.-governs A_TRAIN ? !depart !finish.any
      - send/permit.allowed A_TRAIN query/whether ? !depart !finish.any
      - accept.now/will.you|accept.allowed.-mine $train query/whether ? !$track
      - ask.now consent|permit.noun|permit.order A_TRAIN ? !depart !enter
    cautious: true
    reads: {side: to}
    ignores: [from, call]

  block.accept:
    title: Laukiu traukinio
    gloss: Agree to take a train
    clause: 320/E 3.1.4
    example: Laukiu traukinio Nr. 682
    wording: Laukiu traukinio [Nr. {train}] [{gauge} mm pločio vėžės keliu]
    roles: [station_master]
    needs: [train]
    may_have: [gauge]
    cues:
      - wait.now.act $train
      - accept.allowed.mine $train !$track
      - send/permit.allowed/order.-mine $train !$track !depart !enter !finish.any !ask
    implied:
      - wait.now.i train.gen/abbreviation.-pl
    ignores: [from, call]

  block.departed:
    title: Traukinys išvyko
    gloss: A train has left
    clause: 320/E 3.1.3
    example: Traukinys Nr. 682 išvyko 10 val. 05 min.
    wording: Traukinys [Nr. {train}] išvyko [iš {station} stoties] {time}
    roles: [station_master]
    needs: [train]
    may_have: [station]
    cues:
      - depart/send.done +$train
      - depart.done train.nom/abbreviation +$time|$from
    reads: {from: station}
    ignores: [to, track, gauge, call]

  block.arrived:
    title: Traukinys atvyko
    gloss: A train has arrived
    clause: 320/E 3.1.3
    example: Traukinys Nr. 682 atvyko 10 val. 40 min.
    wording: Traukinys [Nr. {train}] atvyko [į {station} stotį] {time}
    roles: [station_master]
    needs: [train]
    may_have: [station]
    cues:
      - arrive.done +$train
      - arrive.done train.nom/abbreviation +$time|$to
    hints: ["accept/enter.done $train !$number"]
    reads: {to: station}
    ignores: [from, track, gauge, call]

  crossing.approach:
    title: Artėju prie pervažos
    gloss: Approaching a crossing
    clause: 320/E 3.2.4
    example: Artėju prie pervažos 40+761
    wording: "[Traukinys Nr. {train}:] artėju prie pervažos {span_m}"
    roles: [driver]
    needs: [span_m]
    may_have: [train]
    cautious: true
    cues: ["approach.now crossing"]
    tolerates: close.order

  crossing.closed:
    title: Pervaža uždaryta
    gloss: The crossing is closed
    clause: 320/E 3.2.4
    example: Pervaža 40+761 uždaryta
    wording: Pervaža {span_m} uždaryta [traukiniui Nr. {train}]
    roles: [station_master]
    needs: [span_m]
    may_have: [train]
    cues: ["close.done crossing"]

  crossing.passed:
    title: Pervažą pravažiavau
    gloss: The crossing is passed
    clause: 320/E 3.2.6
    example: Pervažą 40+761 pravažiavau visu sąstatu
    wording: "[Traukinys Nr. {train}:] pervažą {span_m} pravažiavau visu sąstatu"
    roles: [driver]
    needs: [span_m]
    may_have: [train]
    cues: ["pass.done crossing"]

  power.order:
    title: Perjungti skyriklį
    gloss: Operate a disconnector
    clause: 292/LG, remote switching of disconnectors
    example: Kauno stotyje išjunkite skyriklį P-12
    wording: "[{station} stotyje] {state:junkite} skyriklį {device}"
    order: true
    roles: [power_dispatcher]
    needs: [device, state]
    may_have: [station]
    cues:
      - $state.order/bare/allowed.-mine disconnector/$device
      - $state.now/will.i $device +$number
    implied:
      - $state.wished $device
      - $device +$number !$state.any
    hints: ["$state.now $device"]
    repeats: [$state.now/will/bare/order/bound/allowed/wished/noun]

  power.done:
    title: Skyriklis perjungtas
    gloss: A disconnector is operated
    clause: 292/LG, remote switching of disconnectors
    example: Skyriklis P-12 išjungtas
    wording: "[{station} stotyje] skyriklis {device} {state:jungtas} {time}"
    roles: [station_master]
    needs: [device, state]
    may_have: [station]
    cues: ["$state.done disconnector/$device"]
    ignores: [number]
