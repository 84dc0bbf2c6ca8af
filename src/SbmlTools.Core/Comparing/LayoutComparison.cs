using SbmlTools.Documents;
using SbmlTools.Model;

namespace SbmlTools.Comparing;

/// <summary>
/// Pairs the layouts of two documents, reports those that only one has, and compares the rest.
/// </summary>
/// <param name="inModel">The differences between the models, from which some in the diagrams follow.</param>
internal sealed class LayoutComparison(IReadOnlyList<Difference> inModel)
{
    private readonly List<Difference> found = [];
    private readonly ModelChanges modelChanges = new(inModel);

    public List<Difference> Run(Document before, Document after)
    {
        var olds = before.Layouts.Where(layout => layout.Glyphs.Count > 0).ToList();
        var currents = after.Layouts.Where(layout => layout.Glyphs.Count > 0).ToList();
        foreach (var current in currents.ToList())
        {
            if (olds.Find(old => old.Id == current.Id) is { } twin)
                Compare(twin, current);
        }

        // Layouts of different formats have no id in common, so the two main ones are taken for the same
        // diagram.
        var oldMain = before.FindMainLayout();
        var currentMain = after.FindMainLayout();
        if (olds.Contains(oldMain!) && currents.Contains(currentMain!))
            Compare(oldMain!, currentMain!);

        found.AddRange(
            olds.Select(layout => Difference.Removed(ElementKind.Layout, layout.Id, layout.ToString()))
        );
        found.AddRange(
            currents.Select(layout => Difference.Added(ElementKind.Layout, layout.Id, layout.ToString()))
        );
        return found;

        void Compare(SbmlLayout old, SbmlLayout current)
        {
            olds.Remove(old);
            currents.Remove(current);
            var traits = after.Format.TraitsOf(current.TypedFormat);
            new GlyphComparison(old, current, traits, modelChanges, found).Run();
        }
    }
}
