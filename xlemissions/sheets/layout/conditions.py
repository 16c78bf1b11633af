"""Shortening the conditions under which a row reads a cell or makes a call."""

from collections.abc import Callable, Iterable
from itertools import combinations

from ...core.kinds import Scalar
from ...site.terms import Op, Path, Term, Test

Outcomes = Callable[[Term], tuple[Scalar, ...]]
"""Gives every value that the subject of a test may have."""

_Question = tuple[Term, bool]
"""A subject, and whether what is asked of it is its value, or only whether it is filled."""
_Answers = dict[_Question, frozenset[Scalar]]


def _every(question: _Question, outcomes: Outcomes) -> tuple[Scalar, ...]:
    return outcomes(question[0]) if question[1] else (True, False)


def _answers(path: Path, outcomes: Outcomes) -> _Answers:
    answers: _Answers = {}
    for test in path:
        question = (test.subject, bool(test.keys))
        every, named = frozenset(_every(question, outcomes)), frozenset(test.keys or (True,))
        answers[question] = answers.get(question, every) & (named if test.holds else every - named)
    return {q: each for q, each in answers.items() if len(each) < len(_every(q, outcomes))}


def _covers(wide: _Answers, narrow: _Answers) -> bool:
    return all(question in narrow and narrow[question] <= each for question, each in wide.items())


def _merged(a: _Answers, b: _Answers, outcomes: Outcomes) -> _Answers | None:
    """Two paths make one if either covers the other, or if they differ in one answer."""
    if _covers(a, b) or _covers(b, a):
        return a if _covers(a, b) else b
    differing = [question for question in a if a[question] != b.get(question)]
    if a.keys() != b.keys() or len(differing) > 1:
        return None
    merged = a | {differing[0]: a[differing[0]] | b[differing[0]]}
    return {q: each for q, each in merged.items() if len(each) < len(_every(q, outcomes))}


def _test(question: _Question, answers: frozenset[Scalar], outcomes: Outcomes) -> Test:
    subject, of_value = question
    if not of_value or isinstance(subject, Op):
        return Test(subject, (True,) * of_value, True in answers)
    among = tuple(each for each in outcomes(subject) if each in answers)
    others = tuple(each for each in outcomes(subject) if each not in answers)
    if None in among or (None not in others and len(others) < len(among)):
        return Test(subject, others, holds=False)
    return Test(subject, among)


def simplified(paths: Iterable[Path], outcomes: Outcomes) -> list[Path]:
    """Gives fewer and shorter paths that the same rows take."""
    left = [a for path in dict.fromkeys(paths) if all((a := _answers(path, outcomes)).values())]
    while pair := next(
        (
            (a, b, merged)
            for a, b in combinations(left, 2)
            if (merged := _merged(a, b, outcomes)) is not None
        ),
        None,
    ):
        left = [each for each in left if each is not pair[0] and each is not pair[1]] + [pair[2]]
    return [frozenset(_test(q, each, outcomes) for q, each in path.items()) for path in left]


def exclusive(a: Path, b: Path, outcomes: Outcomes) -> bool:
    """Tells whether no row can take both paths."""
    return not all(_answers(a | b, outcomes).values())
