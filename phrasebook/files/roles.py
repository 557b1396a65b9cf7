"""What the roles are called in a staff list."""

from phrasebook.files.text import fold
from phrasebook.roster import Role

_TITLES = {
    Role.DISPATCHER: (
        "traukinių eismo tvarkdarys|eismo tvarkdarys|traukinių tvarkdarys|tvarkdarys|dispečeris|traukinių dispečeris"
        "|eismo dispečeris|train dispatcher"
    ),
    Role.STATION_MASTER: "stoties budėtojas|geležinkelio stoties budėtojas|budėtojas|GSB|stationmaster",
    Role.DRIVER: "mašinistas|traukinio mašinistas|lokomotyvo mašinistas|train driver",
    Role.FOREMAN: "kelio brigadininkas|brigadininkas",
    Role.TRACK_MASTER: "kelio meistras|meistras|vyresnysis kelio meistras|tiltų meistras|KM",
    Role.DISTRICT_HEAD: "filialo direktorius|kelių ruožo viršininkas|kelio ruožo viršininkas|ruožo viršininkas",
    Role.DIRECTOR: "direkcijos direktorius|direktorius",
    Role.FLAGMAN: "signalininkas",
    Role.POWER_DISPATCHER: "energijos tvarkdarys|energijos dispečeris|energetikos tvarkdarys",
}
_FEMININE = (("ysis ", "ioji "), ("ojas", "oja"), ("ius", "e"), ("as", "e"), ("ys", "e"), ("is", "e"))


def _feminine(title: str) -> str:
    title = title.replace(*_FEMININE[0])
    return next((title.removesuffix(his) + hers for his, hers in _FEMININE[1:] if title.endswith(his)), title)


# Keyed by folded title.
ROLE_TITLES = {
    form: role
    for role, titles in _TITLES.items()
    for title in map(fold, titles.split("|"))
    for form in (title, _feminine(title), fold(role))
}


def role_named(title: str) -> Role | None:
    return ROLE_TITLES.get(fold(title)) or ROLE_TITLES.get(fold(title.partition("(")[0]))
