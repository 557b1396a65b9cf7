"""What may be said: value types, phrases, forms and the network."""
