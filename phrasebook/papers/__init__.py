"""What the paperwork says: the regulations' tables, the wording of each form, and a train's route."""
