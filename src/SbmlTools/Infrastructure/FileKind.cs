using SbmlTools.Files;
using SbmlTools.Formats;
using SbmlTools.Saving;

namespace SbmlTools.Commands;

/// <summary>
/// A kind of content that is written, with the extensions that suit it, the usual one first.
/// </summary>
internal sealed record FileKind(string Title, params string[] Extensions)
{
    /// <summary>Extensions that promise a kind of file that nothing here writes.</summary>
    private static readonly string[] Foreign =
    [
        .. ".jpg .jpeg .gif .bmp .tif .tiff .webp .eps .svgz".Split(' '),
        .. ".zip .json .csv .tsv .xlsx .gpml .kgml .owl .graphml .sif".Split(' '),
    ];

    public static FileKind Svg { get; } = new("SVG", ".svg");
    public static FileKind Html { get; } = new("HTML", ".html", ".htm");
    public static FileKind Png { get; } = new("PNG", ".png");
    public static FileKind Pdf { get; } = new("PDF", ".pdf");

    /// <summary>A document is compressed or archived when its name asks for that.</summary>
    private bool IsDocument { get; init; }

    private string? SyntaxExtension { get; init; }

    private static IEnumerable<string> Known =>
        FormatTable
            .All.SelectMany(format => format.Extensions)
            .Concat(new[] { Svg, Html, Png, Pdf }.SelectMany(kind => kind.Extensions))
            .Concat(Foreign)
            .Concat([DocumentFile.GzipExtension, CombineArchive.Extension]);

    public static FileKind Of(SbmlDocument document)
    {
        var format = document.Core.Format;
        return new(format.Title, [.. format.Extensions])
        {
            IsDocument = true,
            SyntaxExtension = format.SyntaxExtension,
        };
    }

    /// <summary>What is wrong with a name for this content. Null if it suits, or promises nothing.</summary>
    public string? Contradiction(string path)
    {
        var extension = Path.GetExtension(path).ToLowerInvariant();
        if (IsDocument && extension == DocumentFile.GzipExtension)
            extension = Path.GetExtension(Path.GetFileNameWithoutExtension(path)).ToLowerInvariant();
        else if (IsDocument && extension == CombineArchive.Extension)
            return null;

        var suits = Extensions.Contains(extension) || extension == SyntaxExtension;
        if (suits || !Known.Contains(extension))
            return null;
        return $"The content is {Title}, which the extension {extension} contradicts. "
            + $"Programs expect {Extensions[0]}.";
    }
}
