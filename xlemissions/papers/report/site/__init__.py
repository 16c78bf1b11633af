"""The report of a site, written from its inventory. `document` has the order of the chapters."""
