namespace SbmlTools.Diagnostics;

internal static class Limits
{
    public const long XmlBytes = 1L << 30;
    public const int Nesting = 2000;

    /// <summary>Enough for any work on a file that is nested up to the limit.</summary>
    public const int StackBytes = 8 << 20;

    public const int Shapes = 5_000_000;
    public const long Pixels = 500_000_000;
    public const int PixelsOnASide = 1_000_000;

    public static SbmlException TooLarge(string? path) =>
        new(
            SbmlError.LimitExceeded,
            path,
            "The content is larger than the limit of 1 GiB of XML after unpacking."
        );

    public static SbmlException TooManyShapes() =>
        new(
            SbmlError.LimitExceeded,
            null,
            "The styles ask for more than the limit of 5 million shapes and points in one picture."
        );

    public static SbmlException TooDeep(DiagnosticLog log, SourcePosition position) =>
        log.Failure(
            SbmlError.LimitExceeded,
            position,
            "Elements are nested deeper than the limit of 2,000 levels."
        );
}
