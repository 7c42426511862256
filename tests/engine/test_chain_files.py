import pytest

from freecad_iso286.engine import ToleranceError
from freecad_iso286.engine.chains.analysis import analyse
from freecad_iso286.engine.chains.model import Chain
from freecad_iso286.engine.chains.reading import links_in, read_links
from freecad_iso286.engine.delimited import parse_cells


def read(text):
    return links_in(parse_cells(text))


@pytest.mark.parametrize(
    "text",
    [
        "name,sign,size\nHousing,+,200 m6\nPlate,-,35 j6\nGear,-,130 f7\nPlate,-,35 j6\n",
        "Pump;;;\n\nName;Dir;Nominal (mm);Tol.\nA;add;2,0E+02;m6\nB;sub;35;j6\nC;sub;130;f7\nD;−;35;j6\n;;;\n",
        "Dimension\tNominal\tUpper (µm)\tLower (µm)\tQty\nA\t200\t46\t17\t1\nB\t-35\t11\t-5\t2\nC\t-130\t-43\t-83\t\n",
        "Part,+/-,Nominal,Tol +,Tol -\n,,mm,[mm],[mm]\nA,1,200,0.046,+0.017\n"
        "B,-1,35,0.011,0.005\nC,-1,130,-0.043,0.083\nD,-1,35,.011,.005",
        "Link,Factor,Min,Max\nA,1,200.017,200.046\nB,-2,34.995,35.011\nC,-1,129.917,129.957\nTotal,,0.038,0.139\n",
        "Bezeichnung;Vorzeichen;Nennmaß;Toleranz\nA;'+;200;'+0,046/+0,017\nB;'-;35;j6\nC;'-;130;f7\nD;'-;35;j6\n",
        "200 m6\n-35 j6\n-130 f7\n-35 j6\n",
        "# pump\nHousing,+,200 m6\nPlate,-,35,j6\n-,130 f7\nPlate,35 j6,sub\n",
    ],
)
def test_the_gear_pump_however_it_is_laid_out(text):
    assert analyse(Chain(tuple(read(text).links))).worst_case == (0.038, 0.139)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_encodings(tmp_path, encoding):
    (tmp_path / "chain.csv").write_bytes("Name;Size\r\nGehäuse;Ø20,5 ±0,1\r\n".encode(encoding))
    (link,) = read_links(tmp_path / "chain.csv").links
    assert (link.name, link.text) == ("Gehäuse", "20.5 ±0.1")


def test_the_other_columns():
    table = read("size,±,factor,distribution,free,unit,Supplier\n1,0.01,½,Uniform,x,in,Acme\n20,,,,,,\nSum,,,,,,\n")
    first, second = table.links
    assert (first.text, first.factor, first.distribution, first.free) == ("25.4 ±0.254", 0.5, "uniform", True)
    assert (second.limits, second.size_mm) == (None, 20)
    assert "Supplier" in table.notes[0] and "Row 4" in table.notes[1]


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("B;+;20 q7;;", "letter q"),
        ("B;;20 h7;;", "no sign"),
        ("B;+;-20 h7;;", "contradict"),
        ("B;+;;0.1;0", "no size"),
        ("B;+;20;0;0.1", "above the lower"),
        ("B;+;20;0.1;", "both"),
        ("B;+;20;20.1;19.9", "Max and Min"),
        ("B;+;20 h7;0.1;0", "different"),
        ("B;+;1,200;0.1;0", "thousands"),
        ("B;+;20;#NAME?;0", "not a number"),
    ],
)
def test_a_bad_row_is_named(row, cause):
    with pytest.raises(ToleranceError, match=f"^Row 4: .*{cause}"):
        read(f"name;sign;size;upper;lower\nA;+;30;0.1;0\n\n{row}\n")


def test_two_numbers_without_a_header_are_not_run_together():
    with pytest.raises(ToleranceError, match=r"^Row 1: .*header"):
        read("Housing;1;200 m6\n")


@pytest.mark.parametrize("text", ["", "name,size\n", "20 h7\n" * 201])
def test_too_few_or_too_many(text):
    with pytest.raises(ToleranceError, match="1 to 200 links"):
        read(text)
