namespace SbmlTools.Formats.Sbgn;

/// <summary>SBGN-ML's words for the class of an arc.</summary>
internal static class ArcClass
{
    public const string Consumption = "consumption";
    public const string Production = "production";
    public const string Logic = "logic arc";
    public const string Equivalence = "equivalence arc";

    public const string Catalysis = "catalysis";
    public const string Inhibition = "inhibition";
    public const string Stimulation = "stimulation";
    public const string NecessaryStimulation = "necessary stimulation";
    public const string Modulation = "modulation";

    public const string PositiveInfluence = "positive influence";
    public const string NegativeInfluence = "negative influence";
    public const string UnknownInfluence = "unknown influence";
}
