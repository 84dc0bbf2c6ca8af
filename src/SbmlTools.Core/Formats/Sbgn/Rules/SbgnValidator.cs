using SbmlTools.Diagnostics;
using SbmlTools.Xml;

namespace SbmlTools.Formats.Sbgn.Rules;

/// <summary>
/// Holds a file against libSBGN's rules: each map against those of its language, and the whole against the
/// two on ids. As in libSBGN, an id is looked for in all maps of the file.
/// </summary>
internal static class SbgnValidator
{
    public const string UniqueId = "00001";
    public const string KnownTarget = "00002";

    /// <param name="text">The file.</param>
    /// <param name="fromReading">What the reader found. A breach among these is not reported again.</param>
    /// <param name="log">Takes the breaches.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static void Validate(
        XmlSource text,
        IEnumerable<SbmlDiagnostic> fromReading,
        DiagnosticLog log,
        CancellationToken cancellation
    )
    {
        var unheard = new DiagnosticLog(log.Path);
        var index = text.ReadAll(text.FindRoot().Position, unheard, xml => new MapIndex(xml), cancellation);
        CheckIds(index, fromReading.ToLookup(finding => finding.Position, finding => finding.Rule), log);

        foreach (var (language, items) in index.Maps())
        {
            var rules = RulesOf(language, index, log);
            foreach (var item in items)
            {
                cancellation.ThrowIfCancellationRequested();
                if (item.IsGlyph)
                    rules.CheckGlyph(item);
                else
                    rules.CheckArc(item);
            }
        }
    }

    private static LanguageRules RulesOf(SbgnLanguage language, MapIndex index, DiagnosticLog log) =>
        language switch
        {
            SbgnLanguage.ActivityFlow => new ActivityFlowRules(index, log),
            SbgnLanguage.EntityRelationship => new EntityRelationshipRules(index, log),
            _ => new ProcessDescriptionRules(index, log),
        };

    private static void CheckIds(MapIndex index, ILookup<SourcePosition, string?> reported, DiagnosticLog log)
    {
        foreach (var element in index.Elements)
        {
            if (index.ById[element.Id].FirstOrDefault(other => other != element) is { } namesake)
            {
                var place = log.PlaceOf(namesake.Position);
                Report(
                    UniqueId,
                    element,
                    $"has the id of the <{namesake.Name}> {place}. Rename one of them."
                );
            }
            if (element.IsArc && !index.ById.Contains(element.Target))
            {
                Report(
                    KnownTarget,
                    element,
                    $"has the target '{element.Target}', which does not exist. Correct it."
                );
            }
        }

        void Report(string rule, MapElement element, string fault)
        {
            if (!reported[element.Position].Contains(rule))
                log.AddConvention(rule, $"The {element.Title} {fault}", element.Position, element.Id);
        }
    }
}
