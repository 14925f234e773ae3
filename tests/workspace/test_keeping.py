import shutil
import sqlite3
import time
from contextlib import closing
from pathlib import Path

import pytest

from lastui.catalogue.entries import CATALOGUE
from lastui.engine import codec
from lastui.engine.engine import Engine
from lastui.engine.recording import worked_again
from lastui.engine.records import Look, Sheet, new_key
from lastui.errors import LastuiError
from lastui.workspace import store
from lastui.workspace.attached import AttachedEngine
from lastui.workspace.places import store_path
from lastui.workspace.store import Store
from tests.support import value

PATH, FIXTURES = Path("w.sqlite"), Path(__file__).parent.parent / "fixtures"
ONE, TWO = Sheet.of([["1"]]), Sheet.of([["1"], ["2"]])


@pytest.fixture(autouse=True)
def impatient(monkeypatch):
    monkeypatch.setattr(store, "_LOCK_SECONDS", 0.01)
    monkeypatch.setattr("lastui.workspace.database._OPENING_SECONDS", 0.01)


def opened(path=PATH, warn=pytest.fail):
    return closing(Store(path, warn))


def locked(begin="BEGIN"):
    other = sqlite3.connect(PATH, isolation_level=None)
    other.execute(begin)
    other.execute("SELECT * FROM names").fetchall()
    return closing(other)


def sql(statement, *values):
    with closing(sqlite3.connect(PATH)) as database, database:
        return database.execute(statement, values).fetchall()


def results_in(path):
    with opened(path) as kept:
        return [kept.result(key) for key, _ in kept.questions()]


def steps_of(result):
    return "\n".join("".join(text for text, _ in line) for line in Engine.page(result, Look(steps=True)).lines)


@pytest.mark.parametrize("begin", ["BEGIN", "BEGIN IMMEDIATE", "BEGIN EXCLUSIVE"])
def test_saving_resumes_after_a_lock(begin):
    warnings, result = [], Engine().calculate("1+1", Look()).result
    with opened(warn=warnings.append) as window:
        window.put({"A": ONE})
        with locked(begin):
            window.put({"A": TWO}, {"screen": "Result"})
            window.add_command("1+1")
            window.add_result(result)
            window.reclaim()
            assert "locked" in window.unsaved_warning and window.result(result.key) == result
        window.reclaim()
        assert not window.unsaved_warning and len(warnings) == 1
    with opened() as later:
        assert later.contents == ({"A": TWO}, ["1+1"], {"screen": "Result", "diverted": {}})
    assert results_in(PATH) == [result]


def test_a_window_that_opened_during_a_lock_saves_later_and_replaces_nothing():
    with opened() as first:
        first.put({"A": ONE})
    with locked("BEGIN EXCLUSIVE"):
        late = Store(PATH, [].append)
        late.put({"A": TWO})
    assert late.close() == ""
    with opened() as later:
        assert later.contents.names == {"A": ONE, "A_v2": TWO}


def test_quitting_during_a_lock_keeps_the_work_beside():
    window = Store(PATH, [].append)
    window.put({"A": ONE, "B": ONE})
    with locked():
        window.put({"A": TWO})
        assert '--workspace "w-unsaved-1"' in window.close(0.01)
    with opened(Path("w-unsaved-1.sqlite")) as spare:
        assert spare.contents.names == {"A": TWO, "B": ONE}


def test_quitting_says_what_could_not_be_saved():
    Path("file").touch()
    window = Store(Path("file/w.sqlite"), [].append)
    window.put({"A": ONE})
    assert "was not saved" in window.close()


@pytest.mark.parametrize("state", ["{", "[1]", "7", "null", b"\xff\x00", "[" * 100_000, '{"diverted": 3}'], ids=len)
def test_a_bad_screen_costs_nothing_else(state):
    with opened() as first:
        first.put({"A": ONE}, {})
    sql("UPDATE screen SET state = ?", state)
    with opened() as later:
        assert later.contents.names == {"A": ONE} and not later.contents.state.get("diverted")


