using SbmlTools.Compatibility;
using SbmlTools.Files;

namespace SbmlTools.Commands;

/// <summary>
/// The files that one pipeline takes as input, so that its last cmdlet does not replace them. That cmdlet
/// cannot tell by itself: an input may fail or be filtered out on the way. The cmdlets of a pipeline, and
/// those in its script blocks, all run on one thread, and share a batch for as long as any of them is
/// running.
/// </summary>
internal sealed class Batch
{
    [ThreadStatic]
    private static Batch? current;

    // Without regard to case, since a folder may be on a disk that has none.
    private readonly HashSet<string> inputs = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> outputs = new(StringComparer.OrdinalIgnoreCase);

    // Following links takes calls to the system, which most pipelines never need.
    private readonly List<string> unresolvedInputs = [];
    private int members;

    public static Batch Join()
    {
        if (current is not { members: > 0 })
            current = new();
        Interlocked.Increment(ref current.members);
        return current;
    }

    public static bool IsSameFile(string? path, string? other) =>
        path is not null
        && other is not null
        && string.Equals(RealPath(path), RealPath(other), StringComparison.OrdinalIgnoreCase);

    public void Leave() => Interlocked.Decrement(ref members);

    public void AddInput(string? path)
    {
        if (path is not null)
            unresolvedInputs.Add(path);
    }

    public void AddOutput(string path) => outputs.Add(path);

    /// <summary>
    /// A file that the batch itself has written is no input, even if it was read again since.
    /// </summary>
    public bool HasInput(string path)
    {
        inputs.UnionWith(unresolvedInputs.Select(RealPath));
        unresolvedInputs.Clear();
        return !outputs.Contains(path) && inputs.Contains(RealPath(path));
    }

    private static string RealPath(string path)
    {
        try
        {
            return Runtime.RealPath(path);
        }
        catch (Exception e) when (FileFailures.Includes(e))
        {
            return path;
        }
    }
}
