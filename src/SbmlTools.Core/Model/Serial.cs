namespace SbmlTools.Model;

/// <summary>
/// Hash codes for objects that equal only themselves. The runtime's own are slow to make and scatter over a
/// table; these run in the order of the file, so a pass over a large map stays in the processor's cache.
/// </summary>
internal static class Serial
{
    [ThreadStatic]
    private static int last;

    public static int Next() => ++last;
}
