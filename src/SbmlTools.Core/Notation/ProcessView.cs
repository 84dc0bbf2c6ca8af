using SbmlTools.Geometry;
using SbmlTools.Layouts;
using SbmlTools.Model;

namespace SbmlTools.Notation;

/// <summary>A link to a node, with its curve running outward from the reaction.</summary>
internal sealed record Arm(SbmlGlyph Link, SbmlGlyph Node, Curve Curve)
{
    public bool IsSide => Link.TypedRole is LinkRole.SideSubstrate or LinkRole.SideProduct;
}

/// <summary>A reaction's glyph as a centre with arms, however its layout stores it.</summary>
internal sealed record ProcessView(
    SbmlGlyph Glyph,
    SbmlReaction? Reaction,
    SbmlPoint Center,
    List<Arm> Reactants,
    List<Arm> Products,
    List<Arm> Modifiers
)
{
    public Interaction Kind => Glyph.Meaning.Interaction;

    public IEnumerable<Arm> Arms => Reactants.Concat(Products).Concat(Modifiers);
}
