using System.Management.Automation;

namespace SbmlTools.Commands;

[Cmdlet(VerbsData.Export, "SbmlHtml", DefaultParameterSetName = nameof(Path), SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportSbmlHtmlCommand : PictureCommand
{
    private protected override FileKind Kind => FileKind.Html;

    private protected override DrawnFile Draw(PictureChoice choice) => choice.DrawPage(Cancellation);
}
