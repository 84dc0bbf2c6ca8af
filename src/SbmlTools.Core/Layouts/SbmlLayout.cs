using SbmlTools.Diagnostics;
using SbmlTools.Files;
using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Model;
using SbmlTools.Styles;
using SbmlTools.Text;

namespace SbmlTools;

public enum DiagramFormat
{
    SbmlLayout,
    CellDesigner,
    JDesigner,
    Inoh,
    Sbgn,
}

/// <summary>One diagram.</summary>
public sealed class SbmlLayout
{
    private GlyphLooks? looks;

    internal SbmlLayout(string id, DiagramFormat format, Network network, IEnumerable<SbmlGlyph> glyphs)
    {
        Id = id;
        TypedFormat = format;
        Network = network;
        Glyphs = glyphs.ToSbmlList();
        foreach (var glyph in Glyphs)
            glyph.Layout ??= this;
    }

    public string Id { get; }
    public string? Name { get; internal set; }

    /// <summary>The name of a <see cref="DiagramFormat"/>.</summary>
    public string Format => TypedFormat.ToString();

    /// <summary>The width the file states or, where it states none, the right edge of the glyphs.</summary>
    public double Width => StatedSize is { X: > 0 } size ? size.X : Math.Max(0, Content?.Right ?? 0);

    public double Height => StatedSize is { Y: > 0 } size ? size.Y : Math.Max(0, Content?.Bottom ?? 0);

    /// <summary>Every glyph, nested ones too.</summary>
    public SbmlList<SbmlGlyph> Glyphs { get; }

    /// <summary>What only the layout's own format records, as a typed object.</summary>
    public object? Details { get; internal set; }

    public string? Path => Network.Path;

    internal DiagramFormat TypedFormat { get; }
    internal Network Network { get; }
    internal SbmlPoint? StatedSize { get; set; }
    internal double? Depth { get; set; }
    internal SourcePosition Position { get; set; }

    /// <summary>
    /// Whether the layout is a side view, such as a block diagram, that is drawn only when asked for.
    /// </summary>
    internal bool IsAuxiliary { get; set; }

    /// <summary>
    /// Whether the reader worked out every curve and label, so that none is to be made up or moved.
    /// </summary>
    internal bool IsComplete { get; set; }

    /// <summary>
    /// Whether the file put all nodes in one place, so that it holds no arrangement worth keeping.
    /// </summary>
    internal bool IsHeap { get; set; }

    /// <summary>
    /// Whether the producer means z as a stacking order. By the specification it points into the page.
    /// </summary>
    internal bool HigherZIsInFront { get; set; }

    internal bool IsStale => ModelPresence.Of(OfKind(GlyphKind.Species), Network).IsStale;

    internal IReadOnlyList<RenderInformation> LocalStyles { get; set; } = [];
    internal IReadOnlyList<RenderInformation> GlobalStyles { get; set; } = [];

    internal DocumentOrigin Origin => Network.Source.Origin;

    internal GlyphLooks Looks => looks ??= new GlyphLooks(this);

    private Box? Content => Box.Covering(Glyphs.Select(g => g.Extent).OfType<Box>());

    public override string ToString() => $"{Id} ({Format}, {Plural.Count(Glyphs.Count, "glyph")})";

    /// <summary>The same layout with other glyphs, and in no document yet.</summary>
    internal SbmlLayout With(IEnumerable<SbmlGlyph> glyphs) =>
        new(Id, TypedFormat, Network, glyphs)
        {
            Name = Name,
            StatedSize = StatedSize,
            Depth = Depth,
            Position = Position,
            IsComplete = IsComplete,
            HigherZIsInFront = HigherZIsInFront,
            LocalStyles = LocalStyles,
            GlobalStyles = GlobalStyles,
        };

    internal IEnumerable<SbmlGlyph> OfKind(GlyphKind kind) => Glyphs.Where(g => g.TypedKind == kind);

    internal ILookup<SbmlGlyph?, SbmlGlyph> ByParent(GlyphKind kind) => OfKind(kind).ToLookup(g => g.Parent);
}
