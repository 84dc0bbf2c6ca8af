"""Compare flat models with those that libSBML makes.

    same_as_flattened.py LIST MODEL_DIFF

Each line of LIST names a comp model and our flat model of it, with a tab between them. Prints each fact on
which the two flat models differ, and each error that libSBML finds in ours. MODEL_DIFF is the path of the
model-diff script.
"""
import runpy
import sys
from collections.abc import Iterator
from pathlib import Path

import libsbml

model_diff = runpy.run_path(sys.argv[2])


def flatten(path: str) -> libsbml.SBMLDocument | None:
    document = libsbml.readSBMLFromFile(path)
    options = libsbml.ConversionProperties()
    options.addOption("flatten comp", True)
    options.addOption("performValidation", False)
    succeeded = document.convert(options) == libsbml.LIBSBML_OPERATION_SUCCESS
    return document if succeeded else None


def problems(source: str, flat: str) -> Iterator[str]:
    theirs = flatten(source)
    if theirs is None:
        yield "libSBML cannot flatten it"
        return

    ours = libsbml.readSBMLFromFile(flat)
    expected = dict(model_diff["facts"](theirs.getModel()))
    actual = dict(model_diff["facts"](ours.getModel()))
    for fact in sorted(expected.keys() | actual.keys()):
        if expected.get(fact) != actual.get(fact):
            yield f"{fact}: {expected.get(fact)} -> {actual.get(fact)}"
    for code, text in model_diff["errors"](ours).items():
        yield f"error {code}, {text}"


def main(list_path: str) -> None:
    for line in Path(list_path).read_text().splitlines():
        source, flat = line.split("\t")
        for problem in problems(source, flat):
            print(f"{source}: {problem}")


if __name__ == "__main__":
    main(list_path=sys.argv[1])
