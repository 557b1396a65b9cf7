"""Slips, permits and the choice of a request's form: the procedures. bot.printing puts them on paper."""
