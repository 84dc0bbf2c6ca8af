namespace SbmlTools.Geometry;

/// <summary>Sets overlapping boxes apart, and keeps their arrangement as far as that can be done.</summary>
internal static class Spreading
{
    /// <summary>
    /// The share of boxes that enlarging is to set free. The closest few would make the rest tiny.
    /// </summary>
    private const double ShareFreed = 0.7;

    /// <summary>Each sampled box is held against all others, so a large map is sampled thinly.</summary>
    private const int MostSampled = 300;

    private const double LargestFactor = 1e4;

    /// <summary>The share of the gap that is enough for a box to stay where it is.</summary>
    private const double LeastShareOfGap = 0.9;

    private const double SameCenterTolerance = 1e-9;

    public static bool AnyOverlap(IEnumerable<Box> boxes)
    {
        var earlier = new BoxGrid([]);
        foreach (var box in boxes)
        {
            if (earlier.FindOverlapping(box) is not null)
                return true;
            earlier.Add(box);
        }
        return false;
    }

    /// <summary>By how much to multiply the centres, so that most boxes keep a gap from all others.</summary>
    public static double FactorFor(IReadOnlyList<Box> boxes, double gap)
    {
        var stride = boxes.Count / MostSampled + 1;
        var needs = boxes
            .Where((_, i) => i % stride == 0)
            .Select(box => boxes.Max(other => FactorBetween(box, other, gap)))
            .OrderBy(factor => factor)
            .ToList();
        return Math.Clamp(needs[(int)(ShareFreed * (needs.Count - 1))], 1, LargestFactor);
    }

    /// <summary>
    /// Moves each box that is too near an earlier one to a free place close by, or else below all.
    /// </summary>
    public static List<Box> Separate(IReadOnlyList<Box> boxes, double gap)
    {
        var taken = new BoxGrid([]);
        var all = Box.Covering(boxes) ?? default;
        var rowLength = Math.Max(all.Width, Math.Sqrt(boxes.Sum(box => box.Inflate(gap).Area)));
        var spare = new SbmlPoint(all.X, all.Bottom + gap);

        // The centres round which a search has failed already.
        HashSet<SbmlPoint> crowded = [];
        List<Box> places = [];
        foreach (var box in boxes)
        {
            var place = crowded.Contains(box.Center) ? null : taken.FindRoom(box, LeastShareOfGap * gap);
            if (place is null)
            {
                crowded.Add(box.Center);
                place = NextPlaceBelow(box);
            }
            taken.Add(place.Value);
            places.Add(place.Value);
        }
        return places;

        Box NextPlaceBelow(Box box)
        {
            while (true)
            {
                var place = new Box(spare.X, spare.Y, box.Width, box.Height);
                var endsRow = place.Right > all.X + rowLength;
                spare = endsRow
                    ? new SbmlPoint(all.X, place.Bottom + gap)
                    : new SbmlPoint(place.Right + gap, place.Y);
                if (taken.FindOverlapping(place.Inflate(gap / 2)) is null)
                    return place;
            }
        }
    }

    /// <summary>Zero for boxes with one centre, which no factor can part.</summary>
    private static double FactorBetween(Box one, Box other, double gap)
    {
        var apart = other.Center - one.Center;
        if (apart.Length < SameCenterTolerance)
            return 0;
        var across = ((one.Width + other.Width) / 2 + gap) / Math.Abs(apart.X);
        var down = ((one.Height + other.Height) / 2 + gap) / Math.Abs(apart.Y);
        return Math.Min(across, down);
    }
}
