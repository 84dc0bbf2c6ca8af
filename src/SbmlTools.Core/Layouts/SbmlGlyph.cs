using SbmlTools.Diagnostics;
using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Model;
using SbmlTools.Styles;
using SbmlTools.Text;

namespace SbmlTools;

public enum GlyphKind
{
    Compartment,
    Species,
    Reaction,
    Link,
    Text,
    Other,
}

/// <summary>One thing in a diagram, in absolute coordinates.</summary>
public sealed class SbmlGlyph
{
    private readonly int serial = Serial.Next();

    // Two fields take less room than a nullable box.
    private Box bounds;
    private bool hasBounds;
    private RareProperties rare = RareProperties.None;

    internal SbmlGlyph(string id, GlyphKind kind)
    {
        Id = id;
        TypedKind = kind;
    }

    public string Id { get; internal set; }

    /// <summary>The name of a <see cref="GlyphKind"/>.</summary>
    public string Kind => TypedKind.ToString();

    /// <summary>
    /// The id of the model element that the glyph stands for. For a link, that is its species.
    /// </summary>
    public string? ModelId { get; internal set; }

    public string? Label { get; internal set; }

    /// <summary>The left edge of the glyph's box or, without one, of its curve.</summary>
    public double X => Extent?.X ?? 0;

    public double Y => Extent?.Y ?? 0;
    public double Width => Extent?.Width ?? 0;
    public double Height => Extent?.Height ?? 0;
    public double? Z
    {
        get => rare.Z;
        internal set
        {
            if (value != Z)
                rare = rare with { Z = value };
        }
    }
    public double? Depth
    {
        get => rare.Depth;
        internal set
        {
            if (value != Depth)
                rare = rare with { Depth = value };
        }
    }

    /// <summary>
    /// The reaction of a link, the glyph that a text labels, or the complex or compartment that holds a node.
    /// </summary>
    public string? ParentId => Parent?.Id;

    /// <summary>For a link, the id of the glyph at its far end.</summary>
    public string? TargetId => Target?.Id ?? MissingTargetId;

    /// <summary>
    /// For a link: Substrate, Product, SideSubstrate, SideProduct, Modifier, Activator, Inhibitor, Undefined,
    /// or the file's own word.
    /// </summary>
    public string? Role => TypedKind == GlyphKind.Link ? FreeRole ?? Words.Name(TypedRole) : null;

    /// <summary>The ends of the curve's segments.</summary>
    public SbmlList<SbmlPoint> Points => (Curve?.Vertices()).ToSbmlList();

    /// <summary>The two control points of each Bézier segment, in the order of the curve.</summary>
    public SbmlList<SbmlPoint> BasePoints
    {
        get
        {
            var beziers = Curve?.Segments.Where(segment => segment.IsBezier) ?? [];
            return beziers.SelectMany(segment => new[] { segment.Control1, segment.Control2 }).ToSbmlList();
        }
    }

    /// <summary>Whether the node is drawn as active. One species may be drawn both ways.</summary>
    public bool Active => Meaning.Active;

    /// <summary>The texts in the small boxes on the node's outline, such as <c>mt:prot</c>.</summary>
    public SbmlList<string> UnitsOfInformation => (Layout?.Looks.UnitsOfInformationOf(this)).ToSbmlList();

    /// <summary>
    /// The colour of the node's body, as <c>#rrggbb</c>, <c>#rrggbbaa</c> or <c>none</c>. A gradient gives its
    /// darkest. Null for a line or a text and, like all of the look, where no style covers the glyph.
    /// </summary>
    public string? Fill => Look.Fill;

    /// <summary>The colour of the outline or the line.</summary>
    public string? Stroke => Look.Stroke;

    public double? StrokeWidth => Look.StrokeWidth;

    /// <summary>The font of a text, or of a node's label.</summary>
    public string? FontFamily => Look.Font?.Family;

    public double? FontSize => Look.Font?.Size;
    public string? FontColor => Look.Font?.Color;
    public bool? Bold => Look.Font?.Bold;
    public bool? Italic => Look.Font?.Italic;

