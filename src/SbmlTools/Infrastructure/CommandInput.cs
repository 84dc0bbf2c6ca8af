namespace SbmlTools.Commands;

/// <summary>One document for a cmdlet to work on, and the layout of it that was piped in, if one was.</summary>
internal sealed record CommandInput(SbmlDocument Document, SbmlLayout? Layout = null)
{
    /// <summary>The layout that a pattern picks, or else the piped one, or else the richest. Null if there is none to fall back on.</summary>
    public SbmlLayout? FindLayout(string? pattern) =>
        pattern is null
            ? Layout ?? Document.FindLayout()
            : Document.FindLayout(new Patterns([pattern]).Matches)
                ?? throw NotFound(
                    SbmlError.LayoutNotFound,
                    "layout",
                    pattern,
                    Document.Layouts.Select(l => l.Id)
                );

    /// <summary>The layout that the user named or piped in, if they did.</summary>
    public SbmlLayout? ChosenLayout(string? pattern) => pattern is null ? Layout : FindLayout(pattern);

    public SbmlException NotFound(SbmlError error, string what, string pattern, IEnumerable<string> known) =>
        Failure(
            error,
            $"No {what} matches '{pattern}'. "
                + (
                    string.Join(", ", known) is { Length: > 0 } list
                        ? $"Choose from: {list}."
                        : "There is none."
                )
        );

    public SbmlException Failure(SbmlError error, string cause) => Document.Origin.Failure(error, cause);
}
