"""Arithmetic on pairs of g/s and t/yr, for the expected totals of a template."""

from xlemissions.site.preset import row


def new(**values):
    return row("0099", "New", "Новый", **values)


def steady(rate, hours):
    return rate, rate * hours * 0.0036


def summed(*pairs):
    return tuple(map(sum, zip(*pairs, strict=True)))
