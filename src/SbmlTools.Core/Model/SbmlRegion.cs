using SbmlTools.Model;

namespace SbmlTools;

/// <summary>A stretch of a gene or an RNA, or a binding region of a protein.</summary>
public sealed record SbmlRegion
{
    internal SbmlRegion(string id, string? name, RegionKind kind)
    {
        Id = id;
        Name = name;
        Kind = kind;
    }

    public string Id { get; }
    public string? Name { get; }

    /// <summary>
    /// ModificationSite, BindingRegion, ProteinBindingDomain, CodingRegion, RegulatoryRegion,
    /// TranscriptionStartLeft or TranscriptionStartRight.
    /// </summary>
    public string Type => Kind.ToString();

    /// <summary>The fraction along the molecule; for a binding region, the angle in radians.</summary>
    public double Position { get; internal init; }

    /// <summary>The length, as a fraction of the molecule's.</summary>
    public double Size { get; internal init; }

    public bool Active { get; internal init; }

    internal RegionKind Kind { get; }

    public override string ToString() => Name is { Length: > 0 } ? $"{Type} {Name}" : Type;
}
