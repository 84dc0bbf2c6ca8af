"""Ask libSBML one question about many files.

    ask_libsbml.py QUESTION LIST MODEL_DIFF

Each line of LIST names one file, or two with a tab between them, and gets one line of answer.
QUESTION is a key of QUESTIONS below. MODEL_DIFF is the path of the model-diff script.
"""
import contextlib
import io
import multiprocessing
import re
import runpy
import sys
from pathlib import Path

import libsbml

# model-diff has no .py extension, so it cannot be imported. The worker processes need it too.
model_diff = runpy.run_path(sys.argv[3])


def species_and_reaction_ids(path: str) -> str:
    # The document needs a name of its own: its model is freed along with it.
    document = libsbml.readSBMLFromFile(path)
    model = document.getModel()
    if model is None:
        return "unreadable"
    elements = [*model.getListOfSpecies(), *model.getListOfReactions()]
    return " ".join(element.getId() for element in elements)


def error_codes(path: str) -> set[int]:
    document = libsbml.readSBMLFromFile(path)
    return set(model_diff["errors"](document))


def validity(path: str) -> str:
    """Either "True" or "False"."""
    return str(not error_codes(path))


def new_error_codes(before: str, after: str) -> str:
    known = error_codes(before)
    added = error_codes(after) - known
    return " ".join(str(code) for code in added)


def count_species_glyphs(path: str) -> int:
    document = libsbml.readSBMLFromFile(path)
    plugin = document.getModel().getPlugin("layout")
    if not plugin:
        return 0
    return sum(layout.getNumSpeciesGlyphs() for layout in plugin.getListOfLayouts())


def unread_glyphs(path: str) -> str:
    """Empty if libSBML finds every species glyph that the text of the file holds."""
    text = Path(path).read_text()
    written = len(re.findall(r"<(\w+:)?speciesGlyph ", text))
    found = count_species_glyphs(path)
    # Only the main model's glyphs are counted, and a model definition may have more.
    if found == written or "modelDefinition" in text:
        return ""
    return f"{found} of {written} glyphs"


def differences(before: str, after: str) -> str:
    """Empty if the model is the same and libSBML reads all of its diagram."""
    report = io.StringIO()
    with contextlib.redirect_stdout(report):
        exit_code = model_diff["main"](before, after)
    if exit_code == 0:
        return unread_glyphs(after)
    # The last line only counts the others.
    findings = report.getvalue().splitlines()[:-1]
    return " | ".join(findings)


QUESTIONS = {
    "ids": species_and_reaction_ids,
    "valid": validity,
    "errors": new_error_codes,
    "same": differences,
}


def main(question: str, list_path: str) -> None:
    lines = Path(list_path).read_text().splitlines()
    paths_by_line = [line.split("\t") for line in lines]
    with multiprocessing.Pool() as pool:
        # Files differ widely in size, so the workers take them one at a time.
        answers = pool.starmap(QUESTIONS[question], paths_by_line, chunksize=1)
    for answer in answers:
        print(answer)


if __name__ == "__main__":
    main(question=sys.argv[1], list_path=sys.argv[2])
