"""Standalone source files: a program, wrapped in a documented interface for each language."""

from fluidspec.export.c import c_files
from fluidspec.export.fortran import fortran_files
from fluidspec.export.jax import jax_files
from fluidspec.export.python import python_files

LANGUAGES = {"python": python_files, "jax": jax_files, "c": c_files, "fortran": fortran_files}
