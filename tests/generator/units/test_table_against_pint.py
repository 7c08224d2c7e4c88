import math
from fractions import Fraction

import pint
import pytest

from generator.units.si import coherent
from generator.units.table import standard
from generator.units.unit import BASES

PINT = pint.UnitRegistry()
IN_PINT = {
    **{"rev": "turn", "sqm": "m^2", "sqft": "ft^2", "impgal": "imperial_gallon", "Nm": "N*m"},
    **{"bbl": "oil_barrel", "fpm": "ft/min", "lps": "L/s", "lpm": "L/min", "lph": "L/h"},
    **{"MLD": "ML/day", "gpm": "gal/min", "gph": "gal/h", "MGD": "Mgal/day", "cumec": "m^3/s"},
    **{"cfs": "ft^3/s", "cfm": "ft^3/min", "lbm": "lb", "psf": "lbf/ft^2", "Torr": "torr"},
    **{"ftH2O": "foot_H2O", "Btu": "Btu_it", "therm": "1e5*Btu_it"},
    **{"PS": "metric_horsepower", "TR": "12000*Btu_it/h", "delta_K": "K", "var": "V*A"},
    **{"kilohm": "kohm", "megohm": "Mohm", "gauss": "1e-4*T", "Hz": "rps", "acre": "43560*ft^2"},
    **{"dpt": "1/m", "furlong": "660*ft", "fathom": "6*ft", "ppb": "1e-9*m/m", "mcg": "ug"},
    **{"inH2O": "foot_H2O/12", "mH2O": "meter_H2O", "mmH2O": "meter_H2O/1000"},
    **{"kt": "kilotonne", "Cal": "kcal", "mb": "mbar", "ksc": "technical_atmosphere"},
    **{f"{p}{b}ps": f"{p}{name}/s" for p in ("", *"kMG") for b, name in (("b", "bit"), ("B", "B"))},
}
PREFIXES = ("da", *"EPTGMkhdcmunpfa")
WHOLE = ("ft", "cd", "min", "ha", "hp", "mph", "day", "cc", "TR", "PS", "Pa", "pc", "dB")
UNITS = {unit.text: unit for unit in standard().symbols.values() if unit.text != "dB"}


def reference(symbol):
    if symbol in IN_PINT:
        return PINT(IN_PINT[symbol]) * 1
    for prefix in PREFIXES:  # taken apart, or Pint would read hbar as a constant
        root = symbol.removeprefix(prefix)
        if root != symbol and root in UNITS and "T" + root in UNITS and symbol not in WHOLE:
            return reference(root) * PINT.Quantity(1, prefix + "W").to("W").magnitude
    return PINT.Quantity(1, symbol)


def test_every_unit_has_the_size_and_dimension_that_pint_gives_it():
    wrong = {}
    for symbol, unit in UNITS.items():
        base = "*".join(f"{b}^{p}" for b, p in zip(BASES, unit.dimension, strict=True) if p)
        ours = float(unit.scale + (unit.offset or 0)) * math.tau**unit.turns
        theirs = reference(symbol).to(base or "dimensionless").magnitude
        if ours != pytest.approx(theirs, rel=1e-8, abs=0):
            wrong[symbol] = (ours, theirs)
    assert len(UNITS) > 400
    assert wrong == {}


def test_every_spelt_out_name_that_pint_knows_means_the_same():
    shared = [
        name for name in standard().names if name.isalpha() and len(name) > 4 and name in PINT
    ]
    ours = {name: reference(standard().names[name].text).to_base_units() for name in shared}
    theirs = {name: PINT.Quantity(1, name).to_base_units() for name in shared if name != "gauss"}
    # A hertz is a turn a second here, land measures are international, and a therm is of IT Btu.
    # Pint reads centigrade as a hundredth of an angle.
    differing = {n for n, q in theirs.items() if q.m != pytest.approx(ours[n].m, rel=1e-8, abs=0)}
    assert len(shared) > 300
    assert {name for name in differing if not name.endswith("hertz")} <= {
        "acre",
        "therm",
        "centigrade",
        "fathom",
        "furlong",
    }


def test_turns_and_radians_convert_exactly():
    table = standard()
    assert table.parse("deg/s").convert(Fraction(360), table.parse("rpm")) == 60


@pytest.mark.parametrize(
    ("unit", "si"),
    [
        ("rpm", "rev/s"),
        ("kN*m", "N·m"),
        ("gpm", "m³/s"),
        ("kJ/kg", "J/kg"),
        ("degF", "K"),
        ("%", ""),
    ],
)
def test_the_si_counterpart_keeps_the_units_own_form(unit, si):
    assert coherent(standard().parse(unit), standard()).shown == si
