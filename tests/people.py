"""The invented roster of tests/data/staff.csv, and the tests' clock."""

import csv
from pathlib import Path

from phrasebook.clock import parse_moment
from phrasebook.roster import Person, Role, Roster

STAFF_FILE = Path(__file__).parent / "data" / "staff.csv"

PEOPLE = tuple(
    Person(
        key=row["surname"],
        surname=row["surname"],
        name=row["name"],
        role=Role(row["role"]),
        post=row["post"] or None,
        train=row["train"] or None,
        superior=row["superior"] or None,
    )
    for row in csv.DictReader(STAFF_FILE.read_text("utf-8").splitlines())
)
ROSTER = Roster(PEOPLE)


def at(clock, day="2026-03-10"):
    return parse_moment(clock if "T" in clock else f"{day}T{clock}")
