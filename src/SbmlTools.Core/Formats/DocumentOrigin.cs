namespace SbmlTools.Formats;

/// <summary>Where a document came from.</summary>
internal readonly record struct DocumentOrigin(string? Path, string? Entry)
{
    /// <summary>How messages name it.</summary>
    public string? Description => Entry is null ? Path : $"{Path} ({Entry})";

    public SbmlException Failure(SbmlError error, string cause) => new(error, Path, Description, default, cause, null);
}
