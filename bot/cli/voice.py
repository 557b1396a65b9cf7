"""kartoju voice eval"""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from phrasebook.errors import InputError

if TYPE_CHECKING:
    from bot.voice.evaluation import Trial


def register(app: typer.Typer) -> None:
    voice = typer.Typer(no_args_is_help=True, help="Speech recognition.")
    voice.command("eval")(evaluate)
    app.add_typer(voice, name="voice")


def evaluate(
    folder: Annotated[Path, typer.Argument(help="Recordings, each with a .txt of the same name that holds its words.")],
    model: Annotated[str | None, typer.Option(help="The model to try. Default: KARTOJU_SPEECH_MODEL.")] = None,
    staff: Annotated[Path | None, typer.Option(help="The roster, so that surnames are scored too.")] = None,
    as_json: Annotated[bool, typer.Option("--json", help="One object a clip, then the totals.")] = False,
) -> None:
    """Measure a speech model on your own recordings: word error rate, and values right, asked about and wrong."""
    import json

    from rich.console import Console
    from rich.progress import track

    from bot.settings import Settings
    from bot.voice import VoiceSettings
    from bot.voice.evaluation import clips_in, totals, try_clip
    from bot.wiring import build_desk
    from nlu.reader import Reader
    from nlu.speech.whisper import Whisper
    from nlu.transcripts.reader import todays_midnight
    from phrasebook.roster import Roster
    from phrasebook.roster_file import load_roster

    speech = VoiceSettings.load()
    if not (model := model or speech.speech_model):
        raise InputError("name a model with --model or KARTOJU_SPEECH_MODEL")
    clips = clips_in(folder)
    desk = build_desk(Settings.load())
    reader = Reader(desk.phrasebook, desk.network, load_roster(staff, desk.network) if staff else Roster())
    whisper = Whisper(model, speech.speech_threads)
    # Read at midnight, every clock time is still ahead, so the score does not depend on when it is run.
    midnight = todays_midnight()
    errors = Console(stderr=True)
    shown = track(clips, "Listening", console=errors, transient=True, disable=not errors.is_terminal)
    trials = [
        try_clip(clip, whisper, lambda text: reader.read(text, midnight), speech.speech_max_seconds) for clip in shown
    ]
    if as_json:
        for line in (*(trial.to_json() for trial in trials), totals(trials)):
            print(json.dumps(line, ensure_ascii=False))
    else:
        _show(trials, totals(trials))


def _show(trials: "list[Trial]", total: dict[str, Any]) -> None:
    for trial in trials:
        score = trial.score
        print(f"{trial.clip.path.name}\n  said   {trial.clip.said}")
        print(f"  heard  {trial.heard or f'(refused: {trial.refused})'}")
        values = {"right": score.right, "asked about": score.asked, "WRONG": score.wrong}
        if listed := "; ".join(f"{label}: {', '.join(names)}" for label, names in values.items() if names):
            print(f"  values {listed}")
        if trial.unclear_as_said:
            print("  note   the desk finds even the true words unclear, so not all of their values are scored")
    rate = "–" if total["word_error_rate"] is None else f"{total['word_error_rate']:.0%}"
    print(f"\n{total['clips']} clips, {total['refused']} refused, {total['seconds_a_clip']} s a clip")
    print(f"Word error rate: {rate} of {total['words']} words")
    print(f"Values: {total['values_right']} right, {total['values_asked']} asked about, {total['values_wrong']} wrong")
