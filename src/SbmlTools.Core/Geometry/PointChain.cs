using System.Collections;

namespace SbmlTools.Geometry;

/// <summary>
/// The straight segments between points, in a fraction of the memory that a list of them takes. One point is
/// a segment of no length.
/// </summary>
internal sealed class PointChain(SbmlPoint[] points) : IReadOnlyList<Segment>
{
    public SbmlPoint[] Points { get; } = points.Length == 1 ? [points[0], points[0]] : points;

    public int Count => Points.Length - 1;

    public Segment this[int index] => Segment.Line(Points[index], Points[index + 1]);

    public static SbmlPoint[] Backward(SbmlPoint[] points)
    {
        var backward = (SbmlPoint[])points.Clone();
        Array.Reverse(backward);
        return backward;
    }

    public IEnumerator<Segment> GetEnumerator()
    {
        for (var i = 0; i < Count; i++)
            yield return this[i];
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
