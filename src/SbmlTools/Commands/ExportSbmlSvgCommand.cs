using System.Management.Automation;
using System.Text;

namespace SbmlTools.Commands;

[Cmdlet(VerbsData.Export, "SbmlSvg", DefaultParameterSetName = nameof(Path), SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportSbmlSvgCommand : PictureCommand
{
    private protected override string Extension => ".svg";

    private protected override byte[] Encode(SbmlPicture picture, CommandInput input) => Encoding.UTF8.GetBytes(picture.ToSvg());
}
