"""The `kartoju` command."""
