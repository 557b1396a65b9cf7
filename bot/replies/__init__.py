"""What people are told, in their language, from Fluent files."""
