from datetime import timedelta

import pytest

from bot.web.cards import Card, Timer
from bot.web.diagram import strips
from bot.web.timeline import timeline
from phrasebook.clock import local
from phrasebook.values import Fields
from tests.people import at


def card(kind="possession", timer=None, in_force=True, **fields):
    return Card(f"{kind}:1", kind, Fields(**fields), "plain", "closed", (), timer=timer, in_force=in_force)


def marked(strip):
    return [
        (leg.station, after.station) for leg, after in zip(strip.legs, strip.legs[1:], strict=False) if leg.on_track
    ]


def test_every_stretch_of_a_long_section_is_marked(web_desk):
    (strip,), every_line = strips(web_desk.network, [card(section=("Mauručiai", "Kaunas"))])
    assert marked(strip) == [("Kaunas", "Jiesia"), ("Jiesia", "Mauručiai")]
    assert [stretch for line in every_line for stretch in marked(line)] == marked(strip)


def test_a_shortened_line_keeps_each_station_in_its_place(web_desk):
    (strip,), _ = strips(web_desk.network, [card(section=("Kėdainiai", "Dotnuva"))])
    assert [leg.station for leg in strip.legs] == ["Vilnius", "Kėdainiai", "Dotnuva", "Klaipėda"]
    assert tuple(name for leg in strip.legs for name in (leg.station, *leg.passed)) in web_desk.network.lines


def test_a_junction_is_drawn_once_and_an_order_not_at_all(web_desk):
    cards = [card(station="Radviliškis", track="3"), card("order", section=("Kaunas", "Jiesia"))]
    (strip,), _ = strips(web_desk.network, cards)
    assert [leg.station for leg in strip.legs if leg.at_station] == ["Radviliškis"]


def test_what_is_in_force_and_gravest_sets_how_a_stretch_is_drawn(web_desk):
    section = ("Kaunas", "Jiesia")
    cards = [card(section=section, in_force=False), card("warning", section=section), card("obstacle", section=section)]
    (strip,), _ = strips(web_desk.network, cards)
    assert [each.kind for leg in strip.legs for each in leg.on_track] == ["obstacle", "warning", "possession"]


@pytest.mark.parametrize("now", ["06:00", "14:00", "22:30", "23:59", "2026-03-11T00:30"])
def test_a_nights_work_is_one_whole_bar(now):
    drawn = timeline([card(start=at("23:00"), end=at("2026-03-11T04:30"))], at(now))
    (bar,) = drawn.bars
    assert bar.width == pytest.approx(5.5 * 100 / len(drawn.hours), abs=0.05)
    assert not bar.continues


@pytest.mark.parametrize(("day", "night_hours"), [("2026-03-28", 7), ("2026-03-10", 8), ("2026-10-24", 9)])
def test_the_axis_follows_a_change_of_the_clocks(day, night_hours):
    hours = timeline([], at("12:00", day)).hours
    assert sum(hour.night for hour in hours) == night_hours
    assert local(hours[-1].begins).hour == 7


def test_an_open_end_runs_off_the_axis_and_an_overrun_reaches_the_present():
    now, end = at("12:00"), at("11:00")
    cards = [
        card("warning", start=now - timedelta(days=9), end="open"),
        card(start=at("10:30"), end=end, timer=Timer("over", end)),
        card(start=now + timedelta(days=3), end="open"),
    ]
    drawn = timeline(cards, now)
    endless, overrun = drawn.bars
    assert (endless.x, endless.width, endless.continues) == (0, 100, True)
    assert overrun.x + overrun.width + overrun.overrun == pytest.approx(drawn.now, abs=0.05)
