"""Works out figures and verdicts for many configurations at once, and turns rules into tables."""
