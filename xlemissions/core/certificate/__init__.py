"""Reading a composition from a laboratory's certificate, pasted into cells as it is printed."""
