using System.Text.RegularExpressions;

namespace SbmlTools.Tests;

/// <summary>Does everything with a file, and describes any failure that is not a clear error.</summary>
internal static class EveryOperation
{
    private static readonly DiagramFormat[] Formats = Enum.GetValues<DiagramFormat>();

    /// <summary>
    /// Null if all went well. The seed chooses one edit, one level and, unless all are asked for, one format.
    /// </summary>
    public static string FirstFailure(string text, bool everyFormat, int seed = 0)
    {
        SbmlDocument document = null;
        var readFailure = FailureOf(() => document = SbmlDocument.Parse(text));
        if (document is null)
            return readFailure;

        var failures = Steps(document, everyFormat, seed).Select(step => FailureOf(step, hasBeenRead: true));
        return failures.FirstOrDefault(failure => failure is not null);
    }

    /// <summary>Null if the step succeeds or ends in a clear error.</summary>
    public static string FailureOf(Action step, bool hasBeenRead = false)
    {
        var failure = Record.Exception(step);
        if (failure is null || IsClearError(failure, hasBeenRead))
            return null;

        // Without their numbers, the messages of one fault are alike, and it is listed once.
        var message = Regex.Replace(failure.Message, @"\d+", "0");
        var ownFrames = failure.StackTrace.Split('\n').Where(frame => frame.Contains("SbmlTools."));
        return $"{failure.GetType().Name} {message} {string.Concat(ownFrames.Take(2))}";
    }

    /// <summary>Once a file has been read, any malformed XML is of our own writing.</summary>
    private static bool IsClearError(Exception failure, bool hasBeenRead) =>
        failure switch
        {
            SbmlException { Error: SbmlError.InternalError } => false,
            SbmlException { Error: SbmlError.MalformedXml } => !hasBeenRead,
            SbmlException => true,
            _ => false,
        };

    private static IEnumerable<Action> Steps(SbmlDocument document, bool everyFormat, int seed)
    {
        yield return () => Assert.Empty(SbmlDifference.Between(document, document));
        yield return () => document.Check();
        yield return () => ReadLazyParts(document);
        yield return () => DrawEveryLayout(document);

        Action[] edits =
        [
            () => document.Arrange().Svg(),
            () => document.Select(new() { Species = [.. document.Species.Take(2).Select(s => s.Id)] }).Svg(),
            () => document.ApplyTheme(SbmlTheme.Grayscale).Svg(),
            () => document.Picture().ToImage(new SbmlImageOptions { Width = 100, Format = ImageFormat.Pdf }),
        ];
        yield return edits[seed % edits.Length];

        var formats = everyFormat ? Formats : [Formats[seed % Formats.Length]];
        foreach (var format in formats)
            yield return () => document.Convert(format).Svg();
        yield return () => document.InLevel(seed % 2 == 0 ? 2 : 3);
    }

    private static void ReadLazyParts(SbmlDocument document)
    {
        foreach (var reaction in document.Reactions)
        {
            _ = reaction.KineticLaw;
            _ = reaction.Notes;
        }
        foreach (var annotation in document.GetAllAnnotations())
            _ = annotation.Uri;
    }

    private static void DrawEveryLayout(SbmlDocument document)
    {
        const string NaNInAttribute = "=\"[^\"]*\\d[ ,]NaN";
        foreach (var layout in document.Layouts)
            Assert.DoesNotMatch(NaNInAttribute, SbmlPicture.Draw(layout).ToHtml());
    }
}
