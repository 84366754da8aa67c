"""Type designations and order files."""
