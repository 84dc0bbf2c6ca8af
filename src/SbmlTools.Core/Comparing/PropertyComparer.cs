using SbmlTools.Model;
using SbmlTools.Text;

namespace SbmlTools.Comparing;

/// <summary>Compares the properties of one element as text, and records those that differ.</summary>
internal readonly struct PropertyComparer(ElementKind kind, string id, List<Difference> found)
{
    /// <summary>Null for an empty text too, since formats differ in which of the two they have.</summary>
    public static string? AsText(object? value)
    {
        if (value is double number)
            return Numbers.Significant(number);
        var text = value?.ToString();
        return string.IsNullOrEmpty(text) ? null : text;
    }

    /// <summary>A list whose order has no meaning, as one text.</summary>
    public static string Sorted(IEnumerable<string> items) =>
        string.Join("; ", items.OrderBy(item => item, StringComparer.Ordinal));

    public void Compare(ComparedProperty property, object? old, object? current)
    {
        var before = AsText(old);
        var after = AsText(current);
        if (before != after)
        {
            found.Add(
                new Difference(ChangeKind.Changed, kind, id)
                {
                    Property = property,
                    Before = before,
                    After = after,
                }
            );
        }
    }
}
