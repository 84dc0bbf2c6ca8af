using SbmlTools.Diagnostics;
using SbmlTools.Documents;
using SbmlTools.Model;

namespace SbmlTools;

/// <summary>The <see cref="SbmlLayout.Details"/> of an INOH diagram.</summary>
public sealed class InohDiagram : IFormatDetails
{
    internal InohDiagram(string? formatVersion, bool isReduced, InohObject? diagram) =>
        (FormatVersion, IsReduced, Diagram) = (formatVersion, isReduced, diagram);

    public string? FormatVersion { get; }

    /// <summary>Whether this is the reduced view, and not the full one.</summary>
    public bool IsReduced { get; }

    /// <summary>The node of type Diagram, which holds all the others.</summary>
    public InohObject? Diagram { get; }

    public override string ToString() => IsReduced ? "INOH, reduced view" : "INOH";

    void IFormatDetails.ReportLoss(SbmlLayout layout, DiagnosticLog log) =>
        log.Lost(
            DiagnosticCode.MeaningLoss,
            "INOH's evidence codes, editorial attributes and layout hints were left out; terms and citations stay",
            layout
                .Glyphs.Where(g =>
                    g.Details is InohObject o
                    && (
                        o.Evidence.Count + o.LayoutHints.Count > 0
                        || o.Attributes.Any(a => a is { List: "Editing", Value.Length: > 0 })
                    )
                )
                .Select(g => g.Id)
        );
}

/// <summary>An INOH node or edge. It is the <c>Details</c> of its glyph, and of the species or reaction made from it.</summary>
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

    /// <summary>The attributes of the three lists, in file order. One that has several values is there several times.</summary>
    public SbmlList<InohAttributeValue> Attributes { get; internal set; } =
        SbmlList<InohAttributeValue>.Empty;

    /// <summary>The settings for automatic layout.</summary>
    public SbmlList<InohAttributeValue> LayoutHints { get; internal set; } =
        SbmlList<InohAttributeValue>.Empty;

    public SbmlList<InohEvidence> Evidence => Named("Evidence").Select(a => new InohEvidence(a)).ToSbmlList();
    public SbmlList<InohSequenceFeature> SequenceFeatures =>
        Named("SequenceFeature").Select(a => new InohSequenceFeature(a)).ToSbmlList();

    public override string ToString() => $"{Type} {Lid}";

    internal IEnumerable<InohAttributeValue> Named(string name) => Attributes.Where(a => a.Name == name);

    internal string? ValueOf(string name) =>
        Named(name).Select(a => a.Value).FirstOrDefault(value => !string.IsNullOrWhiteSpace(value));
}

public sealed class InohAttributeValue
{
    internal InohAttributeValue(
        string? list,
        string name,
        string? value,
        IEnumerable<InohAttributeValue> parts
    ) => (List, Name, Value, SubAttributes) = (list, name, value, parts.ToSbmlList());

    /// <summary>System, Editing or Biological.</summary>
    public string? List { get; }

    public string Name { get; }
    public string? Value { get; }
    public SbmlList<InohAttributeValue> SubAttributes { get; }

    public override string ToString() =>
        SubAttributes.Count > 0 ? $"{Name}=({SubAttributes})" : $"{Name}={Value}";

    internal string? Part(string name) =>
        SubAttributes.FirstOrDefault(a => a.Name == name)?.Value?.Trim() is { Length: > 0 } value
            ? value
            : null;
}

public sealed class InohEvidence
{
    internal InohEvidence(InohAttributeValue source) =>
        (Type, Target, Code, Citation, Comment) = (
            source.Part("Type"),
            source.Part("Target"),
            source.Part("Evidence Code"),
            source.Part("Citation"),
            source.Part("Comment")
        );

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
    internal InohSequenceFeature(InohAttributeValue source) =>
        (Number, Type, Position, Site, Status, Description) = (
            source.Part("AttributeSetNumber"),
            source.Part("Type"),
            source.Part("Position"),
            source.Part("Site"),
            source.Part("Status"),
            source.Part("Description")
        );

    public string? Number { get; }
    public string? Type { get; }
    public string? Position { get; }
    public string? Site { get; }
    public string? Status { get; }
    public string? Description { get; }

    public override string ToString() => $"{Type} {Site}{Position}".Trim();
}
