using System.Xml.Linq;
using SbmlTools.Diagnostics;

namespace SbmlTools.Formats.Sbml.Comp;

/// <summary>
/// Walks down from a model through its submodels before anything is copied. It refuses a model that contains
/// itself, and adds up how large the flat model would be: thirty definitions that each use the next one twice
/// fit on a page, and make a billion copies.
/// </summary>
internal sealed class Hierarchy(ModelLibrary library)
{
    public const int MostLevels = 200;
    public const int MostElements = 5_000_000;

    /// <summary>What a level adds to a name besides the submodel's id.</summary>
    private const int DividerLength = 2;

    private readonly Dictionary<CompModel, Size> sizes = [];
    private readonly List<CompModel> path = [];

    /// <summary>The counts are doubles, which do not overflow.</summary>
    private readonly record struct Size(double Elements, double Characters, int Levels);

    /// <exception cref="CompException">
    /// A model is missing, contains itself or is nested too deeply.
    /// </exception>
    public void RequireSound(CompModel model)
    {
        path.Clear();
        Measure(model);
    }

    /// <exception cref="CompException">The model is not sound, or would be too large when flat.</exception>
    public void RequireFlattenable(CompModel model)
    {
        RequireSound(model);
        var size = sizes[model];
        if (size.Elements > MostElements || size.Characters > Limits.XmlBytes)
            throw TooLarge(model.Element);
    }

    public static CompException TooLarge(XElement element) =>
        PastLimit(element, "The flat model would be larger than the limit of 5 million elements or 1 GiB.");

    private static CompException PastLimit(XElement element, string message) =>
        new(CompRule.ModelCanBeFlattened, element, message) { Error = SbmlError.LimitExceeded };

    private static Size OwnSize(CompModel model)
    {
        var elements = model.Element.DescendantsAndSelf();
        var inNames = elements.Sum(element => (double)element.Name.LocalName.Length);
        var inAttributes = elements.Attributes().Sum(attribute => (double)attribute.Value.Length);
        var nodes = model.Element.DescendantNodes();
        var inTexts = nodes.OfType<XText>().Sum(text => (double)text.Value.Length);
        var inComments = nodes.OfType<XComment>().Sum(comment => (double)comment.Value.Length);
        return new Size(elements.Count(), inNames + inAttributes + inTexts + inComments, Levels: 0);
    }

    private Size Measure(CompModel model)
    {
        if (sizes.TryGetValue(model, out var size))
            return size;

        size = OwnSize(model);
        path.Add(model);
        foreach (var submodel in model.Submodels)
        {
            var inner = MeasureSubmodel(submodel);
            var inPrefixes = inner.Elements * ((submodel.Own("id")?.Length ?? 0) + DividerLength);
            size = new Size(
                size.Elements + inner.Elements,
                size.Characters + inner.Characters + inPrefixes,
                Math.Max(size.Levels, inner.Levels + 1)
            );
        }
        path.RemoveAt(path.Count - 1);
        return sizes[model] = size;
    }

    private Size MeasureSubmodel(XElement submodel)
    {
        var model = library.ModelOf(submodel);
        if (path.Contains(model))
            throw Cycle(submodel, model);
        var levelsBelow = sizes.GetValueOrDefault(model).Levels;
        if (path.Count + levelsBelow > MostLevels)
            throw PastLimit(submodel, "Submodels are nested deeper than the limit of 200 levels.");
        return Measure(model);
    }

    private CompException Cycle(XElement submodel, CompModel model)
    {
        var members = path.Skip(path.IndexOf(model)).ToList();
        var names = members.Append(model).Select(member => member.Id ?? "the main model");
        var message = $"The {submodel.Describe()} makes a model contain itself: {string.Join(" > ", names)}.";
        if (members.Count == 1)
            return new CompException(CompRule.ModelIsNotItsOwnSubmodel, submodel, message);
        return new CompException(CompRule.SubmodelsFormNoCycle, submodel, message);
    }
}
