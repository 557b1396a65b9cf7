order-issued =
    📣 { $subject } · { $issuer }
    { $quote }
    { $card }
    { $numbered ->
        [yes] Read back the text, the order's number, the surname { $issuer } and your own.
       *[no] Read back the text, the surname { $issuer } and your own.
    }
order-passed-on =
    An open order has passed to you.
    { order-issued }
order-repeated = { order-issued }
order-sent =
    📤 { $subject }{ $numbered ->
        [yes] { " " }· { $title }
       *[no] { "" }
    }
    { $card }
    { $waiting ->
        [yes] Awaiting read-back: { $people }
       *[no] { "" }
    }
order-numbered = 🔢 { $subject } · { $issuer }
order-confirmed =
    ✅ { $subject }: read back right by { $by }. Registered.
    { $relayed ->
        [yes] Heard by radio and relayed.
       *[no] { "" }
    }
    { $waiting ->
        [yes] { $you ->
            [speaker] { "" }
           *[other] Still awaited: { $people }
        }
       *[no] { "" }
    }
order-known = ✅ { $subject } is already confirmed.
order-overdue =
    { $you ->
        [addressee] ⏰ { $subject } · { $issuer }: you have not read it back.
            { $card }
       *[other] ⏰ { $subject }: unconfirmed since { $sent }.
            { $card }
            Awaiting { $people }. Use the radio.
    }
order-unaddressed =
    📻 { $subject }: no driver is signed on to the train. Pass it by radio.
    { $card }
order-passed-by-radio = 📻 { $subject }: marked as passed by radio. No read-back was checked.
order-withdrawn =
    🚫 { $subject }: WITHDRAWN, do not act on it.
    { $card }
    { $why ->
        [track-not-free] Things have changed on the track: it stays closed.
        [overtaken] A later event has overtaken it.
       *[issuer] Withdrawn by { $by }
    }
order-held =
    ⏸ The order written { $sent } was held up and has NOT been sent.
    { $title }
    { $card }
    Does it still stand?
order-discarded = The order was not sent.
readback-wrong =
    ❌ { $subject }: WRONG read-back ({ $by }).
    { $differences }
    { $you ->
        [speaker] Say that again.
       *[other] It stays open until it is read back right.
    }
readback-incomplete =
    ↩️ { $subject }: not confirmed yet.
    { $quote }
    { $afresh ->
        [yes] { $card }
            Read back the text, { $numbered ->
                [yes] the number, the surname
               *[no] the surname
            } { $issuer } and your own.
       *[no] Still needed: { $facts }.
    }
readback-awaited =
    ↩️ { $subject }: not confirmed yet ({ $by }).
    Still needed: { $facts }.
readback-rejected =
    ❌ { $subject }: the read-back was rejected. Read it back again.
    { $card }
hearback-wrong =
    ⚠️ { $subject }: you approved it, but an error stands ({ $by }).
    { $differences }
    It stays open. Ask for it again.
warning-requested =
    📝 Request { $ref } · { $requester }
    { $card }
    { $late ->
        [yes] Made later than required (291/LG 11, 16).
       *[no] { "" }
    }
    { $you ->
        [speaker] Do not start work until it is accepted.
       *[other] { $via ->
                [radio] Read it back to its sender.
               *[text] Awaiting acceptance.
            }
    }
warning-amended =
    📝 Warning { $ref } amended.
    { $card }
warning-repeated =
    ↩️ Request { $ref } read back right by { $by }.
    { $card }
    { $you ->
        [requester] If that is so, answer “teisingai”.
       *[other] Awaiting the sender's “teisingai”.
    }
warning-unaccepted =
    ⏰ Request { $ref } ({ $requester }) is still not accepted.
    { $card }
warning-registered =
    ✅ Warning { $ref } registered. Accepted by { $accepted_by }.
    { $card }
warning-known = ✅ Warning { $ref } is already registered.
warning-extended =
    🕒 Warning { $ref } { $shortened ->
        [yes] SHORTENED
       *[no] extended
    } by { $by }.
    { $card }
    { $status ->
        [pending] The request is still not accepted.
       *[other] { "" }
    }
warning-cancelled =
    🟢 Warning { $ref } cancelled by { $by }.
    { $place }
warning-delegated =
    { $delegate } may also cancel warning { $ref }.
    { $place }
warning-expiring =
    ⏰ Warning { $ref } lapses in { $minutes } min.
    { $card }
    Trains then return to line speed. If the track is not ready, extend it.
warning-expired =
    ⚠️ Warning { $ref } has LAPSED: it ended { $end }.
    { $place }
    Trains run at line speed. If the track is not ready, extend it at once.
warning-missed =
    ⚠️ Request { $ref } ran out and was never accepted.
    { $card }
warning-review =
    🔁 Warning { $ref } is still in force. Is it still needed?
    { $card }
warning-trains =
    🚆 Warning { $ref }: { $place }
    Heading there: { $trains }.
    { $status ->
        [cancelled] Tell the drivers that it is lifted.
       *[other] Their slips may lack these terms: give each an order.
    }
possession-requested =
    📝 { $extension ->
        [yes] Extension of a possession requested
       *[no] Possession requested
    } · { $requester }
    { $card }
    { $you ->
        [requester] This is only a request: wait for the order.
       *[other] { "" }
    }
possession-declined =
    🚫 Request declined by { $by }.
    { $card }
possession-closed =
    ⛔ Closed to traffic.
    { $card }
