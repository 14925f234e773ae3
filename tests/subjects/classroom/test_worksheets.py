import json
from pathlib import Path
from statistics import median

import pytest

from lastui.catalogue.topics import TOPICS
from lastui.display import output
from lastui.engine import codec
from lastui.errors import WouldOverwriteError
from lastui.files import writing
from lastui.subjects.classroom.worksheets import weight
from tests.paper import pages
from tests.support import answer, failure, shown, value

QUIZ = 'worksheet({"det", "parameter"}, count=2, seed=4321, versions=3, steps=true, title="Quiz 7")'


def topics(source):
    return [exercise["topic"] for exercise in value(source)["exercises"].items]


def test_topics_share_the_count_or_have_their_own():
    assert topics('worksheet({"det", "inverse"}, count=3, seed=1)') == ["det", "det", "inverse"]
    assert topics("worksheet({det, inv}, count=(1, 2), seed=1)") == ["det", "inverse", "inverse"]
    assert topics('worksheet("det", rref, count=2, seed=1)') == ["det", "rref"]
    sizes = value('worksheet({"det", "det"}, count=2, size=(2, 4), seed=1)')["exercises"].items
    assert [exercise["question"].height for exercise in sizes] == [2, 4]


@pytest.mark.parametrize(
    ("source", "words"),
    [
        ('worksheet({"det", "invrse"})', "Did you mean inverse"),
        ('worksheet({"det", 3})', "expected a word"),
        ("worksheet({det, rref}, count=1)", "too few"),
        ("worksheet({det, rref}, count=(1, 2, 3))", "3 numbers for 2 topics"),
        ("worksheet({det, rref}, size=(2, 9))", "from 2 to 6"),
        ("worksheet(det, versions=0)", "1 or more"),
        ("worksheet(det, versions=10^9)", "at most"),
        ("worksheet(det, room=99)", "cm"),
        ('save([1], "a.pdf", key="k.pdf")', "only a worksheet"),
        ('save(worksheet(det), "a.pdf", key="./a.pdf")', "of its own"),
        ('save(worksheet(det), "a.pdf", key="k.doc")', "format"),
        ('save(worksheet(det), "a.csv", key="k.pdf")', "one matrix"),
        ('save(worksheet(det), "nowhere/a.pdf", key="k.pdf")', "cannot be written"),
    ],
)
def test_a_bad_request_is_explained_and_writes_nothing(source, words):
    error = failure(source)
    assert words in f"{error.message} {error.hint}" and not [*Path().glob("[ak].*")]


@pytest.mark.parametrize("topic", TOPICS)
def test_versions_differ_in_their_numbers_and_not_in_their_difficulty(topic):
    exercises = [listed[0] for _, listed in value(f'worksheet("{topic}", count=1, versions=12, seed=2)').sheets]
    assert len({repr(exercise["question"]) for exercise in exercises}) == 12
    usual = median(map(weight, exercises))
    assert all(abs(weight(exercise) - usual) <= usual / 4 for exercise in exercises)
    assert topic != "system" or len({exercise["answer"]["kind"] for exercise in exercises}) == 1


def test_more_versions_leave_the_first_ones_as_they_were():
    few, many = (value(f"worksheet({{det, rref}}, versions={n}, seed=3)")["versions"].items for n in (2, 4))
    assert many[:2] == few


def test_each_version_has_its_own_pages_and_the_key_has_every_answer():
    value(f'save({QUIZ}, "a.pdf", key="key.pdf")')
    sheets, key = pages("a.pdf"), "".join(pages("key.pdf"))
    assert len(sheets) == 3 and key.count("Answerkey") >= 1 and "seed4321" in key
    for text, (number, (det, system)) in zip(sheets, value(QUIZ).sheets):
        assert (
            text.startswith(f"Quiz7Version{number}Name:")
            and "".join(map(str, det["question"].transpose().entries)) in text
        )
        assert not any(word in text for word in ("Answer", "Nosolutionfor", "4321"))
        assert f"Version{number}1.{det['answer']}2.Nosolutionfork={system['answer']['none']};" in key
        assert f"Version{number},exercise2" in key


def test_without_a_key_file_the_answers_follow_on_a_page_of_their_own():
    saved = answer('save(worksheet(det, count=2, seed=1), "a.pdf")')
    questions, key = pages("a.pdf")
    assert "Answerkey" not in questions and key.startswith("Answerkey") and "key=" in saved.notes[0]


def test_room_to_work():
    counts = []
    for room in (0, 12):
        value(f'save(worksheet(det, count=4, seed=1, room={room}), "a.pdf", key="key.pdf")')
        counts.append(len(pages("a.pdf")))
    assert counts == [1, 4]


@pytest.mark.parametrize("extension", ["tex", "md", "txt", "json"])
def test_the_key_has_its_own_file_in_other_formats(extension):
    value(f'W = {QUIZ}; save(W, "a.{extension}", key="key.{extension}")')
    sheet, key = (Path(f"{name}.{extension}").read_text() for name in ("a", "key"))
    assert "Quiz 7" in sheet and not any(word in sheet.lower() for word in ("answer", "4321", "last row"))
    assert "answer" in key.lower() and "4321" in key and "The last row says" in key
    assert extension not in ("tex", "md") or sheet.count("Name:") == 3
    assert extension != "tex" or sheet.count("\\newpage") == 2


def test_neither_file_is_written_if_one_may_not_be_replaced():
    Path("a.md").write_text("mine")
    with pytest.raises(WouldOverwriteError):
        writing.save([answer(QUIZ)], "a.md", False, key="key.md")
    assert Path("a.md").read_text() == "mine" and not Path("key.md").exists()


def test_a_sheet_of_every_topic_is_stored_and_written_whole():
    source = f"worksheet({{{', '.join(TOPICS)}}}, seed=1, versions=2)"
    sheet = value(source)
    assert shown(source, "pretty") == output.rendered(answer("W", W=codec.decode(codec.encode(sheet))), "pretty")
    assert len(json.loads(shown(source, "json"))["value"]["versions"][1]["exercises"]) == len(TOPICS)
    assert shown(source, "latex", steps=True).isascii()


def test_a_small_topic_repeats_itself_only_between_versions():
    for _, exercises in value("worksheet(steady, size=2, count=8, versions=12, seed=1)").sheets:
        assert len({repr(exercise["question"]) for exercise in exercises}) == 8
