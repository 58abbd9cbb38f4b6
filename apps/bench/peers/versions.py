"""The version of each peer that is installed, and of the BLAS and the compiler that they use."""

import ctypes
import platform
import shutil
import subprocess
from contextlib import suppress
from importlib import metadata

import job


def describe_blas() -> dict[str, str]:
    from scipy.linalg import _fblas

    library = ctypes.CDLL(_fblas.__file__)
    for prefix in ("openblas", "scipy_openblas"):
        if hasattr(library, f"{prefix}_get_config"):
            config, core = library[f"{prefix}_get_config"], library[f"{prefix}_get_corename"]
            config.restype = core.restype = ctypes.c_char_p
            return {"OpenBLAS": f"{config().decode().split()[1]} ({core().decode()} kernels)"}
    return {"BLAS": "other than OpenBLAS"}


versions = {"Python": platform.python_version()}
for name in ("numpy", "scipy", "Brian2"):
    with suppress(metadata.PackageNotFoundError):
        versions[name] = metadata.version(name)
if "Brian2" in versions and shutil.which("g++") and shutil.which("make"):
    versions["g++"] = subprocess.check_output(["g++", "-dumpversion"], text=True).strip()
if "scipy" in versions:
    versions.update(describe_blas())
job.answer(**versions)
