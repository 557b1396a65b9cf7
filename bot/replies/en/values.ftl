role-dispatcher = dispatcher
role-station-master = station master
role-driver = driver
role-foreman = foreman
role-track-master = track master
role-district-head = district head
role-director = director
role-flagman = flagman
role-power-dispatcher = power dispatcher
fact-number = order number
fact-ref = warning number
fact-train = train
fact-section = section
fact-station = station
fact-to = destination
fact-side = which side
fact-track = track
fact-switch = switch
fact-span-m = kilometre
fact-speed = speed
fact-stop = stop at the red signal
fact-notice = cause
fact-form = form
fact-start = start
fact-end = end
fact-time = time
fact-at-danger = past the signal at danger
fact-clear = whether traffic may resume
fact-gauge = gauge
fact-items = detonators or red sign
fact-device = disconnector
fact-state = on or off
fact-leader = work leader
fact-signed = surname
fact-place = section or station
fact-measure = speed, stop or cause
fact-action = what is ordered
fact-issuer = issuer's surname
fact-addressee = addressee's own surname
fact-own-surname = your surname
fact-unexplained = unexplained words
fact-readback = read-back
fact-person = surname
fact-text = text
day-yesterday = yesterday ({ $date })
day-today = today ({ $date })
day-tomorrow = tomorrow ({ $date })
item-detonators = detonators
item-red-sign = red sign
value-station = { $value } station
value-track =
    { $value ->
        [odd] odd track
        [even] even track
        [both] both tracks
       *[other] track { $value }
    }
value-switch = switch { $value }
value-speed =
    { $value ->
        [line] line speed
       *[other] { $value } km/h
    }
value-stop = stop at the red signal
value-end = until cancelled
value-at-danger = past the signal at danger
value-clear = traffic may resume
value-gauge = { $value } mm gauge
value-state =
    { $value ->
        [on] on
       *[off] off
    }
card-train = Train { $value }
card-to = To: { $value }
card-side = Side: { $value }
card-speed = Speed: at most { $value }
card-line-speed = Speed: line speed
card-speed-no-signal = If there is no signal: { $value }
card-device = Disconnector { $value }
card-clear = Reported: { $value }
card-items = Protection: { $value }
card-leader = Work leader: { $value }
card-time = Time: { $value }
card-start = from { $start }
card-end = until { $end }
card-window = When: { $window }
card-other-track = Binds the other track (K-54)
quote = “{ $text }”
subject-order = Order { $number }
subject-request = Request { $ref }
difference = { $fact }: expected { $expected }, heard { $heard }
difference-added = Not in the order: { $heard }
nothing-live = Nothing is live.
late = ⏱ Late: this was due { $due }.
