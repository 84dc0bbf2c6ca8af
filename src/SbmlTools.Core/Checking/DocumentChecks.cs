using SbmlTools.Documents;

namespace SbmlTools.Checking;

/// <summary>
/// Gathers everything that is known to be wrong with a document, in the order of its lines.
/// </summary>
internal static class DocumentChecks
{
    public static List<SbmlDiagnostic> Run(Document document, CancellationToken cancellation)
    {
        var brokenRules = document.Origin.NewLog();
        document.Format.Validate(document, brokenRules, cancellation);

        var ruled = new RuledFaults(brokenRules.Entries);
        var fromReading = document.Diagnostics.Where(finding => !ruled.CoversRepair(finding));
        var fromContent = CheckContent(document, cancellation).Where(finding => !ruled.Covers(finding));
        var findings = fromReading.Concat(fromContent).Concat(brokenRules.Entries);
        return [.. findings.Select(finding => finding.WithAdvice()).OrderBy(finding => finding.Order)];
    }

    private static IReadOnlyList<SbmlDiagnostic> CheckContent(
        Document document,
        CancellationToken cancellation
    )
    {
        var log = document.Origin.NewLog();
        new ModelChecks(document.Network, document.Features, log).Run();

        List<GlyphsByKind> layouts = [.. document.Layouts.Select(layout => new GlyphsByKind(layout))];
        foreach (var glyphs in layouts)
        {
            cancellation.ThrowIfCancellationRequested();
            var traits = document.Format.TraitsOf(glyphs.Layout.TypedFormat);
            new DiagramChecks(glyphs, traits, log).Run();
        }

        CurationHints.Run(document, layouts, log, cancellation);
        return log.Entries;
    }
}
