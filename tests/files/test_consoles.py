import pytest

from tests.files.test_reading import loading
from tests.support import answer, failure, shown, value

PRINTOUTS = {
    "ans =\n\n   1.0e+03 *\n\n    1.5000    0.0200\n   -0.3000         0\n": "[1500 20; -300 0]",
    ">> A\n\nA =\n\n   1.0e-03 *\n\n    0.5000\n    2.0000\n\n>> ": "[0.0005; 0.002]",
    "   1.0e+02 *\n   1.0000 + 0.0200i   0.0000 - 1.0000i\n": "[100+2i, -100i]",
    "A =\n\n   1.0000 + 2.0000i   3.0000 - 1.0000i\n": "[1+2i, 3-i]",
    "A =\n 1.0e+04 *\n Columns 1 through 2\n\n 1 2\n 4 5\n\n Column 3\n\n 3\n 6\n": "10^4*[1 2 3; 4 5 6]",
    "x =\n\n Columns 1 and 2:\n\n 1 2\n\n Columns 3 and 4:\n\n 3 4\n": "[1 2 3 4]",
    "% copied\nA = 1.0e+03 *\n 1 2\n": "[1000 2000]",
    "A = 2×2\n 1 2\n 3 4\n": "[1 2; 3 4]",
    "A =\n\n  2×2 int32 matrix\n\n 1 2\n 3 4\n": "[1 2; 3 4]",
    ">> inv(A)\nans =\n -2 1\n 3/2 -1/2\n": "[-2 1; 3/2 -1/2]",
    "A =\n\nDiagonal Matrix\n\n 1 0\n 0 4\n": "[1 0; 0 4]",
    "      dry  wet\n[1,] 0.50 0.50\n[2,] 0.25 0.75\n": "[1/2 1/2; 1/4 3/4]",
    "     1 2\n[1,] 5 6\n[2,] 7 8\n": "[5 6; 7 8]",
    "     x y\n[1,] 5 6\n": "[5 6]",
    "  [,1] [,2]\na    1    2\nb    3    4\n": "[1 2; 3 4]",
    "        [,1] [,2]\nyear 1    1    2\n2    3    4\n": "[1 2; 3 4]",
    "> A\n     [,1] [,2]\n[1,]    1    2\n[2,]    4    5\n     [,3]\n[1,]    3\n[2,]    6\n> ": "[1 2 3; 4 5 6]",
    "     [,1] [,2]\n[1,] 1+2i 0-1i\n": "[1+2i, -i]",
    "    dry wet\ndry   1   2\nwet   3   4\n": "[1 2; 3 4]",
    "     to\nfrom a b\n   a 1 2\n   b 3 4\n": "[1 2; 3 4]",
    "[1] 1 -2 3\n[4] 4\n": "[1 -2 3 4]",
    "julia> A\n2×2 Matrix{Float64}:\n 1.0  2.5\n 3.0  -4.0e-5\n": "[1 2.5; 3 -0.00004]",
    "2×2 Matrix{Rational{Int64}}:\n 1//2  -3//4\n 0//1  1\n": "[1/2 -3/4; 0 1]",
    "1×2 Array{Complex{Int64},2}:\n 1+2im  0-1im\n": "[1+2i, -i]",
    "2-element Vector{ComplexF64}:\n 1.0 - 2.0im\n 1.0 + 2.0im\n": "[1-2i; 1+2i]",
    "2×2 Diagonal{Int64, Vector{Int64}}:\n 1  ⋅\n ⋅  2\n": "[1 0; 0 2]",
    "1×2 adjoint(::Vector{Int64}) with eltype Int64:\n 1  2\n": "[1 2]",
    "   a  b\n0  1  2\n1  3  4\n\n[2 rows x 2 columns]\n": "[1 2; 3 4]",
}


@pytest.mark.parametrize(("text", "meant"), PRINTOUTS.items())
def test_a_printout_loads(text, meant):
    assert value(loading(text)) == value(meant)


