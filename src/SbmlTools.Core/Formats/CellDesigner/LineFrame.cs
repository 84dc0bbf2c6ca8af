namespace SbmlTools.Formats.CellDesigner;

/// <summary>
/// The frame in which a line's edit points are given: (0, 0) is one end, (1, 0) the other,
/// and the second axis is at right angles to the first and as long.
/// </summary>
internal readonly record struct LineFrame(SbmlPoint From, SbmlPoint To)
{
    private const double SmallestSquaredLength = 1e-12;

    public SbmlPoint ToDiagram(SbmlPoint edit)
    {
        var axis = To - From;
        return From + axis * edit.X + axis.Normal * edit.Y;
    }

    /// <summary>The edit point for a place. A frame of no length has only its origin.</summary>
    public SbmlPoint ToEditPoint(SbmlPoint place)
    {
        var axis = To - From;
        var offset = place - From;
        var squaredLength = axis.Dot(axis);
        if (squaredLength > SmallestSquaredLength)
            return new SbmlPoint(axis.Dot(offset) / squaredLength, axis.Cross(offset) / squaredLength);
        return default;
    }
}
