"""The kinds of source, which facilities share."""
