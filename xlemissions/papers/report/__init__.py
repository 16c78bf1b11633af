"""The calculation report: a Word document that shows the working of every call."""
