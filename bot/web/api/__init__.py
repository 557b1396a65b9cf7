"""The HTTP API, for radio recorders and other systems."""
