"""Online square packing: stream, play and train. All rules and geometry are in the `squarena` command."""
from ._benchmark import Report, bench
from ._bot import Player, Turn, run_bot
from ._environment import VectorEnv, list_tasks
from ._errors import EngineError, InputError, ServerError, SquarenaError
from ._packer import Packer
from ._packing import Packing
from ._version import __version__

__all__ = [
    "EngineError",
    "InputError",
    "Packer",
    "Packing",
    "Player",
    "Report",
    "ServerError",
    "SquarenaError",
    "Turn",
    "VectorEnv",
    "__version__",
    "bench",
    "list_tasks",
    "run_bot",
]
