using System.Management.Automation;
using SbmlTools.Checking;
using SbmlTools.Text;

namespace SbmlTools.Commands;

[Cmdlet(VerbsDiagnostic.Test, "SbmlDocument", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(bool))]
public sealed class TestSbmlDocumentCommand : CheckCommand
{
    private const int MostListed = 20;

    [Parameter]
    [ValidateSet(nameof(DiagnosticSeverity.Error), nameof(DiagnosticSeverity.Warning))]
    public string FailOn { get; set; } = nameof(DiagnosticSeverity.Error);

    private bool FailsOnWarnings => Words.Parse<DiagnosticSeverity>(FailOn) == DiagnosticSeverity.Warning;

    private protected override Action Prepare(CommandInput input)
    {
        var failures = Findings(input).Where(Fails).ToList();
        if (failures.Count > 0)
            throw input.Failure(SbmlError.CheckFailed, Describe(failures));
        return Emit([true]);
    }

    private bool Fails(SbmlDiagnostic finding) =>
        finding.TypedSeverity switch
        {
            DiagnosticSeverity.Error => true,
            DiagnosticSeverity.Warning => FailsOnWarnings,
            _ => false,
        };

    private string Describe(List<SbmlDiagnostic> failures)
    {
        var noun = Baseline is null ? "problem" : "new problem";
        var listed = Repeats.FoldAll(failures).Take(MostListed).ToList();
        var unlisted = failures.Count - listed.Sum(failure => failure.Occurrences);

        List<string> lines = [$"{Plural.Count(failures.Count, noun)} found."];
        lines.AddRange(listed.Select(failure => failure.ToString()));
        if (unlisted > 0)
            lines.Add($"and {Numbers.Whole(unlisted)} more, which Get-SbmlDiagnostic lists.");
        return string.Join(Environment.NewLine + "  ", lines);
    }

    /// <summary>A file that cannot be read has failed too.</summary>
    private protected override void OnFailure(SbmlException failure) => WriteObject(false);
}
