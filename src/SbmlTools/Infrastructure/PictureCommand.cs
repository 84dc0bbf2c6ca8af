using System.Management.Automation;
using SbmlTools.Files;
using SbmlTools.Formats;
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

    /// <summary>Gives what could not be drawn, and what writes the picture to a path, once.</summary>
    private protected abstract (SbmlList<SbmlDiagnostic> Undrawn, Action<string> Save) Draw(
        SbmlLayout layout,
        SbmlPictureOptions options,
        CommandInput input
    );

    private protected override void CheckParameters()
    {
        base.CheckParameters();
        SbmlPicture.ParseBackground(Background ?? "none");
    }

    private protected override Action Prepare(CommandInput input)
    {
        var (layout, options) = Choose(input, Layout, Style, Background, Cancellation);
        try
        {
            var (undrawn, save) = Draw(layout, options, input);
            // A picture that waits for its turn must not keep its document alive.
            var (origin, stem) = (input.Document.Origin, OutputNames.StemOf(input));
            var images = ImagePaths(input.Document);
            return () =>
            {
                images.ForEach(Batch.AddInput);
                WarnOf(origin, undrawn, "things could not be drawn.");
                Write(Claim(origin, stem, Kind.Extensions[0]), save);
            };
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

    private void Write(string path, Action<string> save)
    {
        CheckNoClobber(path);
        if (File.Exists(path))
        {
            CheckNotAModel(path);
            CheckNotAnInput(path);
        }
        CheckWritable(path);
        WarnOfExtension(path, Kind);
        if (!ShouldProcess(path, "Write"))
            return;
        Save(path, save);
        PassOn(path);
    }

    private static void CheckNotAModel(string path)
    {
        if (InputFile.HoldsModel(path, DocumentReader.Recognizes))
        {
            throw new SbmlException(
                SbmlError.WouldReplaceModel,
                path,
                "This is a model file, and a picture never replaces one. -Path is where the picture goes; pipe the model in."
            );
        }
    }

    internal static (SbmlLayout, SbmlPictureOptions) Choose(
        CommandInput input,
        string? layoutPattern,
        string? stylePattern,
        string? background,
        CancellationToken cancellation
    )
    {
        var layout = input.ChosenLayout(layoutPattern) ?? input.Document.FindOrMakeLayout(cancellation);
        var (styles, wanted) = (
            SbmlStyle.Of(layout),
            new Patterns(stylePattern is null ? [] : [stylePattern])
        );
        var style = styles.FirstOrDefault(s => wanted.Matches(s.Id))
            ?? styles.FirstOrDefault(s => wanted.Matches(s.Name));
        return style is null && stylePattern is not null
            ? throw input.NotFound(SbmlError.StyleNotFound, "style", stylePattern, styles.Select(s => s.Id))
            : (layout, new() { Style = style, Background = background });
    }
}
