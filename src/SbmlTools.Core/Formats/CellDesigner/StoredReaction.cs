using SbmlTools.Diagnostics;
using SbmlTools.Model;
using SbmlTools.Styles;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>The annotation of a reaction.</summary>
internal sealed class StoredReaction(SourcePosition position)
{
    public SourcePosition Position { get; } = position;
    public Interaction? Type { get; set; }

    /// <summary>
    /// The base reactants. The reaction's own line runs between these and the base products.
    /// </summary>
    public List<StoredLink> Reactants { get; } = [];

    public List<StoredLink> Products { get; } = [];
    public List<StoredLink> AddedReactants { get; } = [];
    public List<StoredLink> AddedProducts { get; } = [];
    public List<StoredLink> Modifications { get; } = [];
    public List<StoredLink> GateMembers { get; } = [];
    public IReadOnlyList<SbmlPoint> EditPoints { get; set; } = [];

    /// <summary>How many of the edit points belong to each of the three arms.</summary>
    public int[]? ArmPointCounts { get; set; }

    /// <summary>
    /// The segment that carries the process box, counted from the reactant or, on an arm, from the
    /// branch point.
    /// </summary>
    public int? BoxSegment { get; set; }

    public SbmlPoint Offset { get; set; }
    public StoredLine Line { get; set; } = StoredLine.Usual;
}

/// <summary>
/// A species' end of a reaction: a base reactant or product, an added one, a modifier,
/// or a gate with its inputs.
/// </summary>
internal sealed class StoredLink(SourcePosition position)
{
    public SourcePosition Position { get; } = position;

    /// <summary>One id or, for a gate, a list of them.</summary>
    public string? SpeciesId { get; set; }

    /// <summary>One alias, or the inputs of a gate.</summary>
    public string[] Aliases { get; set; } = [];

    public LinkTarget? LinkTarget { get; set; }
    public Anchor? Anchor { get; set; }
    public IReadOnlyList<SbmlPoint> EditPoints { get; set; } = [];
    public StoredLine? Line { get; set; }
    public Interaction Effect { get; set; }
    public LogicGate? Gate { get; set; }
    public SbmlPoint Offset { get; set; }
    public TargetLine? TargetLine { get; set; }

    public bool IsGate => Gate is not null;
}

/// <summary>The element linkTarget, which repeats the species and the alias of its link.</summary>
internal readonly record struct LinkTarget(SourcePosition Position, string? SpeciesId, string? Alias);

/// <summary>
/// The two numbers of targetLineIndex, which say where a link meets its reaction. Before version 4 they are
/// an arm and a segment of it. Since then the second is a join or a port of the process box.
/// </summary>
internal readonly record struct TargetLine(int Arm, int Index)
{
    /// <summary>The number for the line of a reaction that has no branch.</summary>
    public const int OnlyArm = -1;
}

internal readonly record struct StoredLine(Color Color, double Width, bool IsCurved = false)
{
    public static StoredLine Usual { get; } = new(Color.Black, 1);
}
