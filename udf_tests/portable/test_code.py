"""Where a spreadsheet reads arithmetic otherwise than Python."""

import pytest

from xlemissions.files.portable.fragments import Code, constant, operation

X, Y = Code("A1"), Code("B1")


def op(name, *operands):
    return operation(
        name, [each if isinstance(each, Code) else constant(each) for each in operands]
    )


@pytest.mark.parametrize(
    ("code", "text"),
    [
        (op("neg", op("pow", X, 2.0)), "-(A1^2)"),
        (op("pow", op("neg", X), 2.0), "(-A1)^2"),
        (op("pow", -3.0, X), "(-3)^A1"),
        (op("pow", X, op("pow", Y, 2.0)), "A1^(B1^2)"),
        (op("sub", X, op("sub", Y, 1e-7)), "A1-(B1-1E-07)"),
        (op("div", X, op("mul", Y, -2.0)), "A1/(B1*(-2))"),
        (op("eq", op("lt", X, Y), True), "(A1<B1)=TRUE"),
        (op("log", X), "LN(A1)"),
        (op("pow", X, 0.5), "A1^0.5"),
        (op("pow", X, op("div", 1.0, 3.0)), "IF(A1<0,NA(),A1)^(1/3)"),
        (op("pow", X, 0.2), "IF(A1<0,NA(),A1)^0.2"),
    ],
)
def test_the_formula_means_what_the_graph_does(code, text):
    assert code.text == text
