"""fluidspec cache: where compiled kernels are kept, and how much room they take."""

import argparse

from fluidspec.runtime import cache


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--clear", action="store_true", help="remove every entry, to be rebuilt when needed")


def run(arguments: argparse.Namespace) -> None:
    folder, limit = cache.folder(), cache.size_limit()
    if arguments.clear:
        cache.trim(folder, 0)
    entries = cache.entries(folder)
    print(f"folder   {folder}")
    print(f"entries  {len(entries)}")
    print(f"size     {sum(entry.size for entry in entries) / 1e6:.1f} MB of {limit / 1e6:g} MB")