    /// <summary>What only the glyph's own format records, as a typed object.</summary>
    public object? Details
    {
        get => rare.Details;
        internal set
        {
            if (value != Details)
                rare = rare with { Details = value };
        }
    }

    public string? Path => Layout?.Path;

    /// <summary>Null while the glyph is being made.</summary>
    internal SbmlLayout? Layout { get; set; }

    internal GlyphKind TypedKind { get; }
    internal SourcePosition Position { get; set; }
    internal Box? Bounds
    {
        get => hasBounds ? bounds : null;
        set
        {
            hasBounds = value is not null;
            bounds = value ?? default;
        }
    }

    /// <summary>The size of a box that has no position.</summary>
    internal SbmlPoint? UnplacedSize
    {
        get => rare.UnplacedSize;
        set
        {
            if (value != UnplacedSize)
                rare = rare with { UnplacedSize = value };
        }
    }

    internal Curve? Curve { get; set; }
    internal SbmlGlyph? Parent { get; set; }
    internal SbmlGlyph? Target { get; set; }
    internal string? MissingTargetId
    {
        get => rare.MissingTargetId;
        set
        {
            if (value != MissingTargetId)
                rare = rare with { MissingTargetId = value };
        }
    }
    internal LinkRole TypedRole { get; set; }

    /// <summary>The role of a general glyph's link, which may be any word.</summary>
    internal string? FreeRole
    {
        get => rare.FreeRole;
        set
        {
            if (value != FreeRole)
                rare = rare with { FreeRole = value };
        }
    }

    /// <summary>The word by which Render styles select this glyph.</summary>
    internal string? ObjectRole { get; set; }

    internal string? SboTerm { get; set; }
    internal string? ModelSboTerm { get; set; }

    /// <summary>The id of the reaction's reference to the species, where it has one.</summary>
    internal string? ParticipantId { get; set; }

    /// <summary>Whether a text shows the name of its model element instead of words of its own.</summary>
    internal bool ShowsName { get; set; }

    /// <summary>
    /// Whether an Other glyph is a bare graphical object, which can have no links and no parts.
    /// </summary>
    internal bool IsBareObject { get; set; }

    /// <summary>
    /// Whether the glyph is a part of its parent, which is a general glyph, and is painted with it.
    /// </summary>
    internal bool IsPart { get; set; }

    /// <summary>Among overlapping compartments, the lower order is in front.</summary>
    internal double? Order
    {
        get => rare.Order;
        set
        {
            if (value != Order)
                rare = rare with { Order = value };
        }
    }

    /// <summary>The style that was made for this glyph, which saves looking for its id.</summary>
    internal Style? OwnStyle { get; set; }

    internal GlyphMeaning Meaning { get; set; } = GlyphMeaning.None;

    internal Box? Extent => Bounds ?? Curve?.Bounds;

    private GlyphLook Look => Layout?.Looks.Of(this) ?? GlyphLook.None;

    public override string ToString() =>
        Label is { Length: > 0 } ? $"{Kind} {Id} ({Label.Replace('\n', ' ')})" : $"{Kind} {Id}";

    public override int GetHashCode() => serial;

    /// <summary>Whether this is the other glyph, or is held by it at any depth.</summary>
    internal bool IsWithin(SbmlGlyph other)
    {
        var glyph = this;
        while (glyph is not null && glyph != other)
            glyph = glyph.Parent;
        return glyph is not null;
    }

    internal SbmlGlyph Copy() => (SbmlGlyph)MemberwiseClone();

    /// <summary>
    /// What few glyphs have. A large map has tens of thousands of them, and its reading time goes with their
    /// size.
    /// </summary>
    private sealed record RareProperties
    {
        public static RareProperties None { get; } = new();

        public double? Z { get; init; }
        public double? Depth { get; init; }
        public double? Order { get; init; }
        public SbmlPoint? UnplacedSize { get; init; }
        public object? Details { get; init; }
        public string? MissingTargetId { get; init; }
        public string? FreeRole { get; init; }
    }
}
