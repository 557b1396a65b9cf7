"""Lithuanian word forms and wording. The words themselves are data, in data/lt."""
