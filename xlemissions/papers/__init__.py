"""The papers made from a site: the report, the forms, the fee and the company summary."""
