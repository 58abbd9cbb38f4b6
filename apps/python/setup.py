"""Puts the bundled command into the wheel. The rest of the build is in pyproject.toml."""

import json
import shutil
import subprocess
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py

ROOT = Path(__file__).resolve().parents[2]


class BuildWithCommand(build_py):  # type: ignore[misc]
    def run(self) -> None:
        # An earlier build may have left files that are gone from the source.
        package = Path(self.build_lib, "spikehedron")
        shutil.rmtree(package, ignore_errors=True)
        super().run()

        node = shutil.which("node")
        if node is None:
            raise SystemExit("Building spikehedron needs Node.js 20 or later: https://nodejs.org")
        # This does nothing if the bundle matches the sources.
        subprocess.run([node, str(ROOT / "scripts/prepare.js")], cwd=ROOT, check=True)
        command = package / "command"
        shutil.copytree(ROOT / "dist", command)
        shutil.copy(ROOT / "LICENSE", command)

        # The thread pool cannot be bundled. The PNG renderer is native code, and stays out.
        source, pool = ROOT / "node_modules/piscina", command / "node_modules/piscina"
        shutil.copytree(source / "dist", pool / "dist", ignore=shutil.ignore_patterns("*.map"))
        for name in ("package.json", "LICENSE"):
            shutil.copy(source / name, pool)


setup(
    version=json.loads((ROOT / "apps/cli/package.json").read_text("utf-8"))["version"],
    cmdclass={"build_py": BuildWithCommand},
)
