ask-missing =
    ❓ { $title }
    { $card }
    Still needed: { $facts }.
    { $example }
ask-unclear =
    ❓ I did not understand, so nothing was registered.
    { $problems }
    Put it right, or write it again.
ask-review =
    ❓ Check it. It has not been sent yet.
    { $quote }
    { $card }
ask-which-phrase = ❓ What do you want to say?
ask-which-warning = ❓ Several warnings fit. Which one?
ask-which-possession = ❓ Several possessions fit. Which one?
ask-own = ❓ If that was no read-back but your own order or request, tap the button.
ask-which-order = ❓ Several of your orders have that number. Which is withdrawn?
ask-which-person = ❓ Several people have that surname. Which one?
ask-which-day = ❓ Which day? The new end is far from the present one. Choose, or write it with its date.
ask-which-track = ❓ The section has two tracks. Which one? Until you say, it stands for both.
ask-end-passed = ❓ That end has passed, or is before the start. Until when?
ask-other-place = ❓ Warning { $ref } is for another place: { $other }. Write it again.
ask-read-it-back =
    ❓ Request { $ref } came by radio. Read it back to its sender, whose “teisingai” registers it (291/LG 15.1).
    { $card }
ask-finish =
    ❓ May traffic resume, and at what speed? (K/078 7.21)
    { $place }
    Still needed: { $facts }.
ask-sure-cancel =
    ❓ Cancel warning { $ref }? Trains will run at line speed.
    { $card }
ask-obstacle = ❓ What, and where? Write it in your own words: it goes out at once.
ask-obstacle-place = ❓ Your report has gone out. Where is it: section or station, and kilometre?
ask-unknown-crossing = ❓ There is no known crossing at { $words }. Which one?
ask-train-number = ❓ What is the train's number?
ask-relay = ❓ { $subject }: in your next message, write what { $by } read back by radio, word for word.
ask-relayed = ❓ { $subject }: is this what { $by } read back by radio? Nothing is registered yet.
ask-whose-readback = ❓ Whose read-back did you hear?
ask-which-delegate = ❓ Who may cancel this warning? Choose, or write the surname.
ask-which-leader = ❓ Who is to lead the work? Choose, or write the surname.
ask-which-deputy = ❓ Who may order the protection lifted?
ask-which-successor = ❓ Who takes over?
ask-nobody = ❓ Nobody on the roster fits.
example-end = For example: “iki 12.00”
example-start = For example: “nuo 10.00”
example-span_m = For example: “40 km 2–7 pk”
example-place = For example: “Kaunas–Jiesia”
example-train = For example: “217”
example-device = For example: “P-12”
example-leader = For example: “Jonaitis”
example-side = For example: “Kauno”
problem-too-long = The message is over 4,096 characters
problem-unknown-words = Unknown words: { $words }
problem-two-readings = It can be read two ways: { $words }
problem-two-values = Two values were given: { $words }
problem-unknown-station = Unknown or doubtful station: { $words }
problem-unknown-person = Unknown or doubtful surname: { $words }
problem-not-a-section = These stations are not on one line: { $words }
problem-leftover = This fits nothing: { $words }
problem-negation = It is not clear what is denied: { $words }
problem-impossible-value = That value is impossible: { $words }
problem-clock-change = The clocks change that night, so the time is ambiguous: { $words }
problem-running-window = That window has already begun today. Today or tomorrow? { $words }
button-cancel = Never mind
button-cancel-request = Cancel request
button-send = Send
button-discard = Do not send
button-guide = Step by step
button-add = + { $value }
button-named = { $value }
button-phrase = { $value }
button-notice = { $value }
button-today = Today
button-tomorrow = Tomorrow
button-until = Until { $value }
button-open-end = Until cancelled
button-speed = { $value } km/h
button-line-speed = Line speed
button-stop = Stop at the red signal
button-track-odd = Odd track
button-track-even = Even track
button-track-both = Both tracks
button-detonators = Detonators
button-red-sign = Red sign
button-both-items = Detonators and sign
button-state-on = On
button-state-off = Off
button-clear = Traffic may resume
button-clear-line = Clear at line speed
button-clear-limit = Clear at { $value } km/h
button-relay = Enter read-back
button-relayed = Yes, { $value } said it
button-new-order = No, a new order
button-own = My own: { $value }
button-passed = Passed by radio
button-withdraw = Withdraw order
button-accept = Accept
button-correct = Correct
button-extend = Extend to { $value }
button-cancel-warning = Cancel warning
button-delegate = Name a delegate
button-tell-train = Order for train { $value }
button-tell-a-train = Pass to a train
button-grant = Grant
button-decline = Decline
button-start = Starting work
button-finish = Work finished
button-reopen = Reopen
button-change-leader = Change leader
button-depute = Name a deputy
button-close-obstacle = Obstacle cleared
button-release-section = Take back consent
button-dismiss = Dealt with
button-take-over = Take over
