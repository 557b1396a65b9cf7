phrases:
  flag.position:
    title: Signalininkas vietoje
    gloss: Flagman in position
    clause: K/078 8.9.5
    example: Signalininkas, stovintis prie petardų Kauno stoties pusėje – Visockas
    wording: Signalininkas, stovintis [prie {items:gen}] [{side} stoties pusėje]
    roles: [flagman]
    needs: [side, items]
    cautious: true
    implied:
      - stand.now/attribute/done|be.now.i $post
      - $post +$side/$from +title.flagman|$person
      - $post $side
      - $side $items +title.flagman|be/stand.now.i !on_track
      - stand.now.i|stand.attribute|be.now.i $side +title.flagman|stand.i
    reads: {post: items, from: side, station: side}
    tolerates: arrive.done

  flag.protect:
    title: Atitverti darbų vietą
    gloss: Protect the work site
    clause: K/078 8.9.5
    example: Atitverkite darbų vietą petardomis
    wording: Atitverkite darbų vietą {items:ins}
    roles: [foreman, track_master, district_head, director]
    needs: [items]
    cautious: true
    cues:
      - put/fence.order/allowed $items
      - put/fence.bare $items.acc/ins !$items.nom.-acc
      - fence.order
    implied:
      - put/fence.now.i $items
      - put/fence.wished $items
    repeats: ["put/fence.now/will/bare/order/allowed/bound/wished"]
    ignores: [side]

  flag.placed:
    title: Atitverta
    gloss: Protection is in place
    clause: K/078 8.9.5
    example: Kauno stoties pusėje petardos padėtos
    wording: "[{side} stoties pusėje] {items} {agreeing:padėt/pastatyt}"
    roles: [flagman]
    needs: [side, items]
    cues:
      - put/fence.done $items
      - put.bare|stand/lie.now.third $items.nom.-acc
    implied:
      - put/fence.done $side
      - $items.nom on_track $side
    reads: {from: side, station: side}

  flag.train:
    title: Artėja traukinys
    gloss: A train is coming
    clause: K/078 8.10.1
    example: Iš Kauno stoties pusės artėja traukinys
    wording: "[Iš {side} stoties pusės] artėja traukinys"
    roles: [flagman]
    may_have: [side]
    cautious: true
    cues:
      - approach/arrive.now/ongoing|drive/see/hear.now|appear.done A_TRAIN $side/$from !$station !$to !crossing !A_MEASURE
      - approach/arrive.now.third|approach/arrive.ongoing train.-pl !$station !$to !crossing !$train
      - approach/arrive.now.third A_TRAIN +title.flagman !$station !crossing
    implied:
      - train.nom/abbreviation +$side/$from !AN_ACTION !be.any !drive.any !trade.verb !A_TIME !$time
      - approach/arrive.now.third $side
      - approach.now.third $from !$station
      - train.nom alarm !AN_ACTION !be.any !A_SPOT
    reads: {from: side}
    ignores: [train, track]
    absorbs: [train.approach]

  flag.release:
    title: Leisti nuimti atitvėrimą
    gloss: Lift the protection
    clause: K/078 8.10.2, 8.16
    example: Leidžiu nuimti petardas
    wording: Leidžiu nuimti {items:acc}
    roles: [foreman, track_master, district_head, director]
    needs: [items]
    cues:
      - remove.order/allowed $items
      - remove.bare $items.acc !$items.nom.-acc
      - remove.order/allowed fence.noun
    implied:
      - remove.allowed permit.act !A_WARNING
      - remove.now.i $items
    repeats: ["remove.now/will/bare/order/allowed"]
    denied: ["remove.not.order/bare/governed.-mine !A_WARNING", "permit.not.now.i $items"]
    ignores: [side]

  flag.removed:
    title: Atitvėrimas nuimtas
    gloss: Protection is lifted
    clause: K/078 8.10.2
    example: Petardos iš Kauno stoties pusės nuimtos
    wording: "{items} [iš {side} stoties pusės] {agreeing:nuimt}"
    roles: [flagman, foreman, track_master, district_head, director]
    needs: [side, items]
    cues:
      - remove.done $items
      - remove.bare $items.nom.-acc
    implied:
      - remove.done $side
    reads: {from: side, station: side}
