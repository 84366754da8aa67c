"""What there is to say about complete configurations: their findings, and the steps of their calculation."""
