using SbmlTools.Diagnostics;
using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Model;
using SbmlTools.Styles;

namespace SbmlTools.Formats.Sbgn;

/// <summary>One SBGN map as its file has it.</summary>
internal sealed class StoredMap(SourcePosition position) : StoredItem(new("map"), position)
{
    public string? Language { get; init; }
    public Box? Bounds { get; set; }
    public RenderInformation? Render { get; set; }

    /// <summary>Every glyph but those on arcs, each before the glyphs inside it.</summary>
    public List<StoredGlyph> Glyphs { get; } = [];

    public List<StoredArc> Arcs { get; } = [];
}

/// <summary>What maps, glyphs and arcs have in common.</summary>
internal abstract class StoredItem(SbgnObject details, SourcePosition position)
{
    public SbgnObject Details { get; } = details;
    public string Class => Details.Class;
    public string Id { get; set; } = "";
    public SourcePosition Position { get; } = position;
    public SourcePosition NotesAt { get; set; }
    public SourcePosition CrossReferencesAt { get; set; }
    public List<StoredGlyph> Children { get; } = [];

    /// <summary>What this library wrote down when it made the file.</summary>
    public OwnMeaning? Own { get; set; }

    public SbmlElement? Element { get; set; }
}

internal sealed record OwnMeaning(
    string? ModelId,
    string? Name,
    string? Compartment,
    bool IsReversible,
    bool IsSide,
    string[] UndrawnModifiers,
    GlyphMeaning Meaning
);

internal sealed class StoredGlyph(SbgnObject details, SourcePosition position) : StoredItem(details, position)
{
    public StoredGlyph? Parent { get; init; }
    public string? CompartmentRef { get; init; }
    public double? Order { get; init; }
    public string? Label { get; set; }
    public Box? LabelBounds { get; set; }
    public Box? Bounds { get; set; }

    /// <summary>Whether the box is no longer the one that the file gives.</summary>
    public bool IsRepaired { get; set; }

    public (string? Value, string? Variable)? State { get; set; }
    public bool IsClone { get; set; }
    public (string? Target, SbmlPoint? Tip)? Callout { get; set; }
    public List<(string Id, SbmlPoint At)> Ports { get; } = [];

    public StoredGlyph? Compartment { get; set; }
    public string? Signature { get; set; }
    public List<StoredArc> Incoming { get; } = [];
    public List<StoredArc> Outgoing { get; } = [];
    public GlyphMeaning Meaning { get; set; } = GlyphMeaning.None;

    public bool IsEntity => SbgnClasses.EntityOf(Class) is not null;
    public bool IsProcess => SbgnClasses.ProcessOf(Class) is not null;
    public bool IsGate => SbgnClasses.GateOf(Class) is not null;

    public string? Text =>
        State is var (value, variable)
            ? variable is null
                ? value
                : $"{value}@{variable}"
            : Label;
}

internal sealed class StoredArc(SbgnObject details, SourcePosition position) : StoredItem(details, position)
{
    public string? SourceId { get; init; }
    public string? TargetId { get; init; }
    public Curve? Curve { get; set; }
    public StoredGlyph? Source { get; set; }
    public StoredGlyph? Target { get; set; }

    /// <summary>Whether the class has no head, so that the arc looks the same from both ends.</summary>
    public bool IsPlainLine => Class is "consumption" or "logic arc" or "equivalence arc";

    /// <summary>The reaction in which the arc has a part, the glyph of its entity, and what that part is.</summary>
    public (StoredItem Hub, StoredGlyph Entity, LinkRole Role, Interaction Effect)? Part { get; set; }

    public Interaction Effect =>
        Own?.Meaning.Interaction is { } own && own.IsInfluence() && SbgnClasses.Fits(own, Class)
            ? own
            : SbgnClasses.EffectOf(Class) ?? default;
}
