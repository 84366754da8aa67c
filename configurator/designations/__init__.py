"""Reads and writes type designations. It alone knows SEW's spelling."""
