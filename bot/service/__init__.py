"""Runs inputs and deadlines through the desk, and keeps the result. Start at `bot.service.core.Service`.

Every call blocks on the database, is safe from any thread (use `asyncio.to_thread`), and may raise
`storage.errors.DatabaseAwayError`: acknowledge nothing then, and try again with the same source id.
"""
