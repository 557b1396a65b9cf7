"""Slips, forms and journals on paper. Everything printed comes from the register's entries."""
