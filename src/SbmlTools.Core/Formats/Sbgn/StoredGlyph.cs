using SbmlTools.Diagnostics;
using SbmlTools.Geometry;
using SbmlTools.Layouts;

namespace SbmlTools.Formats.Sbgn;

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

    public StateVariable? State { get; set; }
    public bool IsClone { get; set; }
    public Callout? Callout { get; set; }
    public List<Port> Ports { get; } = [];

    public StoredGlyph? Compartment { get; set; }
    public string? Signature { get; set; }
    public List<StoredArc> Incoming { get; } = [];
    public List<StoredArc> Outgoing { get; } = [];
    public GlyphMeaning Meaning { get; set; } = GlyphMeaning.None;

    public bool IsCompartment => Class == GlyphClass.Compartment;
    public bool IsEntity => SbgnClasses.EntityOf(Class) is not null;
    public bool IsMultimer => SbgnClasses.IsMultimer(Class);
    public bool IsProcess => SbgnClasses.ProcessOf(Class) is not null;
    public bool IsGate => SbgnClasses.GateOf(Class) is not null;

    /// <summary>Whether it is a process or a gate, at which arcs meet.</summary>
    public bool IsHub => IsProcess || IsGate;

    public string? Text => State is { } state ? state.Text : Label;
}

/// <summary>A point beside a process or a gate at which arcs end.</summary>
internal readonly record struct Port(string Id, SbmlPoint At);

/// <summary>The pointer of an annotation: the id of the glyph that it is about, and where it ends.</summary>
internal readonly record struct Callout(string? Target, SbmlPoint? Tip);

/// <summary>A state and the site that has it, shown as "P@Ser15" or just "P".</summary>
internal readonly record struct StateVariable(string? Value, string? Variable)
{
    public const char Separator = '@';

    public string? Text => Variable is null ? Value : $"{Value}{Separator}{Variable}";
}
