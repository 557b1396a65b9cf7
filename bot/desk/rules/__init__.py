"""The rules, one small function each. Whether a breach is refused or flagged is up to its procedure."""
