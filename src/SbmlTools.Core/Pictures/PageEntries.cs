using SbmlTools.Model;

namespace SbmlTools.Pictures;

/// <summary>
/// What a page tells of each element of a model: its facts, its cross-references and its neighbours.
/// </summary>
internal sealed class PageEntries
{
    private readonly Network model;
    private readonly ILookup<string, Involvement> byStep;
    private readonly ILookup<string, Involvement> bySpecies;

    /// <summary>A species' part in a reaction or a transition.</summary>
    private sealed record Involvement(string StepId, SbmlParticipant Part);

    private PageEntries(Network model)
    {
        this.model = model;
        List<Involvement> involvements =
        [
            .. model.Reactions.SelectMany(reaction => Involvements(reaction.Id, reaction.Participants)),
            .. model.Transitions.SelectMany(transition =>
                Involvements(transition.Id, transition.Participants)
            ),
        ];
        byStep = involvements.ToLookup(involvement => involvement.StepId);
        bySpecies = involvements.ToLookup(involvement => involvement.Part.Species);
    }

    public static IEnumerable<PageEntry> Of(Network model)
    {
        var elements = model.Elements.Concat(model.Components).Where(element => element is not SbmlParameter);
        return elements.Select(new PageEntries(model).EntryOf);
    }

    private static IEnumerable<Involvement> Involvements(string stepId, IEnumerable<SbmlParticipant> parts) =>
        parts.Select(part => new Involvement(stepId, part));

    private PageEntry EntryOf(SbmlElement element) =>
        new(
            element.Id,
            element.Label.Replace('\n', ' '),
            KindOf(element),
            FactsOf(element),
            element.Annotations.Select(LinkOf),
            NeighboursOf(element)
        );

    private static string KindOf(SbmlElement element) =>
        element switch
        {
            SbmlSpecies { Entity.Class: not SpeciesClass.Unspecified } species => species.Class,
            SbmlSpecies => "Species",
            SbmlReaction => "Reaction",
            SbmlCompartment => "Compartment",
            _ => "Transition",
        };

    private IEnumerable<(string Name, string? Value)> FactsOf(SbmlElement element)
    {
        if (element is SbmlSpecies species)
        {
            yield return ("Compartment", model.Find(species.Compartment)?.Label);
            yield return ("Modifications", species.Modifications.ToString());
            yield return ("State", species.StructuralState);
        }
        if (element is SbmlReaction reaction)
        {
            yield return ("Type", reaction.Interaction == Interaction.Unspecified ? null : reaction.Type);
            yield return ("Equation", reaction.Equation);
            yield return ("Rate", reaction.KineticLaw);
        }
        yield return ("SBO term", element.SboTerm);
        yield return ("Notes", element.Notes);
    }

    /// <summary>A browser cannot follow a URN, so it becomes an address of identifiers.org.</summary>
    private static (string Text, string Address) LinkOf(SbmlAnnotation reference)
    {
        var isUrn = reference.Uri.StartsWith("urn:miriam:", StringComparison.Ordinal);
        var address = isUrn ? ResourceUri.Join(reference.Database, reference.Identifier) : reference.Uri;
        return (reference.ToString(), address);
    }

    private IEnumerable<(string Id, string Relation)> NeighboursOf(SbmlElement element)
    {
        if (element is not SbmlSpecies species)
        {
            return byStep[element.Id]
                .Select(involvement => (involvement.Part.Species, involvement.Part.Role));
        }

        List<(string, string)> neighbours = [];
        if (species.ComplexId is { } complex)
            neighbours.Add((complex, "Member of"));
        neighbours.AddRange(species.Components.Select(member => (member.Id, "Member")));
        foreach (var (stepId, part) in bySpecies[species.Id])
            neighbours.Add((stepId, part.Role + " in"));
        return neighbours;
    }
}
