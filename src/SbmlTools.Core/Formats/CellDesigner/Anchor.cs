namespace SbmlTools.Formats.CellDesigner;

/// <summary>
/// The sixteen places on a species where a line can be pinned, named as points of the compass.
/// </summary>
internal enum Anchor
{
    E,
    ENE,
    NE,
    NNE,
    N,
    NNW,
    NW,
    WNW,
    W,
    WSW,
    SW,
    SSW,
    S,
    SSE,
    SE,
    ESE,
}

internal static class Anchors
{
    /// <summary>Counter-clockwise from east, a sixteenth of a turn apart.</summary>
    private static readonly Anchor[] Compass =
    [
        Anchor.E,
        Anchor.ENE,
        Anchor.NE,
        Anchor.NNE,
        Anchor.N,
        Anchor.NNW,
        Anchor.NW,
        Anchor.WNW,
        Anchor.W,
        Anchor.WSW,
        Anchor.SW,
        Anchor.SSW,
        Anchor.S,
        Anchor.SSE,
        Anchor.SE,
        Anchor.ESE,
    ];

    public static IReadOnlyList<Anchor> All => Compass;

    /// <summary>Radians counter-clockwise from east.</summary>
    public static double AngleOf(Anchor anchor) => Array.IndexOf(Compass, anchor) * Math.PI / 8;

    public static bool IsCorner(Anchor anchor) => anchor is Anchor.NE or Anchor.NW or Anchor.SW or Anchor.SE;
}
