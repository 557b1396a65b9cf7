"""The builders that the grammar's rules call, by type of value."""
