using SbmlTools.Diagnostics;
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

        // Where a numbered rule speaks, the reader's own word on the same element would say it twice.
        var ruledPlaces = brokenRules
            .Entries.Where(finding => !finding.IsConvention)
            .Select(finding => finding.Position)
            .ToHashSet();
        var fromReading = document.Diagnostics.Where(finding =>
            !(HasNumberedRule(finding) && ruledPlaces.Contains(finding.Position))
        );

        var advised = fromReading
            .Concat(CheckContent(document, cancellation))
            .Select(finding => finding.WithAdvice());
        return [.. advised.Concat(brokenRules.Entries).OrderBy(finding => finding.Order)];
    }

    private static bool HasNumberedRule(SbmlDiagnostic finding) =>
        finding.TypedCode
            is DiagnosticCode.DanglingReference
                or DiagnosticCode.DuplicateId
                or DiagnosticCode.MissingId
                or DiagnosticCode.InvalidValue
                or DiagnosticCode.UndefinedLineEnding;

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
