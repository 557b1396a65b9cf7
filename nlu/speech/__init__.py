"""Speech to a draft of its words. The libraries of the `voice` extra are imported only when a clip is heard."""
