import copy
import pickle

import pytest

from generator.expr.formula import Formula, Relation

COPIERS = [copy.deepcopy, lambda value: pickle.loads(pickle.dumps(value))]


@pytest.mark.parametrize("copied", COPIERS)
def test_a_formula_that_has_been_evaluated_can_be_copied(copied):
    formula = Formula.parse("sqrt(a^2 + b^2)/2 [cm]")
    assert formula({"a": 3, "b": 4}) == pytest.approx(250)
    twin = copied(formula)
    assert (twin, twin.names) == (formula, ("a", "b"))
    assert twin({"a": 6, "b": 8}) == pytest.approx(500)


@pytest.mark.parametrize("copied", COPIERS)
def test_a_relation_that_has_been_evaluated_can_be_copied(copied):
    relation = Relation.parse("1 <= L/D < 2")
    assert relation.holds({"L": 3, "D": 2})
    twin = copied(relation)
    assert twin == relation
    assert twin.holds({"L": 2, "D": 2})
    assert not twin.holds({"L": 4, "D": 2})
