import pytest
from hypothesis import given
from hypothesis import strategies as st

from generator.errors import InputError
from generator.expr.formula import Formula, Relation
from generator.expr.tree import Bin, Call, Neg, Num, Sym, UnitRef, source
from grader.parse.formulas import other_readings, read_formula, spellings

a, b, c = map(Sym, "abc")


@pytest.mark.parametrize(
    ("text", "tree"),
    [
        ("a + b*c", Bin("+", a, Bin("*", b, c))),
        ("a - b - c", Bin("-", Bin("-", a, b), c)),
        ("a/b*c", Bin("*", Bin("/", a, b), c)),
        ("a^b^c", Bin("^", a, Bin("^", b, c))),
        ("-a^b", Neg(Bin("^", a, b))),
        ("a**-b", Bin("^", a, Neg(b))),
        ("(a + b)*c", Bin("*", Bin("+", a, b), c)),
        ("+a", a),
        ("1.5e-3", Num("1.5e-3")),
        ("a/5 [m]", Bin("/", a, Bin("*", Num("5"), UnitRef("m")))),
        ("a/[ rev/min ]", Bin("/", a, UnitRef("rev/min"))),
        ("Log (a)", Call("ln", (a,))),
        ("max(a, b, c)", Call("max", (a, b, c))),
    ],
)
def test_a_law_is_grouped_by_the_usual_precedence(text, tree):
    assert Formula.parse(text).tree == tree


def test_a_chain_of_comparisons_keeps_its_sides_and_signs():
    relation = Relation.parse("a <= b == c")
    assert (relation.trees, relation.signs) == ((a, b, c), ("<=", "="))


@pytest.mark.parametrize(
    ("text", "cause", "mend"),
    [
        (
            "a = 2 b",
            "an operator is missing before 'b'",
            "Write * for a product, and a unit as in 10 [m].",
        ),
        ("a = (b", "a bracket is left open", "Add the ')'."),
        ("a = b)", "')' closes a bracket that was not opened", "Remove it."),
        ("a = b, c", "',' is out of place", "Remove it."),
        ("a = 0,5*b", "',' is out of place", "Write a point for decimals, as in 0.5."),
        ("a = b +", "it ends where a number or a name should follow", "Complete it."),
        ("a = *b", "a number or a name is missing before '*'", "Complete it."),
        ("a = sin(b, c)", "sin cannot take 2 argument(s)", "Check its brackets."),
        ("a = max(b)", "max cannot take 1 argument(s)", "Check its brackets."),
        ("a = sqr(b)", "there is no function 'sqr'", "Did you mean 'sqrt'?"),
        ("a = k(b + c)", "there is no function 'k'", "For a product, write k*(...)."),
        ("a + b", "'a + b' has only one side", "Join two sides with =, < or >."),
        pytest.param(
            "a = " + "(" * 99 + "b" + ")" * 99,
            "it is nested too deeply",
            "Use fewer brackets.",
            id="deep",
        ),
    ],
)
def test_a_fault_in_a_law_has_a_cause_and_a_mend(text, cause, mend):
    with pytest.raises(InputError) as caught:
        Relation.parse(text)
    assert (caught.value.cause, caught.value.mend) == (cause, mend)


@pytest.mark.parametrize(("text", "character"), [("b!", "!"), ("|b|", "|"), ("b % 2", "%")])
def test_a_law_refuses_other_characters(text, character):
    with pytest.raises(InputError) as caught:
        Formula.parse(text)
    assert caught.value.cause == f"'{character}' cannot stand in an equation"


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("2ab", "2*a*b"),
        ("(a)(b)2", "a*b*2"),
        ("{a + [b - c]}", "a + (b - c)"),
        ("sin 5a", "sin(5*a)"),
        ("sin a cos b", "sin(a)*cos(b)"),
        ("√2a", "sqrt(2)*a"),
        ("sec^2(a)", "sec(a)^2"),
        ("tan^-1 a", "atan(a)"),
        ("ln^-1(a)", "ln(a)^(-1)"),
        ("a|b - c|", "a*abs(b - c)"),
        ("a/2b", "a/2*b"),
    ],
)
def test_an_answer_may_leave_out_signs_and_brackets(typed, meant):
    assert source(read_formula(typed, spellings(("a", "b", "c")))) == meant


def test_the_tight_reading_puts_a_whole_product_below_the_bar():
    known = spellings(("a", "b"))
    others = other_readings("a/2b", known, ".", read_formula("a/2b", known))
    assert list(map(source, others)) == ["a/(2*b)"]


trees = st.recursive(
    st.sampled_from([a, b, Num("2"), Num("0.5")]),
    lambda inner: st.one_of(
        st.builds(Neg, inner),
        st.builds(Bin, st.sampled_from("+-*/^"), inner, inner),
        st.builds(Call, st.just("max"), st.tuples(inner, inner)),
    ),
    max_leaves=8,
)


@given(trees)
def test_a_trees_source_parses_back_to_the_same_tree(tree):
    assert Formula.parse(source(tree)).tree == tree
