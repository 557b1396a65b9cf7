import pytest

from nlu.transcripts import Note
from phrasebook.errors import InputError
from tests.people import at


@pytest.fixture
def moments(transcript):
    def read(*stamps, **options):
        log = transcript("time;from;text\n" + "".join(f"{stamp};Jonaitis;Labas\n" for stamp in stamps), **options)
        assert not log.problems
        return [each.at for each in log.utterances]

    return read


@pytest.mark.parametrize(
    "stamp",
    [
        "2026-03-10T14:02",
        "2026-03-10 14:02:00.000",
        "2026-03-10T12:02:00Z",
        "2026-03-10T13:02:00+01:00",
        "2026.03.10 14.02",
        "2026/3/10 14:02",
        "2026 03 10 14:02",
        "10.03.2026 14:02",
        "10.03.26 14:02",
        "2026 m. kovo 10 d. 14 val. 02 min.",
        "2026 m. KOVO mėn. 10 d., 14:02",
        "10-Mar-2026 14:02",
        "March 10, 2026 2:02 PM",
        "46091,584722222",
        "1773144120",
        "1773144120000",
    ],
)
def test_the_spellings_of_one_moment(moments, stamp):
    assert moments(stamp, start=None) == [at("14:02")]


@pytest.mark.parametrize("cells", ["2026-03-10 00:00:00;14:02", "46091;0,584722222", "10.03.2026;14.02"])
def test_a_date_in_a_column_of_its_own(transcript, cells):
    assert transcript(f"Data;Laikas;Kas;Tekstas\n{cells};Jonaitis;Labas", None).utterances[0].at == at("14:02")


def test_day_or_month_first_is_never_guessed(moments):
    with pytest.raises(InputError, match=r"row 2: .* may be 2026-10-03 or 2026-03-10; give the day with --start"):
        moments("03/10/2026 14:02", start=None)
    assert moments("03/10/2026 14:02") == moments("10/03/2026 14:02") == [at("14:02")]
    assert moments("03/10/2026 14:02", "03/13/2026 14:02", start=None)[0] == at("14:02")
    assert moments("10/03/2026 14:02", "13/03/2026 14:02", start=None)[0] == at("14:02")


@pytest.mark.parametrize("stamp", ["2026-02-30 10:00", "10:61", "24:30", "1026-03-10 10:00", "2026-03-10", "rytas"])
def test_an_impossible_time_spoils_only_its_row(transcript, stamp):
    read = transcript(f"time;from;text\n{stamp};Jonaitis;Labas\n10:00;Jonaitis;Labas")
    assert ([each.place for each in read.problems], len(read.utterances)) == (["row 2"], 1)


def test_a_night_shift_passes_midnight(moments):
    next_day = [at(clock, "2026-03-11") for clock in ("00:01", "06:00")]
    assert moments("23:58", "00:01", "23:59", "06:00") == [at("23:58"), at("23:59"), *next_day]


def test_the_repeated_hour_of_autumn_stays_in_order(moments):
    first, second = moments("03:50", "03:05", start="2026-10-25T00:00")
    assert (second - first).total_seconds() == 15 * 60


def test_a_log_with_the_newest_first_keeps_an_answer_after_its_order(transcript):
    read = transcript("10:09 Rimkus: d\n10:05 Rimkus: c\n10:00 Vaitkus: b\n10:00 Petraitis: a")
    assert [each.text for each in read.utterances] == list("abcd")


def test_bare_times_count_from_the_start_or_are_times_of_day(moments):
    assert moments("00:05", "01:10", start="22:00") == [at("22:00:05"), at("22:01:10")]
    assert moments("00:00:05", "01:10:00", start="10:00") == [at("10:00:05"), at("11:10")]
    assert moments("10:02", start="10:00") == [at("10:02")]
    assert moments("10:02", start="10:00", times="elapsed") == [at("10:10:02")]
    assert moments("00:05", start="23:50", times="clock") == [at("00:05", "2026-03-11")]


def test_the_day_comes_from_a_title_or_a_heading(transcript):
    read = transcript(
        "Pamaina, 2026 m. kovo 10 d.\n10:00 Rimkus: a\n\n2026-03-12\n09:00 Rimkus: b\n09:05 Rimkus: c", None
    )
    assert [each.at for each in read.utterances] == [at("10:00"), at("09:00", "2026-03-12"), at("09:05", "2026-03-12")]


def test_what_was_assumed_is_said(transcript):
    assert transcript("10:05 Rimkus: a\n10:00 Rimkus: b", None).notes == (
        Note("clock", at("00:00", "2026-12-01")),
        Note("out-of-order", places=("line 2",)),
    )
