using System.Management.Automation;
using SbmlTools.Files;
using SbmlTools.Pictures;

namespace SbmlTools.Commands;

[Cmdlet(VerbsData.Export, "SbmlSvg", DefaultParameterSetName = nameof(Path), SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportSbmlSvgCommand : PictureCommand
{
    private protected override FileKind Kind => FileKind.Svg;

    private protected override DrawnFile Draw(PictureChoice choice)
    {
        var svg = new Utf8Text();
        var undrawn = SbmlPicture.DrawSvg(choice.Layout, choice.Options, svg, Cancellation);
        return new DrawnFile(undrawn, Save);

        void Save(string path)
        {
            using (svg)
                AtomicFile.Write(path, svg.WriteTo);
        }
    }
}
