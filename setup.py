"""Builds the Python package: one extension for every CPython from 3.10 on, with the queries beside it."""

import os
from glob import glob
from pathlib import Path

from setuptools import Extension, setup
from setuptools.command.build_py import build_py

PACKAGE = "tree_sitter_posh"


class BuildWithQueries(build_py):
    """Copies the queries in, since they live outside the package's folder."""

    def run(self) -> None:
        super().run()
        folder = Path(self.build_lib, PACKAGE, "queries")
        folder.mkdir(parents=True, exist_ok=True)
        for name in ("highlights", "injections", "locals", "tags"):
            self.copy_file(f"queries/{name}.scm", str(folder))


setup(
    packages=[PACKAGE],
    package_dir={"": "bindings/python"},
    package_data={PACKAGE: ["py.typed", "*.pyi"]},
    include_package_data=False,
    ext_modules=[
        Extension(
            f"{PACKAGE}._binding",
            sources=[f"bindings/python/{PACKAGE}/binding.c", "src/parser.c", "src/scanner.c"],
            depends=glob("src/*/*.h"),
            include_dirs=["src"],
            define_macros=[("Py_LIMITED_API", "0x030A0000"), ("TREE_SITTER_HIDE_SYMBOLS", None)],
            extra_compile_args=["/std:c11", "/utf-8"] if os.name == "nt" else ["-std=c11", "-fvisibility=hidden"],
            py_limited_api=True,
        )
    ],
    cmdclass={"build_py": BuildWithQueries},
    options={"bdist_wheel": {"py_limited_api": "cp310"}},
)
