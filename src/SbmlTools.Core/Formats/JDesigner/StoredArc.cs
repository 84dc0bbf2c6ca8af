using SbmlTools.Diagnostics;
using SbmlTools.Notation;
using SbmlTools.Styles;

namespace SbmlTools.Formats.JDesigner;

/// <summary>The lines of one reaction.</summary>
internal sealed class StoredArc(string reactionId, SourcePosition position)
{
    public string ReactionId { get; } = reactionId;
    public SourcePosition Position { get; } = position;
    public Color LineColor { get; set; } = Color.Black;
    public Color? ArrowFill { get; set; }
    public double Width { get; set; } = 1;
    public SbmlPoint? Center { get; set; }

    /// <summary>
    /// For a one-to-one reaction, which is a single curve from the reactant to the product.
    /// </summary>
    public ControlPoints? SingleCurve { get; set; }

    public List<StoredEdge> Edges { get; } = [];
    public List<StoredModifier> Modifiers { get; } = [];
}

/// <summary>The two control points of a Bézier, in the order in which it passes them.</summary>
internal readonly record struct ControlPoints(SbmlPoint First, SbmlPoint Second)
{
    public ControlPoints Reversed() => new(Second, First);
}

/// <summary>The line of one reactant or product.</summary>
internal sealed class StoredEdge(string speciesId, bool isProduct, SourcePosition position)
{
    public string SpeciesId { get; } = speciesId;
    public bool IsProduct { get; } = isProduct;
    public SourcePosition Position { get; } = position;

    /// <summary>The name of the shadow at which the line ends, if it is not the node itself.</summary>
    public string? Shadow { get; set; }

    /// <summary>From the reaction outward. Null for a straight line.</summary>
    public ControlPoints? Controls { get; private set; }

    /// <summary>Takes control points as a file lists them, which is from reactants toward products.</summary>
    public void SetControls(ControlPoints alongFlow) =>
        Controls = IsProduct ? alongFlow : alongFlow.Reversed();
}

/// <summary>The line of a modifier, which only version 2 has.</summary>
internal sealed class StoredModifier(SourcePosition position)
{
    public SourcePosition Position { get; } = position;
    public string SpeciesId { get; set; } = "";
    public bool Inhibits { get; set; }
    public List<SbmlPoint> Points { get; } = [];
    public Presentation Pen { get; set; } = Shapes.Pen(Color.Black, 1);
}
