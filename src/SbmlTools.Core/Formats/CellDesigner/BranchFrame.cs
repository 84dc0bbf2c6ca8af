namespace SbmlTools.Formats.CellDesigner;

/// <summary>
/// The frame of a branch point, whose axes run from the centre of the first arm's species
/// to those of the other two.
/// </summary>
internal readonly record struct BranchFrame(SbmlPoint Origin, SbmlPoint First, SbmlPoint Second)
{
    /// <summary>If the axes span less than this, the three centres are in a row.</summary>
    private const double SmallestArea = 1e-6;

    /// <summary>The edit point of the middle of the three centres.</summary>
    public static SbmlPoint Middle => new(1.0 / 3, 1.0 / 3);

    public SbmlPoint ToDiagram(SbmlPoint edit) =>
        Origin + (First - Origin) * edit.X + (Second - Origin) * edit.Y;

    /// <summary>
    /// The edit point for a place or, if the three centres are in a row, for the nearest place on that row.
    /// </summary>
    public SbmlPoint ToEditPoint(SbmlPoint place)
    {
        var firstAxis = First - Origin;
        var secondAxis = Second - Origin;
        var offset = place - Origin;
        var area = firstAxis.Cross(secondAxis);
        if (Math.Abs(area) > SmallestArea)
            return new SbmlPoint(offset.Cross(secondAxis) / area, firstAxis.Cross(offset) / area);
        if (firstAxis.Length > secondAxis.Length)
            return new SbmlPoint(new LineFrame(Origin, First).ToEditPoint(place).X, 0);
        return new SbmlPoint(0, new LineFrame(Origin, Second).ToEditPoint(place).X);
    }
}
