"""The group of commands, in which nothing ends in a traceback."""

from __future__ import annotations

import gc
import os
import sys
import warnings
from typing import Any, cast

import click

from teplolint.commands.console import complain, prepare_streams, silence, system_language
from teplolint.commands.options import LANGUAGE
from teplolint.common.errors import COULD_NOT_RUN, InputError, internal_error
from teplolint.common.i18n import Language, text


class Program(click.Group):
    """The `teplolint` command group."""

    def main(self, *args: Any, **kwargs: Any) -> Any:
        # A model is millions of objects that live to the end; looking for cycles among them,
        # during the run and again on exit, would take a tenth of the time.
        gc.set_threshold(1_000_000)
        prepare_streams()
        if not os.environ.get("TEPLOLINT_DEBUG"):
            # A library's remarks on a degenerate polygon are for developers.
            warnings.simplefilter("ignore", append=True)
        try:
            return super().main(*args, **kwargs)
        finally:
            gc.freeze()

    def invoke(self, ctx: click.Context) -> Any:
        """Run a command. Whatever goes wrong ends in a message and exit code 2, since 1 would read as a verdict."""
        try:
            return super().invoke(ctx)
        except (click.ClickException, click.exceptions.Exit):
            raise
        except BrokenPipeError:
            # Only click's own help is written without a guard. This is no verdict either way.
            silence(sys.stdout)
            raise click.exceptions.Exit(COULD_NOT_RUN) from None
        except InputError as error:
            failure = error
        except (KeyboardInterrupt, click.Abort):
            failure = InputError.at(None, text("прервано", "interrupted"))
        except Exception as error:
            failure = internal_error(error)
        complain(failure, cast("Language", ctx.meta.get(LANGUAGE) or system_language()))
        raise click.exceptions.Exit(COULD_NOT_RUN)
