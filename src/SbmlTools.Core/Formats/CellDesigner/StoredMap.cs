using SbmlTools.Diagnostics;
using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Model;
using SbmlTools.Styles;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>A CellDesigner map as its file has it, before any id is looked up or any point worked out.</summary>
internal sealed class StoredMap
{
    public SourcePosition Position { get; set; }
    public string? Version { get; set; }
    public SbmlPoint? Size { get; set; }
    public List<StoredCompartment> Compartments { get; } = [];
    public List<StoredAlias> Aliases { get; } = [];

    /// <summary>Proteins, genes and RNAs number their ids apart.</summary>
    public Dictionary<MoleculeKey, StoredMolecule> Molecules { get; } = [];

    public Dictionary<SbmlSpecies, StoredIdentity> Identities { get; } = [];
    public List<SbmlSpecies> Included { get; } = [];
    public Dictionary<SbmlReaction, StoredReaction> Reactions { get; } = [];
    public List<(
        SbmlParticipant Participant,
        SourcePosition Position,
        string Id
    )> ParticipantAliases { get; } = [];
    public Dictionary<SbmlElement, string> Names { get; } = [];
    public List<CellDesignerGroup> Groups { get; } = [];
    public List<(CellDesignerLayer Layer, List<StoredFigure> Figures)> Layers { get; } = [];
    public List<CellDesignerBlockDiagram> BlockDiagrams { get; } = [];

    /// <summary>Before version 4 there was no process box, and links joined the middle of any segment.</summary>
    public bool HasProcessBoxes => Version is not [< '4', '.', ..];
}

internal sealed class StoredMolecule(SbmlMolecule element)
{
    public SbmlMolecule Element { get; } = element;
    public ProteinType Type { get; init; }
    public List<SbmlModification> Residues { get; } = [];
    public List<SbmlRegion> Regions { get; } = [];
}

internal readonly record struct MoleculeKey(SpeciesClass Class, string Id);

internal sealed class StoredIdentity
{
    public SpeciesClass Class { get; set; }
    public string? Name { get; set; }
    public (SourcePosition Position, string Id)? Molecule { get; set; }
    public bool Hypothetical { get; set; }
    public int Multimer { get; set; } = 1;
    public string? StructuralState { get; set; }
    public List<(string Residue, string State, SourcePosition Position)> States { get; } = [];
}

internal readonly record struct StoredPaint(Color? Color, bool IsGraded);

internal readonly record struct StoredView(StoredPaint Paint, double? LineWidth);

internal sealed record StoredTag(string Name, Side Pointing, Box Bounds, StoredView View);

internal sealed class StoredAlias(string id, string? speciesId, SourcePosition position)
{
    public string Id { get; } = id;
    public string? SpeciesId { get; } = speciesId;
    public SourcePosition Position { get; } = position;
    public bool IsComplex { get; set; }
    public string? CompartmentAlias { get; init; }
    public string? ComplexAlias { get; init; }
    public Box? Bounds { get; set; }
    public bool Active { get; set; }
    public double? FontSize { get; set; }
    public GlyphView View { get; set; }
    public StoredView Usual { get; set; }
    public StoredView Brief { get; set; }
    public double? StateAngle { get; set; }
    public InfoUnit? Info { get; set; }
    public IReadOnlyList<StoredTag> Tags { get; set; } = [];
}

internal sealed class StoredCompartment(string id, string? compartmentId, SourcePosition position)
{
    public string Id { get; } = id;
    public string? CompartmentId { get; } = compartmentId;
    public SourcePosition Position { get; } = position;
    public CompartmentShape Shape { get; set; }
    public Box? Bounds { get; set; }

    /// <summary>The one point that places a close-up.</summary>
    public SbmlPoint? Point { get; set; }

    public SbmlPoint? NamePoint { get; set; }
    public double? FontSize { get; set; }
    public Wall Wall { get; set; } = Wall.Usual;
    public StoredPaint Paint { get; set; }
    public InfoUnit? Info { get; set; }
}

internal readonly record struct Wall(double Thickness, double OuterWidth, double InnerWidth)
{
    public static Wall Usual { get; } = new(12, 2, 1);
}

internal readonly record struct StoredLine(Color Color, double Width, bool IsCurved = false)
{
    public static StoredLine Usual { get; } = new(Color.Black, 1);
}

/// <summary>A species' end of a reaction: a base reactant or product, an added one, a modifier, or a gate with its inputs.</summary>
internal sealed class StoredLink(SourcePosition position)
{
    public SourcePosition Position { get; } = position;
    public string? SpeciesId { get; set; }

    /// <summary>One alias, or the inputs of a gate.</summary>
    public string[] Aliases { get; set; } = [];

    /// <summary>What linkTarget says, which repeats the species and the alias.</summary>
    public (SourcePosition Position, string? SpeciesId, string? Alias)? Repeated { get; set; }

    public Anchor? Anchor { get; set; }
    public IReadOnlyList<SbmlPoint> EditPoints { get; set; } = [];
    public StoredLine? Line { get; set; }
    public Interaction Effect { get; set; }
    public LogicGate? Gate { get; set; }
    public SbmlPoint Offset { get; set; }

    /// <summary>The two numbers of targetLineIndex.</summary>
    public (int Arm, int Index)? Target { get; set; }
}

internal sealed class StoredReaction(SourcePosition position)
{
    public SourcePosition Position { get; } = position;
    public Interaction? Type { get; set; }
    public List<StoredLink> Reactants { get; } = [];
    public List<StoredLink> Products { get; } = [];
    public List<StoredLink> AddedReactants { get; } = [];
    public List<StoredLink> AddedProducts { get; } = [];
    public List<StoredLink> Modifications { get; } = [];
    public List<StoredLink> GateMembers { get; } = [];
    public IReadOnlyList<SbmlPoint> EditPoints { get; set; } = [];

    /// <summary>How many of the edit points belong to each of the three arms.</summary>
    public int[]? ArmPointCounts { get; set; }

    /// <summary>The segment that carries the process box: from the reactant or, on an arm, from the branch point.</summary>
    public int? BoxSegment { get; set; }

    public SbmlPoint Offset { get; set; }
    public StoredLine Line { get; set; } = StoredLine.Usual;
}

internal sealed class StoredFigure(Figure kind, SourcePosition position)
{
    public Figure Kind { get; } = kind;
    public SourcePosition Position { get; } = position;
    public Box Bounds { get; set; }

    /// <summary>The ends of a line.</summary>
    public (SbmlPoint Start, SbmlPoint End) Ends { get; set; }

    /// <summary>Where a note that is about a component points.</summary>
    public SbmlPoint? Tip { get; init; }

    public string Text { get; set; } = "";
    public double? FontSize { get; set; }
    public StoredLine Line { get; set; } = StoredLine.Usual;
    public bool IsFilled { get; set; }
    public bool IsDotted { get; init; }
}
