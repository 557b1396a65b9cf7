"""The web channel: the board, the phone page, the register, the papers and the HTTP API. It decides nothing.

Pages are rendered on the server in named regions, and a region that changes is sent again over an event stream.
"""
