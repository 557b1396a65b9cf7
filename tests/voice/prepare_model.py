"""Converts a Whisper model for the speech tests, once: python -m tests.voice.prepare_model [tiny|base|small]."""

import shutil
import subprocess
import sys
import tempfile
import venv
from importlib.metadata import version
from pathlib import Path

MODELS = Path(__file__).parents[2] / ".models"
# The smallest that serves: tiny loops on plain Lithuanian.
TEST_SIZE = "base"
MODEL = MODELS / f"whisper-{TEST_SIZE}"
# Only the converter needs these, so they get an environment of their own.
CONVERTER = ("torch==2.13.0", "transformers==5.27.1")


def prepare(size):
    target = MODELS / f"whisper-{size}"
    if (target / "model.bin").exists():
        return target
    converter = _converter()
    with tempfile.TemporaryDirectory(dir=MODELS) as scratch:
        # Moved into place when whole, so that an interrupted run leaves no half of a model.
        made = Path(scratch) / "model"
        options = ["--quantization", "int8", "--copy_files", "tokenizer.json", "preprocessor_config.json"]
        subprocess.run([converter, "--model", f"openai/whisper-{size}", "--output_dir", made, *options], check=True)
        shutil.rmtree(target, ignore_errors=True)
        made.rename(target)
    return target


def _converter():
    home = MODELS / "converter"
    if not (home / "ready").exists():
        venv.create(home, with_pip=True, clear=True)
        packages = [*CONVERTER, f"ctranslate2=={version('ctranslate2')}"]
        subprocess.run([home / "bin" / "pip", "install", "--quiet", "--no-compile", *packages], check=True)
        (home / "ready").touch()
    return home / "bin" / "ct2-transformers-converter"


if __name__ == "__main__":
    print(prepare(sys.argv[1] if len(sys.argv) > 1 else TEST_SIZE))
