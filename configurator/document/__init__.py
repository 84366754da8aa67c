"""The calculation report: one HTML file for the machine's technical file."""
