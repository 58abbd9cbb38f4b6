class SpikehedronError(Exception):
    """The command failed. The message is its own."""

    __module__ = "spikehedron"


class InputError(SpikehedronError, ValueError):
    """The data or a keyword cannot be used. The message names the cause and the cure."""

    __module__ = "spikehedron"


class NodeNotFoundError(SpikehedronError):
    """Node.js is missing or too old. The message says how to get it."""

    __module__ = "spikehedron"


class SpikehedronWarning(UserWarning):
    """The command did its work, but the result may surprise."""

    __module__ = "spikehedron"
