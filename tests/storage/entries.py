"""Small registers, and the hand that alters them."""

from datetime import timedelta

from storage import guard, live, register
from storage.register import NewEntry
from tests.people import at


def fill(database, count, word="žodis"):
    """Entry n is n minutes after 09:00, and sets one of three live records."""
    with database.write() as connection:
        head = register.head(connection)
        entries = []
        for n in range(head.seq + 1, head.seq + count + 1):
            moment = at("09:00") + timedelta(minutes=n)
            change = {"kind": "thing", "key": str(n % 3), "record": {"n": n, "due": moment.isoformat()}}
            body = {"event": "noted", "text": f"{word} {n}"}
            entries.append(NewEntry(moment, "noted", f"thing:{n % 3}", [f"number:{n}"], body, [change]))
        live.apply(connection, [change for entry in entries for change in entry.changes])
        return register.append(connection, head, entries)


def tamper(database, *statements):
    with database.write() as connection:
        guard.lift(connection)
        for statement in statements:
            connection.exec_driver_sql(statement)
        guard.install(connection)
