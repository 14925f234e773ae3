import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from lastui.catalogue.entries import CATALOGUE
from lastui.engine import codec
from lastui.engine.engine import Engine
from lastui.engine.records import Look, Sheet
from lastui.workspace.store import Store
from tests.support import value

PATH = Path("w.sqlite")
ONE, TWO = Sheet.of([["1", "8/"], ["3"]]), Sheet.of([["2", "3"]], bar=1)


@pytest.fixture
def warnings():
    return []


@pytest.fixture
def opened(warnings):
    stores = []
    yield lambda path=PATH: stores.append(Store(path, warnings.append)) or stores[-1]
    for store in stores:
        store.close()


@pytest.mark.parametrize(
    "source",
    [
        *(entry.example for entry in CATALOGUE.values()),
        "solve([k 1; 1 k], (1, 1))",
        "inv([a b; c d])",
        "svd(random(3, 3, seed=1))",
        "acos(1/3)",
    ],
)
def test_every_kind_of_value_is_stored_exactly(source):
    original = value(source)
    assert codec.encode(restored := codec.decode(codec.encode(original))) == codec.encode(original)
    assert restored == original or "inv([a" in source


def test_work_comes_back(opened, warnings):
    store, done = opened(), Engine({"B": TWO}).calculate("det(B[1,1])", Look())
    store.put({"A": ONE, "B": TWO, "F": "true"}, {"screen": "Result"})
    store.put({"F": None})
    store.add_command("det(B[1,1])")
    store.add_result(done.result)
    again = opened()
    assert again.contents.names == {"A": ONE, "B": TWO} and again.contents.commands == ["det(B[1,1])"]
    assert again.result(again.questions()[0][0]) == done.result
    assert again.database.execute("PRAGMA journal_mode").fetchone() == ("delete",) and not warnings


def test_two_windows_lose_nothing(opened, warnings):
    first, second = opened(), opened()
    for turn in ("1", "2"):
        first.put({"A": Sheet.of([[turn]])})
        second.put({"A": Sheet.of([[turn * 2]]), "B": TWO})
    first.put({"B": None})
    assert opened().contents.names == {"A": Sheet.of([["2"]]), "A_v2": Sheet.of([["22"]]), "B": TWO}
    assert len(warnings) == 1 and set(first.names_from_others(set())) == {"A_v2", "B"}


def test_a_later_window_cannot_wipe_out_an_open_one(opened):
    first = opened()
    first.put({"A": ONE, "B": TWO})
    opened().put({"A": TWO, "B": None})
    first.reclaim()
    assert opened().contents.names == {"A": TWO, "A_v2": ONE, "B": TWO}


@pytest.mark.parametrize(
    "damage",
    [lambda data: b"not a database" * 99, lambda data: data[:5000], lambda data: data.replace(b'"rows"', b'"r\0ws"')],
)
def test_a_damaged_store_is_set_aside(opened, warnings, damage):
    with closing(Store(PATH, warnings.append)) as store:
        store.put({"A": ONE})
    PATH.write_bytes(damaged := damage(PATH.read_bytes()))
    opened().put({"B": TWO})
    (aside,) = Path().glob("*.damaged-*")
    assert aside.read_bytes() == damaged and aside.name in warnings[0]
    assert opened().contents.names == {"B": TWO}


def test_a_newer_store_is_left_untouched(opened, warnings):
    with closing(sqlite3.connect(PATH)) as database:
        database.executescript("CREATE TABLE future (x); PRAGMA user_version = 99")
    before = PATH.read_bytes()
    opened().put({"A": ONE})
    assert PATH.read_bytes() == before and "newer" in warnings[0]


@pytest.mark.parametrize("pragma", ["max_page_count = 1", "query_only = true"], ids=["full", "read-only"])
def test_a_failing_disk_gives_one_warning_and_work_goes_on(opened, warnings, pragma):
    store, results = opened(), [Engine().calculate(source, Look()).result for source in ("1", "10^99999", "2")]
    store.add_result(results[0])
    store.database.execute(f"PRAGMA {pragma}")
    store.add_result(results[1])
    store.add_result(results[2])
    assert [store.result(result.key) for result in results] == results and len(warnings) == 1


def test_a_folder_that_cannot_be_made(opened, warnings):
    Path("file").touch()
    opened(Path("file/w.sqlite")).put({"A": ONE})
    assert "Nothing is being saved" in warnings[0]


def test_a_store_of_the_first_format_opens_whole(opened, warnings):
    shutil.copy(Path(__file__).parent.parent / "fixtures" / "format-1.sqlite", PATH)
    store = opened()
    names, commands, state = store.contents
    assert names["A"] == Sheet.of([["1", "2"], ["3", "5"]]) and names["B"] == Sheet.of([["1/2", "8/"]], bar=1)
    assert codec.decode(names["F"]) == value("jordan([-3 1 2; 1 -1 0; 1 0 -2])")
    assert commands[1] == "solve([k 1; 1 k], (1, 1))" and state["screen"] == "Matrices"
    results = [store.result(key) for key, _ in store.questions()]
    assert codec.decode(results[0].value) == value("[-5 2; 3 -1]")
    assert len(results) == 3 and all(Engine.page(result, Look(steps=True)).lines for result in results) and not warnings
