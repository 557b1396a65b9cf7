import json

import pytest
from typer.testing import CliRunner

from bot.cli.main import build
from tests.files.shift import save
from tests.people import STAFF_FILE


@pytest.fixture
def run(tmp_path):
    def run(content, *options, command="audit", name="shift", language="en"):
        given = [command, str(save(tmp_path, name, content)), "--staff", str(STAFF_FILE), *map(str, options)]
        if command == "audit" and "--start" not in options:
            given += ["--start", "2026-03-10"]
        return CliRunner().invoke(build(command), given, env={"KARTOJU_LANGUAGE": language}, catch_exceptions=False)

    return run


@pytest.fixture
def report(run):
    return lambda content, *options: json.loads(run(content, "--report-json", "-", *options).stdout)
