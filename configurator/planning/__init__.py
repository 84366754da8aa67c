"""Plans all axes of a plant together, with few different drives."""
