phrases:
  possession.request:
    title: Prašyti eismo pertraukos
    gloss: Request a possession
    clause: K/078 7
    example: Prašau eismo pertraukos Lentvario–Vievio tarpstočio lyginiame kelyje nuo 10.00 iki 12.00
    wording: Prašau eismo pertraukos {place} {window}
    roles: [foreman, track_master, district_head, director]
    needs: [place, start, end]
    may_have: [track, switch, span_m]
    cautious: true
    cues:
      - A_REQUEST possession.sure ? !extend.any !cancel.any
      - A_REQUEST possession/pause +A_SPOT ? !extend.any !cancel.any
      - A_REQUEST possession +A_TIME ? !extend.any !cancel.any
      - give/appoint/get/permit/issue.order/wished/allowed possession/pause +A_SPOT|A_TIME|possession.sure ? !extend.any
      - give/get.will.you/i possession +A_SPOT +query ?
      - may.now/would possession.gen/acc +A_SPOT ? !extend.any !cancel.any
      - halt/close.order/wished A_WAY +A_SPOT +A_TIME|A_REQUEST ? !crossing !$number
      - halt/close.allowed A_WAY +A_SPOT +A_TIME ? !crossing !$number
      - halt/close.noun A_REQUEST +A_SPOT ? !crossing
    hints:
      - possession +A_PLACE +A_TIME !$person.leader
    ignores: [leader, ref]
    absorbs: [obstacle]

  possession.close:
    title: Nutraukti eismą
    gloss: Close a track for work
    clause: K/078 7.9
    example: Lentvario–Vievio tarpstočio lyginiame kelyje nuo 10.00 iki 12.00 eismas nutraukiamas. Darbų vadovas Jonaitis
    wording: "{place:ins} {window} eismas nutraukiamas. [Darbų vadovas {leader}]"
    order: true
    roles: [dispatcher, station_master]
    needs: [place, end, leader]
    may_have: [track, switch, span_m, start]
    cautious: true
    cues:
      - halt.act traffic
      - halt/close.act A_WAY +A_SPOT|$end|leader !crossing
      - halt/close.bare/order A_WAY +$number|leader !crossing !A_REQUEST
      - give/appoint/permit/issue.act possession/pause +A_SPOT|$end !extend !A_REQUEST
    implied:
      - possession +$number +leader +A_PLACE
      - halt/close.act +A_PLACE +$end|leader
    hints: ["possession +A_PLACE +A_TIME +leader"]
    repeats:
      - halt/close.now/done/will/bare
      - halt/close.noun A_WAY
      - give/get/appoint.act possession/pause
      - possession
    absorbs: [possession.leader]
    contradicts: drive.now.third
    tolerates: begin.will/planned/allowed possession pause appoint.done/now

  possession.extend:
    title: Pratęsti eismo pertrauką
    gloss: Extend a possession
    clause: K/078 7
    example: Eismo pertrauka pratęsiama iki 13.00
    wording: Eismo pertrauka {place} pratęsiama {window}
    order: true
    roles: [dispatcher, station_master, foreman, track_master, district_head, director]
    needs: [end]
    may_have: [place, track, extra_minutes]
    cautious: true
    cues:
      - extend.act/bare possession.sure|halt/close.noun
      - extend.act/bare possession/pause +A_TIME|A_SPOT|$number|possession
      - extend.order/wished/allowed possession/pause|halt/close.noun +A_TIME|A_SPOT|possession ?
      - extend.noun possession/pause A_REQUEST ?
    implied:
      - extend.act/order/wished +possession/pause +$end/$duration !A_WARNING
      - extend.noun.nom possession +$end
    hints: ["extend.act/order/wished/bare +$end/$duration", "extend.will.you possession +$end/$duration query ?"]
    repeats: ["extend.now/done/will/bare/noun !A_WARNING"]
    ignores: [leader, span_m, switch]
    absorbs: [possession.request]
    tolerates: manage.not finish.not/will/planned/bound possession pause

  possession.leader:
    title: Keisti darbų vadovą
    gloss: Name a new work leader
    clause: K/078 7.19
    example: Darbų vadovu skiriamas Jonaitis
    wording: "{place} darbų vadovu skiriamas {leader}"
    order: true
    roles: [dispatcher, station_master]
    needs: [leader]
    may_have: [place, track]
    cues:
      - appoint/mend.act|appoint.now leader !A_TIME !halt.any !close.any
      - new leader $person.leader !A_TIME !halt.any !close.any
      - give.act leader.noun !A_TIME !halt.any !close.any
    repeats: ["appoint/mend/new leader", "leader be.now/will.i"]

  possession.reopen:
    title: Atnaujinti eismą
    gloss: Reopen a track
    clause: K/078 7.19
    example: Lentvario–Vievio tarpstočio lyginiame kelyje eismas atnaujinamas
    wording: "{place:ins} {window} eismas atnaujinamas {speed}"
    order: true
    roles: [dispatcher, station_master]
    needs: [place]
    may_have: [track, switch, start, speed, span_m]
    cues:
      - resume.act traffic
      - resume/open.act A_WAY +A_SPOT|$number !crossing
      - open.act traffic !crossing
      - resume/open.allowed A_WAY permit.now.act +A_SPOT !crossing !finish
      - resume/open.bare/order A_WAY +$number !crossing
    implied:
      - resume/open.act +A_PLACE !crossing !work
    hints: ["finish/cancel.act possession +A_SPOT"]
    repeats: [resume/open.now/done/will/bare/noun]
    tolerates: free
    denied:
      - resume/open.not.-will.-would A_WAY|$station !crossing
      - permit/send/drive.not.order/governed traffic|train.pl
      - traffic possible.not|forbid

  work.start:
    title: Darbai pradėti
    gloss: Work has started
    clause: K/078 7.9, 12.13
    example: Darbų vieta atitverta, darbus pradedame
    wording: "{place} darbų vieta atitverta, darbus pradedame {time}"
    roles: [foreman, track_master, district_head, director]
    may_have: [place, track, switch, span_m]
    cautious: true
    cues:
      - begin.act|begin.done.third A_JOB|mend.bare/governed
      - begin.bare work.nom.pl
      - begin.act work.nom/acc +A_SPOT|$time|$person|fence
    implied:
      - begin.act +A_SPOT|fence.done|$person.nom
    hints: ["opening work +A_SPOT|$time", "fence.done.passive !$items"]
    alone: [begin.act]
    reads: {start: time}
    ignores: [ref, number, notice]
    absorbs: [flag.placed]
    tolerates: fence put arrive.done

  work.unstarted:
    title: Darbai nepradėti
    gloss: Work never began; the track is clear
    clause: Kartoju's own
    example: Darbai nepradėti, kelias laisvas
    wording: "{place} darbai nepradėti, kelias laisvas. {clear}[. Važiuoti {speed}]"
    roles: [foreman, track_master, district_head, director]
    may_have: [place, track, speed]
    sets:
      clear: [resume/open.allowed]
    cues:
      - begin/labour/happen.not.done/bare work/labour.any +free +track/section/$track/$section !still !resume/open.any
      - begin/labour/happen.not.done/bare work/labour.any +resume/open.allowed !still
    tolerates: begin/labour/happen.not.done/bare

  work.finish:
    title: Darbai baigti
    gloss: Work is finished
    clause: K/078 7.21, 9.5
    example: Darbai baigti 11 h 50 min. Eismas gali būti atnaujintas nustatytu greičiu
    wording: "{place} darbai baigti {time}. {clear}[. Važiuoti {speed}]. {cancels}[. Įspėjimas Nr. {cancels_ref} atšaukiamas]"
    roles: [foreman, track_master, district_head, director]
    may_have: [place, track, switch, span_m, speed, cancels_ref]
    cues:
      - finish.done A_JOB|mend.bare/governed
      - finish.bare work.nom.pl
      - finish.done work.nom/acc +A_SPOT|A_MEASURE|$time|$person|traffic
    implied:
      - finish.done +A_SPOT|resume/open/drive/permit/send.allowed|free !possession !pause
    hints:
      - resume/open.allowed A_WAY
      - finish.done work.nom/acc !courtesy
      - ending work +A_SPOT|$time
    sets:
      clear:
        - resume/open.allowed/order
        - permit/send.allowed/order train/traffic
        - drive/happen.allowed
        - traffic possible|permit.now.passive
        - free track/section/$track/$section
      cancels:
        - cancel/remove.act/order/allowed A_WARNING
        - issue/give.not.nomore A_WARNING
        - need/valid.not.nomore A_WARNING
    alone: [finish.done]
    denied:
      - finish.not.-will.-would.-planned !possession !pause
      - labour/happen.now still !finish
      - free.not|occupied track/section/$track/$section
    reads: {ref: cancels_ref}
    ignores: [number]
    absorbs: [warning.cancel, flag.removed]
    tolerates: remove.done/bare depart.done
