import pytest
from fluent.runtime import FluentBundle

from tests.desk.shift import Shift


@pytest.fixture
def shift():
    return Shift()


@pytest.fixture(autouse=True, scope="package")
def every_message_gets_its_arguments():
    """In service a missing argument only leaves a gap; here it fails the test."""
    lenient = FluentBundle.format_pattern

    def strict(bundle, pattern, args=None):
        text, errors = lenient(bundle, pattern, args)
        assert not errors, (text, errors)
        return text, errors

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(FluentBundle, "format_pattern", strict)
        yield
