using SbmlTools.Comparing;
using SbmlTools.Model;

namespace SbmlTools;

/// <summary>One thing that is not the same in two versions of a document.</summary>
public sealed class SbmlDifference
{
    private readonly Difference difference;

    private SbmlDifference(Difference difference, string? path)
    {
        this.difference = difference;
        Path = path;
    }

    /// <summary>Added, Removed, Changed or Moved.</summary>
    public string Change => difference.Change.ToString();

    /// <summary>
    /// Model, Compartment, Species, Reaction, Transition, Parameter, Rule, InitialAssignment,
    /// FunctionDefinition, Event, Constraint, UnitDefinition, SpeciesType, Gene, Group, Objective, Layout or
    /// Glyph.
    /// </summary>
    public string Kind => difference.Kind.ToString();

    public string Id => difference.Id;

    /// <summary>
    /// The name of a property or, for what has none, a path in the markup such as <c>annotation/colour</c>.
    /// </summary>
    public string? Property => difference.Property?.ToString() ?? difference.Path;

    public string? Before => difference.Before;
    public string? After => difference.After;

    /// <summary>The same as <see cref="Id"/> or, for a glyph, the id of what it shows.</summary>
    public string? ModelId => difference.ModelId;

    /// <summary>The file of the newer version.</summary>
    public string? Path { get; }

    /// <summary>The differences between two documents, which may be of any formats and levels.</summary>
    public static IReadOnlyList<SbmlDifference> Between(
        SbmlDocument reference,
        SbmlDocument difference,
        bool ignoreLayout = false,
        CancellationToken cancellation = default
    )
    {
        var found = Compare(reference, difference, ignoreLayout, cancellation);
        return found.ConvertAll(one => new SbmlDifference(one, difference.Path));
    }

    /// <summary>The newer version's map with the changes coloured, and a legend.</summary>
    public static SbmlDocument Draw(
        SbmlDocument reference,
        SbmlDocument difference,
        bool ignoreLayout = false,
        CancellationToken cancellation = default
    )
    {
        var map = new DifferenceMap(Compare(reference, difference, ignoreLayout, cancellation));
        return difference.Repaint(
            chosen: null,
            painting => map.Paint(painting, reference.FindLayout()),
            cancellation
        );
    }

    public override string ToString()
    {
        var subject = $"{Change} {Kind} {Id}";
        return Property is null ? subject : $"{subject}: {Property} {Before} -> {After}";
    }

    private static bool HasExternalModels(SbmlDocument document) =>
        document.Network.HasSubmodels && document.Submodels.Any(submodel => submodel.Source is not null);

    private static List<Difference> Compare(
        SbmlDocument old,
        SbmlDocument current,
        bool ignoreLayout,
        CancellationToken cancellation
    )
    {
        var found = new ModelComparison(old.Core, current.Core, cancellation).Run();
        if (!ignoreLayout)
            found.AddRange(new LayoutComparison(found).Run(old.Core, current.Core));
        var details = new DetailComparison(found, cancellation);
        found.AddRange(details.Run(old.Core, current.Core, withDiagrams: !ignoreLayout));

        if (HasExternalModels(old) && HasExternalModels(current))
            found.AddRange(CompareFlat(old, current, ignoreLayout, cancellation).Except(found).ToList());
        return found;
    }

    /// <summary>Two files that are the same may name external models that are not.</summary>
    private static List<Difference> CompareFlat(
        SbmlDocument old,
        SbmlDocument current,
        bool ignoreLayout,
        CancellationToken cancellation
    )
    {
        var (oldFlat, oldFault) = TryExpand(old, cancellation);
        var (currentFlat, currentFault) = TryExpand(current, cancellation);
        if (oldFlat is not null && currentFlat is not null)
            return Compare(oldFlat, currentFlat, ignoreLayout, cancellation);
        if (oldFlat is null && currentFlat is null)
            return [];

        var row = new Difference(ChangeKind.Changed, ElementKind.Model, current.Network.Id)
        {
            Property = ComparedProperty.Submodels,
            Before = oldFault,
            After = currentFault,
        };
        return [row];
    }

    private static (SbmlDocument? Flat, string? Fault) TryExpand(
        SbmlDocument document,
        CancellationToken cancellation
    )
    {
        try
        {
            return (document.Expand(cancellation), null);
        }
        catch (SbmlException e)
        {
            return (null, e.Message);
        }
    }
}
