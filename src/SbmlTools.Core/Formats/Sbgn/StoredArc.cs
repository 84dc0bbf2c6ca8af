using SbmlTools.Diagnostics;
using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Model;

namespace SbmlTools.Formats.Sbgn;

internal sealed class StoredArc(SbgnObject details, SourcePosition position) : StoredItem(details, position)
{
    public string? SourceId { get; init; }
    public string? TargetId { get; init; }
    public Curve? Curve { get; set; }
    public StoredGlyph? Source { get; set; }
    public StoredGlyph? Target { get; set; }

    /// <summary>Whether the class has no head, so that the arc looks the same from both ends.</summary>
    public bool IsPlainLine => Class is ArcClass.Consumption or ArcClass.Logic or ArcClass.Equivalence;

    public ReactionPart? Part { get; set; }

    public Interaction Effect
    {
        get
        {
            if (Own?.Meaning.Interaction is { } own && own.IsInfluence() && SbgnClasses.Fits(own, Class))
                return own;
            return SbgnClasses.EffectOf(Class) ?? Interaction.Unspecified;
        }
    }

    public StoredGlyph? OtherEnd(StoredGlyph end) => Source == end ? Target : Source;
}

/// <summary>The part that an arc gives to an entity in a reaction.</summary>
/// <param name="Hub">The reaction's process or gate. For a direct influence, the arc itself.</param>
/// <param name="Entity">The glyph of the entity.</param>
/// <param name="Role">The role of the arc's link.</param>
/// <param name="Effect">Unspecified for consumption and production.</param>
internal readonly record struct ReactionPart(
    StoredItem Hub,
    StoredGlyph Entity,
    LinkRole Role,
    Interaction Effect
);
