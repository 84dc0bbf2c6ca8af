using System.Management.Automation;
using SbmlTools.Text;
using SbmlTools.Xml;

namespace SbmlTools.Commands;

[Cmdlet(VerbsDiagnostic.Test, "SbmlDocument", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(bool))]
public sealed class TestSbmlDocumentCommand : CheckCommand
{
    private const int MostListed = 20;

    [Parameter]
    [ValidateSet(nameof(DiagnosticSeverity.Error), nameof(DiagnosticSeverity.Warning))]
    public string FailOn { get; set; } = nameof(DiagnosticSeverity.Error);

    private protected override Action Prepare(CommandInput input)
    {
        var least = Words.Parse<DiagnosticSeverity>(FailOn);
        var failures = Findings(input).Where(d => d.TypedSeverity >= least).ToList();
        if (failures.Count == 0)
            return Emit([true]);
        var more =
            failures.Count > MostListed
                ? [$"and {Numbers.Whole(failures.Count - MostListed)} more, which Get-SbmlDiagnostic lists."]
                : Array.Empty<string>();
        throw input.Failure(
            SbmlError.CheckFailed,
            string.Join(
                Environment.NewLine + "  ",
                [
                    $"{Plural.Count(failures.Count, "problem")} found.",
                    .. failures.Take(MostListed).Select(d => d.ToString()),
                    .. more,
                ]
            )
        );
    }

    /// <summary>A file that cannot be read has failed too.</summary>
    private protected override void OnFailure() => WriteObject(false);
}
