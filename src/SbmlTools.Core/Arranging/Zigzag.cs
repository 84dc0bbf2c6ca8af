namespace SbmlTools.Arranging;

/// <summary>The series 0, -1, 1, -2, 2 and so on, by which a search goes from the middle outward.</summary>
internal static class Zigzag
{
    public static int At(int index)
    {
        var distance = (index + 1) / 2;
        return index % 2 == 0 ? distance : -distance;
    }
}
