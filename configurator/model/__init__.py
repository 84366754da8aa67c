"""A product as loaded from its catalog and rules: features, figures, formulas and rules."""