def spoil_a_page():
    with PATH.open("r+b") as stream:
        stream.seek(PATH.stat().st_size // 8192 * 4096)
        stream.write(b"\xff" * 8192)


def test_a_large_damaged_workspace_is_set_aside():
    with opened() as first:
        first.put({"A": ONE})
    sql("INSERT INTO results VALUES ('1', 'q', '{}', zeroblob(21000000))")
    spoil_a_page()
    warnings = []
    with opened(warn=warnings.append) as later:
        assert later.contents.names == {} and "set aside" in warnings[0]


def test_damage_under_an_open_window_loses_none_of_its_names():
    warnings = []
    with opened(warn=warnings.append) as window:
        window.put({"A": ONE})
        PATH.write_bytes(b"spoilt" * 9000)
        window.put({"B": TWO})
        assert not window.unsaved_warning and "set aside" in warnings[0]
    with opened() as later:
        assert later.contents.names == {"A": ONE, "B": TWO}


def test_a_slow_clock_loses_no_result(monkeypatch):
    monkeypatch.setattr(time, "time_ns", lambda: 16_000_000)
    keys = [new_key() for _ in range(100)]
    assert keys == sorted(set(keys))
    list(AttachedEngine("w", pytest.fail).run("1; 2; 3"))
    assert [result.question for result in results_in(store_path("w"))] == ["1", "2", "3"]


def test_a_workspace_grows_by_what_is_new():
    list(AttachedEngine("w", pytest.fail).run("A = random(60, 60, min=10^8, max=10^9)"))
    before = store_path("w").stat().st_size
    list(AttachedEngine("w", pytest.fail).run("\n".join(f"x{n} = {n}; A[1,1] + x{n}" for n in range(300))))
    assert store_path("w").stat().st_size - before < 50_000 + 300 * 500
    last = results_in(store_path("w"))[-1]
    assert last.source == "A[1,1] + x299" and last.inputs["A"].height == 60 and worked_again(last)


def test_steps_come_from_the_file_as_it_was():
    Path("a.csv").write_text("1,2\n37,4\n")
    session = AttachedEngine("w", pytest.fail)
    session.load("A", "a.csv")
    list(session.run('rref(A); B = load("a.csv"); rref(B); rref(load("a.csv", header=false))'))
    in_app = Engine().calculate('rref(load("a.csv"))', Look()).result
    Path("a.csv").write_text("1,2\n58,4\n")
    assert ["37" in steps_of(result) for result in [*results_in(store_path("w")), in_app]] == [True] * 4


def test_steps_that_lead_elsewhere_are_withheld():
    Path("a.csv").write_text("1,2\n3,4\n")
    result = Engine().calculate('det(load("a.csv"))', Look()).result._replace(files={})
    Path("a.csv").write_text("1,2\n58,4\n")
    assert "58" not in steps_of(result) and "no steps" in steps_of(result)


@pytest.mark.parametrize(
    "source",
    [
        *(entry.example for entry in CATALOGUE.values()),
        "A = random(3, 3); B = random(3, 3); det(A*B + random(3, 3))",
        "A = [1 2; 3 4]; A = A*A; A[1,1] = 0; A = inv(A)",
        "[k 1; 1 k]; rank(ans)",
        "solve([k 1 1; 1 k 1; 1 1 k], (1, 1, 1))",
        "F = lu([0 2; 3 4]); F.L*F.U",
    ],
)
def test_every_result_is_worked_again_to_the_same_answer(source):
    result = Engine().calculate(source, Look()).result
    worked = worked_again(result)
    assert codec.encode(worked.value) == result.value or source.startswith("compare")  # which holds timings


def test_text_that_is_not_utf8_does_not_stop_saving():
    with opened() as window:
        window.add_command('"\udcff"')
        window.add_result(Engine().calculate("1", Look()).result._replace(question="\udcff"))
    assert len(results_in(PATH)) == 1


def test_the_first_format_is_migrated_by_the_first_write():
    shutil.copy(FIXTURES / "format-1.sqlite", PATH)
    old, large = results_in(PATH), Sheet.of([[str(n) for n in range(200)]])
    assert PATH.read_bytes() == (FIXTURES / "format-1.sqlite").read_bytes() and all(map(worked_again, old))
    with opened() as window:
        before = window.contents
        window.add_result(new := Engine({"A": large}).calculate("2A", Look()).result)
    with opened() as later:
        assert later.contents == before and sql("PRAGMA user_version") == [(2,)]
    assert results_in(PATH) == [*old, new]


def test_the_second_format_opens_whole():
    shutil.copy(FIXTURES / "format-2.sqlite", PATH)
    doubled, from_file = results_in(PATH)
    assert codec.decode(doubled.value) == value("2*ones(12)") and doubled.inputs["A"].width == 12
    assert "37" in steps_of(from_file) and worked_again(doubled)


def test_a_stored_result_remembers_that_its_parameters_are_real():
    list(AttachedEngine("w", pytest.fail).run("X = dot((z, 1), (z, 1)); X"))
    for name in ("X", "ans"):
        with pytest.raises(LastuiError, match="real"):
            list(AttachedEngine("w", pytest.fail).run(f"subs({name}, z=i)"))


def test_a_result_in_decimals_comes_back_in_decimals():
    result = Engine().calculate("3/4", Look()).result._replace(in_decimals=True)
    with opened() as window:
        window.add_result(result)
    assert "0.75" in steps_of(results_in(PATH)[0]._replace(source="0.75"))
