"""List the bounds, objective, gene rules, genes and groups that libSBML finds in a model.

    list_fluxes.py FILE

libSBML first converts an old COBRA file, or version 1 of fbc, to version 2.
"""
import math
import sys

import libsbml


def convert(document: libsbml.SBMLDocument, conversion: str) -> None:
    properties = libsbml.ConversionProperties()
    properties.addOption(conversion, True)
    if document.convert(properties) != libsbml.LIBSBML_OPERATION_SUCCESS:
        sys.exit(f"libSBML could not {conversion}")


def number(value: float) -> str:
    if math.isinf(value):
        return "Infinity" if value > 0 else "-Infinity"
    # Adding zero takes the sign off a negative zero.
    return f"{value + 0.0:.6f}"


def bound(model: libsbml.Model, parameter_id: str) -> str:
    parameter = model.getParameter(parameter_id)
    return number(parameter.getValue()) if parameter else ""


def operands(node: libsbml.FbcAssociation) -> list[libsbml.FbcAssociation]:
    """Those of an operand with the same operator count as the node's own."""
    found = []
    for index in range(node.getNumAssociations()):
        child = node.getAssociation(index)
        if child.getElementName() == node.getElementName():
            found.extend(operands(child))
        else:
            found.append(child)
    return found


def rule(node: libsbml.FbcAssociation, names: dict[str, str], is_inner: bool = False) -> str:
    """The rule with its operands sorted."""
    if node.isGeneProductRef():
        return names[node.getGeneProduct()]
    parts = operands(node)
    if len(parts) == 1:
        return rule(parts[0], names, is_inner)
    text = f" {node.getElementName()} ".join(sorted(rule(part, names, is_inner=True) for part in parts))
    return f"({text})" if is_inner else text


def list_reactions(model: libsbml.Model, gene_names: dict[str, str]) -> None:
    objective = model.getPlugin("fbc").getActiveObjective()
    terms = objective.getListOfFluxObjectives() if objective else []
    coefficients = {term.getReaction(): term.getCoefficient() for term in terms}
    for reaction in model.getListOfReactions():
        fbc = reaction.getPlugin("fbc")
        association = fbc.getGeneProductAssociation()
        root = association.getAssociation() if association else None
        print(
            reaction.getId(),
            bound(model, fbc.getLowerFluxBound()),
            bound(model, fbc.getUpperFluxBound()),
            number(coefficients.get(reaction.getId(), 0)),
            rule(root, gene_names) if root else "",
        )


def main(path: str) -> None:
    document = libsbml.readSBMLFromFile(path)
    if not document.isPackageEnabled("fbc"):
        convert(document, "convert cobra")
    lists_genes = document.getPlugin("fbc").getPackageVersion() > 1
    if not lists_genes:
        convert(document, "convert fbc v1 to fbc v2")

    model = document.getModel()
    genes = model.getPlugin("fbc").getListOfGeneProducts()
    # The conversion makes up ids, and keeps the file's own words as labels.
    list_reactions(model, {gene.getId(): gene.getId() if lists_genes else gene.getLabel() for gene in genes})

    for gene in genes if lists_genes else []:
        print(gene.getId(), gene.getLabel(), gene.getName())
    groups = model.getPlugin("groups")
    for group in groups.getListOfGroups() if groups else []:
        members = "; ".join(member.getIdRef() for member in group.getListOfMembers())
        print(group.getId(), group.getName(), members)


if __name__ == "__main__":
    main(sys.argv[1])
