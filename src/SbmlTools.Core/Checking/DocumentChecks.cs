using SbmlTools.Diagnostics;
using SbmlTools.Formats;

namespace SbmlTools.Checking;

/// <summary>Everything that is known to be wrong with a document, in the order of its lines.</summary>
internal static class DocumentChecks
{
    public static List<SbmlDiagnostic> Run(SbmlDocument document, CancellationToken cancellation)
    {
        var rules = document.Origin.NewLog();
        foreach (var store in FormatTable.InSbml.Where(_ => document.TypedFormat == DocumentFormat.Sbml))
            store.Validate?.Invoke(document, rules, cancellation);
        // Where a numbered rule speaks, the reader's own word on the same element would say it twice.
        var ruled = rules.Entries.Select(d => d.Position).ToHashSet();
        var read = document.Diagnostics.Where(d =>
            !ruled.Contains(d.Position)
            || d.TypedCode
                is not (
                    DiagnosticCode.DanglingReference
                    or DiagnosticCode.DuplicateId
                    or DiagnosticCode.MissingId
                    or DiagnosticCode.InvalidValue
                    or DiagnosticCode.UndefinedLineEnding
                )
        );

        var log = document.Origin.NewLog();
        new ModelChecks(document.Network, document.TypedFormat == DocumentFormat.Sbml, log).Run();
        List<GlyphsByKind> layouts = [.. document.Layouts.Select(layout => new GlyphsByKind(layout))];
        foreach (var glyphs in layouts)
        {
            cancellation.ThrowIfCancellationRequested();
            new DiagramChecks(glyphs, log).Run();
        }
        CurationHints.Run(document, layouts, log, cancellation);
        return
        [
            .. read.Concat(log.Entries)
                .Select(d => d.WithAdvice())
                .Concat(rules.Entries)
                .OrderBy(d => d.Order),
        ];
    }
}
