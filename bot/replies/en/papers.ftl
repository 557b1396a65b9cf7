## Warning slips. A paper's own text, and the regulations' tables, stay in Lithuanian.

paper-marks =
    { $track ->
        [odd] Runs on the odd track.{" "}
        [even] Runs on the even track.{" "}
       *[other] { "" }
    }{ $gauge_mark ->
        [none] { "" }
       *[other] { $gauge_mark } mm gauge.
    }
paper-slip = Slip { $slip }, train { $train }
slip-issued =
    📄 Warning slip E-20 no. { $slip }
    Train { $train }: { $way }
    { paper-marks }
    Warnings: { $count }. Issued by { $issuer }, { $sent }.
    { $entries }
    { $you ->
        [addressee] Read it, then acknowledge it.
       *[other] { $waiting ->
                [yes] Waiting for the driver to acknowledge: { $people }.
               *[no] No driver is signed on: print it and hand it over.
            }
    }
slip-passed-on = { slip-issued }
slip-acknowledged = ✅ { paper-slip }: driver { $driver } has it.
slip-overdue =
    { $you ->
        [addressee] ⏰ { paper-slip }: you have not acknowledged it.
       *[other] ⏰ { paper-slip }: driver { $driver } has not acknowledged it. Use the radio.
    }
slip-outdated =
    ⚠️ { paper-slip } ({ $station }–{ $destination }) is out of date:
    { $differences }
    Tell the driver, or issue a new slip.
slip-passed-by-radio =
    ✅ { paper-slip }: { $by } has told the driver of the changes.
    { $differences }
live-slip =
    📄 { paper-slip } ({ $station }–{ $destination }): { $outdated ->
        [yes] OUT OF DATE
       *[no] { $acknowledged ->
                [yes] acknowledged
               *[no] not acknowledged
            }
    }
    { $differences }
    { $you ->
        [addressee] { $entries }
       *[other] { "" }
    }

## The kind of work

work-proposed =
    🛠 { $name } (K/078 table 3, row { $work })
    { $form ->
        [none] No warning slip is issued. Mark the site with whistle signs.
        [K-51] Form K-51. Protect the site with stop signs.
        [K-52] Form K-52. Protect the site with speed reduction signs.
       *[other] Form { $form }. Mark the site with whistle signs.
    }
    { $speed ->
        [line] Speed is not reduced.
       *[other] Speed: at most { $speed } km/h.
    }
    Led by: { $led_by }.
    { $outranked ->
        [yes] ⚠️ Your rank is too low to lead this work.
       *[no] { "" }
    }
    { $note }

## Permits

paper-form =
    { $form ->
        [entry] Written permission to enter
       *[other] { $form }
    }
paper-permit = { paper-form } no. { $permit }, train { $train }
paper-answer =
    📋 { $circumstance } ({ $situation }).
    Fill in: { paper-form }{ $item ->
        [none] { "" }
       *[other] , item { $item }
    }.
    { $authority ->
        [none] { "" }
       *[other] Also needed: { $authority }.
    }
    { $instead ->
        [none] { "" }
       *[other] In place of the paper: { $instead }.
    }
paper-first =
    { $first ->
        [none] { "" }
       *[other] This must come first:
            { $first }
    }
permit-advised =
    📋 { $circumstance } ({ $situation }).
    No paper is needed. The authority to go is: { $authority }.
    { paper-first }
permit-issued =
    🎫 { paper-form } no. { $permit } · { $issuer }, { $station }
    { $wording }
    { paper-marks }
    { $you ->
        [addressee] Check it, then write the train, track and section. Do not move until it is confirmed.
       *[other] Waiting for confirmation: { $driver }.
    }
permit-passed-on = { permit-issued }
permit-message =
    🎫 E-16 message no. { $permit }, form C · { $issuer }, { $station }
    { $wording }
permit-confirmed =
    ✅ { paper-permit }: train, track and section repeated correctly ({ $by }).
    { $relayed ->
        [yes] The station master entered the words.
       *[no] { "" }
    }
permit-wrong =
    ❌ { paper-permit }: repeated WRONGLY: { $said }.
    The permit says: { $place }.
    { $you ->
        [addressee] Do not move. Repeat it all again; if the permit is wrong, call the station master.
       *[other] The permit is not confirmed. Call { $driver }.
    }
permit-incomplete = ❓ Permit { $permit } is not confirmed yet. Write: { $facts }.
permit-overdue =
    { $you ->
        [addressee] ⏰ { paper-permit }: you have not repeated the train, track and section.
       *[other] ⏰ { paper-permit }: unconfirmed since { $sent }. Call { $driver }.
    }
permit-used = 🚆 { paper-permit }: the trolley has left ({ $place }).
permit-lapsed = ⛔ { paper-permit }: lapsed, unused after 10 minutes. Do not move: a new certificate is needed (K/078 annex 18).
permit-withdrawn = ⛔ { paper-permit }: WITHDRAWN ({ $by }). Do not move on this permit.
permit-ended = ⛔ { paper-permit }: the work is finished or the closure withdrawn, so the permit has ended.
live-permit =
    🎫 { paper-permit }: { $status ->
        [issued] waiting for { $driver } to confirm
        [confirmed] confirmed
       *[departed] departed
    }
    { $you ->
        [addressee] { $wording }
       *[other] { $place }
    }

