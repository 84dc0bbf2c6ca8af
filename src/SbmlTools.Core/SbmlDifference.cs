using SbmlTools.Comparing;

namespace SbmlTools;

internal enum ChangeKind
{
    Added,
    Removed,
    Changed,
    Moved,
}

/// <summary>One thing that is not the same in two versions of a document.</summary>
public sealed class SbmlDifference
{
    internal SbmlDifference(
        ChangeKind change,
        string kind,
        string id,
        string? property,
        string? before,
        string? after
    ) =>
        (TypedChange, Kind, Id, ModelId, Property, Before, After) = (
            change,
            kind,
            id,
            id,
            property,
            before,
            after
        );

    /// <summary>Added, Removed, Changed or Moved.</summary>
    public string Change => TypedChange.ToString();

    /// <summary>Model, Compartment, Species, Reaction, Transition, Parameter, Rule, InitialAssignment, FunctionDefinition, Event, Constraint, UnitDefinition, Layout or Glyph.</summary>
    public string Kind { get; }

    public string Id { get; }
    public string? Property { get; }
    public string? Before { get; }
    public string? After { get; }

    /// <summary>The same as <see cref="Id"/> or, for a glyph, the id of what it shows.</summary>
    public string? ModelId { get; internal init; }

    /// <summary>The file of the newer version.</summary>
    public string? Path { get; internal set; }

    internal ChangeKind TypedChange { get; }

    /// <summary>The differences between two documents, which may be of any formats and levels.</summary>
    public static IReadOnlyList<SbmlDifference> Between(
        SbmlDocument reference,
        SbmlDocument difference,
        bool ignoreLayout = false,
        CancellationToken cancellation = default
    )
    {
        var found = new ModelComparison(reference, difference, cancellation).Run();
        if (!ignoreLayout)
            found.AddRange(new LayoutComparison(found).Run(reference, difference));
        found.ForEach(d => d.Path = difference.Path);
        return found;
    }

    /// <summary>The newer version's map with the changes coloured, and a legend.</summary>
    public static SbmlDocument Draw(
        SbmlDocument reference,
        SbmlDocument difference,
        bool ignoreLayout = false,
        CancellationToken cancellation = default
    ) =>
        DifferenceMap.Draw(
            reference,
            difference,
            Between(reference, difference, ignoreLayout, cancellation),
            cancellation
        );

    public override string ToString() =>
        Property is null ? $"{Change} {Kind} {Id}" : $"{Change} {Kind} {Id}: {Property} {Before} -> {After}";
}
