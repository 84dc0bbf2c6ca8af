using SbmlTools.Diagnostics;
using SbmlTools.Documents;
using SbmlTools.Formats.Inoh;
using SbmlTools.Model;

namespace SbmlTools;

/// <summary>The <see cref="SbmlLayout.Details"/> of an INOH diagram.</summary>
public sealed class InohDiagram : IFormatDetails
{
    internal InohDiagram(string? formatVersion, bool isReduced, InohObject? diagram)
    {
        FormatVersion = formatVersion;
        IsReduced = isReduced;
        Diagram = diagram;
    }

    public string? FormatVersion { get; }

    /// <summary>Whether this is the reduced view, and not the full one.</summary>
    public bool IsReduced { get; }

    /// <summary>The node of type Diagram, which holds all the others.</summary>
    public InohObject? Diagram { get; }

    public override string ToString() => IsReduced ? "INOH, reduced view" : "INOH";

    void IFormatDetails.ReportLoss(SbmlLayout layout, DiagnosticLog log)
    {
        var affected = layout.Glyphs.Where(glyph => glyph.Details is InohObject { HasInohOnlyData: true });
        log.Lost(
            DiagnosticCode.MeaningLoss,
            "INOH's evidence codes, editorial attributes and layout hints were left out; "
                + "terms and citations stay",
            affected.Select(glyph => glyph.Id)
        );
    }
}

/// <summary>
/// An INOH node or edge. It is the <c>Details</c> of its glyph, and of the species or reaction made from it.
/// </summary>
public sealed class InohObject
{
    internal InohObject() { }

    public string? Type { get; internal init; }

    /// <summary>The id of the diagram in the INOH database.</summary>
    public string? Gid { get; internal init; }

    /// <summary>The id within the diagram.</summary>
    public string Lid { get; internal set; } = "";

    /// <summary>The id that all objects in the same state share.</summary>
    public string? MatId { get; internal init; }

    public string? PreMatId { get; internal init; }
    public string? ParentLid { get; internal set; }
    public string? SourceLid { get; internal set; }
    public string? TargetLid { get; internal set; }

    /// <summary>Whether a compound node is collapsed.</summary>
    public bool IsClosed { get; internal set; }

    /// <summary>
    /// The attributes of the three lists, in file order. One that has several values is there several times.
    /// </summary>
    public SbmlList<InohAttributeValue> Attributes { get; internal set; } =
        SbmlList<InohAttributeValue>.Empty;

    /// <summary>The settings for automatic layout.</summary>
    public SbmlList<InohAttributeValue> LayoutHints { get; internal set; } =
        SbmlList<InohAttributeValue>.Empty;

    public SbmlList<InohEvidence> Evidence =>
        Named(InohWords.Evidence).Select(attribute => new InohEvidence(attribute)).ToSbmlList();

    public SbmlList<InohSequenceFeature> SequenceFeatures =>
        Named(InohWords.SequenceFeature).Select(attribute => new InohSequenceFeature(attribute)).ToSbmlList();

    /// <summary>Whether the object has anything that no other format can hold.</summary>
    internal bool HasInohOnlyData =>
        Evidence.Count > 0
        || LayoutHints.Count > 0
        || Attributes.Any(attribute => attribute is { List: InohWords.EditingList, Value.Length: > 0 });

    public override string ToString() => $"{Type} {Lid}";

    /// <summary>The first value of an attribute that is not blank.</summary>
    internal string? ValueOf(string name) =>
        Named(name).FirstOrDefault(attribute => !string.IsNullOrWhiteSpace(attribute.Value))?.Value;

    private IEnumerable<InohAttributeValue> Named(string name) =>
        Attributes.Where(attribute => attribute.Name == name);
}

public sealed class InohAttributeValue
{
    internal InohAttributeValue(
        string? list,
        string name,
        string? value,
        IEnumerable<InohAttributeValue> parts
    )
    {
        List = list;
        Name = name;
        Value = value;
        SubAttributes = parts.ToSbmlList();
    }

    /// <summary>System, Editing or Biological.</summary>
    public string? List { get; }

    public string Name { get; }
    public string? Value { get; }
    public SbmlList<InohAttributeValue> SubAttributes { get; }

    public override string ToString() =>
        SubAttributes.Count > 0 ? $"{Name}=({SubAttributes})" : $"{Name}={Value}";

    /// <summary>The trimmed value of a sub-attribute, or null if that is missing or blank.</summary>
    internal string? Part(string name)
    {
        var value = SubAttributes.FirstOrDefault(part => part.Name == name)?.Value?.Trim();
        return string.IsNullOrEmpty(value) ? null : value;
    }
}

public sealed class InohEvidence
{
    internal InohEvidence(InohAttributeValue source)
    {
        Type = source.Part(InohWords.Type);
        Target = source.Part(InohWords.Target);
        Code = source.Part(InohWords.EvidenceCode);
        Citation = source.Part(InohWords.Citation);
        Comment = source.Part(InohWords.Comment);
    }

    public string? Type { get; }

    /// <summary>For evidence of a sequence feature, that feature's number.</summary>
    public string? Target { get; }

    public string? Code { get; }
    public string? Citation { get; }
    public string? Comment { get; }

    public override string ToString() => $"{Code} {Citation}".Trim();
}

public sealed class InohSequenceFeature
{
    internal InohSequenceFeature(InohAttributeValue source)
    {
        Number = source.Part(InohWords.Number);
        Type = source.Part(InohWords.Type);
        Position = source.Part(InohWords.Position);
        Site = source.Part(InohWords.Site);
        Status = source.Part(InohWords.Status);
        Description = source.Part(InohWords.Description);
    }

    public string? Number { get; }
    public string? Type { get; }
    public string? Position { get; }
    public string? Site { get; }
    public string? Status { get; }
    public string? Description { get; }

    public override string ToString() => $"{Type} {Site}{Position}".Trim();
}
