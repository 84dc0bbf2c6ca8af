using SbmlTools.Diagnostics;

namespace SbmlTools.Files;

/// <summary>Where a document came from.</summary>
internal readonly record struct DocumentOrigin(string? Path, string? Entry)
{
    /// <summary>Whether the document was converted or edited, so that its text is not the file's.</summary>
    public bool IsDerived { get; init; }

    /// <summary>How messages name it.</summary>
    public string? Description => Entry is null ? Path : $"{Path} ({Entry})";

    public SbmlException Failure(SbmlError error, string cause) =>
        new(error, Path, Description, default, cause, null);

    /// <summary>A log for findings in the document's text.</summary>
    public DiagnosticLog NewLog() => new(Path) { Description = Description, GivesLines = !IsDerived };
}
