using SbmlTools.Model;

namespace SbmlTools.Pictures;

/// <summary>What a page tells of each element of a model.</summary>
internal static class PageEntries
{
    public static IEnumerable<PageEntry> Of(Network model)
    {
        var steps = model
            .Reactions.Select(r => (r.Id, Participants: r.Participants.AsEnumerable()))
            .Concat(model.Transitions.Select(t => (t.Id, Participants: t.Participants.AsEnumerable())))
            .ToList();
        var partsOf = steps.SelectMany(s => s.Participants, (step, part) => (step.Id, part)).ToList();
        var (bySpecies, byStep) = (
            partsOf.ToLookup(p => p.part.Species, p => (p.Id, p.part.Role + " in")),
            partsOf.ToLookup(p => p.Id, p => (p.part.Species, p.part.Role))
        );
        return model
            .Elements.Concat(model.Components)
            .Where(e => e is not SbmlParameter)
            .Select(element => new PageEntry(
                element.Id,
                element.Label.Replace('\n', ' '),
                element switch
                {
                    SbmlSpecies { Entity.Class: not SpeciesClass.Unspecified } s => s.Class,
                    SbmlSpecies => "Species",
                    SbmlReaction => "Reaction",
                    SbmlCompartment => "Compartment",
                    _ => "Transition",
                },
                [.. Facts(element, model), ("SBO term", element.SboTerm), ("Notes", element.Notes)],
                element.Annotations.Select(a =>
                    (
                        a.ToString(),
                        a.Uri.StartsWith("urn:miriam:", StringComparison.Ordinal)
                            ? ResourceUri.Join(a.Database, a.Identifier)
                            : a.Uri
                    )
                ),
                element is not SbmlSpecies species
                    ? byStep[element.Id]
                    :
                    [
                        .. species.ComplexId is { } complex
                            ? [(complex, "Member of")]
                            : Array.Empty<(string, string)>(),
                        .. species.Components.Select(m => (m.Id, "Member")),
                        .. bySpecies[element.Id],
                    ]
            ));
    }

    private static (string, string?)[] Facts(SbmlElement element, Network model) =>
        element switch
        {
            SbmlSpecies s =>
            [
                ("Compartment", model.Find(s.Compartment)?.Label),
                ("Modifications", s.Modifications.ToString()),
                ("State", s.StructuralState),
            ],
            SbmlReaction r =>
            [
                ("Type", r.Interaction == Interaction.Unspecified ? null : r.Type),
                ("Equation", r.Equation),
                ("Rate", r.KineticLaw),
            ],
            _ => [],
        };
}
