"""The procedures and rules: pure functions of state, words and time, which return events."""
