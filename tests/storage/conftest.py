from tests.storage.fixtures import address, cluster, database

__all__ = ["address", "cluster", "database"]
