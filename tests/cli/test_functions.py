import re

from eosheet.cli import main


def test_help_for_a_pattern(capsys):
    assert main(["functions", "pr_?sat"]) == 0
    printed = capsys.readouterr().out
    assert "PR_PSAT(T, Tc, [Pc], [w])" in printed
    assert "PR_TSAT(P, Tc, [Pc], [w])" in printed
    assert "critical pressure, MPa" in printed
    assert "PR_Z" not in printed


def test_a_line_for_each_function(capsys):
    assert main(["functions"]) == 0
    assert "CSLJ_Z(T, P, [epsk], [sigma], [phase])  Compressibility" in capsys.readouterr().out


def test_no_match_suggests_a_name(capsys):
    assert main(["functions", "PRPSAT"]) == 1
    assert "did you mean PR_PSAT" in capsys.readouterr().err


def names_printed(capsys, *words):
    assert main(["functions", *words]) == 0
    lines = capsys.readouterr().out.splitlines()
    return [line.partition("(")[0] for line in lines if re.match(r"\w+\(", line)]


def test_the_common_functions_come_first(capsys):
    names = names_printed(capsys)
    common = names[: names.index("BWRSG_B2")]
    assert {"EOS_PROP", "MIX_PROP", "PR_FUG", "PR_CUBIC"} <= set(common)
    assert 25 <= len(common) <= 35


def test_words_are_looked_for_in_the_help(capsys):
    assert "PR_HDEP" in names_printed(capsys, "enthalpy")
    assert "EOS_FIT" in names_printed(capsys, "least", "Squares")
    assert {"EOS_PROP", "MIX_PROP"} <= set(names_printed(capsys, "kappaT"))
