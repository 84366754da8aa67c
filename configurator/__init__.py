"""Brake configurator for electric drives."""
