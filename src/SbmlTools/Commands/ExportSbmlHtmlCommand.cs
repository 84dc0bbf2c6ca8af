using System.Management.Automation;
using System.Text;
using SbmlTools.Files;

namespace SbmlTools.Commands;

[Cmdlet(VerbsData.Export, "SbmlHtml", DefaultParameterSetName = nameof(Path), SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportSbmlHtmlCommand : PictureCommand
{
    private protected override FileKind Kind => FileKind.Html;

    private protected override (SbmlList<SbmlDiagnostic>, Action<string>) Draw(
        SbmlLayout layout,
        SbmlPictureOptions options,
        CommandInput input
    ) => DrawPage(layout, options, input, Cancellation);

    /// <summary>A page that opens on one picture and can switch to the document's other layouts.</summary>
    internal static (SbmlList<SbmlDiagnostic>, Action<string>) DrawPage(
        SbmlLayout layout,
        SbmlPictureOptions options,
        CommandInput input,
        CancellationToken cancellation
    )
    {
        var picture = SbmlPicture.Draw(layout, options, cancellation);
        var others = input
            .Document.Layouts.Where(l => l != layout && l.Glyphs.Count > 0)
            .Select(l => SbmlPicture.Draw(l, new() { Background = options.Background }, cancellation));
        var page = Encoding.UTF8.GetBytes(picture.ToHtml(others));
        return (picture.Diagnostics, path => AtomicFile.Write(path, page));
    }
}
