telegram-menu-obstacle = 🚨 Report an obstacle
telegram-menu-live = What is live now
telegram-menu-new = A new message, step by step
telegram-menu-signon = Sign on to a train
telegram-menu-signoff = Sign off from the train
telegram-menu-handover = Hand over the shift
telegram-menu-slip = Warning slip
telegram-menu-request = Request by kind of work
telegram-menu-permit = Written permit
telegram-menu-journal = Export a journal
telegram-menu-cancel = Abandon an unfinished message
telegram-menu-web = A link to the board in a browser
telegram-menu-language = Kalba · Language
telegram-menu-help = How to use it
telegram-menu-bind = Bind the dispatchers' group
telegram-button-obstacle = 🚨 Obstacle
telegram-button-live = What is live now
telegram-button-new = New message
telegram-button-signon = Sign on to a train
telegram-button-voice-send = Correct, send it
telegram-button-voice-correct = Edit
telegram-button-voice-discard = Do not send
telegram-welcome = Hello! You are { $person }, { $role }.
telegram-on-train = Your train: No. { $train }.
telegram-on-no-train = ⚠️ You are not signed on to a train, so you will get no orders.
telegram-ring = Ring the train dispatcher.
telegram-ring-number = Ring the train dispatcher: { $phone }
telegram-stranger = You are not on the roster, so your message was passed to nobody. { $ring }
telegram-anonymous = Not taken: I cannot tell who wrote it. Write as yourself, not as the group or a channel. { $ring }
telegram-invite-unknown = This invite is not valid, or has been used. Ask for a new one. { $ring }
telegram-invite-guessing = Too many wrong invites. Try again in 15 min. { $ring }
telegram-invite-other = This invite is for somebody else. Your account is already linked to { $person }.
telegram-added = For me to write to the dispatchers here, a dispatcher who administers this group must send /bind
telegram-unbound = You wrote in a group that is not bound, so I answer here. A dispatcher who administers it can send /bind there.
telegram-unbound-unreached = This group is not bound, and I cannot write to you in private. Open a chat with me and press Start.
telegram-bind-in-private = Send this command in the dispatchers' group.
telegram-bind-refused = Not bound. It takes a dispatcher who administers this group or has the operator's code.
telegram-bound =
    ✅ The group is bound.
    Messages for the dispatchers now come here, where every member can read them.
    { $privacy }
telegram-privacy-mode = ⚠️ So far I see only commands here, and NOT orders. Make me an administrator of the group.
telegram-see-private = I have answered in our private chat.
telegram-signin =
    Your link to the board
    { $link }
    It works once, within { $minutes } min. Do not pass it on.
telegram-language-name = English
telegram-language-which = Kalba · Language
telegram-language-set = I will write to you in English in our private chat. Orders and reports are still read in Lithuanian.
telegram-live-nothing = Nothing that concerns you is live.
telegram-live-gone = That is no longer live. See /live
telegram-live-list = Live now, { $time } ({ $count } in all)
telegram-unknown-command = There is no such command. See /help
telegram-words-only = I take only text and voice notes. Write what and where.
telegram-flood = ⛔ Not taken: too many messages in a row. Send it again in a minute.
telegram-edited =
    ✏️ Your edit changed NOTHING.
    “{ $text }”
    What you first wrote stands. Send a new message, and withdraw a wrong order with its button.
-voice-instead = Type it, or ring if it is urgent.
telegram-voice-off = 🎤 Voice notes are off, so this one was passed to nobody. { -voice-instead }
telegram-voice-busy = 🎤 Not taken: too many voice notes are waiting. { -voice-instead }
telegram-voice-silence = 🎤 Not taken: I heard no speech in it. { -voice-instead }
telegram-voice-loop = 🎤 I could not make it out: the words repeat. { -voice-instead }
telegram-voice-too-long = 🎤 Not taken: it is longer than { $seconds } s, or too large. { -voice-instead }
telegram-voice-unreadable = 🎤 Not taken: I could not play it. { -voice-instead }
telegram-voice-copy = 🎤 A forwarded recording confirms and orders nothing. Say or type it yourself.
telegram-voice-draft =
    🎤 A draft. NOT sent yet.
    “{ $text }”
    { $values }
    I may have misheard: check every number.
telegram-voice-obstacle =
    🎤 I have reported the obstacle, marked as unconfirmed.
    “{ $text }”
    { $values }
    Check the place, then confirm or edit it.
telegram-voice-no-values = I found no order or report in it.
telegram-voice-correct = Type the whole text as it should be. Tap what I heard to copy it:
telegram-voice-discarded = The draft was not sent.
telegram-voice-gone = This draft has expired, or is not yours.
telegram-paper-gone = There is no such document, or it is not for you.
telegram-paper-failed = The document could not be sent. Try again, or get it from the board: /web
telegram-journal-role = Journals are for dispatchers, station masters, district heads and directors.
telegram-journal-which =
    Which journal?
    { $titles }
telegram-journal-telephonograms = Telephonograms
telegram-journal-when =
    For which period?
    For another, write for example: /journal { $journal } 2026-03-01 2026-03-10
telegram-journal-format = In which format?
-journal-example = /journal E-7 2026-03-01 2026-03-10 xlsx Kaunas
telegram-journal-usage = I did not understand. Send /journal alone, or all of it, such as { -journal-example }
telegram-journal-refused = No journal was made. Check the dates and the station or surname, as in { -journal-example }. If it has very many entries, choose a shorter period or XLSX.
telegram-period-today = Today
telegram-period-yesterday = Yesterday
telegram-period-this-month = This month
telegram-period-last-month = Last month
