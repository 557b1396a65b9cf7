"""Words to meaning. No database and no clock."""
