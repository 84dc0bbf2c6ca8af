namespace SbmlTools.Model;

/// <summary>Writes a reaction as a chemical equation.</summary>
internal static class Equations
{
    public static string InIds(SbmlReaction reaction) => Write(reaction, id => id);

    /// <summary>
    /// A name that stands for species in several compartments is followed by the compartment's id.
    /// </summary>
    public static string InNames(SbmlReaction reaction)
    {
        var model = reaction.Model;
        var placesByName = reaction
            .Reactants.Concat(reaction.Products)
            .Select(part => model.Find(part.Species))
            .OfType<SbmlSpecies>()
            .ToLookup(species => species.Label, species => species.Compartment);
        return Write(reaction, NameOf);

        string NameOf(string id)
        {
            if (model.Find(id) is not SbmlSpecies species)
                return id;
            var isInSeveralPlaces = placesByName[species.Label].Any(place => place != species.Compartment);
            return isInSeveralPlaces ? $"{species} [{species.Compartment}]" : species.ToString();
        }
    }

    private static string Write(SbmlReaction reaction, Func<string, string> wordFor)
    {
        var arrow = reaction.Reversible ? "<=>" : "->";
        return $"{WriteSide(reaction.Reactants)} {arrow} {WriteSide(reaction.Products)}".Trim();

        string WriteSide(SbmlList<SbmlParticipant> side) =>
            string.Join(" + ", side.Select(part => part.WithAmount(wordFor(part.Species))));
    }
}
