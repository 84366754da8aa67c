"""Reads order documents, and writes their annotated copies."""
