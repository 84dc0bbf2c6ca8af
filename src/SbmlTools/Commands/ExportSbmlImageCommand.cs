using System.Management.Automation;
using SbmlTools.Files;
using SbmlTools.Text;

namespace SbmlTools.Commands;

[Cmdlet(VerbsData.Export, "SbmlImage", DefaultParameterSetName = nameof(Path), SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportSbmlImageCommand : PictureCommand
{
    [Parameter]
    public ImageFormat? Format { get; set; }

    [Parameter]
    [ValidateRange(0.001, 1e6)]
    public double? Scale { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int? Width { get; set; }

    [Parameter]
    [ValidateRange(1.0, 1e5)]
    public double? Dpi { get; set; }

    private protected override FileKind Kind => Format == ImageFormat.Pdf ? FileKind.Pdf : FileKind.Png;

    private protected override void CheckParameters()
    {
        base.CheckParameters();
        var extension = System.IO.Path.GetExtension(DestinationFile ?? "");
        var named = Words.Parse<ImageFormat>(extension);
        if (Format is null && named is null && extension.Length > 0)
        {
            throw new SbmlException(
                SbmlError.InvalidInput,
                DestinationFile,
                $"A picture cannot be written as {extension}. Use .png or .pdf, or Export-SbmlSvg."
            );
        }
        if (Scale is not null && Width is not null)
            throw new SbmlException(SbmlError.InvalidInput, null, "Give -Scale or -Width, not both.");
        Format ??= named ?? ImageFormat.Png;
    }

    private protected override DrawnFile Draw(PictureChoice choice)
    {
        var picture = SbmlPicture.Draw(choice.Layout, choice.Options, Cancellation);
        var options = new SbmlImageOptions
        {
            Format = Format!.Value,
            Scale = Scale,
            Width = Width,
            Dpi = Dpi,
        };
        var image = ImagingLibrary.Encode(picture, options, Cancellation);
        return new DrawnFile(picture.Diagnostics, path => AtomicFile.Write(path, image));
    }
}
