"""An invented shift, for showing the desk to a newcomer."""

from pathlib import Path

STAFF_FILE = Path(__file__).parent / "staff.csv"
SHIFT_FILE = Path(__file__).parent / "shift.jsonl"
