using SbmlTools.Diagnostics;
using SbmlTools.Text;

namespace SbmlTools;

/// <summary>
/// Why a file could not be read, drawn, converted or written. The names are the cmdlets' error ids.
/// </summary>
public enum SbmlError
{
    FileNotFound,
    ReadFailed,
    EmptyFile,
    NotXml,
    MalformedXml,
    AmbiguousNumber,
    UnknownFormat,
    NotSupported,
    InvalidArchive,
    LimitExceeded,
    InvalidInput,
    InvalidData,
    ElementNotFound,
    NoPath,
    NoLayout,
    LayoutNotFound,
    StyleNotFound,
    InvalidColor,
    ConversionLoss,
    CheckFailed,
    ImagingUnavailable,
    FileExists,
    OutputCollision,
    WouldReplaceModel,
    WriteFailed,
    InternalError,
}

/// <summary>A failure whose message names the file, the line where there is one, and the cause.</summary>
public sealed class SbmlException : Exception
{
    public SbmlException(SbmlError error, string? path, string cause, Exception? inner = null)
        : this(error, path, path, default, cause, inner) { }

    internal SbmlException(
        SbmlError error,
        string? path,
        string? description,
        SourcePosition position,
        string cause,
        Exception? inner
    )
        : base(Describe(description, position, cause), inner)
    {
        Error = error;
        Cause = cause;
        Path = path;
        if (!position.IsKnown)
            return;
        Line = position.Line;
        Column = position.Column;
    }

    public SbmlError Error { get; }
    public string? Path { get; }
    public int? Line { get; }
    public int? Column { get; }

    /// <summary>The message without the file and the line.</summary>
    internal string Cause { get; }

    /// <summary>What was found wrong in a file that can be checked, though not opened.</summary>
    internal IReadOnlyList<SbmlDiagnostic> Findings { get; set; } = [];

    private static string Describe(string? path, SourcePosition position, string cause)
    {
        List<string> place = [];
        if (!string.IsNullOrEmpty(path))
            place.Add(path!);
        if (position.IsKnown)
            place.Add($"line {Numbers.Whole(position.Line)}, column {Numbers.Whole(position.Column)}");
        return place.Count == 0 ? cause : $"{string.Join(", ", place)}: {cause}";
    }
}
