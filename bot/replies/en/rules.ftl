rule-unknown-sender = You are not on the roster. Ring the dispatcher.
rule-role = That is not for your role, or the order was not given to you. Ask the dispatcher.
rule-forwarded = A forwarded copy confirms and orders nothing. Write it yourself.
rule-stale = That button or command no longer applies. Look at what is live now.
rule-not-found =
    { $what ->
        [warning] There is no such live warning or request.
        [possession] There is no possession at that place.
       *[order] You have no such order.
    } Check the number and the place.
rule-other-signature =
    The order is signed with another surname ({ $signed }). { $outcome ->
        [refused] If it is yours, sign it with your own.
       *[flagged] It is registered as yours; withdraw it if that is a mistake.
    }
rule-duplicate-number =
    Number { $number } is already used. { $outcome ->
        [refused] The next free one is { $free }.
       *[flagged] The order has number { $free }: tell its addressee.
    }
rule-no-addressee =
    Nobody is signed on to receive the order. { $outcome ->
        [refused] Check the train or station, or ask the addressee to sign on.
       *[flagged] The warning is registered; pass it to train { $train } by radio.
    }
rule-withdraw-confirmed = The order is already confirmed. Only a new order changes it, such as one to run at line speed.
rule-outside-section = The kilometre is outside the section ({ $extent }). Check the place; if it is wrong, cancel and give it again.
rule-request-too-long = The term is longer than the rank allows ({ $days } d). It is taken; a superior should request the longer term.
rule-request-late = The request came after 18:00 the day before, or under { $hours } h ahead. Warn trains already running by radio.
rule-cancel-authority = Only its requester ({ $requester }), their stand-in, direct superior or delegate may cancel or shorten warning { $ref }. Ask one of them.
rule-extend-after-expiry = Warning { $ref } was not in force from { $gap_from } to { $gap_to }. It is again now; warn the trains that left meanwhile.
rule-start-without-order = Work has started with no confirmed closure in force and no registered warning. Stop work and call the dispatcher.
rule-start-unprotected = Work has started, but no report of protection has come from { $people }. Stop work until it does.
rule-release-authority = Only whoever ordered the protection, or their deputy, may have it lifted: { $people }. Ask them.
rule-finish-authority =
    { $foreseen ->
        [yes] The leader, { $leader }, cannot free a section: their superior, a track master at least, will have to give the finish report.
       *[no] This report frees nothing. It must come from the leader ({ $leader }) or, naming the place, their direct superior; on a section, from a track master at least.
    }
rule-finish-mismatch = The report names another place or track, so it frees nothing. What is closed: { $closed }. Report again.
rule-finish-outdated = The report was sent before this work began, so it frees nothing. Report again when it is finished.
rule-reopen-before-finish = There is no valid finish report from { $people }. Get it, then reopen.
rule-restriction-pending = The speed limit is not registered yet. Accept request { $ref } first.
rule-restriction-stands = Warning { $ref } still holds: at most { $limit } km/h. The order does not lift it; tell the stations.
rule-protection-in-place = Detonators or signs are not reported lifted: { $people }. The flagman or the leader must report it.
rule-reopen-mismatch = The order does not cover all that is closed: { $closed }. Name all of it.
rule-withdraw-closure = The leader ({ $leader }) may already be on the track. They must report that work never began and the track is clear; then give a reopening order.
rule-unknown-leader = The leader, { $leader }, is not on the roster and will not get the order. Name a leader who is.
rule-train-in-section = A train was sent into the section and has not arrived: { $trains }. No work may start until it has.
rule-section-closed =
    Closed to traffic: { $closed } (leader { $leader }). { $partly ->
        [yes] Make sure that the train's route avoids it.
       *[no] No train may go there until it is reopened.
    }
rule-no-consent =
    { $station } has not consented to this train. { $outcome ->
        [flagged] It is already in the section: call that station and the driver at once.
       *[refused] Ask: “Ar galiu išleisti traukinį Nr. …?”
    }
rule-section-occupied = The section is taken by train { $trains }. Wait for the report of its arrival.
