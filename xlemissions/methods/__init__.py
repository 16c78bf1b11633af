"""The formulas, by kind of source. They know nothing of spreadsheets."""
