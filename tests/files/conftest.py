import pytest

from nlu.transcripts import Options, read_transcript
from tests.files.shift import save
from tests.people import ROSTER, at


@pytest.fixture
def transcript(tmp_path):
    def read(content, start="00:00", roster=ROSTER, **options):
        given = Options(at(start or "00:00", "2026-03-10" if start else "2026-12-01"), bool(start), **options)
        return read_transcript(save(tmp_path, "transcript", content), roster, given)

    return read
