"""Runs a transcript through the desk, in memory, and reports on it for a safety inspector."""