possession-granted =
    🚧 The possession is yours. Protect the site, and report when you start.
    { $card }
possession-protected =
    🚧 The site is protected on both sides.
    { $place }
possession-extended =
    🕒 Possession extended.
    { $card }
possession-handed =
    🚧 The work has a new leader (it was { $former }).
    { $card }
possession-deputed =
    🚧 { $delegate } may also order the protection lifted.
    { $place }
possession-expiring =
    ⏰ The possession ends in { $minutes } min.
    { $card }
possession-overrun =
    🚨 The possession has overrun, with no finish report.
    { $card }
    The track stays closed.
possession-reoccupied =
    ⛔ The track is NOT free yet ({ $by }): the finish report no longer stands. It stays closed.
    { $place }
possession-idle =
    ⏰ Work is finished, but the track is not reopened.
    { $place }
possession-withdrawn =
    The possession is called off.
    { $place }
    { $still_closed ->
        [yes] The track stays closed for other work.
       *[no] { "" }
    }
possession-reopened =
    🟢 Reopened to traffic.
    { $place }
    { $terms }
work-started =
    🛠 Work started · { $by }
    { $card }
work-finished =
    🏁 Work finished · { $by }
    { $card }
    { $closure ->
        [yes] The track stays closed until it is reopened by order.
       *[no] { "" }
    }
recorded =
    📒 { $title } · { $by }
    { $route }
    { $card }
    { $note ->
        [frees-nothing] Recorded, but this does not free the track.
        [no-consent] Recorded, but this is not the receiving station's consent.
        [nobody-told] Recorded. It was passed to nobody.
       *[other] { "" }
    }
block-released =
    The consent is taken back by { $by }.
    { $card }
train-approaching =
    🚨 TRAIN APPROACHING! · { $by }
    { $card }
crossing-unanswered =
    🚨 No word that the crossing is closed.
    { $card }
    Cross at no more than { $speed } km/h, once sure that it is clear (320/E 3.2.5).
obstacle-reported =
    🚨 { $amended ->
        [yes] OBSTACLE (update)
       *[no] OBSTACLE
    } · { $by }
    { $unconfirmed ->
        [yes] UNCONFIRMED: recognised from speech; listen to the recording.
       *[no] { "" }
    }
    { $quote }
    { $card }
obstacle-closed =
    🟢 Obstacle report closed by { $by }.
    { $quote }
driver-signed-on =
    🚆 { $by } is signed on to train { $train }.
    { $waiting ->
        [yes] Signed off it: { $people }.
       *[no] { "" }
    }
driver-signed-off = You are signed off. You get no orders until you sign on again.
handover-offered =
    🔄 Handover: { $outgoing } → { $incoming }
    { $changed ->
        [yes] The list has changed. Go through it again.
       *[no] { "" }
    }
    { $items }
handover-waiting = ⏰ The handover { $outgoing } → { $incoming } is not accepted yet. { $outgoing } is still on duty.
handover-cancelled = The handover is cancelled. { $outgoing } stays on duty.
handover-accepted = ✅ Handover accepted. { $incoming } is on duty. Items handed over: { $count }.
refused = ⛔ Refused. { $reason } { $source }
flagged =
    ⚠️ Attention · { $by }
    { $place }
    { $reason } { $source }
hint = I found no order or report in that, so nothing was registered.
question-lapsed =
    ⚠️ No answer came, so this was NOT registered or sent: { $title }
    { $card }
question-dropped = Dropped. Nothing new was registered.
trouble-unreached =
    📻 { $subject }: { $person } was NOT reached. Pass it by radio, and enter the read-back.
    { $card }
trouble-undeliverable =
    📻 { $person } is not getting messages. Use the radio or telephone.
    { $unheard_withdrawal ->
        [yes] They have not heard that an order was withdrawn.
       *[other] { "" }
    }
trouble-set-aside =
    ⚠️ NOT handled, because of a fault. { $person }
    “{ $about }”
    Use the radio or telephone.
alert-dismissed = Taken off the list.
checkpoint-posted =
    🔏 The register's checkpoint. Keep this message.
    kartoju verify --checkpoint { $seq }:{ $hash }
roster-changed = The roster was updated.
message-received = { $by }: { $quote }
command-received = { $by }: command { $command }
state-changed = Bookkeeping entry.
live-order =
    📣 { $subject } ({ $issuer }): { $wrong ->
        [yes] read back WRONG
       *[no] { $waiting ->
                [yes] awaiting { $people }
               *[no] pass it by radio
            }
    }
    { $title }
    { $card }
    { $you ->
        [addressee] Still needed: { $facts }.
       *[other] { "" }
    }
live-warning =
    { $status ->
        [pending] 📝 Request { $ref }, not accepted
       *[other] 🟡 Warning { $ref }
    } ({ $requester })
    { $card }
live-possession =
    ⛔ Possession: { $stage ->
        [ordered] not read back by its leader
        [confirmed] work not started
        [overrun] OVERRUN
        [finished] work finished
        [reopening] being reopened
       *[working] work under way
    }
    { $card }
live-possession-request = { possession-requested }
live-obstacle = { obstacle-reported }
live-alert =
    { $what ->
        [set-aside] { trouble-set-aside }
       *[other] { trouble-undeliverable }
    }
live-held-order =
    ⏸ Unsent order: { $title }
    { $card }
live-trip =
    🚆 Section taken: { $stage ->
        [consented] consent given
        [ordered] departure ordered
       *[departed] train has left
    }
    { $card }