@pytest.mark.parametrize(
    "text",
    [
        "9×9 Matrix{Int64}:\n 1 2 … 3\n ⋮ ⋱\n 1 2 … 3\n",
        "3×2 Matrix{Int64}:\n 1 2\n 3 4\n",
        " Columns 1 through 2\n 1 2\n Column 4\n 3\n",
        " Columns 1 through 2\n 1 2\n 3 4\n Column 3\n 3\n",
        " Columns 3 through 4\n 1 2\n",
        "     [,1]\n[1,] 1\n     [,1]\n[1,] 2\n",
        "     [,1]\n[1,] 1\n[3,] 2\n",
        "     [,1]\n[1,] 1\n [ reached getOption('max.print') -- omitted 3 rows ]\n",
        "A =\n 1 2\nB =\n 3 4\n",
        "A =\n 1.0e+03 *\n 1 2\nB =\n 3 4\n",
        ">> A\n 1 2\n>> B\n 3 4\n",
        "A =\n   (1,1)   5\n   (2,2)   6\n",
        "   a  b\n0  1  2\n.. .. ..\n9  3  4\n\n[10 rows x 2 columns]\n",
        "[[1 2 ... 3]\n [4 5 ... 6]]",
    ],
)
def test_a_part_or_several_are_refused(text):
    assert failure(loading(text)).kind in ("file", "syntax")


@pytest.mark.parametrize(
    "text",
    [
        "name,a,b\nNorth,1,2\nSouth,3,4\nTotal,4,6\n",
        ",1,2\n,3,4\nSUM:,4,6\n",
        "1 2\n3 4\nTotal 4 6\n",
        "name,a,b\nTotal,4,6\nNorth,1,2\nSouth,3,4\n",
        "1 2\n3 4\nGrand total 4 6\n",
        "Region;2023;2024;Summe\nNord;1,0;2;3\nSüd;3;4,0;7,0\nGesamt;4;6;10\n",
        "id,a,b,Total\n1,1,2,3\n2,3,4,7\nTotal,4,6,10\n",
        "kind,a,b,All\nred,1,2,3\nblue,3,4,7\nAll,4,6,10\n",
        ",a,b,Row total,\nred,1,2,3,\nblue,3,4,7,\nTotal,4,6,10,\n",
        "| | a | b |\n|-|-|-|\n| one | 1 | 2 |\n| two | 3 | 4 |\n| **Total** | **4** | **6** |\n",
        "name,a,b\nNorth,1,2\nSouth,3,4\nSubtotal,4,6\nTotal,4,6\n",
        "name,a,b\nNorth,1,2\nSouth,3,4\nTotal 2024,,6\n",
    ],
)
def test_totals_are_no_entries(text):
    assert shown(loading(text)) == "[1, 2; 3, 4]"
    assert "as a total" in " ".join(answer(loading(text)).notes)


def test_a_total_column_without_a_total_row_may_be_a_right_side():
    text = "x,y,total\n1,2,3\n2,5,7\n"
    assert shown(f"solve({loading(text)}).x") == "[1; 1]"
    assert "was kept" in " ".join(answer(loading(text)).notes)
    assert shown(loading(text, ", totals=true")) == "[1, 2; 2, 5]"


def test_what_does_not_add_up_is_not_skipped_unasked():
    assert shown(loading("apples,pears,total\n2,3,13\n1,1,5\n")) == "[2, 3, 13; 1, 1, 5]"
    assert shown(loading("Total cost,1,2\nTotal income,3,4\n")) == "[1, 2; 3, 4]"
    text = "North,1,2\nSouth,3,4\nMean,2,3\n"
    assert "totals=true" in failure(loading(text)).hint
    assert shown(loading(text, ", totals=true")) == "[1, 2; 3, 4]"
    assert shown(loading(text, ", totals=false")) == "[1, 2; 3, 4; 2, 3]"


def test_a_huge_json_is_refused_before_it_is_parsed(monkeypatch):
    monkeypatch.setattr("lastui.limits.ENTRIES", 10)
    monkeypatch.setattr("json.loads", None)
    assert failure(loading(str([[0] * 6] * 6))).kind == "limit"
