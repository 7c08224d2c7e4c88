import pytest

from problemsmith import check_answer


def verdict(answer, key, tolerance="0.05%"):
    return check_answer(answer, key, tolerance).verdict


@pytest.mark.parametrize(
    ("typed", "key"),
    [
        *[(f"0.02 {unit}", "20 L/s") for unit in ("m3/s", "m³/s", "m^3 s^-1", "m3s-1", "cumecs")],
        *[(f"0.02 {unit}", "20 L/s") for unit in ("cubic metres per second", "cu m/sec", "M3/S")],
        *[
            (f"20 {unit}", "20 L/s")
            for unit in ("lps", "LPS", "l/s", "L/S", "litres/second", "[L/s]")
        ],
        ("20", "20 L/s"),
        ("(20 L/s)", "20 L/s"),
        ("20 L/s.", "20 L/s"),
        ("317.0 gpm", "20 L/s"),
        ("72 m³/h", "20 L/s"),
        ("10 kgf", "98.0665 N"),
        *[(f"5 {unit}", "5 N*m") for unit in ("N-m", "N.m", "N·m", "N m", "Nm", "newton-metres")],
        ("5 kNm", "5000 N*m"),
        ("1 ft-lb", "1.35582 N*m"),
        ("1 lb/in2", "1 psi"),
        ("10 m of water", "98.0665 kPa"),
        ("10 m of water", "10 m"),
        ("760 mm Hg", "1 atm"),
        ("1 kgf/cm²", "98066.5 Pa"),
        ("12.5 KW", "12.5 kW"),
        ("12.5 Kilowatts", "12.5 kW"),
        ("2 Mpa", "2000 kPa"),
        ("2 KPA", "2000 Pa"),
        ("1 HP", "745.7 W"),
        ("1 kW h", "3.6 MJ"),
        ("1 kW-hr", "3.6 MJ"),
        *[
            (f"60 {unit}", "1 rev/s")
            for unit in ("RPM", "r.p.m.", "rev/min", "r/min", "/min", "1/min")
        ],
        ("6.2832 rad/s", "60 rpm"),
        ("2πrad/s", "1 Hz"),
        ("5 s-1", "5 Hz"),
        ("0.5236 rad", "30 deg"),
        ("30°", "30 deg"),
        ("30º", "30 deg"),
        ("12°30'", "12.5 deg"),
        ("9.81 ms-2", "9.81 m/s^2"),
        ("9.81 m/s/s", "9.81 m/s^2"),
        ("9.81 metres per second squared", "9.81 m/s^2"),
        ("4.2 kJ/kg K", "4200 J/(kg*K)"),
        ("4.2 kJ/kg°C", "4200 J/(kg*K)"),
        ("50 W/mK", "50 W/(m*K)"),
        ("50 W/m2K", "50 W/(m^2*K)"),
        ("1 Pas", "1000 cP"),
        ("4.7 kΩ", "4700 ohm"),
        ("4.7 kohms", "4700 ohm"),
        ("10 μF", "1e-5 F"),
        ("20 C", "293.15 K"),
        ("68 degrees Fahrenheit", "20 degC"),
        ("20℃", "20 degC"),
        ("20 °C", "20 delta_K"),
        ("36 °F", "20 delta_degC"),
        ("20 K", "20 delta_degC"),
        ('12"', "1 ft"),
        ("3/4 in", "19.05 mm"),
        ("5 min", "300 s"),
        *[(f"3 {unit}", "3000 V") for unit in ("k V", "kilo volts", "kilo-volt", "kiloV")],
        *[(f"3 {unit}", "3e-6 F") for unit in ("µ F", "muF", "microF")],
        ("8 J/k mol", "8 J/(K*mol)"),
        ("3 kilos", "3 kg"),
        ("6 L/100km", "0.06 L/km"),
        ("2 kgms-1", "2 N*s"),
        ("2 watthours", "7200 J"),
        ("40 msec", "0.04 s"),
        ("70°", "70 degF"),
        ("18 oC", "18 degC"),
        ("3 kPa√m", "3000 Pa*m^0.5"),
        ("4 ‰", "0.4 %"),
        ("2 Hz", "120 revolutions_per_minute"),
        ("2 PJ", "2000 TJ"),
        ("101 PA", "101 Pa"),
        ("2 light years", "1.8921e16 m"),
        ("0.5 c", "1.49896e8 m/s"),
        ("20 c", "20 degC"),
        ("3 c", "3 C"),
        ("36 arcsec", "0.01 deg"),
        ("68 °F", "20 degree_Celsius"),
        ("(12 kN)/(4 mm^2)", "3 GPa"),
        ("(12 kN)/4", "3 kN"),
        ("82", "82 %"),
        ("82 %", "82 %"),
        ("0.82", "82 %"),
        ("82 per cent", "0.82"),
    ],
)
def test_any_unit_of_the_right_kind_is_converted(typed, key):
    assert verdict(typed, key) == "correct"


@pytest.mark.parametrize(
    ("typed", "key"),
    [
        ("5 mW", "5 MW"),
        ("5 MW/m2", "5 mW/m^2"),
        ("5 PW", "5 pW"),
        ("5 nm", "5 N*m"),
        ("5 mN", "5 N*m"),
        ("5 S", "5 s"),
        ("5 kg", "49.03 N"),
        ("5 KG", "5 m"),
        ("5 lb", "5 lbf"),
        ("9.81 m/s*s", "9.81 m/s^2"),
        ("60 rad/s", "60 Hz"),
        ("0.5 rad", "0.5"),
        ("30 %", "0.3 rad"),
        ("0.82 %", "82 %"),
        ("82", "0.82"),
        ("20 K", "20 degC"),
        ("20 delta_degC", "20 degC"),
        ("293.15 K", "20 delta_degC"),
        ("5 m", "5"),
    ],
)
def test_a_wrong_unit_is_incorrect(typed, key):
    assert verdict(typed, key) == "incorrect"


def test_a_unit_whose_case_leaves_two_sizes_is_unreadable():
    result = check_answer("5 mw", "5 MW")
    assert result.verdict == "unreadable"
    assert "MW or mW" in result.feedback


@pytest.mark.parametrize(("typed", "key"), [("M", "m"), ("m/S", "m/s")])
def test_a_real_unit_in_the_wrong_case_is_flagged_for_the_instructor(typed, key):
    result = check_answer(f"16.5 {typed}", f"16.5 {key}")
    assert (result.verdict, bool(result.review)) == ("incorrect", True)


def test_an_unknown_unit_gets_a_suggestion():
    result = check_answer("12.5 kilowtts", "12.5 kW")
    assert result.verdict == "unreadable"
    assert "kilowatt" in result.feedback


def test_feedback_echoes_the_conversion():
    assert "12.5\u00a0kW" in check_answer("12500 W", "12.5 kW").feedback