## Rules

rule-permit-stands = Train { $train } already holds unused permit { $permit }. Withdraw it first.
rule-no-closure = This section is not closed now, or the work is finished. An E-22 needs a dispatcher's closure in force.
rule-permit-outside = The kilometre is outside the section ({ $extent }). Check the place.
rule-permit-late = The request arrived late, and things may have changed. Issue the permit again.
rule-permit-unconfirmed =
    { $status ->
        [lapsed] It left on lapsed certificate { $permit }.
       *[issued] It left before permit { $permit } was confirmed.
    } Use the radio at once.

## Questions

paper-ask =
    { $again ->
        [yes] ❓ That answer does not fit.
       *[no] ❓
    }
ask-paper-train =
    { $form ->
        [none] { "" }
       *[other] { paper-answer }
            { paper-first }
    }
    { paper-ask } What is the train's number?
ask-paper-from = { paper-ask } From which station? Choose or type it.
ask-paper-to = { paper-ask } To which station? Choose or type it.
ask-paper-route = ❓ Several routes fit. Through which stations?
ask-paper-slip =
    ❓ Issue the warning slip?
    Train { $train }: { $way }
    { paper-marks }
    Warnings: { $count }. { $language ->
        [ru] With a Russian translation.
        [pl] With a Polish translation.
       *[other] { "" }
    }
ask-paper-topic = { paper-ask } What kind of work? Choose, or type a word such as “tvarslės”.
ask-paper-work =
    ❓ Which work?
    { $listing }
ask-paper-situation = ❓ What is the situation?
ask-paper-far = { paper-ask } Toward which neighbouring station?
ask-paper-origin = { paper-ask } From which neighbouring station?
ask-paper-gauge = ❓ Does the train run on the { $gauge } mm gauge?
ask-paper-block = ❓ How is this section worked?
ask-paper-tracks = ❓ Is the section single or double track?
ask-paper-row = ❓ What are the circumstances of the departure?
ask-paper-token = ❓ Is the key token there, and working?
ask-paper-senior = { paper-ask } Who is in charge of the trolley? Choose or type the surname.
ask-paper-track = { paper-ask } From which station track? For example “3”.
ask-paper-berth = { paper-ask } Into which station track? For example “2”.
ask-paper-order = { paper-ask } What is the number of the dispatcher's order?
ask-paper-reach = { paper-ask } As far as which kilometre? For example “40 km 2 pk”.
ask-paper-returning = ❓ What will come back from the section?
ask-paper-received = { paper-ask } An even train may leave only on the other station's E-16. What is its number?
ask-paper-letter = ❓ What do you tell the other station (E-16)?
ask-paper-next-train = { paper-ask } What is the next train's number?
ask-paper-next-time = { paper-ask } When will it leave? For example “10.40”.
ask-paper-closure = ❓ The section has several closures. Which does the train enter?
ask-paper-task = ❓ What will the assisting locomotive do?
ask-paper-stopped = { paper-ask } What is the stopped train's number?
ask-paper-traffic = { paper-ask } Which trains will use the section in the next hour, and when? For example “Nr. 682 11.20”.
ask-paper-halt = { paper-ask } Will the trolley stop in the section? If so, write where and until when.
ask-paper-permit =
    ❓ Check it. It is not issued yet.
    { $wording }
    { paper-marks }
    { paper-first }
ask-paper-confirm = ❓ Write the permit's train, track and section, as in “traukinys …, … kelias, tarpstotis …–…”.
ask-paper-relay = ❓ { paper-permit }: write what { $driver } repeated, word for word.
ask-paper-withdraw = ❓ { paper-permit } is already confirmed. Withdraw it only if you know that the train stands in the station.

## Buttons

button-paper-issue = Issue
button-paper-received = I have the slip
button-paper-reissue = Issue a new slip
button-paper-passed = The driver has been told
button-paper-tell = Order for no. { $value }
button-paper-only-odd = Odd track only
button-paper-only-even = Even track only
button-paper-gauge = { $value } mm gauge
button-paper-language-ru = + Russian
button-paper-language-pl = + Polish
button-paper-situation-departure = Sending a train out
button-paper-gauge-yes = Yes
button-paper-gauge-no = No
button-paper-block-automatic = Automatic block
button-paper-block-semi-automatic = Semi-automatic block
button-paper-block-telephone = By telephone only
button-paper-tracks-1 = Single track
button-paper-tracks-2 = Double track
button-paper-token-yes = There and working
button-paper-token-no = Missing or broken
button-paper-returning-train = The train
button-paper-returning-pusher = The pusher
button-paper-letter-A = A: then I await your train
button-paper-letter-B = B: another train follows
button-paper-task-fetch = Fetch the parted vehicles
button-paper-task-push-back = Push, then come back
button-paper-task-push-through = Push to the next station
button-paper-no-trains = No trains
button-paper-no-halt = No stop
button-paper-all-met = Conditions met, issue
button-paper-mark-first-block = + first block not known clear
button-paper-mark-wrong-track = + on the wrong track
button-paper-mark-post-signal = + block post signal failed
button-paper-mark-shunting = + shunting beyond limits
button-paper-confirm = Repeat it
button-paper-left = The trolley has left
button-paper-withdraw = Withdraw the permit
