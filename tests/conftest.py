import os

# No test, or process that it starts, may reach the developer's own bot or register.
for name in [name for name in os.environ if name.startswith("KARTOJU_")]:
    del os.environ[name]
