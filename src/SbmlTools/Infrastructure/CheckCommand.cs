using System.Management.Automation;
using SbmlTools.Checking.Reports;

namespace SbmlTools.Commands;

/// <summary>A cmdlet that checks documents.</summary>
public abstract class CheckCommand : ReadingCommand
{
    private Baseline? baseline;

    private protected CheckCommand() { }

    [Parameter]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(WordCompleter))]
    public string[]? ExcludeCode { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Baseline { get; set; }

    private protected override bool IsHeavy => true;

    private protected override bool IsQuery => true;

    private protected override bool ShowsDiagnostics => true;

    private protected static bool HasCode(SbmlDiagnostic finding, Patterns codes) =>
        codes.Matches(finding.Code) || codes.Matches(finding.Rule);

    private protected override void CheckParameters()
    {
        if (Baseline is null)
            return;
        var path = InputPaths.Literal(SessionState, Baseline);
        baseline = Checking.Reports.Baseline.Read(path);

        // A report of only the new findings must not replace the baseline that has the old ones.
        Batch.AddInput(path);
        if (baseline.IsAstray)
        {
            WriteWarning(
                $"{path}: None of the baseline's files exists. Their paths are relative to its folder."
            );
        }
    }

    private protected IEnumerable<SbmlDiagnostic> Findings(CommandInput input) =>
        Unaccepted(input.Document.Check(Cancellation));

    /// <summary>The findings that neither -ExcludeCode nor the baseline lets pass.</summary>
    private protected IEnumerable<SbmlDiagnostic> Unaccepted(IEnumerable<SbmlDiagnostic> findings)
    {
        var excluded = new Patterns(ExcludeCode ?? []);
        var included = findings.Where(finding => !HasCode(finding, excluded));
        return baseline?.NewAmong(included) ?? included;
    }
}
