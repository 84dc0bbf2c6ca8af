using System.Management.Automation;
using SbmlTools.Files;
using SbmlTools.Pictures;

namespace SbmlTools.Commands;

[Cmdlet(VerbsData.Export, "SbmlSvg", DefaultParameterSetName = nameof(Path), SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportSbmlSvgCommand : PictureCommand
{
    private protected override FileKind Kind => FileKind.Svg;

    private protected override (SbmlList<SbmlDiagnostic>, Action<string>) Draw(
        SbmlLayout layout,
        SbmlPictureOptions options,
        CommandInput input
    )
    {
        var svg = new Utf8Text();
        return (SbmlPicture.DrawSvg(layout, options, svg, Cancellation), Save);

        void Save(string path)
        {
            using (svg)
                AtomicFile.Write(path, svg.WriteTo);
        }
    }
}
