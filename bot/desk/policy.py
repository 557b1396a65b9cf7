"""The figures that the regulations leave open. Each is a setting, KARTOJU_<NAME>."""

from pydantic import BaseModel, PositiveFloat, PositiveInt


class Policy(BaseModel):
    chase_addressee_minutes: PositiveFloat = 2
    chase_issuer_minutes: PositiveFloat = 5
    chase_repeat_minutes: PositiveFloat = 5
    series_restarts_daily: bool = True
    first_warning_number: PositiveInt = 1
    unaccepted_minutes: PositiveFloat = 5
    warning_reminder_minutes: tuple[PositiveFloat, ...] = (30, 10)
    review_hours: PositiveFloat = 24
    possession_reminder_minutes: tuple[PositiveFloat, ...] = (30, 10)
    overrun_minutes: PositiveFloat = 10
    reopen_reminder_minutes: PositiveFloat = 10
    long_extension_hours: PositiveFloat = 12
    default_lead_hours: PositiveFloat = 3
    crossing_answer_seconds: PositiveFloat = 30
    stale_order_minutes: PositiveFloat = 3
    question_minutes: PositiveFloat = 15
    settled_order_minutes: PositiveFloat = 60
    lapsed_warning_hours: PositiveFloat = 48
    train_position_hours: PositiveFloat = 6
    late_seconds: PositiveFloat = 10
