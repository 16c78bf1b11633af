"""A module for each key of `ACTIONS`, with a function `run` that takes the `Host`."""
