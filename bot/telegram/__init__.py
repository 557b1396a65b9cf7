"""The Telegram channel. Start at `bot.telegram.channel`.

In: polling or webhook → intake (stored, then acknowledged) → routers → the service.
Out: the outbox and the routers' own answers → courier, within the rate limits → api.
"""
