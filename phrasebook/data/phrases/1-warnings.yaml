phrases:
  warning.request:
    title: Prašyti įspėjimo
    gloss: Request a warning
    clause: K/078 12.10, forms K-51 to K-54
    example: "Nuo 10.00 iki 12.00 Lentvario–Vievio tarpstočio 27 km lyginiame kelyje išduokite įspėjamuosius lapelius: važiuoti ne didesniu kaip 40 km/h greičiu"
    wording: "{window} {place} išduokite įspėjamuosius lapelius: {measure}"
    roles: [foreman, track_master, district_head, director]
    needs: [place, span_m, measure, end]
    only_in_section: [span_m]
    may_have: [track, switch, start, form]
    cautious: true
    cues:
      - issue/give/put/register.order/wished/allowed/bare warning/slip/restriction ? !$train
      - issue/give/put/register.order/wished warning/slip/restriction ? !title.driver.dat/voc.sg !$number
      - A_REQUEST warning/slip/restriction ? !extend.any !cancel.any !remove.any !accept.done !$train
      - restrict.order/wished +A_SPOT|$speed ? !$train !$number
      - warn.order/wished +A_SPOT ? !$train
    implied:
      - A_MEASURE +A_PLACE|$span_m +A_REQUEST ? !$train !$number
      - A_MEASURE +A_PLACE|$span_m +$end !$train !$number !title.driver.dat/voc.sg !drive.done
      - warning/slip/restriction +A_PLACE +A_MEASURE !$train !$number !title.driver.dat/voc.sg !valid !drive.done
    hints:
      - need.will warning/slip/restriction +A_SPOT
      - A_MEASURE +A_PLACE +$span_m !$train !drive.done
    repeats: [A_MEASURE]
    ignores: [ref, leader]
    absorbs: [obstacle]
    tolerates: pass put begin finish.will/planned fence remove.will

  warning.accept:
    title: Priimti reikalavimą
    gloss: Accept a request
    clause: K/078 12.13
    example: Reikalavimą Nr. 1 priėmiau
    wording: Reikalavimą [Nr. {ref}] priėmiau
    roles: [dispatcher, station_master]
    may_have: [ref]
    cues:
      - accept/get/register/confirm.act request/$ref !A_MEASURE !extend !cancel
    implied:
      - accept/register.act warning/$numbered !A_MEASURE !$train
    reads: {numbered: ref}
    alone: [accept/register.act]
    absorbs: [train.receive]
    tolerates: issue

  warning.order:
    title: Įspėjimas traukiniui
    gloss: Warn a train
    clause: 291/LG 15.1
    example: "Traukinio Nr. 217 mašinistui: Kauno–Jiesios tarpstočio 40 km važiuoti ne didesniu kaip 25 km/h greičiu"
    wording: "Traukinio [Nr. {train}] mašinistui: {window} {place} {measure}"
    order: true
    roles: [dispatcher, station_master]
    needs: [train, place, span_m, measure]
    only_in_section: [span_m]
    may_have: [track, switch, start, end]
    cautious: true
    implied:
      - $speed.line +$train +cancel/remove.act
      - A_MEASURE +$train !drive.done/would/habit !drive.now/will.third.-order !pass.done
      - warning/restriction/warn +$train +A_SPOT|title.driver|$number
      - title.driver.dat/voc.sg +$train +A_SPOT
      - $span_m +$number +$train +A_PLACE
      - $train.dat +A_PLACE +$span_m
      - A_MEASURE +A_SPOT +$number|title.driver.dat/voc.sg !$train
      - A_MEASURE +A_PLACE +drive.order/bare|drive.will.i !$train !$end !warning/slip/restriction !A_REQUEST
    hints: ["A_MEASURE +$train +A_PLACE +$span_m !drive.done"]
    repeats: [A_MEASURE]
    tolerates: pass.now/will/bare/order/allowed/bound/ongoing approach.attribute enter.attribute

  warning.extend:
    title: Pratęsti įspėjimą
    gloss: Extend a warning
    clause: K/078 12.15
    example: Įspėjimą Nr. 1 pratęsiu iki 15.00
    wording: Įspėjimą [Nr. {ref}] {place} pratęsiu {window}
    roles: [foreman, track_master, district_head, director, dispatcher, station_master]
    needs: [end]
    may_have: [ref, place, span_m, track, extra_minutes]
    cautious: true
    cues:
      - extend.act/bare A_WARNING
      - extend.order/wished/allowed A_WARNING ?
      - extend.noun A_WARNING A_REQUEST ?
    implied:
      - extend.act/order/wished +A_WARNING|$numbered !possession !pause
      - extend.noun.nom A_WARNING +$end
    hints: ["extend.act/order/wished/bare +$end/$duration", "A_WARNING valid.bare/will/order $end"]
    reads: {numbered: ref}
    ignores: [speed, notice, number, switch]
    absorbs: [warning.request]
    tolerates: manage.not finish.any

  warning.cancel:
    title: Atšaukti įspėjimą
    gloss: Cancel a warning
    clause: K/078 12.14
    example: Įspėjimas Nr. 1 atšaukiamas
    wording: Įspėjimas [Nr. {ref}] {place} atšaukiamas
    roles: [foreman, track_master, district_head, director]
    may_have: [ref, place, span_m, track]
    cues:
      - cancel/remove.act/order A_WARNING !$train
      - cancel/remove.allowed/bare A_WARNING !$train !$person.dat/acc.-nom
      - issue/give.not.nomore.-done.-will A_WARNING
      - issue/give.not.bare/order/governed A_WARNING more
      - need/valid.not.nomore.-will.-would A_WARNING
      - halt.act/order issue.noun A_WARNING
    implied:
      - cancel.act/order +A_WARNING|$numbered !$train !order !possession !pause
    hints: ["cancel/remove.wished A_WARNING", "cancel/remove.governed/bare A_WARNING $person.dat/acc", "valid.not.now $ref"]
    reads: {numbered: ref}
    ignores: [speed, number, switch]
    absorbs: [order.withdraw, warning.request]
    tolerates: need/valid/issue.not

  notice:
    title: Standartinė frazė
    gloss: A standard notice
    clause: 291/LG annex 8.1
    example: Šalia kelio dirba žmonės. Būkite ypatingai budrus ir dažnai signalizuokite lokomotyvo švilpuku
    wording: "{measure}"
    needs: [notice]
    may_have: [stop, speed]
    cautious: true
    implied:
      - $notice !$train !$section !$station !$span_m !$number !$end

  order.withdraw:
    title: Atšaukti įsakymą
    gloss: Withdraw an order
    clause: Kartoju's own
    example: Įsakymą Nr. 3 atšaukiu
    wording: Įsakymą [Nr. {number}] atšaukiu
    roles: [dispatcher, station_master, power_dispatcher]
    needs: [number]
    cues:
      - cancel.act $number|order.nom/acc/abbreviation
    reads: {numbered: number}
    ignores: [train]
    tolerates: be/happen/need/labour.not
