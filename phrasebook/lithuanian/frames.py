"""The words that make a bare answer name its field: asked for the end, "12.00" says "iki 12.00"."""

import re
from typing import Final

FRAMES: Final[dict[str, tuple[str, ...]]] = {
    "number": ("įsakymas Nr. {}", "įsakymas {}"),
    "ref": ("įspėjimas Nr. {}", "įspėjimas {}"),
    "cancels_ref": ("įspėjimas Nr. {} atšaukiamas",),
    "train": ("traukinys Nr. {}", "traukinys {}"),
    "section": ("tarpstotis {}",),
    "station": ("{} stotyje",),
    "to": ("į {}",),
    "side": ("{} pusėje",),
    "track": ("kelias Nr. {}", "{} kelias"),
    "switch": ("iešmas Nr. {}", "iešmas {}"),
    "span_m": ("{} km",),
    "speed": ("greitis {}", "{} km/h"),
    "notice": ("frazė Nr. {}", "kelyje {}"),
    "start": ("nuo {}",),
    "end": ("iki {}",),
    "extra_minutes": ("dar {} min.",),
    "time": ("{} val.",),
    "gauge": ("{} vėžė",),
    "device": ("skyriklis {}",),
    "leader": ("darbų vadovas {}",),
    "signed": ("meistras {}",),
    "issuer": ("davė {}",),
    "addressee": ("pakartojo {}",),
}

# How somebody begins to put a value right: "oi, 25", "atsiprašau, nelyginiu".
APOLOGY: Final = re.compile(
    r"(?i)(?:(?:oi|oj|ai|atsipra[sš]au|klaida|suklydau|taisau|pardon|sor+[iy])[\s,.!:]+)+(?=\w)"
)
