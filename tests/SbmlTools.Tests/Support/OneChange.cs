using System.Globalization;
using System.Xml.Linq;

namespace SbmlTools.Tests;

/// <summary>A file with one attribute, number, name or operator changed.</summary>
internal sealed record OneChange(string Description, string Text)
{
    /// <summary>More than any rounding that a comparison allows for.</summary>
    private const double Step = 3;

    private static readonly Dictionary<string, string> OtherOperators = new()
    {
        ["and"] = "or",
        ["or"] = "and",
        ["plus"] = "minus",
        ["minus"] = "divide",
        ["times"] = "divide",
        ["divide"] = "times",
        ["power"] = "times",
        ["eq"] = "neq",
        ["lt"] = "leq",
        ["leq"] = "lt",
        ["gt"] = "geq",
        ["geq"] = "gt",
        ["assignmentRule"] = "rateRule",
        ["rateRule"] = "assignmentRule",
    };

    /// <summary>
    /// Every such change of a file or, if there are more than a number, that many at random.
    /// </summary>
    public static IEnumerable<OneChange> Of(string text, int most = int.MaxValue)
    {
        var root = XElement.Parse(text, LoadOptions.PreserveWhitespace);
        var places = root.DescendantsAndSelf().SelectMany(PlacesIn).ToArray();
        new Random(1).Shuffle(places);
        return places.Take(most).Select(place => Make(root, place));
    }

    private static IEnumerable<XObject> PlacesIn(XElement element)
    {
        foreach (var attribute in element.Attributes().Where(SaysSomething))
            yield return attribute;
        foreach (var text in element.Nodes().OfType<XText>().Where(text => text.Value.Trim().Length > 0))
        {
            // A symbol such as time is known by its URL, and its text is only a caption.
            if (element.Name.LocalName != "csymbol")
                yield return text;
        }
        if (OtherOperators.ContainsKey(element.Name.LocalName))
            yield return element;
    }

    /// <summary>A change of level or version is no difference, and a diagram is never required.</summary>
    private static bool SaysSomething(XAttribute attribute)
    {
        if (attribute.IsNamespaceDeclaration || attribute.Name.LocalName == "schemaLocation")
            return false;
        var isOfDiagram = attribute.Name.NamespaceName is LayoutL3 or RenderL3;
        return attribute.Parent.Parent is not null
            || !(isOfDiagram || attribute.Name.LocalName is "level" or "version");
    }

    private static OneChange Make(XElement root, XObject place) =>
        place switch
        {
            XAttribute attribute => Make(
                root,
                $"{attribute.Parent.Name.LocalName} {attribute}",
                attribute.Value,
                Other(attribute.Value),
                value => attribute.Value = value
            ),
            XText text => Make(
                root,
                $"{text.Parent.Name.LocalName} {text}",
                text.Value,
                Other(text.Value),
                value => text.Value = value
            ),
            _ => OfOperator(root, (XElement)place),
        };

    private static OneChange OfOperator(XElement root, XElement element)
    {
        var name = element.Name.LocalName;
        return Make(root, name, name, OtherOperators[name], value =>
            element.Name = element.Name.Namespace + value
        );
    }

    private static OneChange Make(XElement root, string place, string old, string other, Action<string> set)
    {
        set(other);
        var change = new OneChange($"{place} to {other}", root.ToString(SaveOptions.DisableFormatting));
        set(old);
        return change;
    }

    private static string Other(string value)
    {
        var text = value.Trim();
        if (text is "true" or "false")
            return text == "true" ? "false" : "true";
        var isNumber = double.TryParse(
            text,
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out var number
        );
        if (isNumber && double.IsFinite(number))
            return (Math.Abs(number) * 2 + Step).ToString("R", CultureInfo.InvariantCulture);
        return text + "x";
    }

    public override string ToString() => Description;
}
