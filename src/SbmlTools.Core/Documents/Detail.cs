namespace SbmlTools.Documents;

/// <summary>
/// One thing that a file states, in a form that is the same however the file spells it. The tree of them
/// holds all that could differ between two files, whether or not a reader understands it.
/// </summary>
/// <param name="Name">
/// What pairs it with its twin in another file. Several of one name are paired in order.
/// </param>
/// <param name="Coverage">When a change to it is reported.</param>
/// <param name="Value">What it says, apart from its parts.</param>
internal sealed record Detail(string Name, Coverage Coverage, string? Value = null)
{
    public IReadOnlyList<Detail> Parts { get; init; } = [];

    /// <summary>
    /// The element that it and its parts are about. Null if that is the same as for its parent.
    /// </summary>
    public SbmlElement? Owner { get; init; }

    /// <summary>
    /// Whether it says nothing by merely being there: a list, or a handle that a writer adds when it needs
    /// one.
    /// </summary>
    public bool IsIncidental { get; init; }

    /// <summary>Whether it is a place or a size in a diagram, which programs round.</summary>
    public bool IsCoordinate { get; init; }

    /// <summary>All that it says, as in <c>size: 2, fill: (red: 1)</c>.</summary>
    public override string ToString()
    {
        var parts = Parts.Select(part =>
            part.Parts.Count == 0 ? $"{part.Name}: {part}" : $"{part.Name}: ({part})"
        );
        return string.Join(", ", Value is null ? parts : parts.Prepend(Value));
    }
}
