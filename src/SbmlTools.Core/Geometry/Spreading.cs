namespace SbmlTools.Geometry;

/// <summary>Sets overlapping boxes apart, and keeps their arrangement as far as that can be done.</summary>
internal static class Spreading
{
    /// <summary>The share of boxes that enlarging is to set free. The closest few would make the rest tiny.</summary>
    private const double ShareFreed = 0.7;

    /// <summary>Each sampled box is held against all others, so a large map is sampled thinly.</summary>
    private const int MostSampled = 300;

    private const double LargestFactor = 1e4;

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

    /// <summary>Moves each box that is too near an earlier one to a free place close by, or else below all.</summary>
    public static List<Box> Separate(IReadOnlyList<Box> boxes, double gap)
    {
        var taken = new BoxGrid([]);
        var all = Box.Covering(boxes) ?? default;
        var rowLength = Math.Max(all.Width, Math.Sqrt(boxes.Sum(box => box.Inflate(gap).Area)));
        var spare = new SbmlPoint(all.X, all.Bottom + gap);
        HashSet<SbmlPoint> crowded = [];
        List<Box> places = [];
        foreach (var box in boxes)
        {
            var place = crowded.Contains(box.Center) ? null : taken.FindRoom(box, 0.9 * gap);
            while (place is null)
            {
                crowded.Add(box.Center);
                var next = box with { X = spare.X, Y = spare.Y };
                place = taken.FindOverlapping(next.Inflate(gap / 2)) is null ? next : null;
                spare =
                    next.Right > all.X + rowLength
                        ? new(all.X, next.Bottom + gap)
                        : new(next.Right + gap, next.Y);
            }
            taken.Add(place.Value);
            places.Add(place.Value);
        }
        return places;
    }

    /// <summary>Zero for boxes with one centre, which no factor can part.</summary>
    private static double FactorBetween(Box a, Box b, double gap)
    {
        var apart = b.Center - a.Center;
        if (apart.Length < 1e-9)
            return 0;
        var across = ((a.Width + b.Width) / 2 + gap) / Math.Abs(apart.X);
        var down = ((a.Height + b.Height) / 2 + gap) / Math.Abs(apart.Y);
        return Math.Min(across, down);
    }
}
