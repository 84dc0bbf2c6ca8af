"""ask_libsbml.py QUESTION LIST MODEL_DIFF: answers on one line for each line of LIST, which names one file or two."""
import contextlib
import io
import multiprocessing
import re
import runpy
import sys
from pathlib import Path

import libsbml

model_diff = runpy.run_path(sys.argv[3])


def ids(path):
    document = libsbml.readSBMLFromFile(path)
    model = document.getModel()
    if model is None:
        return "unreadable"
    return " ".join(e.getId() for e in [*model.getListOfSpecies(), *model.getListOfReactions()])


def valid(path):
    return str(not model_diff["errors"](libsbml.readSBMLFromFile(path)))


def errors(before, after):
    old, new = (set(model_diff["errors"](libsbml.readSBMLFromFile(path))) for path in (before, after))
    return " ".join(map(str, new - old))


def same(before, after):
    report = io.StringIO()
    with contextlib.redirect_stdout(report):
        if model_diff["main"](before, after):
            return " | ".join(report.getvalue().splitlines()[:-1])
    written = len(re.findall(r"<(\w+:)?speciesGlyph ", Path(after).read_text()))
    document = libsbml.readSBMLFromFile(after)
    plugin = document.getModel().getPlugin("layout")
    found = sum(layout.getNumSpeciesGlyphs() for layout in plugin.getListOfLayouts()) if plugin else 0
    return "" if found == written or "modelDefinition" in Path(after).read_text() else f"{found} of {written} glyphs"


if __name__ == "__main__":
    with multiprocessing.Pool() as pool:
        for answer in pool.starmap(globals()[sys.argv[1]], [line.split("\t") for line in Path(sys.argv[2]).read_text().splitlines()], 1):
            print(answer)
