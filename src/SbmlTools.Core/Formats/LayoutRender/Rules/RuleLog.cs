using SbmlTools.Diagnostics;

namespace SbmlTools.Formats.LayoutRender.Rules;

/// <summary>
/// An element at which a rule is broken. Its id is its own, or else that of the nearest around it.
/// </summary>
internal sealed record RuleSite(string Element, string? Id, SourcePosition Position)
{
    public bool IsInLineEnding { get; init; }

    public bool IsGlyph => LayoutSchema.Glyphs.Contains(Element);
}

/// <summary>Reports broken rules, each with the severity that it has where it is.</summary>
internal sealed class RuleLog(DiagnosticLog log)
{
    /// <summary>
    /// The rules are those of the Level 3 packages. The Level 2 annotation was never bound by the ones on
    /// form, so there they only warn.
    /// </summary>
    public DiagnosticSeverity FormSeverity { get; set; }

    public void BadForm(int code, RuleSite site, string message) =>
        log.AddRule(code, FormSeverity, message, site.Position, site.Id);

    public void Error(int code, RuleSite site, string message) =>
        log.AddRule(code, DiagnosticSeverity.Error, message, site.Position, site.Id);

    public void DuplicateId(RuleSite site, RuleSite other)
    {
        var message =
            $"The id '{site.Id}' of <{site.Element}> is also that of the <{other.Element}> "
            + $"{log.PlaceOf(other.Position)}. Rename one.";
        log.AddRule(
            LayoutSchema.DuplicateId,
            SeverityOfDuplicate(site, other),
            message,
            site.Position,
            site.Id
        );
    }

    /// <summary>
    /// Nothing refers to a box or a point, so two with one id confuse no reader.
    /// libSBML does not count those of line endings at all, and COPASI gives them all one id.
    /// </summary>
    private DiagnosticSeverity SeverityOfDuplicate(RuleSite site, RuleSite other)
    {
        if (site.IsGlyph && other.IsGlyph)
            return DiagnosticSeverity.Error;
        return site.IsInLineEnding || other.IsInLineEnding ? DiagnosticSeverity.Warning : FormSeverity;
    }
}
