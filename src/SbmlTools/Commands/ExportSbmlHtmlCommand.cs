using System.Management.Automation;
using System.Text;

namespace SbmlTools.Commands;

[Cmdlet(VerbsData.Export, "SbmlHtml", DefaultParameterSetName = nameof(Path), SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportSbmlHtmlCommand : PictureCommand
{
    private protected override string Extension => ".html";

    private protected override byte[] Encode(SbmlPicture picture, CommandInput input) => Page(picture, input, Background, Cancellation);

    /// <summary>A page that opens on one picture and can switch to the document's other layouts.</summary>
    internal static byte[] Page(SbmlPicture picture, CommandInput input, string? background, CancellationToken cancellation) => Encoding.UTF8.GetBytes(picture.ToHtml(
        input.Document.Layouts.Where(l => l != picture.Layout && l.Glyphs.Count > 0).Select(l => SbmlPicture.Draw(l, new() { Background = background }, cancellation))));
}
