"""`python -m spikehedron …` runs the command that comes with this package."""

import signal
import subprocess
import sys

from ._errors import SpikehedronError
from ._node import command_line

try:
    child = subprocess.Popen([*command_line(), *sys.argv[1:]])
except SpikehedronError as error:
    sys.exit(f"error: {error}")

# Ctrl+C reaches the command too, which may want to finish a file first.
signal.signal(signal.SIGINT, signal.SIG_IGN)
signal.signal(signal.SIGTERM, lambda *_: child.terminate())
code = child.wait()
sys.exit(code if code >= 0 else 128 - code)
