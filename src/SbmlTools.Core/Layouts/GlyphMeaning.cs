using SbmlTools.Geometry;
using SbmlTools.Model;

namespace SbmlTools.Layouts;

internal enum GlyphView
{
    Usual,
    Brief,
    Borderless,
    Hidden,
}

internal enum CompartmentShape
{
    Square,
    Oval,
    North,
    South,
    East,
    West,
    NorthWest,
    NorthEast,
    SouthWest,
    SouthEast,
}

/// <summary>What a glyph that is not a species, a reaction or a gate stands for.</summary>
internal enum Figure
{
    None,
    Tag,
    Submap,
    Note,
    Rectangle,
    Ellipse,
    Line,
    Arrow,
    Group,
    Terminal,
    StateVariable,
    Information,
    Cardinality,
}

/// <summary>
/// A small box of text on a node's outline. The angle is that of <see cref="SbmlModification.Angle"/>.
/// </summary>
internal sealed record InfoUnit(string Text, double Angle);

/// <summary>A run of a label that is raised or lowered and that Unicode has no characters for.</summary>
internal readonly record struct ScriptRun(int Start, int Length, bool IsRaised);

/// <summary>What a glyph stands for, as data that a writer for another notation can work from.</summary>
internal sealed record GlyphMeaning
{
    // Most glyphs mean no more than a class or an interaction, and share one of these.
    private static readonly GlyphMeaning?[] OfClass = new GlyphMeaning?[
        Enum.GetValues(typeof(SpeciesClass)).Length
    ];
    private static readonly GlyphMeaning?[] OfInteraction = new GlyphMeaning?[
        Enum.GetValues(typeof(Interaction)).Length
    ];

    public static GlyphMeaning None { get; } = new();

    public Entity? Entity { get; init; }
    public bool Active { get; init; }
    public bool IsClone { get; init; }
    public GlyphView View { get; init; }
    public double? StateAngle { get; init; }
    public IReadOnlyList<InfoUnit> InfoUnits { get; init; } = [];

    public CompartmentShape Shape { get; init; }

    /// <summary>The distance between the two lines of a compartment's wall.</summary>
    public double? WallThickness { get; init; }

    public double? InnerLineWidth { get; init; }

    /// <summary>The name of the layer that holds a free text, shape or line.</summary>
    public string? Layer { get; init; }

    /// <summary>The id that the glyphs which move together share.</summary>
    public string? Group { get; init; }

    /// <summary>The kind of a reaction, or the effect of a link.</summary>
    public Interaction Interaction { get; init; }

    /// <summary>
    /// The gate that the glyph draws. The logic itself is in the model, as a reaction's controls.
    /// </summary>
    public LogicGate? Gate { get; init; }

    /// <summary>For a modifier's link, the gate it runs to in place of its reaction.</summary>
    public SbmlGlyph? Via { get; init; }

    public Figure Figure { get; init; }
    public Side Pointing { get; init; }
    public IReadOnlyList<ScriptRun> Scripts { get; init; } = [];

    public static GlyphMeaning Of(Entity entity)
    {
        if (entity.IsDetailed)
            return new GlyphMeaning { Entity = entity };
        return OfClass[(int)entity.Class] ??= new GlyphMeaning { Entity = entity };
    }

    public static GlyphMeaning Of(Interaction interaction)
    {
        if (interaction == Interaction.Unspecified)
            return None;
        return OfInteraction[(int)interaction] ??= new GlyphMeaning { Interaction = interaction };
    }
}
