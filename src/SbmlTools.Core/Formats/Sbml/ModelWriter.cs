using System.Xml.Linq;
using SbmlTools.Diagnostics;
using SbmlTools.Markup;
using SbmlTools.Model;
using static SbmlTools.Xml.XmlEditing;

namespace SbmlTools.Formats.Sbml;

/// <summary>Builds a valid SBML Level 2 Version 4 file for a model that was read from another format. Its readers give it legal ids.</summary>
internal sealed class ModelWriter
{
    private static readonly XNamespace Core = SbmlNamespaces.Core(2, 4);

    private readonly Network network;
    private readonly SbmlFile file;

    private ModelWriter(Network network) =>
        (this.network, file) = (
            network,
            new(new(new XElement(Core + "sbml", Attr("level", 2), Attr("version", 4))), network, 2, 4)
        );

    public static SbmlFile Build(Network network, DiagnosticLog log)
    {
        log.Lost(
            DiagnosticCode.ModelLoss,
            "Processes with no reactant or product are drawn, but cannot be SBML reactions",
            network.Reactions.Where(r => !CanHold(r)).Select(r => r.Id)
        );
        var ofUnknownAmount = network.Reactions.Where(r =>
            r.Reactants.Concat(r.Products).Any(p => p.Stoichiometry is null)
        );
        log.Lost(
            DiagnosticCode.ModelLoss,
            "A stoichiometry that is not a number became 1",
            ofUnknownAmount.Select(r => r.Id)
        );
        return new ModelWriter(network).Build();
    }

    private static bool CanHold(SbmlReaction reaction) =>
        reaction.Reactants.Count + reaction.Products.Count > 0;

    private SbmlFile Build()
    {
        SbmlFile.Add(
            file.Root,
            Describe(
                "model",
                network,
                ListOf(
                    Core + "listOfCompartments",
                    network.Compartments.Select(c =>
                        Describe("compartment", c, Attr("size", c.Size ?? 1), Attr("outside", c.Outside))
                    )
                ),
                ListOf(
                    Core + "listOfSpecies",
                    network.Species.Select(s =>
                        Describe(
                            "species",
                            s,
                            Attr("compartment", s.Compartment),
                            Attr("boundaryCondition", s.BoundaryCondition)
                        )
                    )
                ),
                ListOf(
                    Core + "listOfReactions",
                    network
                        .Reactions.Where(CanHold)
                        .Select(r =>
                            Describe(
                                "reaction",
                                r,
                                Attr("reversible", r.Reversible),
                                ListOf(Core + "listOfReactants", r.Reactants.Select(Reference)),
                                ListOf(Core + "listOfProducts", r.Products.Select(Reference)),
                                ListOf(Core + "listOfModifiers", r.Modifiers.Select(Reference))
                            )
                        )
                )
            )
        );
        return file;
    }

    private XElement Describe(string name, SbmlElement element, params object?[] content)
    {
        var metaId = $"meta_{name}_{element.Id}";
        var rdf = RdfWriter.Describe(metaId, element);
        var term = element.SboTerm
            ?? element switch
            {
                SbmlSpecies s => Sbo.TermOf(s.Entity.Class),
                SbmlReaction r => Sbo.TermOfProcess(r.Interaction),
                _ => null,
            };
        return file.Place(
            element,
            new(
                Core + name,
                Attr("metaid", rdf is null ? null : metaId),
                Attr("id", element.Id.Length > 0 ? element.Id : null),
                Attr("name", element.Name),
                Attr("sboTerm", term),
                element.Notes is { } notes ? SbmlFile.NotesOf(notes, Core) : null,
                rdf is null ? null : new XElement(Core + "annotation", rdf),
                content
            )
        );
    }

    private XElement Reference(SbmlParticipant participant) =>
        file.Place(
            participant,
            new(
                Core
                    + (
                        participant.Side == ParticipantSide.Modifier
                            ? "modifierSpeciesReference"
                            : "speciesReference"
                    ),
                Attr("species", participant.Species),
                Attr("stoichiometry", participant.Stoichiometry is 1 ? null : participant.Stoichiometry),
                Attr("sboTerm", Sbo.TermOfEffect(participant.Effect))
            )
        );
}
