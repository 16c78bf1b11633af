"""The Windows bundle: `build` packs it on any system, and `setup` is what its two files run."""
