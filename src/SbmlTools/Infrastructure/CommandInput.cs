namespace SbmlTools.Commands;

/// <summary>
/// One document for a cmdlet to work on, and the layout of it that was piped in, if one was.
/// </summary>
internal sealed record CommandInput(SbmlDocument Document, SbmlLayout? Layout = null)
{
    /// <summary>The chosen layout, or else the main one. Null if the document has none.</summary>
    public SbmlLayout? FindLayout(string? pattern) => ChosenLayout(pattern) ?? Document.FindLayout();

    /// <summary>The layout that the user named or piped in, if they did.</summary>
    public SbmlLayout? ChosenLayout(string? pattern)
    {
        if (pattern is null)
            return Layout;
        if (Document.FindLayout(new Patterns([pattern]).Matches) is { } named)
            return named;
        throw NotFound(
            SbmlError.LayoutNotFound,
            "layout",
            pattern,
            Document.Layouts.Select(layout => layout.Id)
        );
    }

    public SbmlException NotFound(SbmlError error, string what, string pattern, IEnumerable<string> known)
    {
        var list = string.Join(", ", known);
        var advice = list.Length > 0 ? $"Choose from: {list}." : "There is none.";
        return Failure(error, $"No {what} matches '{pattern}'. {advice}");
    }

    public SbmlException Failure(SbmlError error, string cause) => Document.Origin.Failure(error, cause);
}
