"""The register, inbox, outbox and deadlines. Knows no Lithuanian."""
