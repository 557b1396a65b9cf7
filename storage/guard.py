"""Triggers that refuse to change or remove an entry. They stop accidents; the chain shows deliberate changes."""

from typing import Final

from sqlalchemy import Connection

_REFUSAL: Final = "'the register is append-only'"
_ABORT: Final = f"BEGIN SELECT RAISE(ABORT, {_REFUSAL}); END"
_INSTALL: Final = {
    "sqlite": (
        f"CREATE TRIGGER entry_no_update BEFORE UPDATE ON entry {_ABORT}",
        f"CREATE TRIGGER entry_no_delete BEFORE DELETE ON entry {_ABORT}",
        # INSERT OR REPLACE deletes without firing the trigger above.
        "CREATE TRIGGER entry_no_replace BEFORE INSERT ON entry"
        f" WHEN EXISTS (SELECT 1 FROM entry WHERE seq = NEW.seq) {_ABORT}",
    ),
    "postgresql": (
        "CREATE OR REPLACE FUNCTION entry_refuse() RETURNS trigger LANGUAGE plpgsql"
        f" AS $$ BEGIN RAISE EXCEPTION {_REFUSAL}; END $$",
        "CREATE TRIGGER entry_append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON entry EXECUTE FUNCTION entry_refuse()",
    ),
}
_LIFT: Final = {
    "sqlite": tuple(f"DROP TRIGGER IF EXISTS entry_no_{change}" for change in ("update", "delete", "replace")),
    "postgresql": ("DROP TRIGGER IF EXISTS entry_append_only ON entry",),
}


def install(connection: Connection) -> None:
    for statement in _INSTALL[connection.dialect.name]:
        connection.exec_driver_sql(statement)


def lift(connection: Connection) -> None:
    for statement in _LIFT[connection.dialect.name]:
        connection.exec_driver_sql(statement)
