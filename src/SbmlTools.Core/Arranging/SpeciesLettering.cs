using SbmlTools.Geometry;

namespace SbmlTools.Arranging;

/// <summary>
/// How a species is labelled, and how large a box that takes. Lengths are in diagram units.
/// </summary>
internal sealed class SpeciesLettering
{
    /// <summary>The longest name that a side compound shows in place of a short id.</summary>
    private const int LongestSideName = 4;

    private static readonly SbmlPoint DegradedSize = new(18, 18);

    private static readonly SpeciesLettering MainCompound = new()
    {
        FontSize = 12,
        LongestLine = 110,
        NarrowestBox = 44,
        Padding = new SbmlPoint(20, 14),
    };

    private static readonly SpeciesLettering SideCompound = new()
    {
        FontSize = 9,
        LongestLine = 60,
        NarrowestBox = 22,
        Padding = new SbmlPoint(10, 7),
    };

    public double FontSize { get; private init; }
    private double LongestLine { get; init; }
    private double NarrowestBox { get; init; }

    /// <summary>How much wider and taller the box is than its label.</summary>
    private SbmlPoint Padding { get; init; }

    public static SpeciesLettering For(bool isSideCompound) => isSideCompound ? SideCompound : MainCompound;

    public string LabelOf(SbmlElement species)
    {
        // A side compound has space for a short name only, and a genome-scale model has one in its ids.
        var needsShortName = this == SideCompound && species.Label.Length > LongestSideName;
        if (needsShortName && BiggName(species.Id) is { } shortName)
            return shortName;
        return TextMetrics.Wrap(species.Label, FontSize, LongestLine, breaksAtHyphens: true);
    }

    /// <summary>The "atp" of "M_atp_c". Null for an id of another form.</summary>
    private static string? BiggName(string id)
    {
        const string Prefix = "M_";
        const string SampleSuffix = "_c";
        var nameLength = id.Length - Prefix.Length - SampleSuffix.Length;
        if (nameLength < 1 || !id.StartsWith(Prefix, StringComparison.Ordinal))
            return null;

        var hasCompartmentLetter = id[^SampleSuffix.Length] == '_';
        return hasCompartmentLetter ? id.Substring(Prefix.Length, nameLength) : null;
    }

    public SbmlPoint SizeOf(SbmlSpecies species)
    {
        if (species.Entity.Class == SpeciesClass.Degraded)
            return DegradedSize;

        var label = LabelOf(species);
        var width = TextMetrics.Width(label, FontSize);
        var height = TextMetrics.Height(label, FontSize);
        var widthOfEnds = (height - FontSize) * CutOfEnds(species.Entity.Class);
        return new SbmlPoint(
            Math.Ceiling(Math.Max(NarrowestBox, width + widthOfEnds + Padding.X)),
            Math.Ceiling(height + Padding.Y)
        );
    }

    /// <summary>
    /// Round and pointed ends cut into the first and last of several lines.
    /// This is the width that they take, as a share of the height that the further lines add.
    /// </summary>
    private static double CutOfEnds(SpeciesClass speciesClass) =>
        speciesClass switch
        {
            SpeciesClass.SimpleMolecule or SpeciesClass.Ion or SpeciesClass.Drug => 0.5,
            SpeciesClass.Phenotype or SpeciesClass.PerturbingAgent or SpeciesClass.Unknown => 1,
            _ => 0,
        };
}
