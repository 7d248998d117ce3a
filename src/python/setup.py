"""Builds the module with the checkout's own CMake project, for pip."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pybind11
from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext

CHECKOUT = Path(__file__).resolve().parent.parent.parent


def version() -> str:
    project = CHECKOUT / "CMakeLists.txt"
    text = project.read_text(encoding="utf-8") if project.exists() else ""
    found = re.search(r"project\(pixellipse VERSION ([\d.]+)", text)
    if not found:
        sys.exit("This folder builds only inside a whole checkout of Pixellipse.")
    return found[1]


class BuildWithCMake(build_ext):  # type: ignore[misc]  # setuptools has no types.
    def build_extension(self, ext: Extension) -> None:
        if not shutil.which("cmake"):
            sys.exit("CMake is needed. On Debian, ./run packages python installs it.")
        build = Path(self.build_temp).resolve()
        settings = {
            "CMAKE_BUILD_TYPE": "Release",
            "PIXELLIPSE_BUILD_PYTHON": "ON",
            "PIXELLIPSE_BUILD_APP": "OFF",
            "PIXELLIPSE_BUILD_TESTS": "OFF",
            "PIXELLIPSE_INSTALL": "OFF",
            "Python_EXECUTABLE": sys.executable,
            "pybind11_DIR": pybind11.get_cmake_dir(),
        }
        options = [f"-D{name}={value}" for name, value in settings.items()]
        if shutil.which("ninja"):
            options.append("-GNinja")
        jobs = os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL") or str(os.cpu_count() or 1)
        # Afresh, since the last build here may have been for another environment.
        subprocess.run(["cmake", "--fresh", "-S", CHECKOUT, "-B", build, *options], check=True)
        subprocess.run(["cmake", "--build", build, "--config", "Release", "-j", jobs], check=True)
        package = Path(self.get_ext_fullpath(ext.name)).parent
        shutil.copytree(build / "python" / "pixellipse", package, dirs_exist_ok=True)


setup(
    version=version(),
    packages=["pixellipse"],
    ext_modules=[Extension("pixellipse.__init__", sources=[])],
    cmdclass={"build_ext": BuildWithCMake},
)
