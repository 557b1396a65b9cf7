"""One serving process: the service, its channels and one HTTP server.

A channel's module has `build(settings: Settings, service: Service) -> Channel` (see bot.serving.channel), which does
no I/O. `kartoju serve` and `kartoju doctor` call `bot.web.channel.build`, and `bot.telegram.channel.build` if a token
is set. `bot.serving.server.serve(settings, service, channels)` runs them until SIGINT or SIGTERM;
`bot.serving.server.create_app(service, channels)` is the same application for a test client.
"""
