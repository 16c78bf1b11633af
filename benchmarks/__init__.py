"""Scripts that measure speed, and agreement with Excel."""
