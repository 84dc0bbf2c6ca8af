using System.Xml.Linq;
using SbmlTools.Diagnostics;
using SbmlTools.Markup;
using SbmlTools.Model;
using static SbmlTools.Xml.XmlEditing;

namespace SbmlTools.Formats.Sbml;

/// <summary>
/// Builds a valid SBML Level 2 Version 4 file for a model that was read from another format. Its readers give
/// it legal ids.
/// </summary>
internal sealed class ModelWriter(SbmlFile file)
{
    private const int Level = 2;
    private const int Version = 4;

    private static readonly XNamespace Core = SbmlNamespaces.Core(Level, Version);

    public static SbmlFile Build(Network network, DiagnosticLog log)
    {
        ReportLosses(network, log);
        var root = new XElement(Core + "sbml", Attr("level", Level), Attr("version", Version));
        var file = new SbmlFile(new XDocument(root), network, Level, Version);
        SbmlFile.Add(root, new ModelWriter(file).WriteModel(network));
        return file;
    }

    private static void ReportLosses(Network network, DiagnosticLog log)
    {
        log.Lost(
            DiagnosticCode.ModelLoss,
            "Processes with no reactant or product are drawn, but cannot be SBML reactions",
            network.Reactions.Where(reaction => !CanHold(reaction)).Select(reaction => reaction.Id)
        );
        log.Lost(
            DiagnosticCode.ModelLoss,
            "A stoichiometry that is not a number became 1",
            network.Reactions.Where(HasUnknownAmount).Select(reaction => reaction.Id)
        );
    }

    private static bool CanHold(SbmlReaction reaction) =>
        reaction.Reactants.Count + reaction.Products.Count > 0;

    private static bool HasUnknownAmount(SbmlReaction reaction) =>
        reaction.Reactants.Concat(reaction.Products).Any(participant => participant.Stoichiometry is null);

    private XElement WriteModel(Network network) =>
        Describe(
            "model",
            network,
            ListOf(Core + "listOfCompartments", network.Compartments.Select(WriteCompartment)),
            ListOf(Core + "listOfSpecies", network.Species.Select(WriteSpecies)),
            ListOf(Core + "listOfReactions", network.Reactions.Where(CanHold).Select(WriteReaction))
        );

    private XElement WriteCompartment(SbmlCompartment compartment) =>
        Describe(
            "compartment",
            compartment,
            Attr("size", compartment.Size ?? 1),
            Attr("outside", compartment.Outside)
        );

    private XElement WriteSpecies(SbmlSpecies species) =>
        Describe(
            "species",
            species,
            Attr("compartment", species.Compartment),
            Attr("boundaryCondition", species.BoundaryCondition)
        );

    private XElement WriteReaction(SbmlReaction reaction) =>
        Describe(
            "reaction",
            reaction,
            Attr("reversible", reaction.Reversible),
            ListOf(Core + "listOfReactants", reaction.Reactants.Select(WriteParticipant)),
            ListOf(Core + "listOfProducts", reaction.Products.Select(WriteParticipant)),
            ListOf(Core + "listOfModifiers", reaction.Modifiers.Select(WriteParticipant))
        );

    private XElement WriteParticipant(SbmlParticipant participant)
    {
        var isModifier = participant.Side == ParticipantSide.Modifier;
        var reference = new XElement(
            Core + (isModifier ? "modifierSpeciesReference" : "speciesReference"),
            Attr("species", participant.Species),
            Attr("stoichiometry", participant.Stoichiometry is 1 ? null : participant.Stoichiometry),
            Attr("sboTerm", Sbo.TermOfEffect(participant.Effect))
        );
        return file.Place(participant, reference);
    }

    /// <summary>Writes what all elements have, and then the content of this kind.</summary>
    private XElement Describe(string name, SbmlElement element, params object?[] content)
    {
        var metaId = $"meta_{name}_{element.Id}";
        var rdf = RdfWriter.Describe(metaId, element);
        var xml = new XElement(
            Core + name,
            Attr("metaid", rdf is null ? null : metaId),
            Attr("id", element.Id.Length > 0 ? element.Id : null),
            Attr("name", element.Name),
            Attr("sboTerm", element.SboTerm ?? TermOfKind(element)),
            element.Notes is { } notes ? SbmlFile.NotesOf(notes, Core) : null,
            rdf is null ? null : new XElement(Core + "annotation", rdf),
            content
        );
        return file.Place(element, xml);
    }

    private static string? TermOfKind(SbmlElement element) =>
        element switch
        {
            SbmlSpecies species => Sbo.TermOf(species.Entity.Class),
            SbmlReaction reaction => Sbo.TermOfProcess(reaction.Interaction),
            _ => null,
        };
}
