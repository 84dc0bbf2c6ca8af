"""Print the numbers of the rules that libSBML finds broken, as one line for each file.

    libsbml_rules.py FILE...

Only errors count, and only those of the checks that SbmlTools makes too.
"""
import sys

import libsbml

UNCHECKED = [
    libsbml.LIBSBML_CAT_UNITS_CONSISTENCY,
    libsbml.LIBSBML_CAT_SBO_CONSISTENCY,
    libsbml.LIBSBML_CAT_MODELING_PRACTICE,
    libsbml.LIBSBML_CAT_OVERDETERMINED_MODEL,
]


def broken_rules(path: str) -> list[int]:
    document = libsbml.readSBMLFromFile(path)
    for category in UNCHECKED:
        document.setConsistencyChecks(category, False)
    document.checkConsistency()
    findings = [document.getError(index) for index in range(document.getNumErrors())]
    return sorted({one.getErrorId() for one in findings if one.isError() or one.isFatal()})


if __name__ == "__main__":
    for name in sys.argv[1:]:
        print(*broken_rules(name))
