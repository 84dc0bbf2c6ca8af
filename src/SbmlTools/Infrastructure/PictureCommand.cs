using System.Management.Automation;
using SbmlTools.Files;
using SbmlTools.Saving;

namespace SbmlTools.Commands;

/// <summary>A cmdlet that draws a layout into a file.</summary>
public abstract class PictureCommand : ExportCommand
{
    private protected PictureCommand() { }

    [Parameter]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(DocumentCompleter))]
    public string? Layout { get; set; }

    [Parameter]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(DocumentCompleter))]
    public string? Style { get; set; }

    [Parameter]
    public string? Background { get; set; }

    private protected abstract FileKind Kind { get; }

    private protected override bool IsHeavy => true;

    private protected override SubmodelUse SubmodelUse => SubmodelUse.Draw;

    private protected abstract DrawnFile Draw(PictureChoice choice);

    private protected override void CheckParameters()
    {
        base.CheckParameters();
        SbmlPicture.ParseBackground(Background ?? "none");
    }

    private protected override Action Prepare(CommandInput input)
    {
        var picture = DrawNamingTheFile(input);

        // A picture that waits for its turn must not keep its document alive.
        var origin = input.Document.Origin;
        var stem = OutputNames.StemOf(input);
        var images = ImagePaths(input.Document);
        return () =>
        {
            images.ForEach(Batch.AddInput);
            WarnOf(origin, picture.Undrawn, "things could not be drawn.");
            WriteBesideModels(Claim(origin, stem, Kind.Extensions[0]), Kind, "picture", picture.Save);
        };
    }

    /// <summary>Drawing knows no files, so its failures get the file's name here.</summary>
    private DrawnFile DrawNamingTheFile(CommandInput input)
    {
        var choice = PictureChoice.Of(input, Layout, Style, Background, Cancellation);
        try
        {
            return Draw(choice);
        }
        catch (SbmlException failure) when (failure.Path is null)
        {
            throw input.Failure(failure.Error, failure.Message);
        }
    }

    /// <summary>The images that a map draws are inputs too, and have the extension of an output.</summary>
    private static List<string> ImagePaths(SbmlDocument document)
    {
        if (System.IO.Path.GetDirectoryName(document.Path) is not { } folder)
            return [];
        var names = DocumentFile
            .ImageNames(document.Core)
            .Select(CombineArchive.Normalize)
            .OfType<string>()
            .Distinct();
        return [.. names.Select(name => $"{folder}/{name}")];
    }
}
