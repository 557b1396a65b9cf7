"""The desk, the service that runs it, and its channels."""
