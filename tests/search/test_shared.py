"""What is kept between questions changes no answer, in whatever order and from however many threads they come."""

import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from types import SimpleNamespace

import pytest

import configurator
from configurator.api.arguments import request_of
from configurator.calculation import kept, prepare, relevance
from configurator.search import spaces
from configurator.search.search import Search
from configurator.solver.budget import Cancelled, time_limit
from configurator.solver.shelf import Shelf
from configurator.status import Status

SHELVES = [
    (prepare, "_buildable"),
    (prepare, "_prepared"),
    (relevance, "_possible"),
    (kept, "_figures"),
    (spaces, "_spaces"),
]
GEAR = {"type": "K", "ratio": 20, "efficiency": 0.96, "inertia": 0.00015, "emergency_torque": 680}
DRIVE = {"motor": "CMP71M", "brake": "BP1", "braking_torque": 14}


def hoist(mass, gear=GEAR, **choose):
    machine = {"machine": "hoist", "mass": mass, "drum_diameter": 0.16, "speed": 0.8, "efficiency": 0.9}
    return {"application": machine | {"emergency_stops": 200}, "gear": gear, "choose": choose}


QUESTIONS = [
    *(partial(configurator.best, hoist(mass, series="CMP"), top=top) for mass, top in ((60, 1), (61, 1), (200, 3))),
    *(
        partial(configurator.check, hoist(mass, GEAR | {"ratio": i}, **DRIVE))
        for mass, i in ((40, 20), (45, 12), (300, 20))
    ),
    partial(configurator.check, hoist(40, **DRIVE) | {"edition": 2015}),
    *(partial(configurator.find, hoist(mass, series="CMP"), limit=30) for mass in (60, 200)),
    partial(configurator.options, hoist(60, {"type": "K", "ratio": "18..22"}, motor=["CMP71M", "DRN90L4"])),
    partial(configurator.options, hoist(60, {"type": "K", "ratio": "18..22"}, motor="DRN90L4", voltage="AC400")),
]


def forget(monkeypatch):
    for module, name in SHELVES:
        monkeypatch.setattr(module, name, Shelf(64, 10**9))


def test_an_answer_is_the_same_alone_after_others_and_among_threads(monkeypatch):
    alone = []
    for question in QUESTIONS:
        forget(monkeypatch)
        alone.append(question())
    assert len({repr(answer) for answer in alone}) == len(QUESTIONS)
    forget(monkeypatch)
    assert [question() for question in QUESTIONS] == alone
    forget(monkeypatch)
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-4)
    try:
        with ThreadPoolExecutor(8) as pool:
            assert list(pool.map(lambda question: question(), 2 * QUESTIONS[::-1])) == 2 * alone[::-1]
    finally:
        sys.setswitchinterval(interval)


def test_changing_an_answer_changes_no_later_one():
    def spoil(part):
        for inner in part.values() if isinstance(part, dict) else part:
            if isinstance(inner, dict | list):
                spoil(inner)
        part.clear()

    for question in QUESTIONS[::3]:
        before = repr(answer := question())
        spoil(answer)
        assert repr(question()) == before


def test_what_is_kept_is_read_only():
    search = Search.with_defaults(request_of(hoist(60, series="CMP"), None, None), Status.provisional, "auto")
    purpose = prepare.Purpose(search.lowest, frozenset({"motor", "voltage"}))
    plan = prepare.prepare(search.product, search.request.cases, search.chosen_domains(), purpose)
    for table in (*plan.rest.tables, *plan.completion.steps, *plan.stages[0].links):
        for column in table.columns.values():
            with pytest.raises(ValueError, match="read-only"):
                column[0] = 0


def test_a_cancelled_question_leaves_nothing_half_made(monkeypatch):
    expected, cancel = QUESTIONS[0](), threading.Event()
    forget(monkeypatch)
    cancel.set()
    with pytest.raises(Cancelled), time_limit(cancel=cancel):
        QUESTIONS[0]()
    assert QUESTIONS[0]() == expected


def test_a_shelf_drops_what_was_unused_for_longest():
    shelf = Shelf(items=3, cells=10)
    for key, cells in (("a", 4), ("b", 4), ("a", 4), ("c", 4), ("too large", 11)):
        shelf.get(key, partial(SimpleNamespace, cells=cells))
    assert [key for key, _ in shelf.items()] == ["a", "c"]


def test_a_new_ratio_or_efficiency_compiles_nothing_again():
    def prepared(**gear):
        request = request_of(hoist(60, GEAR | gear, series="CMP"), None, None)
        search = Search.with_defaults(request, Status.provisional, "auto")
        return prepare.prepare(search.product, request.cases, search.chosen_domains(), prepare.Purpose(search.lowest))

    assert prepared(ratio=12) is prepared(ratio=31.5, efficiency=0.9)
